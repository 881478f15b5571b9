// A builder remembers the keys of a list between calls. It must agree with one that starts afresh.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { deepFreeze, untyped } from '../support/fixtures.js';

const owner = untyped({ owner: { allow: ['lines'] } }, { keys: { lines: 'id' } }).for('owner');

const id = fc.constantFrom('a', 'b', 'c', 'd');
const line = fc.record({ id, qty: fc.nat(2) });
const item = fc.oneof(line, fc.record({ id, _destroy: fc.constant(true) }));
const index = fc.nat(2);
const call = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(item, { maxLength: 2 })
      .map((lines) => ['accept', { lines }, { partialLists: true }]),
  },
  line.map((added) => ['add', 'lines', added]),
  index.map((at) => ['remove', `lines.${at}`]),
  fc.tuple(index, id).map(([at, key]) => ['set', `lines.${at}.id`, key]),
  fc.tuple(index, line).map(([at, other]) => ['set', `lines.${at}`, other]),
);

function isAccepted(builder: any, [method, ...parameters]: any[]): boolean {
  try {
    return !!builder[method](...parameters);
  } catch (error) {
    if (error instanceof WriteDeniedError) return false;
    throw error;
  }
}

test('a run of writes on one builder gives what a new builder for each write gives', () => {
  let accepted = 0;
  const runs = fc.array(call, { minLength: 4, maxLength: 10 });
  const property = fc.property(fc.array(line, { maxLength: 4 }), runs, (lines, calls) => {
    let record = deepFreeze({ lines });
    const builder = owner.edit(record);
    for (const each of calls) {
      const fresh = owner.edit(record);
      const verdict = isAccepted(fresh, each);
      expect(isAccepted(builder, each)).toBe(verdict);
      record = fresh.build();
      expect(builder.build()).toEqual(record);
      if (verdict) accepted++;
    }
  });
  fc.assert(property, { seed: 20261231, numRuns: 600 });
  expect(accepted).toBeGreaterThan(1000);
});

test('one body removes many items', () => {
  const lines = Array.from({ length: 40 }, (_, key) => ({ id: key }));
  const body = {
    lines: [...lines.slice(1).map((each) => ({ ...each, _destroy: true })), { id: 40 }],
  };
  const builder = owner.edit({ lines }).accept(body, { partialLists: true });
  builder.accept({ lines: [{ id: 5 }, { id: 40, qty: 1 }] }, { partialLists: true });
  expect(builder.build().lines).toEqual([{ id: 0 }, { id: 40, qty: 1 }, { id: 5 }]);
});
