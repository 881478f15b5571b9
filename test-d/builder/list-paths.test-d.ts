// Paths as lists of keys, and keys that are computed or branded, on each kind of builder.
import { model, thinBuilder, type CanWrite, type Model, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

type Key = string & { readonly brand: 'Key' };
type Index = number & { readonly brand: 'Index' };

interface Folder {
  title: string;
  files: Record<string, { note: string; owner: string; tags: string[] }>;
  labels: Record<string, string>;
  hosts: { 'a.com': number; 'b.com'?: string; a: { com: boolean } };
  list: string[];
  log: string[];
  rows: { text: string; done?: boolean; by: string }[];
  grid: number[][];
  spare?: string[];
  to: [string, ...string[]];
  ending: [...string[], number];
}

const Folders = model<Folder>().contexts({
  guest: {},
  ui: {
    allow: [
      'title',
      'files.*.note',
      'labels',
      'hosts',
      'list',
      'rows.*.text',
      'spare',
      'to',
      'ending',
    ],
    deny: ['labels.secret', 'labels.x-1', 'labels.7', 'list.0'],
    resize: ['rows', 'grid'],
    append: ['files.*.tags', 'log'],
  },
  open: { allow: ['labels', 'list', 'files'] },
});
type Folders = typeof Folders;

declare const folder: Folder, name: string, key: Key, at: number, index: Index;
const full = Folders.for('ui').edit(folder);
const thin = thinBuilder<Folders, 'ui'>()(folder);
const fresh = Folders.for('ui').create(folder);
const open = thinBuilder<Folders, 'open'>()(folder);

// A list is typed and checked like the text.
{
  typeOf(full.set(['files', name, 'note'], '').set(['title'], '').build()).is<Folder>();
  typeOf(thin.set(['files', name, 'note'], '').set(['rows', at, 'text'], '').build()).is<Folder>();
  full.add(['files', name, 'tags'], '').remove(['rows', 0]).remove(['labels', 'a']);
  thin.add(['files', name, 'tags'], '').remove(['rows', at]).remove(['labels', 'a']);
  // @ts-expect-error
  full.set(['files', name, 'owner'], '');
  // @ts-expect-error
  thin.set(['files', name, 'owner'], '');
  // @ts-expect-error
  thin.set(['files', name, 'note'], 1);
  // @ts-expect-error
  thin.set(['files', name, 'nose'], '');
  // @ts-expect-error
  thin.set(['files', name], folder.files.a);
  // @ts-expect-error
  thin.set(['rows', name, 'text'], '');
  // @ts-expect-error
  thin.set(['rows', -1, 'text'], '');
  // @ts-expect-error
  thin.add(['files', name, 'tags'], 1);
  // @ts-expect-error
  full.add(['files', name, 'note'], '');
  // @ts-expect-error
  full.remove(['files', name, 'tags', 0]);
  // @ts-expect-error
  thin.remove(['files', name]);
  // @ts-expect-error
  thin.remove(['files', name, some<any>()]);
  // @ts-expect-error
  thin.remove([some<any>()]);
  // @ts-expect-error
  full.remove(['list', some<any>()]);
  // @ts-expect-error
  thin.remove(['files', name, 'other', 'note']);
}

// Each member of a union has to be permitted, and the length has to be known.
{
  thin.set(['labels', some<'a' | 'b'>()], '').set(some<['labels', 'b'] | ['labels', 'a']>(), '');
  // @ts-expect-error
  thin.set(['labels', some<'a' | 'secret'>()], '');
  // @ts-expect-error
  thin.set(['files', name, some<'note' | 'nose'>()], '');
  // @ts-expect-error
  thin.set(some<['labels', 'a'] | ['labels', 'secret']>(), '');
  // @ts-expect-error
  thin.set(some<['files', string, 'note'] | ['files', 'a', 'owner', 'note']>(), '');
  open.set(some<readonly ['labels', string]>(), '');
  // @ts-expect-error
  open.set(some<['labels', ...string[]]>(), some<never>());
  // @ts-expect-error
  open.set(some<['labels', string?]>(), some<never>());
  // @ts-expect-error
  open.set(some<string[]>(), some<never>());
  // @ts-expect-error
  open.set([], some<never>());
  // @ts-expect-error
  open.set(some<`labels.${string}` | ['labels', 'a']>(), '');
}

// An item is one key, whatever it contains.
{
  thin
    .set(['files', 'a.txt', 'note'], '')
    .set(['files', '*', 'note'], '')
    .set(['files', '', 'note'], '');
  thin.set(['files', `${name}.txt`, 'note'], '').set(['files', some<any>(), 'note'], '');
  thin.set(['hosts', 'a.com'], 1).set('hosts.a.com', true).remove(['hosts', 'b.com']);
  // @ts-expect-error
  thin.set(['hosts', 'a.com'], true);
  // @ts-expect-error
  thin.remove(['hosts', 'a.com']);
  // @ts-expect-error
  thin.set(['files', 'a.note'], '');
  // @ts-expect-error
  thin.set(['files.a', 'note'], '');
  full.set(['labels', 'other.x'], '');
  // @ts-expect-error
  full.set(['labels', 'secret.x'], '');

  type Scores = Model<
    Record<string, number>,
    { all: { allow: ['*'] }; most: { allow: ['*']; deny: ['top'] } }
  >;
  thinBuilder<Scores, 'all'>()({}).set([name], 1).remove([key]);
  // @ts-expect-error
  thinBuilder<Scores, 'most'>()({}).set([name], 1);
}

// Text takes no hole that may contain a dot.
{
  open.set(`list.${at}`, '').set(`list.${index}`, '').set(`labels.${some<'a' | 'b'>()}`, '');
  open.set(`labels.x-${at}`, '');
  // @ts-expect-error
  open.set(`labels.${name}`, '');
  // @ts-expect-error
  open.set(`labels.${key}`, '');
  // @ts-expect-error
  open.set(`labels.x-${name}`, '');
  // @ts-expect-error
  open.set(`labels.${some<Lowercase<string>>()}`, '');
  // @ts-expect-error
  open.set(`list.${some<any>()}`, '');
  // @ts-expect-error
  open.remove(`labels.${name}`);
  // @ts-expect-error
  open.add(`files.${name}.tags`, '');
  // @ts-expect-error
  full.set(`files.${name}.note`, '');
  // @ts-expect-error
  fresh.set(`files.${name}.note`, '');
}

// A computed key, branded or not, may be any key that a rule names.
{
  open.set(['labels', name], '').set(['labels', key], '').remove(['labels', key]);
  open.set(['list', index], '').remove(['list', index]);
  thin.set(['labels', `y-${key}`], '').set(['list', 1], '');
  // @ts-expect-error
  thin.set(['labels', name], '');
  // @ts-expect-error
  thin.set(['labels', key], '');
  // @ts-expect-error
  full.set(['labels', key], '');
  // @ts-expect-error
  thin.remove(['labels', key]);
  // @ts-expect-error
  thin.set(['labels', `x-${key}`], '');
  // @ts-expect-error
  thin.set(`labels.x-${index}`, '');
  // @ts-expect-error
  thin.set(['labels', at], '');
  // @ts-expect-error
  thin.set(['labels', index], '');
  // @ts-expect-error
  thin.set(['labels', some<Uppercase<string>>()], '');
  // @ts-expect-error
  thin.set(['labels', some<any>()], '');
  // @ts-expect-error
  thin.set(['list', index], '');
  // @ts-expect-error
  thin.set(`list.${index}`, '');

  same<CanWrite<Folders, 'open', `labels.${Key}`>, true>();
  same<CanWrite<Folders, 'ui', `labels.${Key}`>, false>();

  const Guarded = Folders.guards({ 'files.a.tags.*': () => true, 'list.0': () => true });
  const guarded = thinBuilder<typeof Guarded, 'open'>()(folder);
  open.add(['files', key, 'tags'], '').set(['files', key, 'tags'], []);
  guarded.add(['files', 'b', 'tags'], '').set(['files', key, 'note'], '').set(['list', 1], '');
  // @ts-expect-error
  guarded.add(['files', key, 'tags'], '');
  // @ts-expect-error
  guarded.set(['files', key, 'tags'], []);
  // @ts-expect-error
  guarded.remove(['files', key, 'tags', index]);
  // @ts-expect-error
  guarded.remove(['files', key]);
  // @ts-expect-error
  guarded.set(['list', index], '');
}

// Nor does a branded key get past a deny inside a new item.
{
  type Board = { cards: { labels: Record<string, string> }[] };
  type Rules<Deny> = { ui: { allow: ['cards.*.labels']; deny: Deny; resize: ['cards'] } };
  const defaults = { 'cards.*': () => ({ labels: {} }) };
  const labels = some<Record<Key, string>>();
  thinBuilder<Model<Board, Rules<[]>>, 'ui'>()
    .defaults(defaults)(some<Board>())
    .add('cards', { labels });
  const most = thinBuilder<Model<Board, Rules<['cards.*.labels.secret']>>, 'ui'>().defaults(
    defaults,
  );
  most(some<Board>()).add('cards', { labels: { a: '' } });
  // @ts-expect-error
  most(some<Board>()).add('cards', { labels });
}

// remove with a test needs what removing any one item needs.
{
  thin
    .remove('rows', (row) => row.done)
    .remove(['rows'], (row, place) => row.by === '' || place > 1);
  thin.remove('rows', (row) => (typeOf(row).is<Folder['rows'][number]>(), true));
  thin.remove('spare', (item) => item === '').remove('spare');
  thin.remove('grid', (row) => row.length === 0).remove('grid.0');
  open.remove(['files', name, 'tags'], (tag) => tag === '').remove('list', () => true);
  // @ts-expect-error
  thin.remove('rows');
  // @ts-expect-error strict only
  thin.remove('rows', undefined);
  // @ts-expect-error
  thin.remove('rows', (row) => Promise.resolve(row.done));
  // @ts-expect-error
  thin.remove('log', () => true);
  // @ts-expect-error
  thin.remove('list', () => true);
  // @ts-expect-error
  thin.remove('grid.0', () => true);
  // @ts-expect-error
  open.remove('labels', () => true);

  const Guarded = Folders.guards({ 'rows.*.by': () => true });
  // @ts-expect-error
  thinBuilder<typeof Guarded, 'ui'>()(folder).remove('rows', () => true);

  const viewed = thinBuilder<Folders, 'ui'>()(some<Writable<Folders, 'ui'>>());
  viewed.remove('rows', (row) => row.by === '');
  // @ts-expect-error
  viewed.remove('rows', (row) => (row.by = '') === '');

  const either = some<typeof thin | typeof open>();
  either.remove('labels.a');
  // @ts-expect-error
  either.remove('list');
  // @ts-expect-error
  either.remove('rows', () => true);
}

// A tuple keeps the items that its type requires.
{
  thin.add('to', '').remove('to.1');
  full.add('to', '').remove(['to', 1]);
  // @ts-expect-error
  thin.remove('to.0');
  // @ts-expect-error
  full.remove('to.0');
  // @ts-expect-error
  thin.remove(['to', at]);
  // @ts-expect-error
  thin.remove('to', () => true);
  thin.setEnding([1]);
  // @ts-expect-error
  thin.remove('ending.0');
  // @ts-expect-error
  thin.add('ending', '');
}

// A write that does not fit a narrowed record widens the result, as it does with text.
{
  type Cell = { values: Record<string, string | number> };
  const cell = thinBuilder<Model<Cell, { ui: { allow: ['values'] } }>, 'ui'>()(
    some<{ values: Record<string, number>; extra: 1 }>(),
  );
  fits<Record<string, number>>(cell.set(['values', name], 1).build().values);
  // @ts-expect-error
  fits<Record<string, number>>(cell.set(['values', name], '').build().values);
}

// A new record takes lists too, and one that names a field supplies it.
{
  fresh.set(['files', name, 'note'], '').add(['files', name, 'tags'], '').remove(['rows', at]);
  // @ts-expect-error
  fresh.set(['files', name, 'owner'], '');
  // @ts-expect-error
  fresh.set(['labels', key], '');
  const started = Folders.for('ui').create(some<Omit<Folder, 'title'>>());
  started.set(['title'], '').build();
  // @ts-expect-error
  started.set(['labels', 'title'], '').build();
}

// In generic code, a key that is a type parameter cannot be checked until it is widened.
{
  function label<Name extends string>(given: Name): void {
    const widened: string = given;
    open.set(['labels', widened], '');
    // @ts-expect-error
    thin.set(['labels', given], '');
  }
}
