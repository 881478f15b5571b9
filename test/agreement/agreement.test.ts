// The rules are written twice, in types and in code. This holds both to a plain reference.
// AGREEMENT_MODELS=2000 AGREEMENT_SEED=7 npx vitest run agreement
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { compile, versions } from '../../scripts/compile.js';
import { generate, type Case, type Question } from './generate.js';
import { programOf, refusalCodes } from './program.js';
import { hasItemRules, permits, STATES, type Policy, type StateRules } from './reference.js';
import { holders, isPlainObject, pathsTo, shapeAt, valueOf, type Shape } from './shapes.js';
import { untyped } from '../support/fixtures.js';

const seed = Number(process.env.AGREEMENT_SEED ?? 1);
const models = Number(process.env.AGREEMENT_MODELS ?? 200);
const plainCases = generate(seed, models);
const stateCases = generate(seed + 1, models / 4, { states: true });
const limitCases = [
  ...generate(seed + 2, models / 4, { limits: true }),
  ...generate(seed + 3, models / 4, { limits: true, states: true }),
];
const classCases = [
  ...generate(seed + 4, models / 8, { classes: true }),
  ...generate(seed + 5, models / 8, { classes: true, limits: true, states: true }),
];
const nullCases = [
  ...generate(seed + 6, models / 8, { limits: true, nulls: true }),
  ...generate(seed + 7, models / 8, { limits: true, nulls: true, states: true }),
];
const cases = [...plainCases, ...stateCases, ...limitCases, ...classCases, ...nullCases];

const rulesOf = ({ table }: Policy): StateRules[] =>
  Object.values(table).flatMap((rules) => [rules, ...Object.values(rules.when ?? {})]);

/** Each path at which something is taken away. */
function deniesOf(policy: Policy): string[] {
  const { immutable, frozen = {} } = policy.options;
  return [
    ...immutable,
    ...Object.values(frozen).flat(),
    ...rulesOf(policy).flatMap(({ deny = [], values = {} }) => [...deny, ...Object.keys(values)]),
  ];
}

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
    ({ action }) => action === 'remove',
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

/** A copy of the policy in which the rule or option is left out. */
function without(feature: string, policy: Policy): Policy {
  return JSON.parse(JSON.stringify(policy, (key, value) => (key === feature ? undefined : value)));
}

test.each(['values', 'append', 'frozen', 'fields', 'mutators'])(
  '%s decides a good number of the questions',
  (feature) => {
    const decided = [...limitCases, ...classCases].flatMap((each) => {
      const other = { ...each, policy: without(feature, each.policy) };
      return each.questions.filter((asked) => expected(each, asked) !== expected(other, asked));
    });
    expect(decided.length).toBeGreaterThan(models / 8);
  },
);

test('a listed null is often permitted, and often refused only for what it would erase', () => {
  const verdicts = nullCases.flatMap((each) =>
    each.questions
      .filter((asked) => asked.target === null && expected(each, { ...asked, contents: [] }))
      .map((asked) => expected(each, asked)),
  );
  for (const verdict of [true, false]) {
    expect(verdicts.filter((given) => given === verdict).length).toBeGreaterThan(models / 8);
  }
});

