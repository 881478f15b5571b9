// The rules are written twice, in types and in code. This holds both to a plain reference.
// AGREEMENT_MODELS=2000 AGREEMENT_SEED=7 npx vitest run agreement
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { compile, versions } from '../../scripts/compile.js';
import { generate, valueOf, type Case, type Question } from './generate.js';
import { holders, programOf, refusalCodes } from './program.js';
import { permits, STATES } from './reference.js';
import { untyped } from '../support/fixtures.js';

const seed = Number(process.env.AGREEMENT_SEED ?? 1);
const models = Number(process.env.AGREEMENT_MODELS ?? 200);
const plainCases = generate(seed, models, 25);
const stateCases = generate(seed + 1, models / 2, 25, true);
const cases = [...plainCases, ...stateCases];

function expected({ policy }: Case, question: Question, unknown = STATES) {
  const states = question.state ? [question.state] : unknown;
  return question.alternatives.every((held) =>
    states.every((state) => permits(policy, held, state, question)),
  );
}

test('the questions about states have a good share of each kind', () => {
  const all = stateCases.flatMap((each) => each.questions.map((question) => ({ each, question })));
  const kinds: ((question: Question) => unknown)[] = [
    ({ target }) => target,
    ({ resizes }) => resizes,
    ({ state }) => !state,
    ({ state, alternatives }) => state && alternatives[0].length > 1,
  ];
  for (const matches of kinds) {
    const verdicts = all
      .filter(({ question }) => matches(question))
      .map(({ each, question }) => expected(each, question));
    for (const verdict of [true, false]) {
      expect(verdicts.filter((given) => given === verdict).length / all.length).toBeGreaterThan(
        0.04,
      );
    }
  }
});

test('there are at least 5,000 questions, with a good share of each kind', () => {
  const all = plainCases.flatMap((each) => each.questions.map((question) => ({ each, question })));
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

function passes(write: () => unknown): boolean {
  try {
    write();
    return true;
  } catch (error) {
    // Which item a resize would move depends on the record, and test/builder/lists holds that.
    if (error instanceof WriteDeniedError) return error.message.includes('protected position');
    throw error;
  }
}

/** What each call that can be asked the question says to it. */
function runtimeVerdicts(
  { shape }: Case,
  { path, target, resizes, state }: Question,
  context: any,
): boolean[] {
  const record = { ...(valueOf(shape) as object), status: state };
  const known = state ? context.in(state) : context;
  const [text, value] = [path.join('.'), target ?? 1];
  if (resizes) return [passes(() => context.edit(record).remove(`${text}.0`))];
  const input = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
  const isInList = holders(shape, path).some(({ kind }) => kind === 'array' || kind === 'pair');
  return [
    known.check(input).ok,
    passes(() => context.edit(record).set(text, value)),
    ...(isInList ? [] : [passes(() => context.edit(record).accept(input))]),
    ...(target ? [] : [known.can(text)]),
  ];
}

// The runtime does not know the model's states, so one that no `when` names is always possible.
test('can, check, set, accept and remove agree with the reference', () => {
  for (const each of cases) {
    const Table = untyped(each.policy.table, each.policy.options);
    for (const question of each.questions) {
      const byContext = question.alternatives.map((held) =>
        runtimeVerdicts(each, question, Table.for(held)),
      );
      const verdicts = byContext[0].map((_, call) => byContext.every((all) => all[call]));
      const verdict = expected(each, question, [...STATES, 'unnamed']);
      expect(verdicts, JSON.stringify([each.policy, question])).toEqual(
        verdicts.map(() => verdict),
      );
    }
  }
});

/**
 * The one documented difference: a view cannot tell `list[1]` from `list[i]`, so where a deny names
 * one index of an array, the view may refuse the same write at another index. Never the reverse.
 */
function viewMayBeStricter({ shape, policy }: Case, { path }: Question): boolean {
  const allRules = Object.values(policy.table).flatMap((rules) => [
    rules,
    ...Object.values(rules.when ?? {}),
  ]);
  const denies = [...policy.options.immutable, ...allRules.flatMap(({ deny }) => deny ?? [])];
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
  'CanWrite, builders and narrowed assignments agree with the reference on %s, strict %s',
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
