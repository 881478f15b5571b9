// Only the compiler holds a thin builder, so its verdicts are held to the reference and to the runtime.
import { expect, test } from 'vitest';
import { thinBuilder } from 'writable-by';
import { compile, versions } from '../../scripts/compile.js';
import { untyped } from '../support/fixtures.js';
import { generate, type Case, type Features, type Question } from './generate.js';
import { programOf, selectorOf, typeOf } from './program.js';
import { permits, STATES } from './reference.js';
import { holders, setterOf, shapeAt, valueOf } from './shapes.js';
import { formsOf, KEY_DECLARATIONS, type Form } from './thin-paths.js';

interface GuardedCase extends Case {
  guarded: string[];
}

const seed = Number(process.env.AGREEMENT_SEED ?? 1);
const models = Number(process.env.AGREEMENT_MODELS ?? 200);
const json = JSON.stringify;

/** Every other model guards two paths that it is asked about, one of them with `*` for its indices. */
function withGuards(each: Case, index: number): GuardedCase {
  const questions = each.questions.filter(({ action }) => !action);
  const [first, second] = questions.map(({ path }) => path.join('.'));
  const guarded = index % 2 ? [first, second.replace(/\b[01kj]\b/g, '*')] : [];
  return { ...each, questions, guarded: [...new Set(guarded)] };
}

const kinds: Features[] = [
  {},
  { states: true },
  { limits: true },
  { limits: true, states: true },
  { classes: true, limits: true, states: true },
];
const cases = kinds.flatMap((features, index) =>
  generate(seed + 10 + index, models / 8, features).map(withGuards),
);

const meets = (rule: string, path: string[]) =>
  rule.split('.').every((key, depth) => key === '*' || [key, undefined].includes(path[depth]));

/** A guard counts as a deny to all, and so also locks a mutator that writes its path. */
function expected({ policy, guarded }: GuardedCase, question: Question): boolean {
  const options = { ...policy.options, immutable: [...policy.options.immutable, ...guarded] };
  return (
    !guarded.some((rule) => meets(rule, question.path)) &&
    question.alternatives.every((held) =>
      (question.state ? [question.state] : STATES).every((state) =>
        permits({ ...policy, options }, held, state, question),
      ),
    )
  );
}

/** In the types, a list under a leading `*` also replaces the grants of fields that the `*` skips. */
function mayBeStricter({ policy }: Case, { path: [field] }: Question): boolean {
  return (
    (field === 'status' || policy.options.fields?.includes(field) === false) &&
    Object.values(policy.table)
      .flatMap((rules) => [rules, ...Object.values(rules.when ?? {})])
      .some(({ values = {} }) => Object.keys(values).some((rule) => rule.startsWith('*')))
  );
}

/** Only the full builder can see whether the item that a listed value overwrites is listed too. */
function overwritesLimitedItem(each: GuardedCase, question: Question): boolean {
  const isItem = ['array', 'pair'].includes(holders(each.shape, question.path).at(-1)!.kind);
  return isItem && !expected(each, { ...question, target: undefined });
}

function callsFor({ shape }: Case, { path, target }: Question, turn: number) {
  const value = json(target) ?? `some<${typeOf(shapeAt(shape, path))}>()`;
  const hasSetter = path.length === 1 && /^[a-z]/.test(path[0]);
  const forms = formsOf(shape, path, turn);
  return [
    ...forms.map((form) => ({ form, call: `set(${form.code}, ${value})` })),
    ...(hasSetter ? [{ form: forms[0], call: `${setterOf(path[0])}(${value})` }] : []),
  ];
}

/** A computed path is permitted only if each path that it could be is. */
function permitsAll(each: GuardedCase, question: Question, { paths }: Form): boolean {
  return paths.every((path) => expected(each, { ...question, path }));
}

const isLiteral = ({ kind }: Form) => kind === 'text' || kind === 'list';

function thinProgramOf(each: GuardedCase) {
  const paths = each.guarded.map((path) => json(path)).join(' | ');
  const lines = [
    `import { model, thinBuilder } from 'writable-by';`,
    `declare function some<Value>(): Value; ${KEY_DECLARATIONS}`,
    ...programOf(each).declarations,
    // A literal would not do for the guards of a model with a field named `constructor`.
    `const Guarded = Table${paths && `.guards<${paths}>(some<never>())`};`,
  ];
  const asked = each.questions.flatMap((question, turn) => {
    const record = question.state ? `Data & { status: ${json(question.state)} }` : 'Data';
    const builder = `thinBuilder<typeof Guarded, ${selectorOf(question)}>()(some<${record}>())`;
    return callsFor(each, question, turn).map(({ form, call }) => ({
      question,
      form,
      line: lines.push(`${builder}.${call};`),
    }));
  });
  return { lines, asked };
}

