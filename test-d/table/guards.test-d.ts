import {
  model,
  type CanWrite,
  type Context,
  type ContextName,
  type Model,
  type Writable,
} from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { user, Users, type Thing, type User } from '../models.js';

interface Ticket {
  id: string;
  status: 'open' | 'solved' | 'closed';
  subject: string;
  priority: 'low' | 'normal' | 'urgent';
  resolution: string | null;
  comments: { id: string; authorId: string; body: string }[];
}
interface Login {
  id: string;
  role: 'customer' | 'agent';
}
declare const ticket: Ticket;
declare const login: Login;

const Unguarded = model<Ticket, Login>().contexts(
  {
    customer: {
      allow: ['comments.*.body'],
      append: ['comments'],
      when: { open: { allow: ['subject'], values: { priority: ['low', 'normal'] } } },
    },
    agent: {
      extends: ['customer'],
      allow: ['priority', 'resolution'],
      when: {
        open: { to: ['solved'] },
        solved: { to: ['open', 'closed'] },
        closed: { to: ['open'] },
      },
    },
  },
  {
    state: 'status',
    frozen: { closed: ['*'], solved: ['priority'] },
    keys: { comments: 'id' },
    defaults: { 'comments.*': (login: Login) => ({ id: '', authorId: login.id, body: '' }) },
  },
);
const Tickets = Unguarded.guards({
  'comments.*': ({ before, actor }) => !before || before.authorId === actor.id,
  status: ({ after, result }) => after !== 'solved' || !!result.resolution || 'Say how',
});
type Tickets = typeof Tickets;
const agent = Tickets.for('agent');

// Frozen paths are denied to every context in that state, but a `*` leaves the state field alone.
same<CanWrite<Tickets, 'agent', 'resolution', 'solved'>, true>();
same<CanWrite<Tickets, 'agent', 'priority', 'solved'>, false>();
same<CanWrite<Tickets, 'agent', 'resolution', 'closed'>, false>();
same<CanWrite<Tickets, 'agent', 'resolution'>, false>();
agent.in('closed').edit(ticket, login).setStatus('open');
agent.in('solved').edit(ticket, login).add('comments', { body: '' });
// @ts-expect-error
agent.in('closed').edit(ticket, login).add('comments', { body: '' });
type Final = Model<
  Ticket,
  { a: { allow: ['*', 'status'] } },
  { state: 'status'; frozen: { solved: ['*']; closed: ['*', 'status'] } }
>;
same<CanWrite<Final, 'a', 'status', 'solved'>, true>();
same<CanWrite<Final, 'a', 'status', 'closed'>, false>();
// @ts-expect-error
model<Ticket>().contexts({}, { frozen: { closed: ['*'] } });
// @ts-expect-error
model<Ticket>().contexts({}, { state: 'status', frozen: { clsed: ['*'] } });
// @ts-expect-error
model<Ticket>().contexts({}, { state: 'status', frozen: { closed: ['subjct'] } });

// The actor is required where the model names one, and refused where it does not.
Tickets.for(login.role).edit(ticket, login).accept({}, { partialLists: true }).changes();
agent.create({ status: 'open' }, login);
(some<boolean>() ? agent : Tickets.for('customer')).edit(ticket, login).accept({});
// @ts-expect-error
agent.edit(ticket);
// @ts-expect-error
agent.edit(ticket, { id: '' });
// @ts-expect-error
agent.create({ status: 'open' });
// @ts-expect-error
Users.for('self').edit(user, login);
const comment = (login: Login) => ({ id: '', authorId: login.id, body: '' });
// @ts-expect-error
model<Ticket>().contexts({}, { defaults: { 'comments.*': comment } });
// @ts-expect-error
model<Ticket, string>().contexts({}, { defaults: { 'comments.*': comment } });
// @ts-expect-error
model<Ticket>().contexts({}, { actor: login });

