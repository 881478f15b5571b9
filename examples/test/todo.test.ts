import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle } from '../../bench/size.js';
import { compile, root } from '../../scripts/compile.js';
import { reducer } from '../todo/reducer.js';

const read = (name: string) => readFileSync(new URL(`../todo/${name}`, import.meta.url), 'utf8');

test('its command adds, completes and removes', () => {
  const output = execFileSync(process.execPath, ['scripts/todo.js'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(output).toContain('  [ ] 1. Buy tea\n  [x] 2. Call Grace\n');
  expect(output).toMatch(/"removed".*\n {2}\[x\] 2\. Call Grace\n$/);
});

test('a new item gets its owner from the default', () => {
  expect(reducer({ userId: 'ada', todos: [] }, { type: 'added', text: 'Tea' }).todos).toEqual([
    { id: 1, text: 'Tea', done: false, ownerId: 'ada' },
  ]);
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
