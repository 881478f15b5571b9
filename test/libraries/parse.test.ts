// Parse reads an object with the key `__op` as an operation on the whole field.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { contextOf, refusals, summary, untyped } from '../support/fixtures.js';

const Parse = createRequire(import.meta.url)('parse/node');
Parse.Object.disableSingleInstance();

const newRow = () => ({ prefs: { theme: 'light', plan: 'free' }, visits: 1 });
const load = () => Parse.Object.fromJSON({ className: 'Account', objectId: 'a', ...newRow() });
const self = contextOf(['*'], ['prefs.plan']);
const deletion = { prefs: { __op: 'Delete' } };

test('an operation would erase the denied field, even beside the stored ones', () => {
  const prefs = { ...newRow().prefs, __op: 'Delete' };
  expect(load().set({ prefs }).get('prefs')).toBeUndefined();
});

test('so it is refused beside a deny, by each route', () => {
  const expected = ['lookalike-key prefs.__op'];
  expect(summary(self.check(deletion).issues)).toEqual(expected);
  expect(refusals(() => self.edit(newRow()).accept(deletion))).toEqual(expected);
  expect(refusals(() => self.edit(newRow()).set('prefs.__op', 'Delete'))).toEqual(expected);
});

test('and beside a guard', () => {
  const guarded = untyped({ user: { allow: ['*'] } })
    .guards({ 'prefs.plan': () => false })
    .for('user');
  const whole = { ...newRow().prefs, __op: 'Delete' };
  for (const edit of [
    guarded.edit(newRow()).accept(deletion),
    guarded.edit(newRow()).setPrefs(whole),
  ])
    expect(refusals(() => edit.changes())).toEqual(['lookalike-key prefs.__op']);
});

test('an operation on a wholly writable field passes, as does an ordinary write', () => {
  const body = { visits: { __op: 'Increment', amount: 2 }, prefs: { theme: 'dark' } };
  const account = load().set(self.edit(newRow()).accept(body).changes());
  expect([account.get('visits'), account.get('prefs')]).toEqual([
    3,
    { theme: 'dark', plan: 'free' },
  ]);
});

test('an object that Parse would decode as another type is refused beside a deny', () => {
  const billing = { __type: 'Date', iso: '2026-01-01T00:00:00.000Z', plan: 'free' };
  expect(Parse._decode('billing', billing)).toBeInstanceOf(Date);
  const builder = contextOf(['prefs'], ['prefs.billing.plan']).edit({
    prefs: { billing: { plan: 'free' } },
  });
  const body = { prefs: { billing: { ...billing, plan: undefined } } };
  expect(refusals(() => builder.accept(body))).toEqual(['lookalike-key prefs.billing.__type']);
});
