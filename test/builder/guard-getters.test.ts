// A getter in a guard's `result` sees the pending writes, or throws. It never gives a stale value.
import { expect, test } from 'vitest';
import { refusals, untyped } from '../support/fixtures.js';

const guarded = (guards: object, options?: object) =>
  untyped({ user: { allow: ['qty', 'cart', 'lines'] } }, options)
    .guards(guards)
    .for('user');

/** What a guard finds in the result, after `qty` is set to 5. */
function seenIn(record: object, look = (result: any): unknown => result.total): unknown {
  const seen: unknown[] = [];
  guarded({ qty: ({ result }: any) => seen.push(look(result)) > 0 })
    .edit(record)
    .accept({ qty: 5 })
    .changedPaths();
  return seen[0];
}

const newCart = () => ({
  qty: 1,
  get total() {
    return this.qty * 10;
  },
});

test('a getter of plain data is run on the pending writes, at any depth', () => {
  expect(seenIn(newCart())).toBe(50);
  expect(seenIn(newCart(), (result) => ({ ...result }))).toEqual({ qty: 5, total: 50 });
  const user = guarded({ 'cart.total': ({ after }: any) => after <= 20 });
  const write = (qty: number) => () => user.edit({ cart: newCart() }).set('cart.qty', qty).build();
  expect(refusals(write(5))).toEqual(['forbidden cart.total']);
  expect(write(2)().cart.qty).toBe(2);
});

class Stored {
  constructor(public store: any) {}
  set qty(qty: number) {
    this.store = qty;
  }
  get qty() {
    return this.store;
  }
  get total() {
    return this.store * 10;
  }
}

test('it sees a write in the member that backs the field, whatever its name', () => {
  expect(seenIn(new Stored(1))).toBe(50);
});

class Scaled {
  tenths = 10;
  price = 2;
  get qty() {
    return this.tenths / 10;
  }
  set qty(qty) {
    this.tenths = qty * 10;
  }
  get total() {
    return this.tenths;
  }
  get cost() {
    return this.qty * this.price;
  }
}

class WriteOnly {
  count = 1;
  setQty(qty: number) {
    this.count = qty;
  }
  getTotal() {
    return this.count * 10;
  }
}

function closedOver() {
  const cart = {
    qty: 1,
    get total() {
      return cart.qty * 10;
    },
  };
  return cart;
}

test.each([
  ['a member that the setter computes', new Scaled()],
  ['a member that a setter without a getter may write', new WriteOnly()],
  ['the record itself, and not this', closedOver()],
])('a getter that reads %s throws', (_, record) => {
  expect(() => seenIn(record)).toThrow(TypeError);
  expect(() => seenIn(record)).toThrow('The getter "total" cannot be run on the pending writes');
});

test('a getter that reads the field itself works beside one that throws', () => {
  expect(seenIn(new Scaled(), (result) => result.cost)).toBe(10);
  expect(seenIn(new Scaled(), (result) => 'total' in { ...result })).toBe(false);
});

test('a key or a list in a private field does not stop the guards from being found', async () => {
  class Line {
    #id: number;
    qty = 1;
    constructor(id: number) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }
  class Order {
    #lines = [new Line(1), new Line(2)];
    qty = 1;
    get lines() {
      return this.#lines;
    }
  }
  const seen: unknown[] = [];
  const guard = ({ before, after }: any) => seen.push([before.qty, after.qty]) > 0;
  const user = guarded({ 'lines.*': guard }, { keys: { lines: 'id' } });
  user.edit(new Order()).setQty(2).apply();
  (await user.edit(new Order()).set('lines.1.qty', 3).verify()).apply();
  expect(seen).toEqual([[1, 3]]);
});
