import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { contextOf, deepFreeze, denial, newUser, refusals } from '../support/fixtures.js';

const user = deepFreeze(newUser());
const admin = contextOf(['*'], ['id']);
const self = contextOf(['name', 'address.city', 'billing.city', 'phones.*.label', 'tags.*']);

describe('writes', () => {
  test('setX, set and merge chain on one builder', () => {
    const builder = self.edit(user);
    expect(builder.setName('Grace').set('phones.1.label', 'lab')).toBe(builder);
    expect(builder.merge({ address: { city: 'Turin' } }).build()).toEqual({
      ...user,
      name: 'Grace',
      address: { ...user.address, city: 'Turin' },
      phones: [user.phones[0], { label: 'lab', number: '2' }],
    });
  });

  test('each kind of write is checked at run time', () => {
    const builder = self.edit(user);
    expect(refusals(() => builder.setRole('admin'))).toEqual(['forbidden role']);
    expect(refusals(() => builder.set('address.verified', 0))).toEqual([
      'forbidden address.verified',
    ]);
    expect(refusals(() => builder.set('address', {}))).toEqual(['partly-writable address']);
    expect(refusals(() => builder.merge({ name: 'Grace', id: 2 }))).toEqual(['forbidden id']);
    expect(builder.build()).toEqual(user);
  });

  test('overlapping writes take effect in order, and leave what was handed in alone', () => {
    const address = deepFreeze({ city: 'Paris', verified: false, geo: { lat: 48, lng: 2 } });
    const outerLast = admin.edit(user).set('address.city', 'Turin').setAddress(address);
    expect(outerLast.build().address).toBe(address);
    const innerLast = admin
      .edit(user)
      .setAddress(address)
      .merge({ address: { geo: { lat: 0 } } });
    expect(innerLast.build().address).toEqual({ ...address, geo: { lat: 0, lng: 2 } });
    expect(innerLast.changedPaths()).toEqual(['address']);
  });

  test('merge replaces arrays and instances, keeps null and skips undefined', () => {
    const createdAt = new Date(5);
    const built = admin
      .edit(user)
      .merge({ tags: [], createdAt, address: null, name: undefined })
      .build();
    expect(built).toEqual({ ...user, tags: [], createdAt, address: null });
    expect(built.createdAt).toBe(createdAt);
  });

  test('merge puts an object where there is none to merge into, if it may write it whole', () => {
    const patch = { billing: { city: 'Turin' }, createdAt: { day: 1 }, tags: { a: 1 } };
    expect(admin.edit(user).merge(patch).changes()).toEqual(patch);
  });

  test('set writes undefined', () => {
    expect(admin.edit(user).setName(undefined).changes()).toStrictEqual({ name: undefined });
  });

  test('writing inside an absent parent names the path, and writes nothing', () => {
    const builder = self.edit(user);
    expect(() => builder.set('billing.city', 'Turin')).toThrow(
      '"billing.city" cannot be written, since the object or list item it belongs to does not exist',
    );
    expect(refusals(() => builder.merge({ name: 'Grace', billing: { city: 'Turin' } }))).toEqual([
      'absent-parent billing.city',
    ]);
    expect(builder.merge({ billing: {} }).changes()).toEqual({});
    for (const path of ['nothing.a.b', 'name.length', 'createdAt.day', 'phones.2.label']) {
      expect(refusals(() => admin.edit(user).set(path, 1))).toEqual([`absent-parent ${path}`]);
    }
  });

  test('a list whose members are granted keeps its length', () => {
    expect(self.edit(user).set('tags.0', 'new').build().tags).toEqual(['new']);
    for (const key of ['1', 'length', '-1', '00', '0e0', 'push']) {
      expect(refusals(() => self.edit(user).set(`tags.${key}`, 0))).toEqual([
        `absent-parent tags.${key}`,
      ]);
    }
  });

  test('a wholly writable list grows by being replaced, not by set at a new index', () => {
    const builder = admin.edit(user);
    expect(refusals(() => builder.set('tags.1', 'b'))).toEqual(['absent-parent tags.1']);
    expect(builder.setTags(['a', 'b']).set('tags.1', 'c').build().tags).toEqual(['a', 'c']);
  });

  test.each(['', 'address.', 'address.*', undefined])('set refuses the path %j', (path) => {
    expect(refusals(() => admin.edit(user).set(path, 1))).toHaveLength(1);
  });

  test.each([null, undefined, 'user', [[]], Promise.resolve({})])('edit refuses %j', (source) => {
    expect(() => admin.edit(source)).toThrow(
      'The argument of edit() must be an object, such as a loaded record, but is ',
    );
  });
});

