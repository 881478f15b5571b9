// What holds for a keyed list after any mix of writes, whichever of them were refused.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { deepFreeze, untyped } from '../support/fixtures.js';

const id = fc.constantFrom('a', 'b', 'c', 'd');
const index = fc.nat(2);
const records = fc
  .uniqueArray(id, { minLength: 1 })
  .map((ids) =>
    deepFreeze({ lines: ids.map((key) => ({ id: key, qty: 0, fee: `fee of ${key}` })) }),
  );
const item = fc.record(
  { id: fc.oneof({ weight: 5, arbitrary: id }, fc.constantFrom('', null, true)), qty: fc.nat(3) },
  { requiredKeys: [] },
);
const flagged = fc.tuple(item, fc.constantFrom(undefined, undefined, true, false));
const partialBodies = fc
  .array(flagged, { maxLength: 3 })
  .map((items) => ({ lines: items.map(([each, _destroy]) => ({ ...each, _destroy })) }));
const calls = fc.array(
  fc.oneof(
    fc.tuple(
      fc.constant('set'),
      index.map((at) => `lines.${at}.id`),
      id,
    ),
    fc.tuple(
      fc.constant('set'),
      index.map((at) => `lines.${at}`),
      item,
    ),
    fc.tuple(fc.constant('set'), fc.constant('lines'), fc.array(item, { maxLength: 3 })),
    fc.tuple(fc.constant('add'), fc.constant('lines'), item),
    fc.tuple(
      fc.constant('remove'),
      index.map((at) => `lines.${at}`),
    ),
    fc.tuple(fc.constant('accept'), fc.record({ lines: fc.array(item, { maxLength: 4 }) })),
    fc.tuple(fc.constant('accept'), partialBodies, fc.constant({ partialLists: true })),
  ),
  { minLength: 2, maxLength: 8 },
);

function contextWith(rules: object) {
  let made = 0;
  const defaults = { 'lines.*': () => ({ id: `n${made++}`, qty: 0, fee: 'none' }) };
  return untyped({ user: rules }, { keys: { lines: 'id' }, defaults }).for('user');
}

/** Checks each run, and that enough of them changed the list. */
function holds(
  rules: object,
  writes: fc.Arbitrary<any[][]>,
  check: (after: any[], before: any[], made: any[][]) => void,
) {
  let changed = 0;
  const property = fc.property(records, writes, (record, made) => {
    const builder = contextWith(rules).edit(record);
    for (const [call, ...parameters] of made) {
      try {
        builder[call](...parameters);
      } catch (error) {
        if (!(error instanceof WriteDeniedError)) throw error;
      }
    }
    check(builder.build().lines, record.lines, made);
    if (builder.changedPaths().length > 0) changed++;
  });
  fc.assert(property, { seed: 20261221, numRuns: 1000 });
  expect(changed).toBeGreaterThan(200);
}

const protectingFee = { allow: ['*'], deny: ['lines.*.fee'] };

test.each([{ allow: ['*'] }, { ...protectingFee, resize: ['lines'] }])(
  'keys stay unique: %j',
  (rules) => {
    holds(rules, calls, (lines) => {
      const keys = lines.map((line) => line.id).filter(Boolean);
      expect(keys).toEqual([...new Set(keys)]);
    });
  },
);

test('a protected field stays with its key', () => {
  holds({ ...protectingFee, resize: ['lines'] }, calls, (lines, stored) => {
    for (const line of lines) {
      if (stored.some((old) => old.id === line.id)) expect(line.fee).toBe(`fee of ${line.id}`);
    }
  });
});

test('an item that a partial body does not name is untouched, and keeps its order', () => {
  const writes = partialBodies.map((body) => [['accept', body, { partialLists: true }]]);
  holds({ allow: ['*'] }, writes, (lines, stored, [[, body]]) => {
    const unnamed = stored.filter((old) => body.lines.every((given: any) => given.id !== old.id));
    expect(lines.filter((line) => unnamed.includes(line))).toEqual(unnamed);
    expect(lines.filter((line) => '_destroy' in line)).toEqual([]);
  });
});

test('append keeps the stored list as a prefix', () => {
  holds({ ...protectingFee, append: ['lines'] }, calls, (lines, stored) => {
    const feesOf = (list: any[]) => list.map(({ fee }) => fee);
    expect(feesOf(lines.slice(0, stored.length))).toEqual(feesOf(stored));
  });
});
