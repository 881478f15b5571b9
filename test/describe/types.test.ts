import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, runCompiler, versions } from '../../scripts/compile.js';

test.each(versions)('the type tests of abilitiesOf and reportOf pass on %s', (version) => {
  expect(runCompiler(version, join(import.meta.dirname, 'types')).errors).toEqual([]);
});

test.each(versions)(
  'a declaration can spell the abilities out, and generic code pass them on, on %s',
  (version) => {
    const text = `import { abilitiesOf, model, type Context, type ContextName } from 'writable-by';
    export const Notes = model<{ text: string }>().contexts({ author: { allow: ['text'] } });
    export const abilities = abilitiesOf(Notes.for('author'), { text: '' });
    export function forAny<Name extends ContextName<typeof Notes>>(context: Context<typeof Notes, Name>) {
      return abilitiesOf(context, { text: '' }).text;
    }`;
    const options = { declaration: true, noEmit: false };
    expect(compile(version, { 'main.ts': text }, options).errors).toEqual([]);
  },
);
