// `add` and `remove` on a thin builder: whatever compiles is permitted, and gives the full builder's result.
import { expect, test } from 'vitest';
import { thinBuilder } from 'writable-by';
import { compile, versions } from '../../scripts/compile.js';
import { deepFreeze, untyped } from '../support/fixtures.js';
import { expected, mayNotBePlain, models, rulesOf, seed } from './cases.js';
import { generate, type Case, type Question } from './generate.js';
import { programOf, selectorOf, typeOf } from './program.js';
import { STATES } from './reference.js';
import { holders, pathsTo, shapeAt, valueOf } from './shapes.js';
import { formsOf, KEY_DECLARATIONS, type Form } from './thin-paths.js';

interface Call {
  each: Case;
  question: Question;
  /** The path in the new item that the patch writes. It is empty for a patch without fields. */
  written?: string[];
  guarded?: string;
  /** The path of the list, or of its first item for a `remove` without a test. */
  form: Form;
  hasTest?: boolean;
}

const json = JSON.stringify;

const cases = [
  ...generate(seed + 20, models / 2, { limits: true }),
  ...generate(seed + 21, models / 4, { limits: true, states: true }),
];

/** An item that is an object is added as an empty patch, and as patches that each write one leaf. */
function callsOf(each: Case, index: number): Call[] {
  return each.questions
    .filter(({ action }) => action)
    .flatMap((question, at): Call[] => {
      const list = question.path.join('.');
      const guarded = (index + at) % 6 === 0 ? [list, `${list}.*`][at % 2] : undefined;
      const call = { each, question, guarded };
      const forms = formsOf(each.shape, question.path, index + at);
      if (question.action === 'remove') {
        const itemForms = formsOf(each.shape, [...question.path, '0'], index + at);
        return [
          ...itemForms.map((form) => ({ ...call, form })),
          { ...call, form: forms[forms.length - 1], hasTest: true },
        ];
      }
      if (question.target) return forms.map((form) => ({ ...call, form }));
      const item = shapeAt(each.shape, [...question.path, '0']);
      const leaves = pathsTo(item, ({ kind }) => kind === 'leaf').filter((path) =>
        holders(item, path).every(({ kind }) => kind !== 'array' && kind !== 'pair'),
      );
      return [[], ...leaves.slice(0, 4)].map((written, turn) => ({
        ...call,
        written,
        form: forms[turn % forms.length],
      }));
    });
}

const itemsAt = ({ path }: Question) => [...path, '*'].join('.');

function lineOf({ each, question, written, guarded, form, hasTest }: Call): string {
  const { path, state, target, action } = question;
  const item = shapeAt(each.shape, [...path, '0']);
  const model = guarded ? `ReturnType<typeof Table.guards<${json(guarded)}>>` : 'typeof Table';
  const defaults = written ? `.defaults({ ${json(itemsAt(question))}: some<() => never>() })` : '';
  const record = state ? `Data & { status: ${json(state)} }` : 'Data';
  const builder = `thinBuilder<${model}, ${selectorOf(question)}>()${defaults}(some<${record}>())`;
  if (action === 'remove')
    return `${builder}.remove(${form.code}${hasTest ? ', () => true' : ''});`;
  const patch = written?.length
    ? written.reduceRight(
        (inner, key) => `{ ${key}: ${inner} }`,
        `some<${typeOf(shapeAt(item, written))}>()`,
      )
    : '{}';
  return `${builder}.add(${form.code}, ${json(target) ?? patch});`;
}

function isPermitted({ each, question, written, guarded, form }: Call): boolean {
  const lists = form.paths.map((path) => path.slice(0, question.path.length));
  return (
    !guarded &&
    lists.every((list) => {
      if (!expected(each, { ...question, path: list })) return false;
      const path = [...list, '2', ...(written ?? [])];
      return !written?.length || expected(each, { ...question, path, action: undefined });
    })
  );
}

function expectSameResults({ each, question, written, form, hasTest }: Call): void {
  const { shape, policy } = each;
  const { path, state, target, action, alternatives } = question;
  const made = () => deepFreeze(valueOf(shapeAt(shape, [...path, '0'])));
  const defaults = written ? { [itemsAt(question)]: made } : {};
  const item = target ?? (written?.length ? nested(written) : {});
  const pathOf = (keys: string[]) => (form.kind === 'text' ? keys.join('.') : keys);
  const write = (builder: any) =>
    action === 'add' ? builder.add(pathOf(path), item) : builder.remove(pathOf([...path, '0']));
  const removeFirst = (builder: any) =>
    builder.remove(pathOf(path), (_: unknown, index: number) => index === 0);
  const Table = untyped(policy.table, { ...policy.options, defaults });
  for (const status of policy.options.state ? (state ? [state] : STATES) : [undefined]) {
    const record = deepFreeze({ ...(valueOf(shape) as object), status });
    const thin = (hasTest ? removeFirst : write)((thinBuilder() as any).defaults(defaults)(record));
    for (const held of alternatives) {
      const full = write(Table.for(held).edit(record));
      expect([thin.build(), thin.changes()]).toEqual([full.build(), full.changes()]);
    }
  }
}

/** The full builder refuses a primitive where any rule of the table suggests that the items are objects. */
function mayBeTakenForObjects(each: Case, question: Question): boolean {
  const lists = rulesOf(each.policy).flatMap(({ resize = [], append = [] }) => [
    ...resize,
    ...append,
  ]);
  const hasWildcard = lists.some((list) => list.includes('*'));
  return mayNotBePlain(each, question) || (!!question.target && hasWildcard);
}

function nested(path: string[]): unknown {
  return path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), 1);
}

const programs = cases.map((each, index) => {
  const calls = callsOf(each, index);
  const start = [
    `import { model, thinBuilder } from 'writable-by';`,
    `declare function some<Value>(): Value; ${KEY_DECLARATIONS}`,
    ...programOf(each).declarations,
  ];
  return { start, calls, text: [...start, ...calls.map(lineOf)].join('\n') };
});

test.each(versions)('on %s', (version) => {
  const files = Object.fromEntries(programs.map(({ text }, index) => [`case${index}.ts`, text]));
  const { errors } = compile(version, files);
  const compiled = programs.flatMap(({ start, calls }, index) => {
    const lines = errors.filter(({ file }) => file === `case${index}.ts`).map(({ line }) => line);
    expect(lines.filter((line) => line <= start.length)).toEqual([]);
    return calls.filter((_, at) => !lines.includes(start.length + at + 1));
  });

  const forbidden = compiled.filter((call) => !isPermitted(call));
  expect(forbidden.map((call) => [...programOf(call.each).declarations, lineOf(call)])).toEqual([]);
  compiled
    .filter(({ each, question }) => !mayBeTakenForObjects(each, question))
    .forEach(expectSameResults);

  // The types may refuse more than the table does, but only a small part of each kind of call.
  const permitted = programs.flatMap(({ calls }) => calls).filter(isPermitted);
  const kinds: ((call: Call) => unknown)[] = [
    ({ question }) => question.action === 'remove',
    ({ question }) => question.target,
    ({ written }) => written?.length === 1,
    ({ hasTest }) => hasTest,
    ...['list', 'computed', 'branded'].map(
      (kind) =>
        ({ form }: Call) =>
          form.kind === kind,
    ),
  ];
  for (const isOfKind of kinds) {
    expect(permitted.filter(isOfKind).length).toBeGreaterThan(20);
    expect(compiled.filter(isOfKind).length).toBeGreaterThan(
      permitted.filter(isOfKind).length * 0.7,
    );
  }
});
