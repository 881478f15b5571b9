// Each hole listed in docs/limits.md, beside the write that is refused. If a compiler closes one,
// this file fails, and the page can lose a row. test/docs/limits.test.ts has the remedies at run time.
import type { Model, Sealed, Writable } from 'writable-by';
import { fits, some } from './exact.js';
import { Invoices } from './models.js';

interface Row {
  name: string;
  role: string;
}
const row = some<Writable<Model<Row, { self: { allow: ['name'] } }>, 'self'>>();
// @ts-expect-error
row.role = 'admin';

// Passing a view where the raw type is wanted.
const raw: Row = row;
raw.role = 'admin';

// The remedy is Sealed. A view with a locked list does not pass for its model in the first place.
// @ts-expect-error
fits<Sealed<Row>>(row);
type Listed = { name: string; tags: string[] };
fits<Listed>(some<Writable<Model<Listed, { self: { allow: ['tags'] } }>, 'self'>>());
// @ts-expect-error
fits<Listed>(some<Writable<Model<Listed, { self: { allow: ['name'] } }>, 'self'>>());

// keyof a partly writable alias shows a symbol.
type Keys = keyof Writable<Model<Listed, { self: { allow: ['name'] } }>, 'self'>;
fits<string>(some<Keys & string>());
// @ts-expect-error
fits<string>(some<Keys>());

// Object.assign and Reflect.set.
Object.assign(row, { role: 'admin' });
Reflect.set(row, 'role', 'admin');

// Casts and any.
(row as Row).role = 'admin';
(row as any).role = 'admin';

interface Post {
  tags: string[];
  extra: any;
  flags: Record<string, boolean>;
  publishedAt: Date;
  bytes: Uint8Array;
  author: { name: string; posts: Post[] };
  status: string;
  firstTags(): string[];
}
type Table = { self: { allow: ['author', 'flags']; deny: ['flags.admin'] } };
const post = some<Writable<Model<Post, Table>, 'self'>>();

// Array.isArray narrows to any[].
// @ts-expect-error
post.tags.push('');
if (Array.isArray(post.tags)) post.tags.push('');

// A field of type any.
// @ts-expect-error
post.extra = {};
post.extra.inside = 1;

// A computed key on a record.
// @ts-expect-error
post.flags.admin = true;
post.flags[some<string>()] = true;

// A locked Date or byte array passes for the real type.
// @ts-expect-error
post.publishedAt.setTime(0);
fits<Date>(post.publishedAt);
// @ts-expect-error
post.bytes.fill(0);
new Uint8Array(post.bytes.buffer).fill(0);

// A granted relation leads back to the model. The remedy is to grant its fields.
// @ts-expect-error
post.status = '';
post.author.posts[0].status = '';
const narrow = some<Writable<Model<Post, { self: { allow: ['author.name'] } }>, 'self'>>();
narrow.author.name = '';
// @ts-expect-error
narrow.author.posts[0].status = '';

// A reader that hands out a field under another name. The remedy is to list that field.
some<Writable<Model<Post, Table, { mutators: { firstTags: [] } }>, 'self'>>().firstTags().push('');
const listed = some<Writable<Model<Post, Table, { mutators: { firstTags: ['tags'] } }>, 'self'>>();
// @ts-expect-error
listed.firstTags();

// A spread drops the locks.
type Rows = Model<Row, { self: { allow: ['name'] }; admin: { allow: ['*'] } }>;
// @ts-expect-error
fits<Writable<Rows, 'admin'>>(some<Writable<Rows, 'self'>>());
fits<Writable<Rows, 'admin'>>({ ...some<Writable<Rows, 'self'>>() });

// A function that takes any object.
const overwrite = <Target extends object>(target: Target) => Object.assign(target, { role: '' });
overwrite(row);

// Readonly locks one level. The remedy is the view of a read-only context.
type Team = { lead: Row };
const team = some<Writable<Model<Team, { none: {} }>, 'none'>>();
const shallow: Readonly<Team> = team;
shallow.lead.role = '';
// @ts-expect-error
team.lead.role = '';

// A key of a generic type.
function assign<Key extends keyof Row>(key: Key, value: string) {
  row[key] = value;
}

// instanceof and type guards give back the raw type.
declare class Member {
  isAdmin: boolean;
  setRole(role: string): void;
  setAdmin(isAdmin: boolean): void;
  visit(callback: (member: Member) => void): void;
}
type Deny = { self: { allow: ['*']; deny: ['role', 'isAdmin'] } };
const member = some<Writable<Model<Member, Deny, { mutators: { visit: [] } }>, 'self'>>();
// @ts-expect-error
member.setRole('');
if (member instanceof Member) member.setRole('');

// A callback gets the raw object.
member.visit((raw) => raw.setRole(''));

// A setter that is named differently from its field. The remedy is mutators.
member.setAdmin(true);
// @ts-expect-error
some<Writable<Model<Member, Deny, { mutators: { setAdmin: ['isAdmin'] } }>, 'self'>>().setAdmin(
  true,
);

// A property that is another name for a protected object. The remedy is to deny it too.
interface Aliased {
  role: string;
  self: Aliased;
  later: PromiseLike<Row>;
  list: Row[];
}
type Aliases = Model<
  Aliased,
  {
    most: { allow: ['*']; deny: ['role'] };
    less: { allow: ['*']; deny: ['role', 'self'] };
    none: {};
  }
>;
some<Writable<Aliases, 'most'>>().self.role = '';
// @ts-expect-error
some<Writable<Aliases, 'less'>>().self.role = '';

// The result of a PromiseLike.
const locked = some<Writable<Aliases, 'none'>>();
(await locked.later).role = '';
// @ts-expect-error
for (const item of locked.list) item.role = '';

// A view stays narrowed after its state has changed. The remedy is the builder.
const invoice = some<Writable<Invoices, 'clerk'>>();
if (invoice.status === 'draft') {
  const sent = Invoices.for('clerk').edit(invoice).setStatus('sent').apply();
  invoice.customer = '';
  // @ts-expect-error
  sent.customer = '';
}

// `in` narrows a view with states, without a look at the state.
type Ticket = { state: 'open' | 'shut'; setTitle(title: string): void };
const ticket =
  some<
    Writable<
      Model<Ticket, { agent: { when: { open: { allow: ['title'] } } } }, { state: 'state' }>,
      'agent'
    >
  >();
// @ts-expect-error
ticket.setTitle('');
if ('setTitle' in ticket) ticket.setTitle('');
