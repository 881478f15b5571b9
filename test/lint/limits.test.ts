// Holds each row of the table of ways round a view to what the rule does.
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root, runCompiler, writeProject } from '../../scripts/compile.js';
import { lint } from './reports.js';

const models = `import type { Model, Writable } from 'writable-by';
  import type { Option } from 'effect';
  import type { List } from 'immutable';
  declare global {
    interface Row { name: string; role: string }
    class Post {
      title: string; status: string; isPinned: boolean; tags: string[]; extra: any;
      flags: Record<string, boolean>; at: Date; bytes: Uint8Array; editor: Row;
      author: { posts: Post[] }; reviewer: Option.Option<Row>;
      readers: Iterable<Row>; later: PromiseLike<Row>;
      setStatus(status: string): void; setPinned(isPinned: boolean): void; publish(): void;
      getFirstTags(): string[]; findBy(test: (post: Post) => boolean): boolean;
      getNextNumber(): number; history: List<Row>; hooks: (() => void)[];
    }
    interface Team { lead: Row }
    interface Aliased { role: string; self: Aliased }
    interface Ticket { state: 'open' | 'shut'; title: string; setTitle(title: string): void }
    const row: Writable<Model<Row, { self: { allow: ['name'] } }>, 'self'>;
    const team: Writable<Model<Team, { self: {} }>, 'self'>;
    const post: Writable<Model<Post, { self: { allow: ['*']; deny: ['status', 'isPinned', 'tags', 'extra', 'flags.admin', 'at', 'bytes', 'editor', 'reviewer', 'readers', 'later', 'history', 'hooks'] } }>, 'self'>;
    const aliased: Writable<Model<Aliased, { self: { allow: ['*']; deny: ['role'] } }>, 'self'>;
    const ticket: Writable<Model<Ticket, { self: { when: { open: { allow: ['title'] } } } }, { state: 'state' }>, 'self'>;
    function isPost(value: unknown): value is Post;
    function shut(ticket: unknown): void;
  }`;

/** Forbidden writes that compile, by words that only their row has. */
const ways: Record<string, string[]> = {
  'a view of flat data': [`const raw: Row = row; raw.role = '';`],
  '`Object.assign`': [
    `Object.assign(row, { role: '' });`,
    `Reflect.set(row, 'role', '');`,
    `(row as Row).role = '';`,
    `(row as any).role = '';`,
  ],
  '`Array.isArray`': [
    `if (Array.isArray(post.tags)) post.tags.push('');`,
    `if (post instanceof Post) post.setStatus('');`,
    `if (isPost(post)) post.status = '';`,
  ],
  immer: [`import { produce } from 'immer'; produce(row, (draft) => void (draft.role = ''));`],
  "`'setX' in view`": [
    `if ('setTitle' in ticket) ticket.setTitle('');`,
    `if (typeof post.publish === 'function') post.publish();`,
  ],
  'a key of a generic type': [
    `<Key extends keyof Row>(key: Key) => (row[key] = '');`,
    `(key: string) => (post.flags[key] = true);`,
  ],
  'a field of type `any`': [`post.extra.inside = 1;`],
  '`Option.getOrThrow`': [
    `import { Option } from 'effect'; Option.getOrThrow(post.reviewer).role = '';`,
  ],
  'its state has changed': [`if (ticket.state === 'open') { shut(ticket); ticket.title = ''; }`],
  '`{ ...view, role }`': [`const next: typeof row = { ...row, role: '' };`],
  '`{ ...view }`': [`const copy: Team = { ...team }; copy.lead.role = '';`],
  'a type parameter': [
    `((target: any) => (target.role = ''))(row);`,
    `((target: object) => Object.assign(target, { role: '' }))(row);`,
    `(<Target extends Row>(target: Target) => (target.role = ''))(row);`,
  ],
  '`Readonly<User>`': [`const shallow: Readonly<Team> = team; shallow.lead.role = '';`],
  'a locked `Date`': [
    `((at: Date) => at.setTime(0))(post.at);`,
    `new Uint8Array(post.bytes.buffer).fill(0);`,
  ],
  'a granted relation': [`post.author.posts[0].status = '';`],
  'named like a reader': [`post.getNextNumber();`, `post.setPinned(true);`],
  'A reader that hands out': [
    `post.getFirstTags().push('');`,
    `post.findBy((raw) => !(raw.status = ''));`,
  ],
  'Immutable.js': [`post.history.get(0)!.role = '';`],
  'a function in a locked list': [`post.hooks[0]();`],
  '`get self()`': [`aliased.self.role = '';`],
  '`PromiseLike`': [`(await post.later).role = '';`],
};

function rowsOfTable(): { way: string; verdict: string }[] {
  const page = readFileSync(join(root, 'docs/limits.md'), 'utf8');
  const table = /^\| This compiles +\| The lint rule reports it .*\n.*\n((?:\|.*\n)+)/m.exec(
    page,
  )![1];
  return table
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .map(([, way, verdict]) => ({ way, verdict }));
}

const rows = rowsOfTable();
const programs = Object.values(ways).flat();
const fileOf = (program: string) => `way${programs.indexOf(program)}.ts`;

let folder: string;
let reportedFiles: string[];
beforeAll(async () => {
  const files = Object.fromEntries(programs.map((program) => [fileOf(program), program]));
  folder = writeProject({ 'models.ts': models, ...files }, {}, join(root, 'test/libraries'));
  const results = await lint(folder);
  reportedFiles = results
    .filter(({ messages }) => messages.some(({ ruleId }) => ruleId === 'writable-by/no-escape'))
    .map(({ filePath }) => basename(filePath));
});
afterAll(() => rmSync(folder, { recursive: true }));

test('each row has its programs, and they compile', () => {
  const wordsOfRows = rows.map(({ way }) =>
    Object.keys(ways)
      .filter((words) => way.includes(words))
      .join(),
  );
  expect(wordsOfRows.toSorted()).toEqual(Object.keys(ways).toSorted());
  expect(runCompiler('7.1', folder).errors).toEqual([]);
});

test.each(Object.entries(ways))('the row on %s says what the rule does', (words, examples) => {
  const { verdict } = rows.find(({ way }) => way.includes(words))!;
  for (const program of examples) {
    expect(reportedFiles.includes(fileOf(program)) ? 'Yes' : 'No', program).toBe(verdict);
  }
});