// A default need not type its parameter, and the table is still checked.
const Inferred = model<Ticket, Login>().contexts(
  { a: { when: { open: { allow: ['*'] } } } },
  { state: 'status', immutable: ['id'], defaults: { 'comments.*': (actor) => comment(actor) } },
);
same<CanWrite<typeof Inferred, 'a', 'subject', 'open'>, true>();
same<CanWrite<typeof Inferred, 'a', 'id', 'open'>, false>();
model<Ticket, Login>().contexts(
  // @ts-expect-error
  { a: { when: { opne: {} } } },
  { state: 'status', defaults: { 'comments.*': (actor) => comment(actor) } },
);

// A guard is typed by its path.
Users.guards({
  name: ({ before, after, record, result, actor }) => {
    same<[typeof before, typeof after], [string, string]>();
    same<[typeof record, typeof result], [User, User]>();
    same<typeof actor, undefined>(); // strict only
    return true;
  },
  'address.geo.lat': ({ before, after }) => after >= before,
  'billing.zip': ({ before }) => (typeOf(before).is<string | undefined>(), true),
  'phones.*.label': ({ after }) => (typeOf(after).is<string | undefined>(), true),
});
// @ts-expect-error
Users.guards({ nmae: () => true });
// @ts-expect-error
Users.guards({ name: () => Promise.resolve(1) });
Users.guards({ name: () => Promise.resolve(true) });
// @ts-expect-error
Users.guards(some<Record<string, () => boolean>>());

// An instance that is still to be written has fields only.
const Things = model<Thing>()
  .contexts({ a: { allow: ['*'] } })
  .guards({ foo: ({ record, result }) => record.getFoo() < result.foo });
// @ts-expect-error
Things.guards({ foo: ({ result }) => result.getFoo() > 0 });

// A guarded path is read-only on each view, whatever `require` proved. The table is as it was.
some<Writable<typeof Unguarded, 'agent', 'open'>>().comments[0].body = '';
// @ts-expect-error
some<Writable<Tickets, 'agent', 'open'>>().comments[0].body = '';
same<CanWrite<Tickets, 'agent', 'comments.*.body', 'open'>, true>();
agent.in('open').edit(ticket, login).set('comments.0.body', '');
const Twice = Users.guards({ name: () => true }).guards({ 'address.city': () => true });
const admin = Twice.for('admin').view(user);
admin.email = admin.address.zip = '';
// @ts-expect-error
admin.name = '';
// @ts-expect-error
admin.address.city = '';
// @ts-expect-error
admin.address = user.address;
// @ts-expect-error
Twice.for('guest').require('name').view(user).name = '';
Twice.for('admin').edit(admin).setName('').setAddress(user.address);
some<Writable<typeof Things, 'a'>>().setBar('');
// @ts-expect-error
some<Writable<typeof Things, 'a'>>().setFoo(1);
// @ts-expect-error
fits<Users>(Twice);
// @ts-expect-error
fits<Writable<Users, 'admin'>>(admin);

// The type can be written out.
const table = { a: { allow: ['subject'] } } as const;
fits<Model<Ticket, typeof table, { actor: Login; guarded: Record<'subject', true> }>>(
  model<Ticket, Login>()
    .contexts(table)
    .guards({ subject: () => true }),
);

// Generic code may pass an actor on.
function update<Of extends Model<any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  row: Writable<Of, Name>,
  actor: unknown,
) {
  return context.edit(row, actor).accept({}).changedPaths();
}
update(agent, ticket, login);
fits<Model<any, any>>(Tickets);
function editAs<Name extends ContextName<Tickets>>(name: Name) {
  // @ts-expect-error
  Tickets.for(name).edit(ticket);
  return Tickets.for(name).edit(ticket, login);
}

// A field may have the name of a member that each object inherits.
const Cars = model<{ constructor: string; seats: number; engine: { toString: number } }>().contexts(
  {
    user: { allow: ['*'] },
  },
);
Cars.guards({ seats: ({ after }) => after > 0, engine: { 'It runs': ({ after }) => !!after } });
Cars.guards({ constructor: ({ after }) => after.length > 0 });
// @ts-expect-error
Cars.guards({ constructor: ({ after }) => after > 0 });
