// A locked object reads and refuses alike at each depth that people write code at.
import { expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';

const header = `
import { model, type Writable } from 'writable-by';
interface Line {
  taxes: { rate: number }[];
  codes: string[];
  stock: Record<string, { qty: number }>;
  at: [number, number];
  discount: { coupon: { percent: number } };
  parts: Line[];
}
declare class Box<Content> { content: Content; setContent(content: Content): this }
declare function last<Item>(items: readonly Item[]): Item;
declare function move(x: number, y: number): void;`;

const reads = [
  `line.codes.reduce((sum, code) => sum + code.length, 0) satisfies number;`,
  `line.taxes.reduce((sum, tax) => sum + tax.rate, 0) satisfies number;`,
  `line.taxes.filter((tax) => tax.rate > 0).map((tax) => tax.rate) satisfies number[];`,
  `line.parts.flatMap((part) => part.codes) satisfies string[];`,
  `[...line.taxes].sort((left, right) => left.rate - right.rate);`,
  `Object.values(line.stock).map((entry) => entry.qty) satisfies number[];`,
  `move(...line.at);`,
  `interface Props extends LineView { title: string }`,
  `const count = (each: LineView): number => each.parts.map(count).length;`,
  `for (let each = line; each; each = each.parts[0]) each.codes.join();`,
];

const writes = [
  `line.taxes[0].rate = 0;`,
  `line.codes.push('');`,
  `line.at[0] = 0;`,
  `line.taxes.forEach((tax) => (tax.rate = 0));`,
  `for (const entry of Object.values(line.stock)) entry.qty = 0;`,
  `for (const [, entry] of Object.entries(line.stock)) entry.qty = 0;`,
  `Array.from(line.taxes)[0].rate = 0;`,
  `for (const tax of new Set(line.taxes)) tax.rate = 0;`,
  `last(line.taxes).rate = 0;`,
  `last(line.parts).codes = [];`,
  `last([line.discount]).coupon.percent = 0;`,
  `({ ...line }).discount.coupon.percent = 0;`,
];

/** Ways to hold a value one level further down, each with the code that takes it out again. */
const holders: [wrap: (inner: string) => string, step: string][] = [
  [(inner) => `{ one: ${inner} }`, '.one'],
  [(inner) => `{ many?: ${inner}[] | null }`, '.many![0]'],
  [(inner) => `Box<${inner}>`, '.content'],
  [(inner) => `Record<string, ${inner}>`, '.key'],
];

/** The root may write nothing, or something else, or the line itself, which is each write's twin. */
const contexts = { reader: false, author: false, admin: true };

function programAt(depth: number): string[] {
  const around = Array.from({ length: depth - 1 }, (_, level) => holders[level % holders.length]);
  const held = around.reduceRight((inner, [wrap]) => wrap(inner), 'Line');
  const path = around.map(([, step]) => step).join('');
  return [
    ...header.split('\n'),
    `const Table = model<{ title: string; held: ${held} }>().contexts({`,
    `  reader: {}, author: { allow: ['title'] }, admin: { allow: ['held'] } });`,
    ...Object.entries(contexts).flatMap(([name, mayWrite]) => [
      `export function ${name}(view: Writable<typeof Table, '${name}'>) {`,
      `const line = view.held${path};`,
      `type LineView = typeof line;`,
      ...reads,
      ...writes.map((write) => (mayWrite ? write : `${write} // refused`)),
      `}`,
    ]),
  ];
}

const programs = Object.fromEntries(
  [1, 2, 3, 4, 5, 6, 7].map((depth) => [`depth${depth}.ts`, programAt(depth)]),
);

test.each(versions)('reads compile and writes do not, at depths 1 to 7, on %s', (version) => {
  const entries = Object.entries(programs);
  const files = Object.fromEntries(entries.map(([file, lines]) => [file, lines.join('\n')]));
  const failed = compile(version, files).errors.map(
    ({ file, line }) => `${file}: ${programs[file][line - 1]}`,
  );
  expect(failed).toEqual(
    entries.flatMap(([file, lines]) =>
      lines.filter((line) => line.endsWith('// refused')).map((line) => `${file}: ${line}`),
    ),
  );
});
