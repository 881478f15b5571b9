// The rules are written twice, in types and in code. This holds the types to a plain reference.
import { expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';
import {
  cases,
  deniesOf,
  expected,
  isBesideWildcardList,
  mayNotBePlain,
  nullCases,
  rulesOf,
} from './cases.js';
import type { Case, Question } from './generate.js';
import { programOf, refusalCodes } from './program.js';
import { holders } from './shapes.js';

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

/** One run over all the programs comes near the compiler's memory and the time limit. */
const PARTS = [0, 1, 2, 3];
const runs = compilers.flatMap((compiler) => PARTS.map((part) => [...compiler, part] as const));

// Each program also assigns the data to each view, and gives each context's `Patch` to its `merge`.
test.each(runs)(
  'CanWrite, builders and narrowed assignments agree with the reference on %s, strict %s, part %i',
  (version, strict, part) => {
    // Without `strict` no field has the type `null`, so no table can list it.
    const chosen = cases
      .filter((each) => strict || !nullCases.includes(each))
      .filter((_, index) => index % PARTS.length === part);
    const programs = chosen.map(programOf);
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
        if (compiles === expected(chosen[index], question)) return false;
        return compiles || !mayBeStricter(chosen[index], question, way);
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