test.each(['class', 'tagged'])('a good number of the paths go through a %s', (kind) => {
  const verdicts = classCases.flatMap((each) =>
    each.questions
      .filter(({ path }) => holders(each.shape, path).some((holder) => holder.kind === kind))
      .map((question) => expected(each, question)),
  );
  for (const verdict of [true, false]) {
    expect(verdicts.filter((given) => given === verdict).length).toBeGreaterThan(models / 4);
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

/** A default for each list of objects, so that adding to it asks about the list alone. */
function defaultsOf(shape: Shape): Record<string, () => unknown> {
  const lists = pathsTo(shape, (each) => each.kind === 'array' && isPlainObject(each.item));
  return Object.fromEntries(
    lists.map((list) => [[...list, '*'].join('.'), () => valueOf(shapeAt(shape, [...list, '0']))]),
  );
}

function isBehindWildcard(deny: string, path: string[]): boolean {
  const segments = deny.split('.');
  return segments.length > path.length && segments.slice(0, path.length).includes('*');
}

/** What each call that can be asked the question says to it. */
function runtimeVerdicts(
  { shape, policy }: Case,
  { path, target, action, state }: Question,
  context: any,
): boolean[] {
  const record = Object.assign(valueOf(shape) as object, { status: state });
  const known = state ? context.in(state) : context;
  const [text, value] = [path.join('.'), target === undefined ? 1 : target];
  if (action === 'add') return [passes(() => context.edit(record).add(text, target ?? {}))];
  if (action === 'remove') return [passes(() => context.edit(record).remove(`${text}.0`))];
  const input = path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
  const isInList = holders(shape, path).some(({ kind }) => kind === 'array' || kind === 'pair');
  // Without a record, `check` cannot tell whether a deny behind a `*` is about this object.
  const needsRecord =
    target === null && deniesOf(policy).some((deny) => isBehindWildcard(deny, path));
  return [
    ...(needsRecord ? [] : [known.check(input).ok]),
    passes(() => context.edit(record).set(text, value)),
    ...(isInList ? [] : [passes(() => context.edit(record).accept(input))]),
    ...(target === undefined ? [known.can(text)] : []),
  ];
}

/** Where a class lacks a denied name, a builder suspects the objects in it of holding that field. */
function mayPassForBag({ shape, policy }: Case, { path }: Question): boolean {
  return holders(shape, path).some(
    (holder, depth) =>
      holder.kind === 'class' &&
      shapeAt(holder, [path[depth]]).kind !== 'leaf' &&
      deniesOf(policy).some(
        (deny) => !['*', undefined, ...Object.keys(holder.fields)].includes(deny.split('.')[depth]),
      ),
  );
}

/** The reference takes each list of texts for a list of plain values. */
function mayNotBePlain({ policy }: Case, { path, action, target }: Question): boolean {
  const granted = rulesOf(policy).flatMap(({ allow = [], resize = [], append = [] }) => [
    ...allow,
    ...resize,
    ...append,
  ]);
  return action === 'add' && !!target && hasItemRules([...granted, ...deniesOf(policy)], path);
}

// The runtime does not know the model's states, so one that no `when` names is always possible.
test('can, check, set, accept, add and remove agree with the reference', () => {
  for (const each of cases) {
    const Table = untyped(each.policy.table, {
      ...each.policy.options,
      defaults: defaultsOf(each.shape),
    });
    // Only a view can be asked about a method.
    for (const question of each.questions.filter(({ action }) => action !== 'call')) {
      const byContext = question.alternatives.map((held) =>
        runtimeVerdicts(each, question, Table.for(held)),
      );
      const verdicts = byContext[0].map((_, call) => byContext.every((all) => all[call]));
      const verdict = expected(each, question, [...STATES, 'unnamed']);
      if (verdict && (mayPassForBag(each, question) || mayNotBePlain(each, question))) continue;
      expect(verdicts, JSON.stringify([each.shape, each.policy, question])).toEqual(
        verdicts.map(() => verdict),
      );
    }
  }
});

/**
 * A view cannot tell `list[1]` from `list[i]`, nor can `add` tell the new index. So where a deny or a
 * list of values names one index of an array, they may refuse a write at another. Never the reverse.
 */
function mayConfuseIndices({ shape, policy }: Case, path: string[]): boolean {
  return holders(shape, path).some(
    (holder, depth) =>
      holder.kind === 'array' &&
      deniesOf(policy).some((deny) => {
        const segments = deny.split('.');
        return (
          segments[depth] === (path[depth] === '0' ? '1' : '0') &&
          path.slice(0, depth).every((key, index) => [key, '*'].includes(segments[index]))
        );
      }),
  );
}

/** In the types, a list under a leading `*` also replaces the grants of fields that the `*` skips. */
function isBesideWildcardList({ policy }: Case, [field]: string[]): boolean {
  const isSkipped = field === 'status' || policy.options.fields?.includes(field) === false;
  const paths = rulesOf(policy).flatMap(({ values = {} }) => Object.keys(values));
  return isSkipped && paths.some((path) => path.startsWith('*'));
}

/** In the types, the `values` of one held context limit what the others add to that list. */
function mayShareValues({ policy }: Case, { path, alternatives }: Question): boolean {
  const paths = rulesOf(policy).flatMap(({ values = {} }) => Object.keys(values));
  const isForItems = (rule: string) =>
    rule.endsWith('.*') && rule.split('.').length === path.length + 1;
  return alternatives.some((held) => held.length > 1) && paths.some(isForItems);
}

function mayBeStricter(each: Case, question: Question, way: string): boolean {
  const { path } = question;
  if (isBesideWildcardList(each, path) || mayNotBePlain(each, question)) return true;
  if (way === 'add' && question.target && mayShareValues(each, question)) return true;
  if (way === 'add') return ['0', '1'].some((index) => mayConfuseIndices(each, [...path, index]));
  return way === 'assignment' && mayConfuseIndices(each, path);
}

const compilers = [...versions.map((version) => [version, true] as const), ['7.1', false] as const];

// Each program also assigns the data to each view, and gives each context's `Patch` to its `merge`.
test.each(compilers)(
  'CanWrite, builders and narrowed assignments agree with the reference on %s, strict %s',
  (version, strict) => {
    // Without `strict` no field has the type `null`, so no table can list it.
    const programs = cases.filter((each) => strict || !nullCases.includes(each)).map(programOf);
    const files = Object.fromEntries(programs.map(({ text }, index) => [`case${index}.ts`, text]));
    const { errors } = compile(version, files, { strict });

    const disagreements = programs.flatMap(({ declarations, lines, asked }, index) => {
      const own = errors.filter(({ file }) => file === `case${index}.ts`);
      const stray = own.filter(
        ({ line, code }) =>
          !asked.some((ask) => ask.line === line && refusalCodes[ask.way].includes(code)),
      );
      const wrong = asked.filter(({ question, way, line }) => {
        const compiles = !own.some((error) => error.line === line);
        if (compiles === expected(cases[index], question)) return false;
        return compiles || !mayBeStricter(cases[index], question, way);
      });
      return [...stray, ...wrong].map((found) => [
        ...declarations,
        lines[found.line - 1],
        JSON.stringify(found),
      ]);
    });
    expect(disagreements.slice(0, 3)).toEqual([]);
  },
);
