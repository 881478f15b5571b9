import { expect, test } from 'vitest';
import { contextOf, deepFreeze, newUser, refusals } from './support/fixtures.js';

const all = contextOf(['*']);

test('apply writes into the source, and not before', () => {
  const user = newUser();
  const { address } = user;
  const builder = all.edit(user).setName('Grace').set('address.city', 'Turin');
  expect(user).toEqual(newUser());
  expect(builder.apply()).toBe(user);
  expect([user.name, address.city]).toEqual(['Grace', 'Turin']);
  expect(builder.changedPaths()).toEqual(['name', 'address.city']);
  expect(builder.setName('Ada').apply().name).toBe('Ada');
});

test('apply copies data that was handed in before it writes inside', () => {
  const user = { home: deepFreeze({ city: 'London' }), work: { city: 'Paris' } };
  contextOf(['work']).edit(user).setWork(user.home).set('work.city', 'Turin').apply();
  expect(user).toEqual({ home: { city: 'London' }, work: { city: 'Turin' } });
});

class Address {
  #city = 'London';
  getCity() {
    return this.#city;
  }
  setCity(city: string) {
    this.#city = city;
  }
}

class Account {
  calls: string[] = [];
  first_name = '';
  position = [0, 0];
  address = new Address();
  #title = '';
  #settings = { theme: 'light', plan: 'free' };
  get title() {
    return this.#title;
  }
  set title(title) {
    this.#title = title.toUpperCase();
  }
  getSettings() {
    return { ...this.#settings };
  }
  setSettings(settings: { theme: string; plan: string }) {
    this.#settings = settings;
  }
  setFirstName(name: string) {
    this.first_name = name.trim();
  }
  setURL(url: string) {
    this.calls.push(`url ${url}`);
  }
  set_tier(tier: unknown) {
    this.calls.push(`tier ${String(tier)}`);
  }
  setRole(role: string) {
    this.calls.push(`role ${role}`);
  }
  setPosition(x: number, y: number) {
    this.position = [x, y];
  }
  setup() {
    this.calls.push('setup');
  }
}

test('apply goes through setters and accessors, however they are spelled', () => {
  const account = all
    .edit(new Account())
    .merge({ first_name: ' Ada ', url: 'u', tier: 2, title: 'dr', address: { city: 'Turin' } })
    .apply();
  expect(account.calls).toEqual(['url u', 'tier 2']);
  expect([account.first_name, account.title, account.address.getCity()]).toEqual([
    'Ada',
    'DR',
    'Turin',
  ]);
  expect(Object.keys(account)).toEqual(Object.keys(new Account()));
});

test('a method that is not a setter of one value is not called', () => {
  const account = all
    .edit(new Account())
    .merge({ up: 1, position: [1, 2] })
    .apply();
  expect(account).toMatchObject({ calls: [], position: [1, 2] });
});

test('a field without a getter can be cleared', () => {
  expect(all.edit(new Account()).setTier(undefined).apply().calls).toEqual(['tier undefined']);
});

test('a write inside a copy from a getter is written back whole', () => {
  const account = contextOf(['settings.theme'])
    .edit(new Account())
    .set('settings.theme', 'dark')
    .apply();
  expect(account.getSettings()).toEqual({ theme: 'dark', plan: 'free' });
});

test('a refused write leaves nothing for apply to write', () => {
  const written: unknown[] = [];
  const source = {
    getSession: () => new Address(),
    setSession: (next: unknown) => written.push(next),
  };
  const builder = contextOf(['name']).edit(source);
  expect(refusals(() => builder.setSession(1))).toEqual(['forbidden session']);
  builder.apply();
  expect(written).toEqual([]);
});

test('another spelling never reaches the setter of a denied field', () => {
  for (const key of ['ROLE', 'Role', '_role', 'ro_le']) {
    const builder = contextOf(['*'], ['role']).edit(new Account());
    expect(refusals(() => builder.set(key, 'admin'))).toEqual([`lookalike-key ${key}`]);
    const named = contextOf(['*', key], ['role']).edit(new Account()).set(key, 'admin').apply();
    expect(named).toMatchObject({ calls: [], [key]: 'admin' });
  }
  const exact = contextOf(['firstName'], ['first_name']).edit(new Account()).setFirstName('Ada');
  expect(exact.apply().first_name).toBe('');
  const unlisted = contextOf(['FIRST_NAME']).edit(new Account()).set('FIRST_NAME', 'Ada');
  expect(unlisted.apply().first_name).toBe('');
});

test('build and changes point to apply where they would copy an instance', () => {
  expect(() => all.edit(new Account()).build()).toThrow('class instance "source": use apply()');
  const builder = all.edit({ address: new Address() }).set('address.city', 'Turin');
  expect(() => builder.build()).toThrow('class instance "source.address": use apply()');
  expect(() => builder.changes()).toThrow('use apply()');
  expect(builder.changedPaths()).toEqual(['address.city']);
  expect(builder.set('address.city', 'London').changes()).toEqual({});
  expect(all.edit(new Account()).setTitle('dr').changes()).toEqual({ title: 'dr' });
});
