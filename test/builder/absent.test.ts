// Servers answer by the code of an issue, so it must not depend on what the record lacks or throws.
import { expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

test.each([{}, { a: null }, { a: {} }, { a: 'text' }, { a: new Date(0) }])(
  'what the table forbids is forbidden in %j',
  (record) => {
    const edit = contextOf(['a.b.c']).edit(record);
    expect(refusals(() => edit.accept({ a: { b: { z: 1 } } }))).toEqual(['forbidden a.b.z']);
    expect(refusals(() => edit.accept({ a: { b: { c: 1, z: 1 } } }))).toContain('forbidden a.b.z');
    expect(refusals(() => edit.accept({ a: { b: 1 } }))).toEqual(['partly-writable a.b']);
    expect(refusals(() => edit.accept({ a: { b: { c: 1 } } }))).toEqual([
      expect.stringMatching(/^absent-parent a\.b/),
    ]);
  },
);

test('and in a list or an item that is not there', () => {
  const buyer = untyped(
    { buyer: { allow: ['lines.*.qty'], resize: ['lines'] } },
    { keys: { lines: 'id' } },
  ).for('buyer');
  const lines = [{ id: 'z', fee: 1 }];
  expect(refusals(() => buyer.edit({}).accept({ lines }))).toEqual(['forbidden lines.0.fee']);
  expect(refusals(() => buyer.edit({}).add('lines', { fee: 1 }))).toEqual([
    'forbidden lines.0.fee',
  ]);
  expect(refusals(() => buyer.edit({}).add('lines', { qty: 1 }))).toEqual(['absent-parent lines']);
  expect(refusals(() => buyer.edit({ lines: [] }).accept({ lines }))).toEqual([
    'absent-parent lines.0.id',
    'forbidden lines.0.fee',
  ]);
});

test('an error from the record passes through, and one from the input is an issue', () => {
  const failing = () => {
    throw new RangeError('broken');
  };
  const all = contextOf(['*']);
  const record = { at: { toJSON: failing } };
  expect(() => all.edit(record).accept({ at: 1 }, { ignoreUnchanged: true })).toThrow(RangeError);
  const deep = { list: [Object.defineProperty({}, 'a', { enumerable: true, get: failing })] };
  expect(refusals(() => all.edit({}).accept(deep))).toEqual(['unreadable']);
});
