// The rows of "How do I say this rule?" that are easy to get wrong.
import { expect, test } from 'vitest';
import { abilitiesOf, model } from 'writable-by';
import { refusals } from '../support/fixtures.js';

test('only an admin edits a closed ticket', () => {
  const Tickets = model<{ status: 'open' | 'closed'; subject: string }>().contexts(
    {
      agent: { allow: ['subject'], when: { closed: { deny: ['*'] } } },
      admin: { extends: ['agent'], allow: ['subject'] },
    },
    { state: 'status' },
  );
  const can = (name: 'agent' | 'admin') => Tickets.for(name).in('closed').can('subject');
  expect([can('agent'), can('admin')]).toEqual([false, true]);
});

test('a state may be worked out from several fields', () => {
  const row = { text: '', isPaid: true, isArchived: false };
  const author = model<typeof row & { locked: boolean }>()
    .contexts({ author: { when: { false: { allow: ['text'] } } } }, { state: 'locked' })
    .for('author');
  const withGetter = {
    ...row,
    get locked(): boolean {
      return this.isPaid || this.isArchived;
    },
  };
  const body = { text: 'New' };
  const changes = author
    .edit({ ...row, locked: false })
    .accept(body)
    .changes();
  expect(changes).toEqual(body);
  expect(refusals(() => author.edit(withGetter).accept(body))).toEqual(['forbidden text']);
});

test('roles that are edited at run time are lists of contexts, which abilitiesOf sees', () => {
  const row = { text: '', pinned: false };
  const Notes = model<typeof row>().contexts({
    write: { allow: ['text'] },
    pin: { allow: ['pinned'] },
  });
  const capabilities: ('write' | 'pin')[] = ['pin'];
  expect(abilitiesOf(Notes.for(capabilities), row)).toEqual({
    text: { write: false },
    pinned: { write: true },
  });
});

test('comments are only added with the guard, and not by append alone', () => {
  const post = { comments: [{ id: 1, body: 'Old' }] };
  const Posts = model<typeof post>().contexts(
    { user: { allow: ['comments.*.body'], append: ['comments'] } },
    { keys: { comments: 'id' }, defaults: { 'comments.*': () => ({ id: 2, body: '' }) } },
  );
  const user = Posts.guards({ 'comments.*': ({ before }) => !before }).for('user');
  expect(Posts.for('user').edit(post).set('comments.0.body', 'New').changedPaths()).toHaveLength(1);
  expect(refusals(() => user.edit(post).set('comments.0.body', 'New').build())).toEqual([
    'forbidden comments.0',
  ]);
  expect(user.edit(post).add('comments', { body: 'New' }).build().comments).toHaveLength(2);
});

test('a slug is chosen only on creation', () => {
  const author = model<{ slug: string }>()
    .contexts({ author: { allow: ['slug'] } })
    .guards({ slug: ({ isNew }) => isNew })
    .for('author');
  const page = author.create({}).setSlug('a').build();
  expect(refusals(() => author.edit(page).setSlug('b').build())).toEqual(['forbidden slug']);
});

test('a guard on * sees a client that is one behind, and one on the version does not', () => {
  const stored = { version: 5, text: 'Theirs' };
  const Notes = model<typeof stored>().contexts(
    { user: { allow: ['*'] } },
    { fields: ['version', 'text'] },
  );
  const isNext = ({ record, result }: Record<'record' | 'result', typeof stored>) =>
    result.version === record.version + 1;
  const stale = { version: 5, text: 'Mine' };
  const user = Notes.guards({ '*': isNext }).for('user');
  expect(Notes.guards({ version: isNext }).for('user').edit(stored).accept(stale).build()).toEqual(
    stale,
  );
  expect(refusals(() => user.edit(stored).accept(stale).build())).toEqual(['forbidden text']);
  expect(
    user
      .edit(stored)
      .accept({ ...stale, version: 6 })
      .build().text,
  ).toBe('Mine');
});

test('resize removes an item with its protected field, unless that field is guarded', () => {
  const order = {
    lines: [
      { id: 1, qty: 1, discount: 10 },
      { id: 2, qty: 1, discount: 0 },
    ],
  };
  const Orders = model<typeof order>().contexts(
    {
      buyer: { allow: ['lines.*.qty'], resize: ['lines'] },
    },
    { keys: { lines: 'id' } },
  );
  const buyer = Orders.guards({
    'lines.*.discount': ({ before, after }) => after !== undefined || !before,
  }).for('buyer');
  expect(Orders.for('buyer').edit(order).remove('lines.0').build().lines).toHaveLength(1);
  expect(buyer.edit(order).remove('lines.1').build().lines).toHaveLength(1);
  expect(refusals(() => buyer.edit(order).remove('lines.0').build())).toEqual([
    'forbidden lines.0.discount',
  ]);
});
