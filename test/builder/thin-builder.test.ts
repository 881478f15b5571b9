import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { thinBuilder, WriteDeniedError } from 'writable-by';
import { contextOf, deepFreeze, newUser } from '../support/fixtures.js';

/** As JavaScript sees it, for what the types would stop. */
const edit: (record: unknown) => any = thinBuilder();
const user = deepFreeze(newUser());

describe('build', () => {
  test('copies the way to each write, and shares the rest', () => {
    const built = edit(user)
      .setName('Grace')
      .set('address.city', 'Turin')
      .set('phones.1.label', 'desk')
      .build();
    expect(built).toEqual({
      ...user,
      name: 'Grace',
      address: { ...user.address, city: 'Turin' },
      phones: [user.phones[0], { label: 'desk', number: '2' }],
    });
    expect(built.address.geo).toBe(user.address.geo);
    expect(built.phones[0]).toBe(user.phones[0]);
    expect(built.tags).toBe(user.tags);
  });

  test('gives a new object even without a change', () => {
    const built = edit(user).set('address.city', 'London').build();
    expect(built).not.toBe(user);
    expect(built).toEqual(user);
    expect(built.address).toBe(user.address);
  });

  test('a later write changes neither an earlier result nor a value that was given', () => {
    const builder = edit(user).setBilling(deepFreeze({ city: 'Rome' }));
    const first = deepFreeze(builder.set('address.city', 'Turin').build());
    const second = builder.set('address.city', 'Milan').set('billing.city', 'Bari').build();
    expect([first.address.city, first.billing.city]).toEqual(['Turin', 'Rome']);
    expect([second.address.city, second.billing.city]).toEqual(['Milan', 'Bari']);
  });

  test('replacing a value drops the earlier writes inside it', () => {
    const address = { city: 'Rome' };
    expect(edit(user).set('address.geo.lat', 1).setAddress(address).build().address).toBe(address);
  });

  test('an object that is there twice changes only where it was written', () => {
    const built = edit({ home: user.address, work: user.address }).set('home.city', 'Rome').build();
    expect([built.home.city, built.work.city]).toEqual(['Rome', 'London']);
  });

  test('keeps symbols and a missing prototype, and takes data of another realm', () => {
    const mark = Symbol();
    const bare = Object.assign(Object.create(null), { a: 1, [mark]: 2 });
    const built = edit({ bare }).set('bare.a', 3).build().bare;
    expect([Object.getPrototypeOf(built), built.a, built[mark]]).toEqual([null, 3, 2]);
    const foreign = runInNewContext('({ list: [{ a: 1 }] })');
    expect(edit(foreign).set('list.0.a', 2).build()).toEqual({ list: [{ a: 2 }] });
  });
});

describe('changes', () => {
  test('has the changed top-level fields with their complete values', () => {
    expect(edit(user).setName('Grace').set('address.city', 'Turin').changes()).toEqual({
      name: 'Grace',
      address: { ...user.address, city: 'Turin' },
    });
  });

  test('leaves out what was put back', () => {
    const builder = edit({ ...user, score: NaN })
      .setName('Grace')
      .setName('Ada')
      .set('address.geo.lat', 0)
      .set('address.geo.lat', 51)
      .set('tags.0', 'other')
      .setTags(user.tags)
      .setScore(NaN)
      .setNickname(undefined);
    expect(builder.changes()).toStrictEqual({});
    expect(builder.build()).not.toHaveProperty('nickname');
  });

  test('does not compare by content, and keeps a field that was cleared', () => {
    const builder = edit(user).setTags(['first']).setCreatedAt(new Date(0)).setName(undefined);
    expect(builder.changes()).toStrictEqual({
      tags: ['first'],
      createdAt: new Date(0),
      name: undefined,
    });
  });
});

class Account {
  balance = 0;
}

