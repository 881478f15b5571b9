// How the compiler's work grows with the size of a table or a model. A linear case takes about ten
// times the instantiations at ten times the size.
import assert from 'node:assert/strict';
import { compile } from '../scripts/compile.js';
import * as programs from './growing-programs.js';

function count(text: string): number {
  const { errors, instantiations } = compile('7.1', { 'main.ts': text });
  assert.equal(errors.length, 0, errors[0]?.message);
  return instantiations;
}

const column = (value: number): string => String(value).padStart(10);

const cases: [name: string, size: number, programOf: (size: number) => string][] = [
  ['union members, the table', 10, programs.unionTable],
  ['union members, create', 10, programs.unionCreate],
  ['links with a deny, Grants', 5, programs.chainPin],
  ['links with a deny, Writers', 5, programs.chainWriters],
  ['fields, Writers', 30, programs.wideWriters],
];

console.log('\ninstantiations on 7.1, then at 10 times the size');
for (const [name, size, programOf] of cases) {
  const [small, large] = [size, size * 10].map((each) => count(programOf(each)));
  console.log(
    `  ${`${size} ${name}`.padEnd(32)}${column(small)}${column(large)}   ${(large / small).toFixed(1)}x`,
  );
}
