// What the types of `withData` promise, the model does at run time.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { model, WriteDeniedError } from 'writable-by';
import { compile, runCompiler, versions, writeProject } from '../../scripts/compile.js';

interface Post {
  id: number;
  title: string;
  place: { city: string; checked: boolean };
}

const Posts = model<Post>()
  .contexts(
    { editor: { allow: ['*'], deny: ['place.checked'] } },
    { immutable: ['id'], fields: ['id', 'title', 'place'] },
  )
  .guards({ title: ({ after }) => after !== '' || 'A post needs a title' });
const editor = Posts.withData<{
  id?: number;
  title: string;
  likes?: number;
  place?: { city: string };
}>().for('editor');

test('the other shape keeps immutable and the guards', () => {
  expect(editor.create({}).setTitle('Hello').build()).toEqual({ title: 'Hello' });
  expect(() => editor.create({}).setTitle('').build()).toThrow('A post needs a title');
  expect(() => editor.create({}).accept({ id: 1 })).toThrow(WriteDeniedError);
});

test('a body cannot write an added field, or one that the other shape hides', () => {
  const { patch, issues } = editor.check({ likes: 1, place: { city: 'Turin', checked: true } });
  expect(patch).toEqual({ place: { city: 'Turin' } });
  expect(issues.map(({ path }) => path)).toEqual([['likes'], ['place', 'checked']]);
});

test.each(versions)('a library can export the other shape, on TypeScript %s', (version) => {
  const library = `import { model } from 'writable-by';
    export const Posts = model<{ id: number; title: string; secret: string }>()
      .contexts({ editor: { allow: ['*'], deny: ['secret'] } }, { immutable: ['id'] })
      .withData<{ title: string; likes: number }>()
      .guards({ title: () => true });`;
  const consumer = `import type { CanWrite } from 'writable-by';
    import type { Posts } from './library.js';
    export const title: CanWrite<typeof Posts, 'editor', 'title'> = true;
    export const likes: CanWrite<typeof Posts, 'editor', 'likes'> = false;`;
  const folder = writeProject({ 'library.ts': library }, { noEmit: false, declaration: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(runCompiler(version, folder).errors).toEqual([]);
  const files = {
    'library.d.ts': readFileSync(join(folder, 'library.d.ts'), 'utf8'),
    'consumer.ts': consumer,
  };
  const checkingDeclarations = { skipLibCheck: false, skipDefaultLibCheck: true };
  expect(compile(version, files, checkingDeclarations).errors).toEqual([]);
});
