// Puts a generated case to the compiler: one line for each question and each way of asking it.
import { membersOf, type Case, type Question, type Shape } from './generate.js';

const json = JSON.stringify;

function typeOf(shape: Shape): string {
  const braces = (fields: [string, Shape][]) =>
    `{ ${fields.map(([key, field]) => `${key}: ${typeOf(field)}`).join('; ')} }`;
  switch (shape.kind) {
    case 'leaf':
      return shape.type;
    case 'object':
      return `(${[braces(membersOf(shape)), shape.absent].filter(Boolean).join(' | ')})`;
    case 'union':
      return `(string | ${braces(membersOf(shape))})`;
    case 'array':
      return `${typeOf(shape.item)}[]`;
    case 'pair':
      return `[${typeOf(shape.item)}, ${typeOf(shape.item)}]`;
    case 'record':
      return `Record<string, ${typeOf(shape.item)}>`;
  }
}

/** The shapes that hold each segment of the path. */
export function holders(shape: Shape, [key, ...rest]: string[]): Shape[] {
  const [, member] = membersOf(shape).find(([name]) => name === key)!;
  return [shape, ...(rest.length ? holders(member, rest) : [])];
}

function selectorOf({ alternatives }: Question): string {
  return alternatives.map((held) => json(held.length === 1 ? held[0] : held)).join(' | ');
}

function builderOf(question: Question): string {
  const context = `Table.for(some<${selectorOf(question)}>())`;
  return `${context}${question.state ? `.in(${json(question.state)})` : ''}.edit(some<Data>())`;
}

/** Each way compiles exactly when it finds the write allowed. */
const ways = {
  CanWrite: (question: Question) =>
    `fits<CanWrite<typeof Table, ${selectorOf(question)}, ${json(question.path.join('.'))}${question.state ? `, ${json(question.state)}` : ''}>>(true);`,
  set: (question: Question) =>
    `${builderOf(question)}.set(${json(question.path.join('.'))}, ${json(question.target) ?? 'value'});`,
  merge: (question: Question) =>
    `${builderOf(question)}.merge({ status: ${json(question.target)} });`,
  remove: (question: Question) =>
    `${builderOf(question)}.remove(${json([...question.path, 0].join('.'))});`,
  assignment(question: Question) {
    const [first, ...rest] = question.path;
    const target = rest.reduce(
      (outer, key) => `inside(${outer})[${json(key)}]`,
      `view[${json(first)}]`,
    );
    const test = question.state ? `if (view.status === ${json(question.state)})` : '';
    return `(view: Writable<typeof Table, ${selectorOf(question)}>) => { ${test} ${target} = value; };`;
  },
};

function waysOf(shape: Shape, { target, resizes }: Question): (keyof typeof ways)[] {
  // A literal inherits a `constructor`, and so fits no type with an optional field of that name.
  const takesLiterals = membersOf(shape).every(([key]) => key !== 'constructor');
  if (target) return takesLiterals ? ['set', 'merge'] : ['set'];
  return resizes ? ['remove'] : ['CanWrite', 'set', 'assignment'];
}

/** The codes with which each way says no. Any other error is a fault of the generator or the types. */
export const refusalCodes = {
  CanWrite: [2345],
  set: [2345],
  merge: [2322, 2820],
  remove: [2345],
  assignment: [2540, 2542],
};

export function programOf({ shape, policy, questions }: Case) {
  const lines = [
    `import { model, type Builder, type CanWrite, type Patch, type Writable } from 'writable-by';`,
    `declare function some<Value>(): Value;`,
    `declare function fits<Value>(value: Value): void;`,
    `declare function inside<Value>(value: Value): Exclude<Value, string | null | undefined>;`,
    `declare const value: never;`,
    `type Data = ${typeOf(shape)};`,
    `const Table = model<Data>().contexts(${json(policy.table)}, ${json(policy.options)});`,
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
      line: lines.push(ways[way](question)),
    })),
  );
  return { text: lines.join('\n'), lines, asked };
}
