// What a default gives belongs to one record.
import { expect, test } from 'vitest';
import { deepFreeze, untyped } from '../support/fixtures.js';

function contextWith(make: () => object) {
  return untyped({ user: { allow: ['*'] } }, { defaults: { prefs: make } }).for('user');
}

test('records do not share the nested data of a template', () => {
  const template = { theme: '', mail: { daily: false }, tags: [{ name: 'a' }] };
  const context = contextWith(() => ({ ...template }));
  const [one, other] = [1, 2].map(() => context.edit({}).set('prefs.theme', 'dark').apply());
  context.edit(one).set('prefs.mail.daily', true).set('prefs.tags.0.name', 'b').apply();
  expect(one.prefs).toEqual({ theme: 'dark', mail: { daily: true }, tags: [{ name: 'b' }] });
  for (const untouched of [other.prefs, template])
    expect(untouched).toMatchObject({ mail: { daily: false }, tags: [{ name: 'a' }] });
});

test('instances and a reference to the record stay what they are, and a cycle ends', () => {
  const [record, since] = [{}, new Date(0)];
  const ring: Record<string, unknown> = {};
  ring.next = ring;
  const context = contextWith(() => ({ owner: record, since, ring }));
  const { prefs } = context.edit(record).set('prefs.theme', 'dark').apply();
  expect(prefs.owner).toBe(record);
  expect(prefs.since).toBe(since);
  expect(prefs.ring).not.toBe(ring);
  expect(prefs.ring.next).toBe(prefs.ring);
});

class Tags extends Array<string> {}

test.each<[string, object]>([
  ['a frozen object', Object.freeze({ code: 'EUR', symbols: ['€'] })],
  ['a frozen list', Object.freeze(['a'])],
  ['a subclass of Array', new Tags()],
  [
    'an object with a getter',
    {
      get now() {
        return Date.now();
      },
    },
  ],
])('%s inside a default stays the same object', (_, kept) => {
  const context = contextWith(() => ({ kept, list: [{ kept }] }));
  for (const result of ['build', 'apply']) {
    const { prefs } = context.edit({}).set('prefs.theme', 'dark')[result]();
    expect(prefs.kept).toBe(kept);
    expect(prefs.list[0].kept).toBe(kept);
  }
});

test('so does the actor, which a guard may compare by identity', () => {
  const actor = { name: 'Ann' };
  const context = untyped(
    { user: { allow: ['notes.*.text'], append: ['notes'] } },
    { defaults: { 'notes.*': (author: object) => ({ author, text: '' }) } },
  )
    .guards({ 'notes.*': ({ after, actor }: any) => after.author === actor })
    .for('user');
  const { notes } = context.edit({ notes: [] }, actor).add('notes', { text: 'Hi' }).build();
  expect(notes[0].author).toBe(actor);
});

test.each([deepFreeze, Object.freeze])(
  'a later apply writes into a copy of what is frozen',
  (freeze) => {
    const newMail = () => ({ daily: false, hours: [8] });
    const template = Object.freeze({ theme: '', mail: freeze(newMail()) });
    const context = contextWith(() => template);
    const record = context.edit({}).accept({ prefs: {} }).apply();
    context.edit(record).set('prefs.theme', 'dark').set('prefs.mail.hours.0', 9).apply();
    context.edit(record).set('prefs.mail.daily', true).apply();
    expect(record.prefs).toEqual({ theme: 'dark', mail: { daily: true, hours: [9] } });
    expect(template).toEqual({ theme: '', mail: newMail() });
  },
);
