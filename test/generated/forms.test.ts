// Runs docs/forms.md. test/docs compiles it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile, writeProject } from '../../scripts/compile.js';
import { blocksOf } from '../docs/manual.js';

const PAGE = 'docs/forms.md';
const files = blocksOf([PAGE]);
const folder = writeProject(files, {}, import.meta.dirname);
afterAll(() => rmSync(folder, { recursive: true }));

const block = (name: string): Promise<any> => import(join(folder, PAGE, `${name}.ts`));
const { bodyOf, edit, tidyUp } = await block('form');
const { update } = await block('update');

const [paint, wire] = [
  { id: 'a', text: 'Paint', isApproved: false },
  { id: 'b', text: 'Wire', isApproved: true },
];
const stored = {
  version: 3,
  site: { city: 'Rome', isVerified: true },
  tasks: [paint, wire],
  links: { 'plan.pdf': '/files/1', photos: '/files/2' },
};
const loaded = structuredClone(stored);
const submit = (changes: object) => update(stored, bodyOf(loaded, changes));

test('a nested edit, a removed item and a removed key reach the server', () => {
  expect(update(stored, tidyUp(loaded, 'a', 'plan.pdf'))).toStrictEqual({
    version: 3,
    site: { city: 'Turin', isVerified: true },
    tasks: [wire],
    links: { photos: '/files/2' },
  });
});

test('so do an edited item, new items and a new key', () => {
  const form = edit(loaded)
    .set('tasks.1.text', 'Rewire')
    .add('tasks', { text: 'Tile' })
    .add('tasks', { text: 'Clean' })
    .set(['links', 'quote.pdf'], '/files/3');
  const added = (text: string) => ({
    id: expect.stringMatching(/^.{36}$/),
    text,
    isApproved: false,
  });
  expect(submit(form.changes())).toStrictEqual({
    ...stored,
    tasks: [paint, { ...wire, text: 'Rewire' }, added('Tile'), added('Clean')],
    links: { ...stored.links, 'quote.pdf': '/files/3' },
  });
});

test('an untouched form changes nothing', () => {
  expect(submit(edit(loaded).changes())).toStrictEqual(stored);
});

test.each([
  ['site.isVerified', { site: { city: 'Rome', isVerified: false } }],
  ['tasks.0.isApproved', { tasks: [{ ...paint, isApproved: true }, wire] }],
  ['tasks.2.isApproved', { tasks: [paint, wire, { id: '', text: '', isApproved: true }] }],
])('a changed %s is refused', (path, changes) => {
  expect(() => submit(changes)).toThrow(path);
});

test('the server runs the guard', () => {
  const form = edit(loaded).remove('tasks', () => true);
  expect(() => submit(form.changes())).toThrow('A project needs a task');
});

test('an old form is refused', () => {
  expect(() => update({ ...stored, version: 4 }, tidyUp(loaded, 'a', 'photos'))).toThrow('Reload');
});

test('the form compiles only with the model before its guards', () => {
  const errorsWith = (model: string) => {
    const name = `${PAGE}/projects.ts`;
    const changed = files[name].replace('typeof unguarded', `typeof ${model}`);
    const all = { ...files, [name]: changed };
    return compile('7.1', all, { types: ['node'] }, import.meta.dirname).errors;
  };
  expect(errorsWith('unguarded')).toEqual([]);
  expect(errorsWith('Projects')).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('guard') }),
  );
});
