// How a class whose state has only a getter makes a transition.
import { describe, expect, test } from 'vitest';
import { model, WriteDeniedError } from 'writable-by';

type Status = 'draft' | 'placed' | 'shipped';

class Order {
  #status: Status = 'draft';
  get status(): Status {
    return this.#status;
  }
  place(): void {
    this.#status = 'placed';
  }
  ship(): void {
    this.#status = 'shipped';
  }
}

const table = {
  buyer: { when: { draft: { to: ['placed'] } } },
  admin: { allow: ['status'] },
} as const;
const options = { state: 'status', mutators: { place: ['status'], ship: ['status'] } } as const;

describe('with a setter that calls the methods', () => {
  class SettableOrder extends Order {
    setStatus(status: Status): void {
      if (status === 'placed') this.place();
      else if (status === 'shipped') this.ship();
      else throw new RangeError(`An order cannot become ${status}`);
    }
  }
  const Orders = model<SettableOrder>().contexts(table, options);
  const buyer = Orders.for('buyer');

  test('apply makes the transition, from its state only', () => {
    const order = new SettableOrder();
    buyer.in('draft').edit(order).setStatus('placed').apply();
    expect(order.status).toBe('placed');
    expect(() => buyer.in('draft').edit(order)).toThrow(WriteDeniedError);
  });

  test('a body makes it too, and no other', () => {
    const order = new SettableOrder();
    expect(() => buyer.edit(order).accept({ status: 'shipped' })).toThrow(WriteDeniedError);
    // @ts-expect-error The table has no such transition.
    expect(() => buyer.in('draft').edit(order).setStatus('shipped')).toThrow(WriteDeniedError);
    expect(order.status).toBe('draft');
    buyer.edit(order).accept({ status: 'placed' }).apply();
    expect(order.status).toBe('placed');
  });

  test('a view has the methods only where every state may be written', () => {
    const order = new SettableOrder();
    const view = buyer.in('draft').view(order);
    // @ts-expect-error A `to` unlocks no mutator.
    void (() => view.ship());
    // @ts-expect-error Nor the setter.
    void (() => view.setStatus('shipped'));
    Orders.for('admin').view(order).ship();
    expect(order.status).toBe('shipped');
  });
});

describe('with a class that stays as it is', () => {
  const buyer = model<Order>().contexts(table, options).for('buyer');

  function place(order: Order): void {
    buyer.in('draft').edit(order).setStatus('placed').changes();
    order.place();
  }

  test('the builder checks the transition, and the method makes it', () => {
    const order = new Order();
    place(order);
    expect(order.status).toBe('placed');
    order.ship();
    expect(() => place(order)).toThrow(WriteDeniedError);
    expect(order.status).toBe('shipped');
  });

  test('apply has no way to write the state', () => {
    expect(() => buyer.in('draft').edit(new Order()).setStatus('placed').apply()).toThrow(
      TypeError,
    );
  });
});
