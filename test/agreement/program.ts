// Puts a generated case to the compiler: one line for each question and each way of asking it.
import type { Case, Question } from './generate.js';
import { holders, membersOf, pathsTo, setterOf, shapeAt, type Shape } from './shapes.js';

const json = JSON.stringify;

const braces = (fields: [string, Shape][], ...more: string[]) =>
  `{ ${[...fields.map(([key, field]) => `${key}: ${typeOf(field)}`), ...more].join('; ')} }`;

/** At the root of a model with a state, that is the tag. */
function taggedType({ fields, extra }: Extract<Shape, { kind: 'tagged' }>): string {
  const { status, ...others } = fields;
  const all = Object.entries(others);
  const shared = all.filter(([key]) => !extra.includes(key));
  const tags = status ? [`status: 's1'`, `status: 's2' | 's3'`] : [`tag: 1`, `tag: 2`];
  return `(${braces(all, tags[0], 'first: true')} | ${braces(shared, tags[1])})`;
}

export function typeOf(shape: Shape): string {
  switch (shape.kind) {
    case 'leaf':
      return shape.type;
    case 'object':
      return `(${[braces(membersOf(shape)), shape.absent].filter(Boolean).join(' | ')})`;
    case 'union':
      return `(string | ${braces(membersOf(shape))})`;
    case 'tagged':
      return taggedType(shape);
    case 'class':
      return `Class_${shape.mutator}`;
    case 'array':
      return `${typeOf(shape.item)}[]`;
    case 'pair':
      return `[${typeOf(shape.item)}, ${typeOf(shape.item)}]`;
    case 'record':
      return `Record<string, ${typeOf(shape.item)}>`;
  }
}

function declarationOf(shape: Shape): string {
  if (shape.kind !== 'class') return '';
  const members = membersOf(shape).map(
    ([key, field]) =>
      `${shape.hidden.includes(key) ? 'private ' : ''}${key}: ${typeOf(field)}; ${setterOf(key)}(value: ${typeOf(field)}): void;`,
  );
  return `declare class ${typeOf(shape)} { ${members.join(' ')} ${shape.mutator}(value: 1): void }`;
}

function classesOf(shape: Shape): string {
  const paths = pathsTo(shape, ({ kind }) => kind === 'class');
  return [...new Set(paths.map((path) => declarationOf(shapeAt(shape, path))))].join(' ');
}

export function selectorOf({ alternatives }: Question): string {
  return alternatives.map((held) => json(held.length === 1 ? held[0] : held)).join(' | ');
}

function builderOf(question: Question): string {
  const context = `Edited.for(some<${selectorOf(question)}>())`;
  return `${context}${question.state ? `.in(${json(question.state)})` : ''}.edit(some<Data>())`;
}

/** A function that does something to the member at the question's path, on a narrowed view. */
function onView(question: Question, shape: Shape, action: string): string {
  const { path, state } = question;
  const member = holders(shape, path).reduce((outer, { kind }, depth) => {
    const key = json(path[depth]);
    const narrowed = kind === 'tagged' ? `having(${outer}, ${key})` : `inside(${outer})`;
    // Without `strict`, a missing member is an error only after a dot.
    const isMethod = question.action === 'call' && depth === path.length - 1;
    return `${depth === 0 ? outer : narrowed}${isMethod ? `.${path[depth]}` : `[${key}]`}`;
  }, 'view');
  const test = state ? `if (view.status === ${json(state)})` : '';
  return `(view: Writable<typeof Table, ${selectorOf(question)}>) => { ${test} ${member}${action}; };`;
}

/** Each way compiles exactly when it finds the write allowed. */
const ways = {
  CanWrite: (question: Question) =>
    `fits<CanWrite<typeof Table, ${selectorOf(question)}, ${json(question.path.join('.'))}${question.state ? `, ${json(question.state)}` : ''}>>(true);`,
  set(question: Question, shape: Shape) {
    const value = json(question.target) ?? `some<${typeOf(shapeAt(shape, question.path))}>()`;
    return `${builderOf(question)}.set(${json(question.path.join('.'))}, ${value});`;
  },
  merge(question: Question) {
    const patch = question.path.reduceRight(
      (inner, key) => `{ ${key}: ${inner} }`,
      json(question.target),
    );
    return `${builderOf(question)}.merge(${patch});`;
  },
  add: (question: Question) =>
    `${builderOf(question)}.add(${json(question.path.join('.'))}, ${json(question.target) ?? 'value'});`,
  remove: (question: Question) =>
    `${builderOf(question)}.remove(${json([...question.path, 0].join('.'))});`,
  assignment: (question: Question, shape: Shape) => onView(question, shape, ' = value'),
  call: (question: Question, shape: Shape) => onView(question, shape, '(value)'),
};

/** A literal inherits a `constructor`, and so fits no type with an optional field of that name. */
function takesPartialLiteral(shape: Shape, depth: number): boolean {
  const isSurelyThere = depth === 0 || (shape.kind === 'object' && !shape.absent);
  return isSurelyThere && membersOf(shape).every(([key]) => key !== 'constructor');
}

function waysOf(shape: Shape, { path, target, action }: Question): (keyof typeof ways)[] {
  if (action) return [action];
  const all = holders(shape, path);
  if (target !== undefined) return all.every(takesPartialLiteral) ? ['set', 'merge'] : ['set'];
  const owner = all[path.length - 1];
  const isPrivate = owner.kind === 'class' && owner.hidden.includes(path[path.length - 1]);
  return isPrivate ? ['CanWrite', 'set'] : ['CanWrite', 'set', 'assignment'];
}

/** The codes with which each way says no. Any other error is a fault of the generator or the types. */
export const refusalCodes = {
  CanWrite: [2345],
  set: [2345],
  merge: [2322, 2820],
  add: [2345],
  remove: [2345],
  assignment: [2540, 2542],
  call: [2339, 2551],
};

/** A builder needs `fields` under a `*`. Listing every field leaves the permissions as they are. */
function editedTable({ shape, policy: { table, options } }: Case): string {
  const fields = membersOf(shape).map(([key]) => key);
  return options.fields
    ? 'Table'
    : `model<Data>().contexts(${json(table)}, ${json({ ...options, fields })})`;
}

export function programOf(each: Case) {
  const { shape, policy, questions } = each;
  const declarations = [
    `${classesOf(shape)} type Data = ${typeOf(shape)};`,
    `const Table = model<Data>().contexts(${json(policy.table)}, ${json(policy.options)});`,
  ];
  const lines = [
    `import { model, type Builder, type CanWrite, type Patch, type Writable } from 'writable-by';`,
    `declare function some<Value>(): Value;`,
    `declare function fits<Value>(value: Value): void;`,
    `declare function inside<Value>(value: Value): Exclude<Value, string | null | undefined>;`,
    `declare function having<Value, Key extends string>(value: Value, key: Key): Value extends unknown ? (Key extends \`\${keyof Value & (string | number)}\` ? Value : never) : never;`,
    `declare const value: never;`,
    ...declarations,
    `const Edited = ${editedTable(each)};`,
    ...Object.keys(policy.table).map((name) =>
      [
        `fits<Writable<typeof Table, '${name}'>>(some<Data>());`,
        `some<Builder<typeof Table, '${name}'>>().merge(some<Patch<typeof Table, '${name}'>>());`,
      ].join(' '),
    ),
  ];
  const asked = questions.flatMap((question) =>
    waysOf(shape, question).map((way) => ({
      question,
      way,
      line: lines.push(ways[way](question, shape)),
    })),
  );
  return { text: lines.join('\n'), declarations, lines, asked };
}
