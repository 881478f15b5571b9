import { parse } from 'node:querystring';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import { contextOf, deepFreeze, denial, newUser, refusals, summary } from '../support/fixtures.js';

const all = contextOf(['*']);
const self = contextOf(['name', 'tags', 'address', 'phones.*.label'], ['address.verified']);

describe('ordinary input', () => {
  const body = deepFreeze({ name: 'Grace', id: 2, address: { city: 'Turin', verified: false } });

  test('check strips and reports', () => {
    expect(self.check(body)).toEqual({
      ok: false,
      patch: { name: 'Grace', address: { city: 'Turin' } },
      issues: [
        { code: 'forbidden', path: ['id'], message: '"id" is not writable' },
        {
          code: 'forbidden',
          path: ['address', 'verified'],
          message: '"address.verified" is not writable',
        },
      ],
    });
  });

  test('accept writes all or nothing, and lists every refused path', () => {
    const builder = self.edit(newUser());
    expect(denial(() => builder.accept(body)).message).toBe(
      'Context "user": "id" is not writable; "address.verified" is not writable',
    );
    expect(builder.changes()).toEqual({});
    expect(builder.accept({ name: 'Grace' }).changes()).toEqual({ name: 'Grace' });
  });

  test('null, [], the empty string and absent stay distinct', () => {
    const input = { a: null, b: [], c: '', d: {}, e: 0, f: false, g: [undefined, null] };
    expect(all.check({ ...input, skipped: undefined }).patch).toStrictEqual(input);
  });

  test('undefined is no write, even on a forbidden key', () => {
    expect(self.check({ id: undefined })).toStrictEqual({ ok: true, patch: {}, issues: [] });
  });

  test('instances pass by reference, and no constructor is called', () => {
    let made = 0;
    class Decimal {
      id = made++;
    }
    class Tags extends Array {
      id = made++;
    }
    const values = [new Date(), new Decimal(), new Blob([]), Buffer.from('a'), new Map()];
    const input = { tags: new Tags(), list: values, ...Object.fromEntries(values.entries()) };
    const built = all.edit({}).accept(input).build();
    for (const [index, value] of values.entries()) {
      expect(built[index]).toBe(value);
      expect(built.list[index]).toBe(value);
    }
    expect(made).toBe(2);
  });

  test('each value is read once, and later changes to the input are not seen', () => {
    let reads = 0;
    const geo = { lat: 1 };
    const input = {
      get address() {
        return reads++ ? { verified: false } : { geo };
      },
    };
    const builder = self.edit(newUser()).accept(input);
    geo.lat = 2;
    expect(builder.build().address).toMatchObject({ verified: true, geo: { lat: 1 } });
    expect(reads).toBe(1);
  });

  class Dto {
    name = 'Grace';
    id = '2';
    validate() {}
  }
  const bare = Object.create(null) as object;
  test.each([
    ['null prototype', Object.assign(Object.create(null), new Dto())],
    ['another realm', runInNewContext('({ name: "Grace", id: "2" })')],
    ['node:querystring', parse('name=Grace&id=2')],
    ['a parser with an empty prototype', Object.assign(Object.create(bare), new Dto())],
    ['a class instance', new Dto()],
    ['inherited keys', Object.assign(Object.create({ tags: ['inherited'] }), new Dto())],
  ])('%s gives the same result as a literal', (_, input) => {
    expect(self.check(input)).toStrictEqual(self.check({ name: 'Grace', id: '2' }));
  });

  test('nested objects from another realm merge', () => {
    const input = runInNewContext('({ address: { city: "Turin" }, tags: ["a"] })');
    expect(self.edit(newUser()).accept(input).changedPaths()).toEqual(['address.city', 'tags']);
  });

  class Query {
    then() {}
  }
  test.each([
    ['String', '{"name":"Grace"}'],
    ['Array', [{ name: 'Grace' }]],
    ['Null', null],
    ['Undefined', undefined],
    ['Number', 1],
    ['Map', new Map([['name', 'Grace']])],
    ['FormData', new FormData()],
    ['URLSearchParams', new URLSearchParams('name=Grace')],
    ['Promise', Promise.resolve({})],
    ['Uint8Array', Buffer.from('{}')],
    ['Promise', new Query()],
  ])('%s in place of the body is refused', (kind, input) => {
    const message = `The input must be an object with fields, but is ${kind}`;
    expect(all.check(input)).toEqual({
      ok: false,
      patch: {},
      issues: [{ code: 'not-an-object', path: [], message }],
    });
    expect(refusals(() => all.edit({}).accept(input))).toEqual(['not-an-object']);
  });

  test('input that throws when read gives an issue', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(summary(all.check(proxy).issues)).toEqual(['unreadable']);
    expect(all.check({ name: 'Grace', nested: proxy })).toMatchObject({ ok: false, patch: {} });
  });
});

