import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mayReplace, type PlainPolicy } from '../agreement/reference.js';
import { deepFreeze, untyped } from '../support/fixtures.js';

// A small alphabet, so that rules, sources and inputs meet often.
const segment = fc.constantFrom('a', 'b', 'c', '0', '*');
const paths = (maxLength: number) =>
  fc.array(
    fc.array(segment, { minLength: 1, maxLength: 3 }).map((segments) => segments.join('.')),
    { maxLength },
  );
const rules = (parents: string[]) =>
  fc.record({ allow: paths(6), deny: paths(2), extends: fc.subarray(parents) });
const policies: fc.Arbitrary<PlainPolicy> = fc.record({
  table: fc.record({ x: rules([]), y: rules(['x']), z: rules(['x', 'y']) }),
  immutable: paths(1),
});

const key = fc.oneof(
  { weight: 8, arbitrary: segment },
  fc.constantFrom('A', '_a', 'a.b', '$set', '', '__proto__', 'constructor', 'length'),
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.jsonValue({ maxDepth: 0 }),
    { weight: 3, arbitrary: tie('object') },
    fc.array(tie('value'), { maxLength: 2 }),
  ),
  object: fc.dictionary(key, tie('value'), { maxKeys: 4 }),
}));
const json = object.map((value) => JSON.parse(JSON.stringify(value)));

const isObject = (value: any) =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const own = (value: any, name: string) => (Object.hasOwn(value, name) ? value[name] : undefined);

/** The outermost paths at which one value was replaced by another. */
function differences(before: any, after: any, path: string[] = []): string[][] {
  if (!isObject(before) || !isObject(after)) {
    return JSON.stringify(before) === JSON.stringify(after) ? [] : [path];
  }
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((name) =>
    differences(own(before, name), own(after, name), [...path, name]),
  );
}

function forAll(property: (given: any) => boolean) {
  let telling = 0;
  fc.assert(
    fc.property(
      policies,
      fc.subarray(['x', 'y', 'z'], { minLength: 1 }),
      json,
      json,
      (policy, held, source, input) => {
        const context = untyped(policy.table, { immutable: policy.immutable }).for(held);
        if (property({ policy, held, context, source, input: deepFreeze(input) })) telling++;
      },
    ),
    { seed: 20261220, numRuns: 3000 },
  );
  // A property that only ever met empty patches would prove nothing.
  expect(telling).toBeGreaterThan(300);
}

/** Tries the input as it came, then its permitted part. A refusal must leave the builder empty. */
function accepting(context: any, source: object, input: object) {
  const builder = context.edit(source);
  for (const attempt of [input, context.check(input).patch]) {
    try {
      return builder.accept(attempt);
    } catch (error) {
      expect(error).toHaveProperty('name', 'WriteDeniedError');
      expect(builder.changedPaths()).toEqual([]);
    }
  }
  return builder;
}

test('no forbidden path differs after accept and build', () => {
  forAll(({ policy, held, context, source, input }) => {
    const changed = differences(source, accepting(context, deepFreeze(source), input).build());
    expect(changed.filter((path) => !mayReplace(policy, held, path))).toEqual([]);
    return changed.length > 0;
  });
});

test('the patch of a check passes a second check unchanged', () => {
  forAll(({ context, input }) => {
    const { ok, patch } = context.check(input);
    expect(context.check(patch)).toEqual({ ok: true, patch, issues: [] });
    return !ok && Object.keys(patch).length > 0;
  });
});

test('build and apply agree', () => {
  forAll(({ context, source, input }) => {
    const builder = accepting(context, source, input);
    const built = JSON.stringify(builder.build());
    expect(JSON.stringify(builder.apply())).toBe(built);
    return builder.changedPaths().length > 0;
  });
});
