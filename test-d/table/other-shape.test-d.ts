import {
  model,
  thinBuilder,
  type Builder,
  type CanWrite,
  type Grants,
  type Model,
  type Patch,
  type WithData,
  type Writable,
  type WritableKeys,
} from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

type Status = 'draft' | 'closed';
interface Post {
  id: number;
  title: string;
  status: Status;
  due: Date;
  secret: string;
  place: { city: string; checked: boolean };
  links: { url: string; by: string }[];
}
interface PostJson {
  id: number;
  title: string;
  status: Status;
  due: string;
  likes: number;
  place: { city: string; distance: number };
  links: { url: string; by: string; clicks: number }[];
}
declare const json: PostJson;

const Posts = model<Post>().contexts(
  {
    author: { allow: ['title', 'due', 'secret', 'links.*.url'] },
    editor: { allow: ['*'], deny: ['place.checked', 'links.*.by'] },
    admin: { allow: ['*'] },
  },
  { immutable: ['id'], fields: ['title', 'status', 'due', 'secret', 'place', 'links'] },
);
const Fetched = Posts.withData<PostJson>();
type Fetched = WithData<typeof Posts, PostJson>;
typeOf(Fetched).is<Fetched>();

// A view has the other shape's types, and the table's locks.
{
  fits<Writable<Fetched, 'author'>>(json);
  const view = some<Writable<Fetched, 'author'>>();
  view.due = '2030-01-01';
  // @ts-expect-error
  view.due = new Date();
  // @ts-expect-error
  view.secret = '';
  some<Writable<Fetched, 'admin'>>().title = '';
  // @ts-expect-error
  some<Writable<Fetched, 'admin'>>().id = 1;
}

// An added field is locked under a `*`, with or without the option `fields`.
{
  type Open = WithData<Model<Post, { admin: { allow: ['*'] } }>, PostJson>;
  same<WritableKeys<Open, 'admin'>, Exclude<keyof PostJson, 'likes'>>();
  same<WritableKeys<Fetched, 'admin'>, Exclude<keyof PostJson, 'likes' | 'id'>>();
  some<Writable<Open, 'admin'>>().title = '';
  // @ts-expect-error
  some<Writable<Open, 'admin'>>().likes = 1;
  thinBuilder<Open, 'admin'>()(json).setTitle('').set('title', '');
  // @ts-expect-error
  thinBuilder<Open, 'admin'>()(json).setLikes(1);
  // @ts-expect-error
  thinBuilder<Open, 'admin'>()(json).set('likes', 1);
  Fetched.for('admin').require('title').edit(json).merge({ title: '' });
  // @ts-expect-error
  Fetched.for('admin').require('likes').edit(json).merge({ likes: 1 });
  fits<Patch<Open, 'admin'>>({ title: '' });
  // @ts-expect-error
  fits<Patch<Open, 'admin'>>({ likes: 1 });
}

// So it is inside a partly writable value. A value that may be replaced has no locked part.
same<CanWrite<Fetched, 'editor', 'place.city'>, true>();
same<CanWrite<Fetched, 'editor', 'place.distance'>, false>();
same<CanWrite<Fetched, 'editor', 'links.*.url'>, true>();
same<CanWrite<Fetched, 'editor', 'links.*.clicks'>, false>();
same<CanWrite<Fetched, 'admin', 'place'>, true>();
same<CanWrite<Fetched, ['admin', 'editor'], 'place'>, true>();
{
  type ByName<Entry> = { byName: Record<string, Entry> };
  type Entries = WithData<
    Model<ByName<{ a: 1; b: 1 }>, { user: { allow: ['byName']; deny: ['byName.own.b'] } }>,
    ByName<{ a: 1; b: 1; c: 1 }>
  >;
  same<CanWrite<Entries, 'user', 'byName.own.a'>, true>();
  same<CanWrite<Entries, 'user', 'byName.own.c'>, false>();
}

// Replacing a value would erase its protected part, even if this shape hides that part.
same<CanWrite<Fetched, 'editor', 'place'>, false>();

// Both builders take the other shape and give it back.
typeOf(thinBuilder<Fetched, 'author'>()(json).setDue('').build()).is<PostJson>();
typeOf(Fetched.for('author').edit(json).set('links.0.url', '').build()).is<PostJson>();
// @ts-expect-error
Fetched.for('author').edit(json).set('links.0.by', '');
// @ts-expect-error
Fetched.for('author').edit(some<Post>());
fits<Builder<Fetched>>(Fetched.for('author').edit(json));
// @ts-expect-error
fits<Builder<typeof Posts>>(Fetched.for('author').edit(json));

// The pin has no sentence that the original's lacks.
same<Exclude<keyof Grants<Fetched>, keyof Grants<typeof Posts>>, never>();
same<
  Exclude<keyof Grants<typeof Posts>, keyof Grants<Fetched>>,
  `${'author' | 'editor' | 'admin'} writes secret`
>();

// The first shape stays the original.
same<CanWrite<WithData<Fetched, Post>, 'admin', 'secret'>, true>();
same<CanWrite<WithData<Fetched, { likes: number }>, 'admin', 'likes'>, false>();

