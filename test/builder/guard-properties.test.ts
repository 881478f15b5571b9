// Whatever the route, guards see what a plain comparison of the record and the result finds, and a
// listed field holds a listed value, its stored one or its default.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';

const small = fc.nat(2);
const id = fc.constantFrom('a', 'b', 'c');
const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [] });
const box = some({ n: fc.option(small), m: small });
const line = some({ id, n: small, m: small });
const lists = fc.array(line, { maxLength: 3 });
const records = fc.record({
  n: small,
  box: fc.option(fc.record({ n: small, m: small })),
  lines: fc.uniqueArray(fc.record({ id, n: small, m: small }), { selector: (each) => each.id }),
  log: fc.array(fc.record({ n: small }), { maxLength: 2 }),
});
const bodies = some({ n: fc.option(small), box: fc.option(box), lines: lists, log: lists });
const options = some({ partialLists: fc.boolean(), mergePatch: fc.boolean() });
const call = (name: string, paths: string[], ...values: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(name), fc.constantFrom(...paths), ...values);
const calls = fc.array(
  fc.oneof(
    call('set', ['n', 'box.n', 'box.m', 'lines.0.n', 'lines.1.m', 'log.0.n'], fc.option(small)),
    call('set', ['N', 'box.$n', 'lines.0.n[0]'], small),
    call('set', ['box', 'lines.0', 'log.1'], fc.option(line)),
    call('set', ['lines', 'log'], fc.option(lists)),
    call('set', ['lines.0.id'], id),
    call('add', ['lines', 'log'], line),
    call('remove', ['n', 'box', 'box.n', 'lines', 'lines.0', 'lines.1.n', 'log.0']),
    fc.tuple(fc.constant('accept'), bodies, options),
  ),
  { minLength: 1, maxLength: 4 },
);
const starts = fc.constantFrom('edit', 'create', 'entity');
const PATHS = ['n', 'box.n', 'lines.*.n', 'log.*.n'];

class Entity {}
const copyOf = (value: unknown) => JSON.parse(JSON.stringify(value));

function modelWith(rules: object) {
  let made = 0;
  const defaults = { box: () => ({ n: 7, m: 7 }), 'lines.*': () => ({ id: made++, n: 7, m: 7 }) };
  return untyped(
    { user: { allow: ['*'], ...rules } },
    { keys: { lines: 'id' }, defaults, fields: ['n', 'N', 'box', 'lines', 'log'] },
  );
}

function builderAfter(model: any, start: string, record: object, writes: any[][]) {
  const source = start === 'entity' ? Object.assign(new Entity(), copyOf(record)) : copyOf(record);
  const builder = model.for('user')[start === 'create' ? start : 'edit'](source);
  for (const [name, ...parameters] of writes) {
    try {
      builder[name](...parameters.map(copyOf));
    } catch (error) {
      if (!(error instanceof WriteDeniedError)) throw error;
    }
  }
  return { builder, source };
}

/** The old and the new value at each place of the path where they differ. */
function changesAt(path: string, before: any, after: any): unknown[][] {
  let pairs = [[before, after]];
  const [field] = path.split('.');
  if (field === 'box') pairs = [[before.box, after.box]];
  if (field === 'lines' || field === 'log') {
    const [old, now] = [before, after].map((record, side) => {
      const keyOf = (item: any, index: number) =>
        field === 'log' ? index : (item?.id ?? `${side} ${index}`);
      return new Map<unknown, any>(
        (record[field] ?? []).map((item: any, index: number) => [keyOf(item, index), item]),
      );
    });
    pairs = [...new Set([...old.keys(), ...now.keys()])].map((key) => [old.get(key), now.get(key)]);
  }
  return pairs.map((pair) => pair.map((each) => each?.n)).filter(([old, now]) => old !== now);
}

const hasOtherSpelling = (path: string, result: any) =>
  ({
    n: 'N' in result,
    'box.n': '$n' in (result.box ?? {}),
    'lines.*.n': result.lines?.some((item: any) => item && 'n[0]' in item),
  })[path] === true;

function holds(check: (path: string, start: string, record: any, writes: any[][]) => string) {
  const seen: Record<string, number> = {};
  const property = fc.property(fc.constantFrom(...PATHS), starts, records, calls, (...sample) => {
    const outcome = check(...sample);
    seen[outcome] = (seen[outcome] ?? 0) + 1;
  });
  fc.assert(property, { seed: 20261221, numRuns: 3000 });
  return seen;
}

test('a guard sees each change at its path, and one refusal stops all', () => {
  const seen = holds((path, start, record, writes) => {
    const expected = copyOf(builderAfter(modelWith({}), start, record, writes).builder.apply());
    const changes = changesAt(path, record, expected);

    const asked: unknown[][] = [];
    const guard = ({ before, after }: any) => asked.push([before, after]) > 0 && after !== 2;
    const { builder, source } = builderAfter(
      modelWith({}).guards({ [path]: guard }),
      start,
      record,
      writes,
    );
    const isRefused = changes.some(([, after]) => after === 2) || hasOtherSpelling(path, expected);
    if (isRefused) {
      expect(() => builder.apply()).toThrow(WriteDeniedError);
      expect(copyOf(source)).toEqual(record);
    } else expect(copyOf(builder.apply())).toEqual(expected);
    const sorted = (list: unknown[][]) => list.map((pair) => pair.map(String).join()).sort();
    expect(sorted(asked)).toEqual(sorted(changes));
    if (isRefused) return 'refused';
    return changes.length > 0 ? 'permitted' : 'not asked';
  });
  expect(Math.min(seen.refused, seen.permitted)).toBeGreaterThan(200);
});

test('no route gives a listed field another value', () => {
  const seen = holds((path, start, record, writes) => {
    const model = modelWith({ values: { [path]: [0, 1] }, resize: ['lines'] });
    const result = copyOf(builderAfter(model, start, record, writes).builder.apply());
    expect(hasOtherSpelling(path, result)).toBe(false);
    const changes = changesAt(path, record, result);
    // An item that was removed has no value, and one with a new key takes its own along.
    const isRekeyed = writes.some(([, at]) => at === 'lines.0.id');
    const others =
      path === 'lines.*.n'
        ? [undefined, ...(isRekeyed ? record.lines.map(({ n }: any) => n) : [])]
        : [];
    for (const [before, after] of changes)
      expect([0, 1, ...(before === undefined ? [7] : []), ...others]).toContain(after);
    return changes.length > 0 ? 'changed' : 'same';
  });
  expect(seen.changed).toBeGreaterThan(200);
});
