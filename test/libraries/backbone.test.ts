import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

const { Model } = createRequire(import.meta.url)('backbone');

const most = contextOf(['*'], ['role']);
const listing = contextOf(['*'], ['role'], ['id', 'name', 'nick', 'settings', 'url', 'urlRoot']);
class User extends Model {
  get role() {
    return this.get('role');
  }
  setNick(nick: string) {
    this.set('nick', nick.trim());
  }
}
const newUser = (): any =>
  new (User as any)({ id: 1, role: 'member', url: '/ada', settings: { theme: 'light', plan: 1 } });

test.each(['attributes', 'changed', '_previousAttributes', 'cid', 'idAttribute'])(
  'a wildcard does not cover %s, whatever the model holds',
  (key) => {
    for (const user of [newUser(), new Model()]) {
      expect(refusals(() => most.edit(user).accept({ [key]: { role: 'admin' } }))).toEqual([
        `unsafe-key ${key}`,
      ]);
    }
  },
);

test('its attributes are its fields, and its listeners hear of each change', () => {
  const user = newUser();
  const heard: string[] = [];
  user.on('all', (event: string) => event.startsWith('change:') && heard.push(event));
  const body = { id: 2, name: 'Grace', nick: ' G ', settings: { theme: 'dark' } };
  listing.edit(user).accept(body).remove('url').apply();
  expect(user.toJSON()).toStrictEqual({
    ...body,
    role: 'member',
    nick: 'G',
    settings: { theme: 'dark', plan: 1 },
  });
  expect(heard).toEqual(['id', 'name', 'nick', 'settings', 'url'].map((key) => `change:${key}`));
});

test('an attribute that is not set has to be named, even where nothing is protected', () => {
  const builder = contextOf(['user']).edit({ user: newUser() });
  expect(refusals(() => builder.accept({ user: { url: '/', name: 'Grace' } }))).toEqual([
    'unsafe-key user.name',
  ]);
});

test('a key that would configure the model is only an attribute', () => {
  const user = listing.edit(newUser()).accept({ urlRoot: '/other' }).apply();
  expect([user.urlRoot, user.get('urlRoot')]).toEqual([undefined, '/other']);
});

test('a write that its validation is not asked about is not lost', () => {
  const user = Object.assign(newUser(), { validate: () => 'Invalid' });
  expect(listing.edit(user).setName('Grace').apply().get('name')).toBe('Grace');
});

test('a path through attributes works where allow names it', () => {
  const context = contextOf(['attributes.name']);
  expect(context.edit(newUser()).set('attributes.name', 'Grace').apply().get('name')).toBe('Grace');
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({ load: newUser, savedRole: (user) => user.toJSON().role }));