describe('protected children', () => {
  class Address {
    getCity() {
      return 'Turin';
    }
  }
  test.each([[null], ['Turin'], [[]], [new Address()], [new Date()]])(
    '%j cannot replace a partly writable object',
    (address) => {
      expect(self.check({ address }).patch).toEqual({});
      expect(refusals(() => self.edit(newUser()).accept({ address }))).toEqual([
        'partly-writable address',
      ]);
    },
  );

  test('a partly writable array cannot be replaced, or merged by index', () => {
    const builder = self.edit(newUser());
    expect(() => builder.accept({ phones: [{ label: 'a' }] })).toThrow(
      '"phones" cannot be replaced as a whole, since part of it is protected',
    );
    expect(refusals(() => builder.accept({ phones: { 0: { label: 'a' } } }))).toEqual([
      'partly-writable phones',
    ]);
  });

  test('an empty object does not get past a forbidden key', () => {
    expect(summary(self.check({ role: {} }).issues)).toEqual(['forbidden role']);
  });
});

describe('other spellings', () => {
  const most = contextOf(['*'], ['role', 'is_admin', 'address.verified']);

  test.each([
    'ROLE',
    '_role',
    'isAdmin',
    'Address',
    'address.verified',
    'address[verified]',
    'role.name',
    `['role']`,
    '[role]',
    ' role',
    '$set',
  ])('%s is refused where only the wildcard grants it, even if fields lists it', (key) => {
    const listing = contextOf(['*'], ['role', 'is_admin', 'address.verified'], [key]);
    expect(summary(listing.check({ [key]: { a: 1 } }).issues)).toEqual([`lookalike-key ${key}`]);
    expect(all.check({ [key]: { a: 1 } }).ok).toBe(true);
  });

  test('operators and paths are refused at any depth, and past a wildcard in the deny', () => {
    const address = { 'verified.x': 1, $unset: 1, city: 1 };
    expect(summary(most.check({ address }).issues)).toEqual([
      'lookalike-key address.verified.x',
      'lookalike-key address.$unset',
    ]);
    const context = contextOf(['hosts'], ['hosts.*.secret']);
    const hosts = { 'example.com': { 'secret[0]': 1 }, secret: { port: 1 }, $set: {} };
    expect(summary(context.check({ hosts }).issues)).toEqual([
      'lookalike-key hosts.example.com.secret[0]',
      'lookalike-key hosts.$set',
    ]);
  });

  test('a key named in allow is never refused for that', () => {
    expect(contextOf(['*', '_id', '$ref'], ['id']).check({ _id: 1, $ref: 1 }).ok).toBe(true);
  });

  test('harmless dotted keys, operators inside a whole value and a * key are data', () => {
    const input = { 'example.com': 1, roles: 1, '*': 1, query: { $gt: 1, ROLE: 1 } };
    expect(most.check(input)).toEqual({ ok: true, patch: input, issues: [] });
    expect(summary(self.check({ '*': 1 }).issues)).toEqual(['forbidden *']);
  });

  test('the rule a.b does not unlock the key "a.b"', () => {
    expect(contextOf(['a.b']).check({ 'a.b': 1, a: { b: 1 } }).patch).toEqual({ a: { b: 1 } });
  });
});

