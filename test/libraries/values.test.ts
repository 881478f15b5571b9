import { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import Big from 'big.js';
import { BigNumber } from 'bignumber.js';
import { Decimal } from 'decimal.js';
import { DateTime, Interval } from 'luxon';
import { describe, expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';

const all = contextOf(['*']);

describe.each([
  ['decimal.js', (seed: number) => new Decimal(seed), true],
  ['Prisma', (seed: number) => new PrismaDecimal(seed), true],
  ['big.js', (seed: number) => new Big(seed), false],
  ['bignumber.js', (seed: number) => new BigNumber(seed), false],
  ['a luxon DateTime', (seed: number) => DateTime.fromMillis(seed), true],
  ['a luxon Interval', (seed: number) => Interval.after(new Date(0), seed), true],
])('%s', (_, valueOf, hasEquals) => {
  test('is never written into', () => {
    const value = valueOf(1);
    const [key] = Object.keys(value);
    const builder = all.edit({ value });
    expect(refusals(() => builder.set(`value.${key}`, 7))).toEqual([`absent-parent value.${key}`]);
    const inside = contextOf(['value.*']).edit({ value });
    expect(refusals(() => inside.accept({ value: { [key]: 7 } }))).toEqual([
      `absent-parent value.${key}`,
    ]);
  });

  test('equals its JSON form under ignoreUnchanged', () => {
    const post = (seed: number) =>
      contextOf([])
        .edit({ value: valueOf(1) })
        .accept(JSON.parse(JSON.stringify({ value: valueOf(seed) })), { ignoreUnchanged: true });
    expect(post(1).changedPaths()).toEqual([]);
    // An interval has no `toJSON`, so what differs in it is its end.
    const changed = valueOf(1) instanceof Interval ? 'value.e' : 'value';
    expect(refusals(() => post(2))).toEqual([`forbidden ${changed}`]);
  });

  test('is unchanged where its own equals says so', () => {
    const changedBy = (seed: number) =>
      all
        .edit({ value: valueOf(1) })
        .merge({ value: valueOf(seed) })
        .changedPaths();
    expect([changedBy(1), changedBy(2)]).toEqual([hasEquals ? [] : ['value'], ['value']]);
  });
});
