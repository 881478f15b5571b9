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

/** Each way compiles exactly when it finds the write allowed. */
export const ways = {
  CanWrite: (model: string, question: Question) =>
    `fits<CanWrite<${model}, ${selectorOf(question)}, ${json(question.path.join('.'))}>>(true);`,
  set: (model: string, question: Question) =>
    `some<Builder<${model}, ${selectorOf(question)}>>().set(${json(question.path.join('.'))}, value);`,
  assignment(model: string, question: Question) {
    const [first, ...rest] = question.path;
    const view = `some<Writable<${model}, ${selectorOf(question)}>>()[${json(first)}]`;
    return `${rest.reduce((outer, key) => `inside(${outer})[${json(key)}]`, view)} = value;`;
  },
};

/** The codes with which each way says no. Any other error is a fault of the generator or the types. */
export const refusalCodes = { CanWrite: [2345], set: [2345], assignment: [2540, 2542] };

export function programOf({ shape, policy, questions }: Case) {
  const lines = [
    `import { model, type Builder, type CanWrite, type Patch, type Writable } from 'writable-by';`,
    `declare function some<Value>(): Value;`,
    `declare function fits<Value>(value: Value): void;`,
    `declare function inside<Value>(value: Value): Exclude<Value, string | null | undefined>;`,
    `declare const value: never;`,
    `type Data = ${typeOf(shape)};`,
    `const Table = model<Data>().contexts(${json(policy.table)}, { immutable: ${json(policy.immutable)} });`,
    ...Object.keys(policy.table).map((name) =>
      [
        `fits<Writable<typeof Table, '${name}'>>(some<Data>());`,
        `some<Builder<typeof Table, '${name}'>>().merge(some<Patch<typeof Table, '${name}'>>());`,
      ].join(' '),
    ),
  ];
  const asked = questions.flatMap((question) =>
    Object.entries(ways).map(([way, write]) => ({
      question,
      way: way as keyof typeof ways,
      line: lines.push(write('typeof Table', question)),
    })),
  );
  return { text: lines.join('\n'), lines, asked };
}
