// Instantiation counts are deterministic, so they can be held in CI. Timings belong in bench/.
import { expect, test } from 'vitest';
import { growingPrograms } from '../../bench/growing-programs.js';
import { bundle } from '../../bench/size.js';
import * as workloads from '../../bench/workloads.js';
import { compile } from '../../scripts/compile.js';

function instantiations(text: string, mistakes = 0, options = {}): number {
  const result = compile('7.1', { 'main.ts': text }, options);
  expect(result.errors).toHaveLength(mistakes);
  return result.instantiations;
}

test.each([
  ['views', 312_165, 0],
  ['layeredViews', 968_380, 0],
  ['classViews', 1_199_632, 0],
  ['stateViews', 1_498_321, 0],
  ['stateBuilders', 2_358_460, 0],
  ['builders', 608_906, 0],
  ['merges', 720_585, 0],
  ['circular', 139_894, 0],
  ['typo', 4346, 1],
] as const)('%s: at most a tenth over %i instantiations', (name, budget, mistakes) => {
  expect(instantiations(workloads[name](), mistakes)).toBeLessThanOrEqual(budget * 1.1);
});

test('views composed from type-fest cost 6.75 times ours or more, and ours grow linearly', () => {
  const ours = instantiations(workloads.views());
  expect(instantiations(workloads.typeFestViews()) / ours).toBeGreaterThanOrEqual(6.75);
  expect(instantiations(workloads.views({ models: 1000 })) / ours).toBeLessThanOrEqual(10.5);
});

test("the guide's contextFor costs at most twice the tables alone", () => {
  const tables = instantiations(workloads.deskTables());
  expect(instantiations(workloads.deskContexts()) / tables).toBeLessThanOrEqual(2);
});

test('a store costs at most 8,500 for each model, with the builder that it is given', () => {
  const tables = instantiations(workloads.deskTables());
  const stores = instantiations(workloads.deskStoresWithoutName());
  expect((stores - tables) / 10).toBeLessThanOrEqual(8500);
});

test("a pin of the guide's table costs at most 40,000", () => {
  const tables = instantiations(workloads.deskTables());
  expect((instantiations(workloads.deskPins()) - tables) / 10).toBeLessThanOrEqual(40_000);
});

test.each(growingPrograms)(
  'ten times the %s costs at most 11 times as much',
  (_, size, programOf) => {
    expect(
      instantiations(programOf(size * 10)) / instantiations(programOf(size)),
    ).toBeLessThanOrEqual(11);
  },
);

test('five states cost at most three times one', () => {
  const [one, five] = [1, 5].map((states) => instantiations(workloads.stateViews(states)));
  expect(five / one).toBeLessThanOrEqual(3);
});

test('200 chained setters cost no more than 20', () => {
  expect(instantiations(workloads.setterChain(200))).toBe(
    instantiations(workloads.setterChain(20)),
  );
});

test('an unused import stays within its budget with skipLibCheck off', () => {
  const cost = instantiations(workloads.unusedImport, 0, workloads.checkingDeclarations);
  expect(cost).toBeGreaterThan(instantiations(workloads.unusedImport));
  expect(cost).toBeLessThanOrEqual(103_756 * 1.1);
});

test('the whole runtime stays within its budget, and restrict shakes away', async () => {
  const whole = await bundle(`export * from 'writable-by';`);
  expect(whole.gzipped).toBeLessThanOrEqual(35_885 * 1.1);
  expect(whole.code).toContain('~standard');
  expect(whole.code).toContain('$defs');
  const core = await bundle(`export { model } from 'writable-by';`);
  expect(core.gzipped).toBeLessThanOrEqual(26_475 * 1.1);
  expect(core.code).not.toMatch(/~standard|\$defs/);
});

test('a consumer of types alone ships nothing', async () => {
  const source = `import { type Model, type Writable } from 'writable-by';
    export type View = Writable<Model<{ a: 1 }, { user: {} }>, 'user'>;`;
  expect((await bundle(source)).code.replace('export{};', '').trim()).toBe('');
});