describe('prototypes and methods', () => {
  test('__proto__ is refused at any depth, even where it is allowed by name', () => {
    const input = JSON.parse('{"__proto__":{"a":1},"b":{"c":[{"__proto__":{"a":1}}]}}');
    const { patch, issues } = contextOf(['*', '__proto__']).check(input);
    expect(summary(issues)).toEqual(['unsafe-key __proto__', 'unsafe-key b.c.0.__proto__']);
    expect(patch).toStrictEqual({ b: { c: [{}] } });
  });

  class Entity {
    name = '';
    greet = () => 'hello';
    save() {}
  }

  test.each([
    '__proto__',
    '__proto__.polluted',
    'constructor.prototype.polluted',
    'toString.polluted',
    'nested.__proto__.polluted',
    'list.constructor.prototype.polluted',
  ])('set does not follow %s', (path) => {
    for (const base of [{}, new Entity()]) {
      const builder = all.edit(Object.assign(base, { nested: {}, list: [] }));
      expect(refusals(() => builder.set(path, {}))).toHaveLength(1);
      expect(builder.apply().polluted).toBeUndefined();
    }
  });

  test.each(['save', 'greet', 'constructor', 'toString'])('the method %s stays', (key) => {
    const builder = all.edit(new Entity());
    expect(refusals(() => builder.set(key, 1))).toEqual([`unsafe-key ${key}`]);
    expect(refusals(() => builder.accept({ [key]: { prototype: {} } }))).toEqual([
      `unsafe-key ${key}`,
    ]);
  });

  test.each([null, 'text', () => 'hi'])(
    '%s replaces no function, even if allow names it',
    (next) => {
      for (const key of ['greet', 'save']) {
        for (const context of [contextOf([key]), contextOf(['*', key])]) {
          const builder = context.edit(new Entity());
          const writes = [
            () => builder.set(key, next),
            () => builder.remove(key),
            () => builder.merge({ [key]: next }),
            () => builder.accept({ [key]: next }),
          ];
          for (const write of writes) expect(refusals(write)).toEqual([`unsafe-key ${key}`]);
        }
      }
    },
  );

  test('through a * or its parent, set replaces an own function, and a body still does not', () => {
    const next = () => 'hi';
    expect(all.edit(new Entity()).setGreet(next).apply().greet).toBe(next);
    const edit = () => all.edit({ hooks: new Entity() });
    expect(edit().set('hooks.greet', next).apply().hooks.greet).toBe(next);
    expect(refusals(() => edit().set('hooks.save', next))).toEqual(['unsafe-key hooks.save']);
    expect(refusals(() => edit().accept({ hooks: { greet: 1 } }))).toEqual([
      'unsafe-key hooks.greet',
    ]);
  });

  test('set replaces a callback that allow names, and a body does not', () => {
    const edit = () => contextOf(['onChange']).edit({ onChange: (text: string) => text });
    const next = (text: string) => text.trim();
    expect(edit().setOnChange(next).changes()).toEqual({ onChange: next });
    for (const onChange of [next, null])
      expect(refusals(() => edit().merge({ onChange }))).toEqual(['unsafe-key onChange']);
  });

  test('an inherited object is not written into', () => {
    const shared = { theme: 'light' };
    const builder = all.edit(Object.create({ shared }));
    expect(refusals(() => builder.set('shared.theme', 'dark'))).toEqual([
      'absent-parent shared.theme',
    ]);
    expect(builder.accept({ shared: { theme: 'dark' } }).apply().shared).toEqual({ theme: 'dark' });
    expect(shared.theme).toBe('light');
  });

  test('constructor as a key of plain data is data', () => {
    const input = { constructor: { prototype: { polluted: true } } };
    expect(all.edit({}).accept(input).build()).toEqual(input);
    expect(all.edit({}).accept(input).apply()).toEqual(input);
    expect('polluted' in {}).toBe(false);
  });
});

test('a message is one short line without values', () => {
  const keys = ['a\nb\u2028"c', 'x'.repeat(100_000), '\0'.repeat(100)];
  const input = Object.fromEntries(keys.map((key) => [key, 'secret value']));
  const { issues } = self.check(input);
  expect(issues.map((issue: any) => issue.message)).toEqual([
    '"a?b??c" is not writable',
    `"${'x'.repeat(60)}..." is not writable`,
    `"${'?'.repeat(60)}..." is not writable`,
  ]);
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`key${index}`, 1]));
  const error = denial(() => self.edit({}).accept(many));
  expect(error.issues).toHaveLength(500);
  expect(error.message.length).toBeLessThan(300);
});

test('an unknown option is a mistake, and so is one that is no boolean', () => {
  const schema: any = { '~standard': { validate: (value: unknown) => ({ value }) } };
  const calls = {
    accept: (options: any) => all.edit({}).accept({}, options),
    merge: (options: any) => all.edit({}).merge({}, options),
    check: (options: any) => all.check({}, options),
    restrict: (options: any) => restrict(schema, all, options),
  };
  for (const [name, call] of Object.entries(calls)) {
    expect(() => call({ partialList: true })).toThrow(
      `"partialList" is not an option of ${name}()`,
    );
    for (const options of [{ partialLists: 'true' }, true])
      expect(() => call(options)).toThrow(TypeError);
    for (const partialLists of [true, false, undefined])
      expect(call({ partialLists })).toBeDefined();
  }
  expect(() => calls.merge({ ignoreUnchanged: true })).toThrow('Use one of: partialLists.');
});
