// A pin that is written from the run-time table's behaviour has to be exactly what `Grants` asks for.
import { expect, test } from 'vitest';
import { compile } from '../../scripts/compile.js';
import { cases, isBesideWildcardList } from './cases.js';
import { FIELD_NAMES, type Case } from './generate.js';
import { programOf } from './program.js';
import { sentencesOf } from './sentences.js';

const sentences = cases.map(sentencesOf);

/** The runtime guesses from the whole table whether a list's items are primitives, so it cannot confirm these. */
const noNewItems = "`${string} may not write ${string}.*${'' | ` while ${string}`}`";

/** The runtime also refuses to remove the items before such a one, so a trial cannot single it out. */
const fixedItems = '`${string} may not remove ${string}`';

/** The fields on which the types are known to be stricter are left out on both sides. */
function pinOf(each: Case, index: number): string {
  const skipped = [...FIELD_NAMES, 'status', 'first', 'tag'].filter((field) =>
    isBesideWildcardList(each, [field]),
  );
  const verbs = ['writes', 'sets', 'resizes', 'appends to', 'may not write'];
  const starts = verbs.flatMap((verb) => skipped.map((field) => ` ${verb} ${field}`));
  // Any mutator may write one of those fields.
  if (skipped.some((field) => field !== 'status')) starts.push(' calls ');
  const patterns = starts.map((start) => `\`\${string}${start}\${string}\``);
  const pinned = sentences[index].filter((text) => !starts.some((start) => text.includes(start)));
  return [
    `import { model, type Grants } from 'writable-by';`,
    ...programOf(each).declarations,
    `type All = string extends keyof Grants<typeof Table> ? never : keyof Grants<typeof Table>;`,
    `type Compared = Exclude<All, ${[...patterns, noNewItems, fixedItems].join(' | ')}> | 'end';`,
    `export const pin: Record<Compared, true> = ${JSON.stringify(
      Object.fromEntries([...pinned, 'end'].map((text) => [text, true])),
    )};`,
  ].join('\n');
}

test.each([
  ' writes ',
  ' sets ',
  ' to null',
  ' resizes ',
  ' appends to ',
  ' calls ',
  'no context calls ',
  ' may not write ',
  '.*.',
  ' while ',
])('the cases have sentences with "%s"', (words) => {
  expect(sentences.flat().filter((text) => text.includes(words)).length).toBeGreaterThan(10);
});

test.each(['5.4', '6.0', '7.1'] as const)(
  'Grants has the sentences of the run-time table on %s',
  (version) => {
    const files = Object.fromEntries(cases.map((each, at) => [`case${at}.ts`, pinOf(each, at)]));
    const { errors } = compile(version, files);
    expect(errors.slice(0, 3).map(({ file, message }) => [message, files[file]])).toEqual([]);
  },
);
