// A listed value takes the place of an object only if nothing protected goes with it.
import { describe, expect, test } from 'vitest';
import { abilitiesOf, reportOf, WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';

function refusals(write: () => unknown): string[] {
  try {
    write();
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    return error.issues.map(({ code, path }) => `${code} ${path.join('.')}`);
  }
  return [];
}

const values = { payment: [null] };
const paid = (payment: unknown) => ({ status: 'paid', payment });

describe.each([
  ['frozen', { values }, { state: 'status', frozen: { paid: ['payment.ref'] } }],
  ['immutable', { values }, { immutable: ['payment.ref'] }],
  ['deny', { values, deny: ['payment.ref'] }, {}],
  ['a deny of each member', { values, deny: ['payment.*'] }, {}],
  ['a deny behind a wildcard', { values, deny: ['*.ref'] }, {}],
])('under %s', (_, rules, options) => {
  const clerk = untyped({ clerk: rules }, options).for('clerk');
  const routes = (record: object) =>
    [
      () => clerk.edit(record).setPayment(null),
      () => clerk.edit(record).set('payment', null),
      () => clerk.edit(record).merge({ payment: null }),
      () => clerk.edit(record).accept({ payment: null }),
      () => clerk.edit(record).accept({ payment: null }, { mergePatch: true }),
      () => clerk.edit(record).accept({ payment: null }, { ignoreUnchanged: true }),
      () => clerk.create(record).setPayment(null),
    ].map(refusals);

  test('no route erases the field', () => {
    const record = paid({ ref: 'R' });
    expect(routes(record)).toEqual(Array(7).fill(['forbidden payment']));
    expect(abilitiesOf(clerk, record)).toHaveProperty('payment', { write: false });
  });

  test.each([null, undefined, {}, 'cash', new Date(0)])('%o has nothing to erase', (payment) => {
    expect(routes(paid(payment)).flat()).toEqual([]);
  });

  test('an instance may hide the field', () => {
    class Payment {
      #ref = 'R';
      setRef(ref: string): string {
        return (this.#ref += ref);
      }
    }
    expect(routes(paid(new Payment()))).toEqual(Array(7).fill(['forbidden payment']));
  });
});

test('without a record, a deny that names the inside of a field stops its list', () => {
  const Invoices = untyped(
    { clerk: { values } },
    { state: 'status', frozen: { paid: ['payment.ref'] } },
  );
  const clerk = Invoices.for('clerk');
  const contexts = [clerk.in('draft'), clerk.in('paid'), clerk];
  expect(contexts.map((each) => each.check({ payment: null }).ok)).toEqual([true, false, false]);
  expect(reportOf(Invoices).match(/only `null`/g)).toHaveLength(1);
});

test('a wildcard deny leaves the lists of values that do not hold its field', () => {
  class Team {
    name = 'A';
  }
  const user = untyped({
    user: { values: { plan: ['free'], team: [null], card: [null] }, deny: ['*.secret'] },
  }).for('user');
  const body = { plan: 'free', team: null, card: null };
  const record = { plan: 'pro', team: new Team(), card: { last: '1' } };
  expect(user.check(body).ok).toBe(true);
  expect(user.edit(record).accept(body).changes()).toEqual(body);
});

test('an item, a default and a deep field are protected too', () => {
  const clerk = untyped(
    {
      clerk: {
        values: { 'slots.*': [null], 'lines.*.tax': [null], order: ['none'] },
        append: ['slots', 'lines'],
      },
    },
    {
      immutable: ['slots.*.id', 'lines.*.tax.code', 'order.items.*.price'],
      defaults: { 'lines.*': () => ({ tax: { code: 'A' } }) },
    },
  ).for('clerk');
  const edit = (items: object[]) => clerk.edit({ slots: [{ id: 1 }], lines: [], order: { items } });
  expect(refusals(() => edit([]).set('slots.0', null))).toEqual(['forbidden slots.0']);
  expect(edit([]).add('slots', null).build().slots).toEqual([{ id: 1 }, null]);
  expect(refusals(() => edit([]).add('lines', { tax: null }))).toEqual(['forbidden lines.0.tax']);
  expect(refusals(() => edit([{ price: 1 }]).setOrder('none'))).toEqual(['forbidden order']);
  expect(edit([]).setOrder('none').changes()).toEqual({ order: 'none' });
});

test('only a deny on the way from the list to the held context counts', () => {
  const Invoices = untyped({
    base: { values },
    heir: { extends: ['base'], deny: ['payment.ref'] },
    again: { extends: ['heir'], values },
    limited: { extends: ['base'], values: { 'payment.ref': ['X'] } },
  });
  const mayClear = (held: string | string[]) => {
    const edit = Invoices.for(held).edit(paid({ ref: 'R' }));
    return refusals(() => edit.setPayment(null)).length === 0;
  };
  expect(mayClear('heir')).toBe(false);
  expect(['base', 'again', 'limited', ['heir', 'base']].filter(mayClear)).toHaveLength(4);
});

test('a forbidden method and a link back to the record keep nothing in place', () => {
  class Cart {
    items = [1];
    empty(): void {
      this.items = [];
    }
  }
  const user = untyped(
    { user: { values: { cart: [null], owner: [null] }, deny: ['role'] } },
    { mutators: { 'cart.empty': ['cart.items'] } },
  ).for('user');
  const record = { role: 'member', cart: new Cart(), owner: {} };
  record.owner = record;
  expect(user.edit(record).setCart(null).setOwner(null).changedPaths()).toEqual(['cart', 'owner']);
});
