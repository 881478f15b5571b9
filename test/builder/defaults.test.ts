// What a default gives belongs to one record.
import { expect, test } from 'vitest';
import { untyped } from '../support/fixtures.js';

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
