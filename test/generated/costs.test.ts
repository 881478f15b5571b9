// Instantiation counts on real types, which are far bigger than any that a benchmark makes up.
import { expect, test } from 'vitest';
import { compile } from '../../scripts/compile.js';

function instantiations(lines: string): number {
  const text = `import { model, type Writable } from 'writable-by';\n${lines}`;
  const result = compile('7.1', { 'main.ts': text }, {}, import.meta.dirname);
  expect(result.errors).toEqual([]);
  return result.instantiations;
}

test.each([
  ['Invoice', `keys: { 'lines.data': 'id' }`],
  ['Event', `defaults: { request: () => ({ id: null, idempotency_key: null }) }`],
])('on Stripe.%s, the option %s costs under 50,000', (name, option) => {
  const lines = `import type Stripe from 'stripe';
    model<Stripe.${name}>().contexts({ reader: {} }, { ${option} });`;
  expect(instantiations(lines)).toBeLessThan(50_000);
});

test('the view of an Objection model passes for a read-only one without a look at its queries', () => {
  const lines = `import { Model } from 'objection';
    declare class Pet extends Model { name: string; owner?: Person }
    declare class Person extends Model { name: string; role: string; pets?: Pet[]; parent?: Person }
    const People = model<Person>().contexts({ self: { allow: ['name'] }, reader: {} });
    declare const view: Writable<typeof People, 'self'>;
    export const read: Writable<typeof People, 'reader'> = view;`;
  expect(instantiations(lines)).toBeLessThan(150_000);
});