// `create` asks for what the other shape requires.
{
  const author = Posts.withData<{ id?: number; title: string; due?: Date }>().for('author');
  author.create({}).setTitle('').build();
  // @ts-expect-error
  author.create({}).build();
}

// A class as the other shape keeps its readers, and only the setters of known fields.
{
  interface Entity {
    getTitle(): string;
    setTitle(title: string): void;
    setLikes(likes: number): void;
  }
  const view =
    some<Writable<WithData<Model<Post, { admin: { allow: ['*'] } }>, Entity>, 'admin'>>();
  view.setTitle(view.getTitle());
  // @ts-expect-error
  view.setLikes(1);
}

// A method of the original is no field, and a setter that `mutators` forbids still locks its field.
{
  interface Entity {
    setName(name: string): void;
    setRole(role: string): void;
    audit: string;
    close(): void;
  }
  type Entities = Model<
    Entity,
    { user: { allow: ['*']; deny: ['audit'] } },
    { mutators: { setRole: ['audit'] } }
  >;
  type Rows = WithData<Entities, { name: string; role: string; close: boolean }>;
  same<WritableKeys<Rows, 'user'>, 'name'>();
}

// An index signature cannot be added, since no rule could lock its keys.
Posts.withData<{ title: string }>();
// @ts-expect-error
Posts.withData<Record<string, unknown>>();
// @ts-expect-error
Posts.withData<{ 'place.checked': boolean }>();
// @ts-expect-error
Posts.withData<string>();
{
  type Settings = Model<Record<string, Date>, { user: { allow: ['*']; deny: ['joined'] } }>;
  type Texts = WithData<Settings, Record<string, string>>;
  same<CanWrite<Texts, 'user', 'seen'>, true>();
  same<CanWrite<Texts, 'user', 'joined'>, false>();
}

// The guards and the actor stay.
{
  const Guarded = model<Post, { id: string }>()
    .contexts({ author: { allow: ['title', 'due', 'place'] } })
    .guards({ title: ({ after }) => after !== '', place: ({ after }) => after.city !== '' });
  const Same = Guarded.withData<{ title?: string; due: string; place?: { city: string } }>();
  Same.for('author').edit({ due: '' }, { id: '' }).setTitle('');
  // @ts-expect-error
  Same.for('author').edit({ due: '' });
  some<Writable<typeof Same, 'author'>>().due = '';
  // @ts-expect-error
  some<Writable<typeof Same, 'author'>>().title = '';
  thinBuilder<typeof Same, 'author'>()({ due: '' }).setDue('');
  // @ts-expect-error
  thinBuilder<typeof Same, 'author'>()({ due: '' }).setTitle('');
  Same.guards({ due: ({ after }) => after.startsWith('2') });

  // A guard would misread a value of another type. Where no guard runs, the path is read-only.
  const Dated = Guarded.guards({ due: ({ after }) => after.getTime() > 0 });
  Dated.withData<{ due: Date }>();
  // @ts-expect-error
  Dated.withData<{ due: string }>();
  // @ts-expect-error
  some<Writable<WithData<typeof Dated, { due: string }>, 'author'>>().due = '';
}

// The states stay.
{
  const Staged = model<Post>().contexts(
    { author: { allow: ['due'], when: { draft: { allow: ['title'], to: ['closed'] } } } },
    { state: 'status', frozen: { closed: ['due'] } },
  );
  const view = some<Writable<WithData<typeof Staged, PostJson>, 'author'>>();
  if (view.status === 'draft') view.due = view.title = '';
  // @ts-expect-error
  view.title = '';
  // @ts-expect-error
  view.due = '';
  const author = Staged.withData<PostJson>().for('author');
  author.in('draft').edit(json).setStatus('closed');
  // @ts-expect-error
  author.in('closed').edit(json).setStatus('draft');

  Staged.withData<{ status: 'draft' }>();
  Staged.withData<{ status?: Status | null }>();
  // @ts-expect-error
  Staged.withData<{ title: string }>();
  // @ts-expect-error
  Staged.withData<{ status: Status } | { title: string }>();
  // Under another name, a closed record would escape `frozen`.
  // @ts-expect-error
  Staged.withData<{ status: string }>();
  // @ts-expect-error
  Staged.withData<{ status: 'DRAFT' | 'CLOSED' }>();
  // @ts-expect-error
  Staged.withData<{ status: any }>();
  // @ts-expect-error
  some<WithData<typeof Staged, { status: number }>>();
}
{
  enum Stage {
    Draft = 'draft',
    Closed = 'closed',
  }
  some<WithData<Model<{ at: Stage }, {}, { state: 'at' }>, { at: Status }>>();
  some<WithData<Model<{ at: Date | null }, {}, { state: 'at' }>, { at: string | null }>>(); // strict only
  type Open = Model<{ at: 'closed' | (string & {}) }, {}, { state: 'at' }>;
  some<WithData<Open, { at: 'closed' | 'lost' | (string & {}) }>>();
  // @ts-expect-error
  some<WithData<Open, { at: string }>>();
  // @ts-expect-error
  some<WithData<Model<{ at: boolean }, {}, { state: 'at' }>, { at: 0 | 1 }>>();
}