describe('what it cannot write', () => {
  const record = deepFreeze({ ...user, account: new Account(), byId: new Map(), holes: Array(2) });

  test.each([
    ['account.balance', 'a class instance cannot be copied'],
    ['createdAt.day', 'a class instance cannot be copied'],
    ['byId.a', 'a class instance cannot be copied'],
    ['billing.city', 'a parent is absent'],
    ['manager.address.city', 'a parent is absent'],
    ['name.length', 'a parent is absent'],
    ['constructor.prototype.polluted', 'a parent is absent'],
    ['address.toString.polluted', 'a parent is absent'],
    ['phones.2', 'there is no item 2'],
    ['phones.2.label', 'there is no item 2'],
    ['phones.-1', 'there is no item -1'],
    ['phones.01', 'there is no item 01'],
    ['phones.NaN.label', 'there is no item NaN'],
    ['phones.length', 'there is no item length'],
    ['holes.0', 'there is no item 0'],
    ['__proto__', '__proto__ is not a field'],
    ['__proto__.polluted', '__proto__ is not a field'],
    ['address.__proto__', '__proto__ is not a field'],
  ])('%s is a TypeError, and changes nothing', (path, reason) => {
    const builder = edit(record).setName('Grace');
    expect(() => builder.set(path, 1)).toThrow(new TypeError(`Cannot write "${path}": ${reason}.`));
    expect(builder.changes()).toStrictEqual({ name: 'Grace' });
    expect({}).not.toHaveProperty('polluted');
  });

  test('an instance is refused as the record, and may be replaced as a value', () => {
    expect(() => edit(new Account()).setBalance(1)).toThrow('"balance": a class instance');
    for (const given of [new Account(), null, undefined]) {
      expect(() => edit(given).build()).toThrow(
        new TypeError('Cannot build: the record is not plain data.'),
      );
    }
    const account = new Account();
    expect(edit(record).setAccount(account).build().account).toBe(account);
  });

  test('a parent is checked as the earlier writes left it', () => {
    const builder = edit(user).set('address.city', 'Turin').setAddress(null);
    expect(() => builder.set('address.city', 'Rome')).toThrow('a parent is absent');
  });
});

test('a key with the name of an inherited member is a field like any other', () => {
  const builder = edit({ labels: {} }).set('labels.constructor', Object);
  expect(Object.entries(builder.build().labels)).toEqual([['constructor', Object]]);
});

test('an own __proto__ in the record stays a key', () => {
  const record = JSON.parse('{ "__proto__": { "admin": true }, "name": "" }');
  const built = edit(record).setName('Ada').build();
  expect([Object.keys(built), built.admin]).toEqual([['__proto__', 'name'], undefined]);
});

test('it has no method that needs a table, and can be awaited', async () => {
  const builder = edit(user);
  for (const name of ['accept', 'merge', 'apply', 'verify', 'setup']) {
    expect(builder[name]).toBeUndefined();
  }
  expect(await builder).toBe(builder);
});

test('any run of writes gives what the full builder gives, and the same refusals', () => {
  const key = fc.constantFrom('a', 'b', '0', '1');
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'x', null),
      fc.array(tie('data'), { maxLength: 2 }),
      fc.dictionary(key, tie('data')),
      fc.record({ a: tie('data'), b: tie('data') }),
    ),
  }));
  const path = fc.array(key, { minLength: 1, maxLength: 3 }).map((keys) => keys.join('.'));
  const writes = fc.array(fc.tuple(path, data), { maxLength: 12, size: 'max' });
  const all = contextOf(['*']);
  let nested = 0;
  fc.assert(
    fc.property(fc.record({ a: data, b: data }), writes, (record, steps) => {
      const [thin, full] = [edit(deepFreeze(record)), all.edit(record)];
      for (const [at, value] of deepFreeze(steps)) {
        try {
          full.set(at, value);
        } catch (error) {
          expect(error).toBeInstanceOf(WriteDeniedError);
          expect(() => thin.set(at, value)).toThrow(`"${at}"`);
          continue;
        }
        thin.set(at, value);
        if (at.includes('.')) nested++;
      }
      expect(thin.build()).toEqual(full.build());
      expect(thin.changes()).toMatchObject(full.changes());
      expect({ ...record, ...thin.changes() }).toEqual(full.build());
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(nested).toBeGreaterThan(500);
});
