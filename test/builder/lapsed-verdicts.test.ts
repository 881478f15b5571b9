// What `verify` permitted is no longer permitted once the inside of a judged value has changed.
import { describe, expect, test, vi } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';

const editOf = (record: object, judge: (change: any) => unknown) =>
  untyped({ user: { allow: ['*'] } })
    .guards({ value: async (change: unknown) => judge(await change) })
    .for('user')
    .edit(record);

class Box {
  constructor(public content: any) {}
}

class Safe {
  #size = 1;
  get size() {
    return this.#size;
  }
  set size(size) {
    this.#size = size;
  }
}

type Case = [name: string, make: () => any, alter: (value: any) => unknown];

describe.each<Case>([
  ['nested data', () => ({ a: { b: 1 } }), ({ a }) => a.b++],
  ['a set', () => new Set([1]), (set) => set.add(2)],
  ['data in a set', () => new Set([{ a: 1 }]), ([item]) => item.a++],
  ['a map', () => new Map([['a', 1]]), (map) => map.set('a', 2)],
  ['a list in a map', () => new Map([['a', [1]]]), (map) => map.get('a').push(2)],
  ['bytes', () => Buffer.from([1]), (bytes) => bytes.fill(2)],
  ['an array buffer', () => new ArrayBuffer(1), (buffer) => new Uint8Array(buffer).fill(2)],
  ['an instance', () => new Box(1), (box) => box.content++],
  ['a new field of an instance', () => new Box(1), (box) => (box.isAdmin = true)],
  ['a private field with a getter', () => new Safe(), (safe) => safe.size++],
  ['an instance in a list', () => [new Box(1)], ([box]) => box.content++],
  ['a set in an instance', () => new Box(new Set()), (box) => box.content.add(1)],
  ['a date in an instance', () => new Box(new Date(0)), (box) => box.content.setTime(1)],
])('a change to %s', (_, make, alter) => {
  test.each(['old', 'new'])('in the %s value needs another verify', async (side) => {
    const value = make();
    const [before, after] = side === 'old' ? [value, 'other'] : ['other', value];
    const record = { value: before };
    const builder = editOf(record, () => true).setValue(after);
    expect((await builder.verify()).build().value).toBe(after);
    alter(value);
    expect(() => builder.apply()).toThrow('verify()');
    expect(record.value).toBe(before);
    expect((await builder.verify()).apply().value).toBe(after);
  });
});

test('a change while the guards run is judged too', async () => {
  const box = new Box(1);
  const builder = editOf({}, ({ after }) => {
    const isSmall = after.content < 2;
    box.content = 2;
    return isSmall;
  }).setValue(box);
  await expect(builder.verify()).rejects.toThrow(WriteDeniedError);
});

test('a value that never stops changing is never verified', async () => {
  const builder = editOf({}, ({ after }) => ++after.content > 0).setValue(new Box(0));
  await builder.verify();
  expect(() => builder.build()).toThrow('verify()');
});

test('a guard may fill a cache in what it judges', async () => {
  class Cart {
    cached?: number;
    get total() {
      return (this.cached ??= 5);
    }
  }
  const cart = new Cart();
  const builder = editOf({}, ({ after }) => after.total === 5).setValue(cart);
  expect((await builder.verify()).apply().value).toBe(cart);
});

test('the store that an instance points to may change, and no lazy relation is loaded', async () => {
  const load = vi.fn();
  class Row extends Box {
    get owner() {
      return load();
    }
  }
  const store = new Box(0);
  const row = new Row(store);
  const builder = editOf({}, () => true).setValue(row);
  await builder.verify();
  store.content++;
  expect(builder.apply().value).toBe(row);
  expect(load).not.toHaveBeenCalled();
});

test('a getter may throw while its private field is unset', async () => {
  class Draft {
    #title?: string;
    get title() {
      return this.#title!.trim();
    }
  }
  const draft = new Draft();
  const builder = editOf({}, () => true).setValue(draft);
  expect((await builder.verify()).apply().value).toBe(draft);
});
