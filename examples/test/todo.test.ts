import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle } from '../../bench/size.js';
import { compile, root } from '../../scripts/compile.js';
import type { List } from '../todo/permissions.js';
import { reducer } from '../todo/reducer.js';

const read = (name: string) => readFileSync(new URL(`../todo/${name}`, import.meta.url), 'utf8');

test('its command adds, completes, clears and removes, and writes a note on a file', () => {
  const output = execFileSync(process.execPath, ['scripts/todo.js'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(output).toContain('  [x] 1. Pay rent\n  [x] 2. Buy tea\n  [ ] 3. Call Grace\n');
  expect(output).toContain('"cleared"}\n  [ ] 3. Call Grace\n  [ ] 4. Water the fern\n{');
  expect(output).toMatch(/"removed".*\n {2}\[ \] 3\. Call Grace\n\{/);
  expect(output).toMatch(/\n {2}menu\.pdf: For Friday\n$/);
});

const list: List = {
  userId: 'ada',
  createdAt: '2030-01-05T09:00:00.000Z',
  todos: [],
  files: { a: { bytes: 1, note: '' }, 'a.txt': { bytes: 2, note: '' } },
};

test('a new item gets its owner from the default', () => {
  expect(reducer(list, { type: 'added', text: 'Tea' }).todos).toEqual([
    { id: 1, text: 'Tea', done: false, ownerId: 'ada' },
  ]);
});

test('a note goes to the file with that very name', () => {
  expect(reducer(list, { type: 'noted', file: 'a.txt', note: 'Hi' })).toEqual({
    ...list,
    files: { a: { bytes: 1, note: '' }, 'a.txt': { bytes: 2, note: 'Hi' } },
  });
});

test('a reducer that picks the owner does not compile', () => {
  const { errors } = compile('7.1', {
    'permissions.ts': read('permissions.ts'),
    'reducer.ts': read('reducer.ts').replace('{ text: action.text }', `{ ownerId: 'bob' }`),
  });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining(`'ui' may not write 'todos.*.ownerId'`),
  ]);
});

test('its bundle has neither the table nor the full builder', async () => {
  const { code } = await bundle(`export { reducer } from './todo/reducer.js';`, 'examples/');
  expect(code).toContain('there is no item');
  expect(code).not.toMatch(/ui resizes|WriteDeniedError/);
});
