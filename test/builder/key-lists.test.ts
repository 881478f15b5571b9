import { expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const editor = contextOf(['users.*.name', 'files', 'lines.*.qty', 'labels'], ['labels.secret']);
const record = {
  users: { 'bob.boss': { name: 'Bob', role: 'member' }, bob: { name: 'B', boss: { name: 'Eve' } } },
  files: { a: { tags: [] }, 'a.txt': { tags: ['draft'] } },
  lines: [{ qty: 1, price: 2 }],
  labels: { secret: 's' },
};

test('each item of a list is one key, whatever it contains', () => {
  const { users } = editor.edit(record).set(['users', 'bob.boss', 'name'], 'Rob').build();
  expect(users).toEqual({ ...record.users, 'bob.boss': { name: 'Rob', role: 'member' } });
  for (const key of ['*', '', 'b.txt']) {
    const { files } = editor.edit(record).set(['files', key], 1).build();
    expect(files).toEqual({ ...record.files, [key]: 1 });
  }
  expect(editor.edit(record).set(['lines', 0, 'qty'], 3).changedPaths()).toEqual(['lines.0.qty']);
});

test('add and remove take a list too', () => {
  const edit = editor.edit(record).add(['files', 'a.txt', 'tags'], 'final');
  edit.remove(['files', 'a.txt', 'tags', 0]).remove(['files', 'a']);
  expect(edit.changes()).toEqual({ files: { 'a.txt': { tags: ['final'] } } });
});

test('a list is checked like the text', () => {
  const refused = (path: unknown) => refusals(() => editor.edit(record).set(path, 'x'));
  expect(refused(['users', 'bob.boss', 'role'])).toEqual(['forbidden users.bob.boss.role']);
  expect(refused(['users.bob.name'])).toEqual(['forbidden users.bob.name']);
  expect(refused(['labels', 'secret'])).toEqual(['forbidden labels.secret']);
  expect(refused(['labels', 'secret.x'])).toEqual(['lookalike-key labels.secret.x']);
  expect(refused(['files', '__proto__'])).toEqual(['unsafe-key files.__proto__']);
  expect(refused(['lines', '*', 'qty'])).toEqual(['absent-parent lines.*.qty']);
  expect(refusals(() => editor.edit(record).remove(['lines', 0]))).toEqual(['forbidden lines.0']);
  expect(refusals(() => editor.edit(record).add(['lines'], {}))).toEqual(['forbidden lines']);
});

test('a list that is empty, or has anything but strings and numbers, is refused', () => {
  for (const path of [[], ['files', undefined], ['labels', ['secret']], ['files', null]])
    expect(refusals(() => editor.edit(record).set(path, 'x'))).toEqual(['forbidden']);
});

test('guards see a key with a dot as one key', () => {
  const paths: unknown[] = [];
  const Files = untyped({ user: { allow: ['files'] } }).guards({
    'files.*': ({ path }: { path: string[] }) => paths.push(path) > 0,
  });
  Files.for('user').edit(record).set(['files', 'b.txt'], {}).build();
  expect(paths).toEqual([['files', 'b.txt']]);
});
