// The rules are written twice, in types and in code. This holds both to a plain reference.
// AGREEMENT_MODELS=2000 AGREEMENT_SEED=7 npx vitest run agreement
import { expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';
import { generate, type Case, type Question } from './generate.js';
import { holders, programOf, refusalCodes } from './program.js';
import { mayReplace } from './reference.js';
import { untyped } from '../support/fixtures.js';

const seed = Number(process.env.AGREEMENT_SEED ?? 1);
const cases = generate(seed, Number(process.env.AGREEMENT_MODELS ?? 200), 25);

const expected = ({ policy }: Case, { alternatives, path }: Question) =>
  alternatives.every((held) => mayReplace(policy, held, path));

test('there are at least 5,000 questions, with a good share of each kind', () => {
  const all = cases.flatMap((each) => each.questions.map((question) => ({ each, question })));
  const share = (matches: (each: Case, question: Question) => boolean) =>
    all.filter(({ each, question }) => matches(each, question)).length / all.length;
  expect(all.length).toBeGreaterThanOrEqual(5000);
  for (const verdict of [true, false]) {
    const among = (matches: (each: Case, question: Question) => boolean) =>
      share((each, question) => expected(each, question) === verdict && matches(each, question));
    expect(among(() => true)).toBeGreaterThan(0.35);
    expect(among((_, { path }) => path.length > 2)).toBeGreaterThan(0.05);
    expect(among((_, { alternatives }) => alternatives.length > 1)).toBeGreaterThan(0.05);
    expect(among((_, { alternatives }) => alternatives[0].length > 1)).toBeGreaterThan(0.05);
    for (const kind of ['union', 'array', 'pair', 'record']) {
      const passes = ({ shape }: Case, { path }: Question) =>
        holders(shape, path).some((holder) => holder.kind === kind);
      expect(among(passes)).toBeGreaterThan(0.03);
    }
  }
});

test('can and check agree with the reference', () => {
  for (const each of cases) {
    const Table = untyped(each.policy.table, { immutable: each.policy.immutable });
    for (const question of each.questions) {
      const contexts = question.alternatives.map((held) => Table.for(held));
      const input = question.path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), 1);
      const verdicts = {
        can: contexts.every((context) => context.can(question.path.join('.'))),
        check: contexts.every((context) => context.check(input).ok),
      };
      const verdict = expected(each, question);
      expect(verdicts, JSON.stringify([each.policy, question])).toEqual({
        can: verdict,
        check: verdict,
      });
    }
  }
});

/**
 * The one documented difference: a view cannot tell `list[1]` from `list[i]`, so where a deny names
 * one index of an array, the view may refuse the same write at another index. Never the reverse.
 */
function viewMayBeStricter({ shape, policy }: Case, { path }: Question): boolean {
  const denies = [
    policy.immutable,
    ...Object.values(policy.table).map(({ deny }) => deny ?? []),
  ].flat();
  return holders(shape, path).some(
    (holder, depth) =>
      holder.kind === 'array' &&
      denies.some((deny) => {
        const segments = deny.split('.');
        return (
          segments[depth] === (path[depth] === '0' ? '1' : '0') &&
          path.slice(0, depth).every((key, index) => [key, '*'].includes(segments[index]))
        );
      }),
  );
}

const compilers = [...versions.map((version) => [version, true] as const), ['7.1', false] as const];

// Each program also assigns the data to each view, and gives each context's `Patch` to its `merge`.
test.each(compilers)(
  'CanWrite, set and assignments agree with the reference on %s, strict %s',
  (version, strict) => {
    const programs = cases.map(programOf);
    const files = Object.fromEntries(programs.map(({ text }, index) => [`case${index}.ts`, text]));
    const { errors } = compile(version, files, { strict });

    const disagreements = programs.flatMap(({ lines, asked }, index) => {
      const own = errors.filter(({ file }) => file === `case${index}.ts`);
      const stray = own.filter(
        ({ line, code }) =>
          !asked.some((ask) => ask.line === line && refusalCodes[ask.way].includes(code)),
      );
      const wrong = asked.filter(({ question, way, line }) => {
        const compiles = !own.some((error) => error.line === line);
        if (compiles === expected(cases[index], question)) return false;
        return compiles || way !== 'assignment' || !viewMayBeStricter(cases[index], question);
      });
      return [...stray, ...wrong].map((found) => [
        ...lines.slice(5, 7),
        lines[found.line - 1],
        JSON.stringify(found),
      ]);
    });
    expect(disagreements.slice(0, 3)).toEqual([]);
  },
);
