import { drizzle } from 'drizzle-orm/pg-proxy';
import { expect, test } from 'vitest';
import { model, WriteDeniedError } from 'writable-by';
import { posts } from './tables.js';

test('one table serves the row type and the insert type', () => {
  const table = { author: { when: { draft: { allow: ['title'], to: ['published'] } } } } as const;
  const options = { state: 'status', immutable: ['id', 'createdAt'] } as const;
  const Posts = model<typeof posts.$inferSelect>().contexts(table, options);
  const NewPosts = Posts.withData<typeof posts.$inferInsert>();

  const given = { authorId: 7, status: 'draft' } as const;
  const draft = NewPosts.for('author').create(given);
  const values = draft.setTitle('Hello').build();
  const db = drizzle(() => Promise.resolve({ rows: [] }));
  expect(db.insert(posts).values(values).toSQL().params).toEqual([7, 'Hello', 'draft']);
  expect(() => draft.accept({ id: 1 })).toThrow(WriteDeniedError);

  const row = { ...given, id: 1, title: 'Hello', createdAt: new Date() };
  const changes = Posts.for('author').edit(row).setStatus('published').changes({ exact: true });
  expect(db.update(posts).set(changes).toSQL().params).toEqual(['published']);

  // @ts-expect-error The title is still asked for.
  void (() => draft.build());
  // @ts-expect-error The row type asks for the generated columns too.
  void (() => Posts.for('author').create(given).setTitle('Hello').build());
});
