// Instantiation counts are deterministic, so they can be held in CI. Timings belong in bench/.
import { expect, test } from 'vitest';
import { bundle } from '../../bench/size.js';
import * as workloads from '../../bench/workloads.js';
import { compile } from '../../scripts/compile.js';

function instantiations(text: string, mistakes = 0, options = {}): number {
  const result = compile('7.1', { 'main.ts': text }, options);
  expect(result.errors).toHaveLength(mistakes);
  return result.instantiations;
}

test.each([
  ['views', 465_982, 0],
  ['builders', 668_647, 0],
  ['merges', 1_172_262, 0],
  ['circular', 61_836, 0],
  ['typo', 2896, 1],
] as const)('%s: at most a tenth over %i instantiations', (name, budget, mistakes) => {
  expect(instantiations(workloads[name](), mistakes)).toBeLessThanOrEqual(budget * 1.1);
});

test('views cost at most a fifth of those composed from type-fest, and grow linearly', () => {
  const ours = instantiations(workloads.views());
  expect(instantiations(workloads.typeFestViews()) / ours).toBeGreaterThanOrEqual(5);
  expect(instantiations(workloads.views({ models: 1000 })) / ours).toBeLessThanOrEqual(10.5);
});

test('200 chained setters cost no more than 20', () => {
  expect(instantiations(workloads.setterChain(200))).toBe(
    instantiations(workloads.setterChain(20)),
  );
});

test('an unused import stays within its budget with skipLibCheck off', () => {
  const cost = instantiations(workloads.unusedImport, 0, workloads.checkingDeclarations);
  expect(cost).toBeGreaterThan(instantiations(workloads.unusedImport));
  expect(cost).toBeLessThanOrEqual(12_994 * 1.1);
});

test('the whole runtime stays within its budget, and restrict shakes away', async () => {
  const whole = await bundle(`export * from 'writable-by';`);
  expect(whole.gzipped).toBeLessThanOrEqual(7247 * 1.1);
  expect(whole.code).toContain('~standard');
  expect((await bundle(`export { model } from 'writable-by';`)).code).not.toContain('~standard');
});

test('a consumer of types alone ships nothing', async () => {
  const source = `import { type Model, type Writable } from 'writable-by';
    export type View = Writable<Model<{ a: 1 }, { user: {} }>, 'user'>;`;
  expect((await bundle(source)).code.replace('export{};', '').trim()).toBe('');
});
