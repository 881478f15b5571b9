// The rules are written twice, in types and in code. This holds the code to a plain reference.
import { expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import {
  cases,
  classCases,
  deniesOf,
  expected,
  limitCases,
  mayNotBePlain,
  models,
  nullCases,
  plainCases,
  rulesOf,
  stateCases,
} from './cases.js';
import type { Case, Question } from './generate.js';
import { hasItemRules, limitsItems, STATES, type Policy } from './reference.js';
import { holders, isPlainObject, pathsTo, shapeAt, valueOf, type Shape } from './shapes.js';
import { untyped } from '../support/fixtures.js';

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

/** `undefined` where a class is closed to the write, whatever the table says. See test/objects. */
type Verdict = boolean | undefined;

function passes(write: () => unknown): Verdict {
  try {
    write();
    return true;
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    // Which item a resize would move depends on the record, and test/builder/lists holds that.
    return error.message.includes('by name')
      ? undefined
      : error.message.includes('protected position');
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
): Verdict[] {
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

/** The stored items are not listed, so `values` keeps them. test/builder/plain-lists has the rest. */
function mayLoseUnlisted({ shape, policy }: Case, question: Question): boolean {
  const { path, action, alternatives } = question;
  const isItem = !action && ['array', 'pair'].includes(holders(shape, path).at(-1)?.kind ?? '');
  const list = isItem ? path.slice(0, -1) : path;
  const isLimited = STATES.some((state) => limitsItems(policy, alternatives.flat(), state, list));
  return (isItem || action === 'remove') && isLimited;
}

// The runtime does not know the model's states, so one that no `when` names is always possible.
test('a good number of texts are added to a list whose items have rules only in other contexts', () => {
  const besideRules = cases.flatMap((each) => {
    const paths = [
      ...rulesOf(each.policy).flatMap(({ allow = [] }) => allow),
      ...deniesOf(each.policy),
    ];
    return each.questions.filter(
      (asked) =>
        asked.action === 'add' &&
        asked.target &&
        hasItemRules(paths, asked.path) &&
        !mayNotBePlain(each, asked) &&
        expected(each, asked),
    );
  });
  expect(besideRules.length).toBeGreaterThan(models / 40);
});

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
      const verdicts = byContext[0]
        .map((_, call) => byContext.map((all) => all[call]))
        .filter((answers) => !answers.includes(undefined))
        .map((answers) => answers.every(Boolean));
      const verdict = expected(each, question, [...STATES, 'unnamed']);
      if (verdict && (mayLoseUnlisted(each, question) || mayNotBePlain(each, question))) continue;
      expect(verdicts, JSON.stringify([each.shape, each.policy, question])).toEqual(
        verdicts.map(() => verdict),
      );
    }
  }
});