describe('results', () => {
  test('changes holds complete top-level values, changedPaths the paths', () => {
    const builder = self.edit(user).setName('Grace').set('phones.0.label', 'cell');
    expect(builder.changes()).toEqual({
      name: 'Grace',
      phones: [{ label: 'cell', number: '1' }, user.phones[1]],
    });
    expect(builder.changedPaths()).toEqual(['name', 'phones.0.label']);
  });

  test('the same value, or the value written back, is no change', () => {
    const builder = admin
      .edit({ ...user, score: NaN })
      .setName('Grace')
      .setName('Ada')
      .setScore(NaN)
      .setAddress({ ...user.address, city: 'Turin' })
      .set('address.city', 'London')
      .merge({ tags: ['first'], createdAt: new Date(0), phones: structuredClone(user.phones) });
    expect(builder.changes()).toEqual({});
    expect(builder.changedPaths()).toEqual([]);
    expect(builder.build().address).toBe(user.address);
  });

  test.each([
    [[], {}],
    [{ a: undefined }, { b: undefined }],
    [
      [1, 2],
      [2, 1],
    ],
    [new Date(0), new Date(1)],
    [new Map(), new Map([[1, 1]])],
  ])('%j to %j is a change', (before, after) => {
    expect(admin.edit({ value: before }).setValue(after).changedPaths()).toEqual(['value']);
  });

  test('set takes entities that point at each other', () => {
    const loop = (name: string) => {
      const entity: any = { name };
      entity.self = entity;
      return entity;
    };
    const next = loop('a');
    expect(
      admin
        .edit({ boss: loop('a') })
        .setBoss(next)
        .build().boss,
    ).toBe(next);
  });

  test('build makes a new object that shares what did not change', () => {
    const builder = self.edit(user).set('address.city', 'Turin');
    const first = builder.build();
    expect(first.phones).toBe(user.phones);
    expect(first.address.geo).toBe(user.address.geo);
    expect(builder.set('address.city', 'Rome').build().address.city).toBe('Rome');
    expect(first.address.city).toBe('Turin');
    expect(self.edit(user).build()).not.toBe(user);
  });

  test('build keeps a null prototype and symbol keys', () => {
    const tag = Symbol();
    const built = admin
      .edit({ __proto__: null, [tag]: 1 })
      .setName('Grace')
      .build();
    expect(Object.getPrototypeOf(built)).toBe(null);
    expect(built[tag]).toBe(1);
  });
});

test('a builder can be awaited, logged and returned from an async function', async () => {
  const builder = self.edit(user);
  expect(await Promise.resolve(builder)).toBe(builder);
  expect(inspect(builder)).toBe('Builder {}');
  expect(JSON.stringify(builder)).toBe('{}');
  expect(String(builder)).toBe('[object Object]');
  expect([builder.setup, builder.getName, builder.set_]).toEqual([undefined, undefined, undefined]);
});

test('changing the path of an issue does not change what a later call writes', () => {
  const builder = contextOf(['name']).edit(newUser());
  denial(() => builder.set('role', 'admin')).issues[0].path[0] = 'name';
  expect(refusals(() => builder.set('role', 'admin'))).toEqual(['forbidden role']);
});
