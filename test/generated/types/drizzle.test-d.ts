import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { model, type Writable } from 'writable-by';
import { fits, some } from '../../../test-d/exact.js';
import { posts, reviews } from '../tables.js';

declare const db: PgDatabase<PgQueryResultHKT>;
type Review = typeof reviews.$inferSelect;
declare const review: Review;

// An enum without `notNull` is a state.
{
  const Reviews = model<Review>().contexts(
    { author: { when: { null: { to: ['draft'] }, draft: { allow: ['text'], to: [null] } } } },
    { state: 'status' },
  );
  const author = Reviews.for('author');
  const view = author.view(review);
  fits<Writable<typeof Reviews, 'author'>>(review);
  if (view.status === 'draft') view.text = '';
  // @ts-expect-error
  if (view.status !== 'published') view.text = '';
  db.update(reviews).set(author.in(null).edit(review).setStatus('draft').changes({ exact: true }));
  // @ts-expect-error
  author.in(null).edit(review).setStatus('published');
}

// So is a timestamp that may be null.
{
  const author = model<Review>()
    .contexts({ author: { when: { null: { allow: ['text'] } } } }, { state: 'completedAt' })
    .for('author');
  const view = author.view(review);
  if (view.completedAt === null) view.text = '';
  // @ts-expect-error
  view.text = '';
}

// So is the optional status of an insert type.
{
  type NewPost = typeof posts.$inferInsert;
  const author = model<NewPost>()
    .contexts({ author: { when: { draft: { allow: ['title'] } } } }, { state: 'status' })
    .for('author');
  const view = author.view(some<NewPost>());
  if (view.status === 'draft') view.title = '';
  // @ts-expect-error
  if (view.status !== 'published') view.title = '';
  db.insert(posts).values(author.create({ authorId: 1, status: 'draft' }).setTitle('').build());
  // @ts-expect-error
  author.create({ authorId: 1 }).setTitle('');
}

// The insert type shares the table of the row.
{
  const Posts = model<typeof posts.$inferSelect>()
    .contexts(
      { author: { when: { draft: { allow: ['*'], deny: ['authorId'] } } } },
      { state: 'status', immutable: ['id'], fields: posts },
    )
    .guards({ createdAt: ({ after }) => after <= new Date() });
  const author = Posts.withData<typeof posts.$inferInsert>().for('author');
  const draft = author.create({ authorId: 1, status: 'draft' });
  db.insert(posts).values(draft.setTitle('').build());
  // @ts-expect-error
  draft.build();
  // @ts-expect-error
  draft.setId(1);
  // @ts-expect-error
  author.create({ authorId: 1 }).setTitle('');
}
