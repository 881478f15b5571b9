// How the compiler's work grows with the size of a table or a model. A linear case takes about ten
// times the instantiations at ten times the size.
import assert from 'node:assert/strict';
import { compile } from '../scripts/compile.js';
import { growingPrograms } from './growing-programs.js';

function count(text: string): number {
  const { errors, instantiations } = compile('7.1', { 'main.ts': text });
  assert.equal(errors.length, 0, errors[0]?.message);
  return instantiations;
}

const column = (value: number): string => String(value).padStart(10);

console.log('\ninstantiations on 7.1, then at 10 times the size');
for (const [name, size, programOf] of growingPrograms) {
  const [small, large] = [size, size * 10].map((each) => count(programOf(each)));
  console.log(
    `  ${`${size} ${name}`.padEnd(32)}${column(small)}${column(large)}   ${(large / small).toFixed(1)}x`,
  );
}
