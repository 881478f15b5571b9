// What `verify` permitted is no longer permitted once the inside of a guarded value has changed.
import { describe, expect, test, vi } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';

const editOf = (record: object, guard: (change: any) => unknown) =>
  untyped({ user: { allow: ['*'] } })
    .guards({ value: async (change: unknown) => guard(await change) })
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

test('a change while the guards run is checked too', async () => {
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

test('a guard may fill a cache in what it checks', async () => {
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

class Secret {
  constructor(public size: number) {}
  valueOf() {
    return this.size;
  }
  toJSON(): string {
    throw new Error('Not to be printed');
  }
}

test.each<Case>([
  ['throws', () => new Secret(1), (secret) => secret.size++],
  ['hides it', () => Object.assign(new Secret(1), { toJSON: () => '*' }), (it) => it.size++],
])('a change is seen though toJSON %s', async (_, make, alter) => {
  const value = make();
  const builder = editOf({}, () => true).setValue(value);
  expect((await builder.verify()).build().value).toBe(value);
  alter(value);
  expect(() => builder.build()).toThrow('verify()');
});

test.each<[string, (priced: any) => unknown]>([
  ['changed', (priced) => priced.content++],
  ['deleted', (priced) => delete priced.content],
])('a getter that makes an instance does not hide a %s field', async (_, alter) => {
  class Priced extends Box {
    #cents = 1;
    get price() {
      return new Box(this.#cents);
    }
  }
  const priced = new Priced(1);
  const builder = editOf({}, () => true).setValue(priced);
  expect((await builder.verify()).build().value).toBe(priced);
  alter(priced);
  expect(() => builder.build()).toThrow('verify()');
});

describe('a getter that loads through a private field', () => {
  let loads = 0;
  class Row {
    #load = () => Promise.reject(new Error(`Load ${++loads} failed`));
    get owner() {
      return this.#load();
    }
  }

  test('is not run by apply', () => {
    let stored = new Row();
    const record = { getValue: () => stored, setValue: () => (stored = new Row()) };
    const user = untyped({ user: { allow: ['*'] } })
      .guards({ value: () => true })
      .for('user');
    const builder = user.edit(record).setValue(new Row());
    loads = 0;
    builder.apply();
    builder.apply();
    expect(loads).toBe(0);
  });

  test('leaves no unhandled rejection after verify', async () => {
    const row = new Row();
    const builder = editOf({}, () => true).setValue(row);
    expect((await builder.verify()).build().value).toBe(row);
  });
});

describe.each<[string, (shared: object) => object]>([
  ['plain items', (shared) => ({ qty: 1, shared })],
  ['instances', (shared) => Object.assign(new Box(shared), { qty: 1 })],
])('%s that lead to one object', (_, makeItem) => {
  const verified = async (count: number) => {
    const read = vi.fn(() => 0);
    const shared = Object.defineProperty({ limit: 5 }, 'reads', { get: read, enumerable: true });
    const lines: any[] = Array.from({ length: count }, () => makeItem(shared));
    const builder = untyped({ user: { allow: ['*'] } })
      .guards({ 'lines.*': async () => await Promise.resolve(true) })
      .for('user')
      .edit({ lines });
    for (const index of lines.keys()) builder.set(`lines.${index}.qty`, 2);
    await builder.verify();
    return { builder, lines, shared, reads: read.mock.calls.length };
  };

  test('do not each take a copy of it', async () => {
    expect((await verified(20)).reads).toBe((await verified(2)).reads);
  });

  test('need another verify once it or any of them has changed', async () => {
    expect((await verified(3)).builder.changedPaths()).toHaveLength(3);
    const [one, other] = [await verified(3), await verified(3)];
    one.shared.limit++;
    other.lines[2].qty = 7;
    for (const { builder } of [one, other]) expect(() => builder.apply()).toThrow('verify()');
  });
});
