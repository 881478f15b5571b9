import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../scripts/compile.js';
import { contextOf, summary } from '../support/fixtures.js';

const all = contextOf(['*']);

function nested(levels: number, wrap = (inner: unknown): unknown => ({ a: inner })) {
  let value: unknown = 1;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return { a: value };
}

test('128 levels pass, 129 do not', () => {
  expect(all.edit(nested(128)).accept(nested(128)).changes()).toEqual({});
  expect(summary(all.check(nested(129)).issues)).toEqual(['too-deep']);
  expect(summary(all.check(nested(129, (inner) => [inner])).issues)).toEqual(['too-deep']);
});

test('1,000,000 values pass, one more does not', () => {
  expect(all.check({ list: Array(999_999).fill(0) }).ok).toBe(true);
  expect(summary(all.check({ list: Array(999_999).fill(0), more: 0 }).issues)).toEqual([
    'too-large',
  ]);
});

test('a value that occurs twice is not a cycle', () => {
  const shared = { a: 1 };
  expect(all.check({ one: shared, two: shared }).ok).toBe(true);
});

function underMemoryCap(script: string): unknown {
  const source = `
    import { model } from 'writable-by';
    const Rows = model().contexts({ all: { allow: ['*'] }, most: { allow: ['*'], deny: ['role'] } }, { fields: ['*'] });
    const codes = (input) => [...new Set(Rows.for('all').check(input).issues.map((issue) => issue.code))];
    const wrap = (levels, value, around) => { while (levels--) value = around(value); return value; };
    console.log(JSON.stringify((() => { ${script} })()));`;
  const flags = ['--max-old-space-size=128', '--expose-gc', '--input-type=module'];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '-e', source], { cwd: root, encoding: 'utf8' }),
  );
}

test.each([
  ['200,000 levels', 'return codes(wrap(200_000, 1, (a) => ({ a })))', ['too-deep']],
  ['a cycle', 'const a = {}; a.left = a.right = a; return codes(a)', ['too-deep']],
  ['2^100 routes', 'return codes(wrap(100, 1, (a) => ({ a, b: a })))', ['too-large']],
  ['3,000,000 items', 'return codes({ a: Array(3e6).fill(0) })', ['too-large']],
  ['a sparse list', 'return codes({ a: Array(4e9) })', ['too-large']],
  [
    '300,000 refusals at depth 120',
    `return codes(wrap(120, Array(3e5).fill(JSON.parse('{"__proto__":1}')), (a) => ({ a })))`,
    ['too-large'],
  ],
])('%s give an issue within 128 MB', (_, script, expected) => {
  expect(underMemoryCap(script)).toEqual(expected);
});

test('keys that input chooses are not kept', () => {
  const grown = underMemoryCap(`
    const most = Rows.for('most');
    const use = (from, to) => {
      for (let index = from; index < to; index++) {
        most.check({ ['key' + index]: 1, ['$' + index]: 1 });
        most.can('path' + index);
        most.edit({})['setField' + index](1).build();
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = use(0, 5_000);
    return use(5_000, 105_000) - before;`);
  // Keeping even one short string for each would take over 2 MB.
  expect(grown).toBeLessThan(1_000_000);
});