/** Makes a write that compiled on both builders. Any guard that ran would refuse it. */
function expectSameResults(each: GuardedCase, question: Question, form: Form): void {
  const { shape, policy, guarded } = each;
  const guards = Object.fromEntries(guarded.map((path) => [path, () => false]));
  const Table = untyped(policy.table, policy.options).guards(guards);
  const text = question.path.join('.');
  const [path, value] = [form.kind === 'text' ? text : question.path, question.target ?? 1];
  const edit: (record: unknown) => any = thinBuilder();
  const states = policy.options.state ? (question.state ? [question.state] : STATES) : [undefined];
  for (const status of states) {
    const record = Object.assign(valueOf(shape) as object, { status });
    if (holders(shape, question.path).some(({ kind }) => kind === 'class')) {
      expect(() => edit(record).set(path, value)).toThrow(`"${text}": a class instance`);
      continue;
    }
    const thin = edit(record).set(path, value);
    for (const held of question.alternatives) {
      const full = Table.for(held).edit(record).set(path, value);
      expect([thin.build(), thin.changes()]).toEqual([full.build(), full.changes()]);
    }
  }
}

test('the questions have a good share of each verdict, and of those that a guard decides', () => {
  const all = cases.flatMap((each) => each.questions.map((question) => ({ each, question })));
  const permitted = all.filter(({ each, question }) => expected(each, question));
  const unguarded = all.filter(({ each, question }) =>
    expected({ ...each, guarded: [] }, question),
  );
  expect(permitted.length / all.length).toBeGreaterThan(0.2);
  expect(unguarded.length / all.length).toBeLessThan(0.7);
  expect(unguarded.length - permitted.length).toBeGreaterThan(models / 2);
  expect(permitted.filter(({ question }) => question.target).length).toBeGreaterThan(models / 4);
});

const compilers = [...versions.map((version) => [version, true] as const), ['7.1', false] as const];

test.each(compilers)(
  'what compiles on %s, strict %s, is what the reference permits, and gives the full result',
  (version, strict) => {
    const programs = cases.map(thinProgramOf);
    const files = programs.map(({ lines }, index) => [`case${index}.ts`, lines.join('\n')]);
    const { errors } = compile(version, Object.fromEntries(files), { strict });

    const shares: Record<string, Record<'permitted' | 'compiled' | 'refusedByKey', number>> = {};
    const disagreements = programs.flatMap(({ lines, asked }, index) => {
      const each = cases[index];
      const own = errors.filter(({ file }) => file === `case${index}.ts`);
      const stray = own.filter(
        ({ line, code }) => line < asked[0].line || ![2339, 2345, 2551].includes(code),
      );
      const wrong = asked.filter(({ question, form, line }) => {
        const isPermitted = permitsAll(each, question, form);
        const compiles = !own.some((error) => error.line === line);
        const share = (shares[form.kind] ??= { permitted: 0, compiled: 0, refusedByKey: 0 });
        const mayRefuse = mayBeStricter(each, question) || overwritesLimitedItem(each, question);
        if (isPermitted && !mayRefuse) share.permitted++;
        if (!isPermitted && expected(each, question)) share.refusedByKey++;
        if (!compiles) return isPermitted && isLiteral(form) && !mayRefuse;
        share.compiled++;
        if (isPermitted) expectSameResults(each, question, form);
        return !isPermitted;
      });
      return [...stray, ...wrong].map((found) => [
        ...lines.slice(2, asked[0].line - 1),
        lines[found.line - 1],
        json(found),
      ]);
    });
    expect(disagreements.slice(0, 3)).toEqual([]);

    // The types want one rule for all the keys that a computed one could be, so they may refuse more.
    for (const { permitted, compiled, refusedByKey } of [shares.computed, shares.branded]) {
      expect(refusedByKey).toBeGreaterThan(models / 20);
      expect(compiled).toBeGreaterThan(Math.max(models / 4, permitted * 0.9));
    }
  },
);
