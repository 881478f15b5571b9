import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { contextOf, deepFreeze, newUser, refusals, untyped } from '../support/fixtures.js';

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
    const builder = contextOf(['*'], ['role'], [key]).edit(new Account());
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
  expect(() => all.edit(new Account()).build()).toThrow(
    'The source is a class instance, which cannot be copied. Use apply() to write into it.',
  );
  const builder = all.edit({ address: new Address() }).set('address.city', 'Turin');
  expect(() => builder.build()).toThrow('"address" is a class instance');
  expect(() => builder.changes()).toThrow('Use apply()');
  expect(builder.changedPaths()).toEqual(['address.city']);
  expect(builder.set('address.city', 'London').changes()).toEqual({});
  expect(all.edit(new Account()).setTitle('dr').changes()).toEqual({ title: 'dr' });
});

test('a write inside data goes through the setter of its field, with a copy', () => {
  const defaults = deepFreeze({ theme: 'light', alerts: { sms: false } });
  const seen: unknown[] = [];
  class ByAccessor {
    get settings() {
      return defaults;
    }
    set settings(next) {
      seen.push(next);
    }
  }
  const byMethod = { settings: defaults, setSettings: (next: unknown) => seen.push(next) };
  for (const source of [new ByAccessor(), byMethod])
    all.edit(source).set('settings.alerts.sms', true).apply();
  expect(seen).toEqual(Array(2).fill({ theme: 'light', alerts: { sms: true } }));
});

test('a parent that a setter has replaced is not written back stale', () => {
  class Member {
    address = { city: 'London', verified: true };
    setEmail() {
      this.address = { ...this.address, verified: false };
    }
  }
  const builder = contextOf(['email', 'address.city']).edit(new Member());
  expect(builder.accept({ email: 'new', address: { city: 'Turin' } }).apply().address).toEqual({
    city: 'Turin',
    verified: false,
  });
});

test('apply writes into an instance inside data that was handed in', () => {
  const address = new Address();
  const source = all
    .edit({})
    .setPlaces(Object.freeze([address]))
    .set('places.0.city', 'Turin')
    .apply();
  expect(source.places).toEqual([address]);
  expect(address.getCity()).toBe('Turin');
});

test('the exact setter wins, and one with optional parameters counts', () => {
  const calls: string[] = [];
  const source = {
    setUserName: () => calls.push('inexact'),
    setUsername: (name: string, options?: object) => calls.push(options ? 'options' : name),
  };
  all.edit(source).setUsername('ada').apply();
  expect(calls).toEqual(['ada']);
});

test('a refused write calls no getter, and a getter that throws does not stop a permitted one', () => {
  let reads = 0;
  const source = {
    getOwner() {
      throw new Error(`Unset, read ${++reads} times`);
    },
  };
  expect(refusals(() => contextOf([]).edit(source).setOwner('Ada'))).toEqual(['forbidden owner']);
  expect(reads).toBe(0);
  expect(all.edit(source).setOwner('Ada').apply().owner).toBe('Ada');
});

test('a setter that mutators forbids takes its field with it', () => {
  const Members = untyped(
    { self: { allow: ['*'], deny: ['hash'] }, child: { extends: ['self'], allow: ['hash'] } },
    {
      mutators: { setPassword: ['hash'], getName: ['hash'] },
      fields: ['name', 'password', 'PASSWORD'],
    },
  );
  const member = {
    hash: '',
    setPassword(password: string) {
      this.hash = `#${password}`;
    },
  };
  const builder = Members.for('self').edit(member);
  expect(refusals(() => builder.accept({ name: 'Ada', password: 'a', PASSWORD: 'a' }))).toEqual([
    'forbidden password',
    'lookalike-key PASSWORD',
  ]);
  expect(Members.for('child').edit(member).setPassword('a').apply().hash).toBe('#a');
});

test('stored keys that are named like setters are not taken for methods', () => {
  expect(all.edit({ set_a: 'text', getB: 1 }).accept({ a: 1, b: 2 }).apply()).toEqual({
    set_a: 'text',
    getB: 1,
    a: 1,
    b: 2,
  });
});

test('a write to a read-only property throws, and is not dropped', () => {
  const row = Object.defineProperty({}, 'name', { value: 'Ada', enumerable: true });
  const { model } = createRequire(import.meta.url)('writable-by');
  const user = model()
    .contexts({ user: { allow: ['name'] } })
    .for('user');
  expect(() => user.edit(row).setName('Grace').apply()).toThrow(`read only property 'name'`);
});
