// The remedies of docs/limits.md, and the limits of the runtime. test-d/limits.test-d.ts has the holes.
import { expect, test } from 'vitest';
import { model } from 'writable-by';
import { contextOf, newUser, refusals } from '../support/fixtures.js';

const self = model<{ name: string; role: string; flags: Record<string, boolean> }>()
  .contexts({ self: { allow: ['name', 'flags'], deny: ['flags.admin'] } })
  .for('self');
const row = () => ({ name: 'Ada', role: 'member', flags: {} });

test('a view is the object itself, so what gets round the types does write', () => {
  const source = row();
  Object.assign(self.view(source), { role: 'admin' });
  expect(source.role).toBe('admin');
});

test('the builder refuses the same writes', () => {
  const builder = self.edit(row());
  const key: string = 'admin';
  expect(refusals(() => builder.merge({ role: 'admin' } as any))).toEqual(['forbidden role']);
  expect(refusals(() => builder.accept({ flags: { [key]: true } }))).toEqual([
    'forbidden flags.admin',
  ]);
});

test('the runtime knows neither the fields nor their types', () => {
  const input = { noSuchField: 1, name: 2 };
  expect(contextOf(['*']).check(input)).toEqual({ ok: true, patch: input, issues: [] });
});

test('merge cannot see that a union changes its member, so set does that', () => {
  const edit = () => contextOf(['payment']).edit({ payment: { kind: 'card', number: '4' } });
  const payment = { kind: 'bank', iban: 'IT' };
  expect(edit().merge({ payment }).build().payment).toEqual({ ...payment, number: '4' });
  expect(edit().set('payment', payment).build().payment).toEqual(payment);
});

test('apply does not undo earlier writes when a later one throws', () => {
  const user = newUser();
  Object.defineProperty(user.address, 'city', {
    set() {
      throw new TypeError('The city is fixed');
    },
  });
  const builder = contextOf(['*']).edit(user).setName('Grace').set('address.city', 'Turin');
  expect(() => builder.apply()).toThrow(TypeError);
  expect(user.name).toBe('Grace');
});

test('apply changes an object that two paths share, and build does not', () => {
  const address = { city: 'London' };
  const builder = contextOf(['shipping'])
    .edit({ billing: address, shipping: address })
    .set('shipping.city', 'Turin');
  expect(builder.build().billing.city).toBe('London');
  expect(builder.apply().billing.city).toBe('Turin');
});

test('check has no record, so under a * it cannot tell the internals of an entity', () => {
  const input = { dataValues: { role: 'admin' } };
  expect(contextOf(['*'], ['role']).check(input).ok).toBe(true);
  expect(contextOf(['name']).check(input).ok).toBe(false);
});

test('an instance with a tag of its own is only replaced whole', () => {
  class Money {
    cents = 1;
    readonly [Symbol.toStringTag] = 'Money';
  }
  const builder = contextOf(['*']).edit({ price: new Money() });
  expect(refusals(() => builder.set('price.cents', 2))).toEqual(['absent-parent price.cents']);
  expect(builder.setPrice(new Money()).changedPaths()).toEqual(['price']);
});
