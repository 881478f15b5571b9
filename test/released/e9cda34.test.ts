// A consumer's program, written against the release e9cda34. Never edit it: if it stops compiling or
// passing, the package has broken a promise. It imports nothing of the other tests for that reason.
import { expect, expectTypeOf, test } from 'vitest';
import {
  abilitiesOf,
  model,
  reportOf,
  restrict,
  WriteDeniedError,
  type Builder,
  type BuilderFor,
  type CanWrite,
  type Context,
  type ContextName,
  type Model,
  type NewBuilder,
  type Patch,
  type View,
  type Writable,
  type WritableKeys,
  type WritersOf,
} from 'writable-by';

interface Ticket {
  id: string;
  status: 'open' | 'solved' | 'closed';
  subject: string;
  priority: 'low' | 'normal' | 'urgent';
  resolution: string | null;
  labels: Record<string, string>;
  comments: { id: string; authorId: string; text: string }[];
  rating: number;
}

interface Login {
  id: string;
}

const newTicket = (status: Ticket['status'] = 'open'): Ticket => ({
  id: '1',
  status,
  subject: 'Help',
  priority: 'normal',
  resolution: null,
  labels: { area: 'billing' },
  comments: [{ id: 'a', authorId: 'ada', text: 'First' }],
  rating: 0,
});

const Unguarded = model<Ticket, Login>().contexts(
  {
    customer: {
      allow: ['subject', 'comments.*.text'],
      append: ['comments'],
      values: { priority: ['low', 'normal'] },
    },
    agent: {
      extends: ['customer'],
      allow: ['priority', 'resolution', 'labels'],
      when: { open: { to: ['solved'] }, solved: { to: ['open', 'closed'] } },
    },
    admin: { allow: ['*'], resize: ['comments'], when: { closed: { to: ['open'] } } },
  },
  {
    state: 'status',
    immutable: ['id', 'comments.*.id'],
    frozen: { closed: ['*'] },
    fields: ['status', 'subject', 'priority', 'resolution', 'labels', 'comments'],
    keys: { comments: 'id' },
    defaults: { 'comments.*': (login) => ({ id: 'new', authorId: login.id, text: '' }) },
  },
);
const Tickets = Unguarded.guards({
  status: ({ after, result }) => after !== 'solved' || !!result.resolution || 'Say how',
  'comments.*': ({ before, actor }) => !before || before.authorId === actor.id,
});
type Tickets = typeof Tickets;

const [ada, bob]: Login[] = [{ id: 'ada' }, { id: 'bob' }];
const customer = Tickets.for('customer');
const agent = Tickets.for('agent');
const admin = Tickets.for('admin');

function denial(write: () => unknown): WriteDeniedError | undefined {
  try {
    write();
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    return error;
  }
  return undefined;
}

const refusals = (write: () => unknown): string[] =>
  denial(write)?.issues.map(({ code, path }) => `${code} ${path.join('.')}`) ?? [];

test('a guard refuses at each result, with its own message', () => {
  const solve = () => agent.in('open').edit(newTicket(), bob).setStatus('solved');
  for (const result of ['build', 'apply', 'changedPaths', 'diff'] as const) {
    expect(refusals(() => solve()[result]())).toEqual(['forbidden status']);
  }
  expect(denial(() => solve().changes())).toMatchObject({
    context: 'agent',
    issues: [{ code: 'forbidden', path: ['status'], message: 'Say how' }],
  });
  expect(solve().setResolution('Done').changes()).toEqual({ status: 'solved', resolution: 'Done' });
  const unguarded = Unguarded.for('agent').in('open').edit(newTicket(), bob);
  expect(unguarded.setStatus('solved').changedPaths()).toEqual(['status']);
});

test('a guard gets the actor, and pairs items by key', () => {
  const reword = (login: Login) =>
    customer.in('open').edit(newTicket(), login).set('comments.0.text', 'Other').build();
  expect(reword(ada).comments[0].text).toBe('Other');
  expect(refusals(() => reword(bob))).toEqual(['forbidden comments.0']);
  // @ts-expect-error
  expect(customer.edit(newTicket()).changedPaths()).toEqual([]);
});

test('a guard sees the record and the result, and only true permits', () => {
  const seen: unknown[] = [];
  const verdicts: unknown[] = [true, 1, undefined];
  const Disks = model<{ size: number; name: string }>()
    .contexts({ user: { allow: ['size', 'name'] } })
    .guards({
      size: ({ before, after, record, result }) => {
        seen.push([before, after, record.size, result.name]);
        return verdicts.shift() as boolean;
      },
    });
  const disk = { size: 1, name: 'a' };
  const grow = () => Disks.for('user').edit(disk).setSize(2).setName('b').build();
  expect([refusals(grow), refusals(grow), refusals(grow)]).toEqual([
    [],
    ['forbidden size'],
    ['forbidden size'],
  ]);
  expect(seen[0]).toEqual([1, 2, 1, 'b']);
  expect(Disks.for('user').edit(disk).setName('b').changes()).toEqual({ name: 'b' });
  expect(seen).toHaveLength(3);

  const view = Disks.for('user').view(disk);
  view.name = 'c';
  // @ts-expect-error
  view.size = 3;
});

test('an error that a guard throws passes through, and nothing is written', () => {
  const Notes = model<{ text: string }>()
    .contexts({ author: { allow: ['text'] } })
    .guards({
      text: () => {
        throw new RangeError('Own');
      },
    });
  const note = { text: '' };
  expect(() => Notes.for('author').edit(note).setText('Hi').apply()).toThrow(RangeError);
  expect(note.text).toBe('');
});

test('values limits a field, and an allow of an heir lifts the limit', () => {
  const edit = customer.in('open').edit(newTicket(), ada);
  expect(edit.setPriority('low').changes()).toEqual({ priority: 'low' });
  // @ts-expect-error
  expect(refusals(() => edit.setPriority('urgent'))).toEqual(['forbidden priority']);
  // @ts-expect-error
  expect(refusals(() => edit.merge({ priority: 'urgent' }))).toEqual(['forbidden priority']);
  expect(customer.in('open').can('priority')).toBe(false);
  expect(customer.in('open').check({ priority: 'low' }).ok).toBe(true);
  const urgent = agent.in('open').edit(newTicket(), bob).setPriority('urgent');
  expect(urgent.build().priority).toBe('urgent');
});

test('values takes null, numbers and booleans, also beside a wildcard deny', () => {
  interface Order {
    express: boolean;
    lines: { discount: number }[];
    payment: { ref: string } | null;
    owner: { secret: string } | null;
  }
  const order: Order = { express: false, lines: [{ discount: 0 }], payment: null, owner: null };
  const Orders = model<Order>().contexts({
    clerk: { values: { payment: [null], 'lines.*.discount': [0, 5] } },
    buyer: { values: { express: [true] }, deny: ['*.secret'] },
  });
  const edit = Orders.for('clerk').edit({ ...order, payment: { ref: 'R' } } as Order);
  expect(edit.setPayment(null).set('lines.0.discount', 5).changes()).toEqual({
    payment: null,
    lines: [{ discount: 5 }],
  });
  // @ts-expect-error
  expect(refusals(() => edit.set('lines.0.discount', 6))).toEqual(['forbidden lines.0.discount']);
  expect(Orders.for('buyer').edit(order).setExpress(true).changes()).toEqual({ express: true });
});

test('append adds at the end, from a default that gets the actor', () => {
  const edit = customer.in('open').edit(newTicket(), bob).add('comments', { text: 'Second' });
  expect(edit.build().comments[1]).toEqual({ id: 'new', authorId: 'bob', text: 'Second' });
  // @ts-expect-error
  expect(refusals(() => edit.remove('comments.0'))).toEqual(['forbidden comments.0']);
  expect(
    customer
      .edit(newTicket(), ada)
      .accept({ comments: [{ id: 'a' }] })
      .changes(),
  ).toEqual({});
  expect(refusals(() => customer.edit(newTicket(), ada).accept({ comments: [] }))).toHaveLength(1);
});

test('frozen holds for every context, and leaves the way back open', () => {
  const edit = admin.in('closed').edit(newTicket('closed'), ada);
  // @ts-expect-error
  expect(refusals(() => edit.set('subject', 'Other'))).toEqual(['forbidden subject']);
  expect(edit.setStatus('open').changes()).toEqual({ status: 'open' });
  expect([admin.can('subject'), admin.in('open').can('subject')]).toEqual([false, true]);
});

test('fields limits a wildcard', () => {
  const edit = admin.in('open').edit(newTicket(), ada).setSubject('Other');
  // @ts-expect-error
  expect(refusals(() => edit.set('rating', 5))).toEqual(['forbidden rating']);
  expect(refusals(() => edit.accept({ extra: 1 }))).toEqual(['forbidden extra']);

  const Users = model<{ name: string; credit: number }>().contexts(
    { self: { allow: ['*'] } },
    { fields: { name: 'a column' } },
  );
  expect([Users.for('self').can('name'), Users.for('self').can('credit')]).toEqual([true, false]);
});

test('null is a state, and all other values are one more', () => {
  const Tasks = model<{ doneAt: Date | null; text: string }>().contexts(
    { owner: { when: { null: { allow: ['text'] } } } },
    { state: 'doneAt' },
  );
  const owner = Tasks.for('owner');
  expect(owner.in(null).edit({ doneAt: null, text: '' }).setText('Hi').build().text).toBe('Hi');
  const done = owner.edit({ doneAt: new Date(0), text: '' });
  expect(refusals(() => done.accept({ text: 'Hi' }))).toEqual(['forbidden text']);
});

test('partialLists keeps the items that a body leaves out', () => {
  const partial = { partialLists: true };
  const idsAfter = (comments: unknown) =>
    admin
      .edit(newTicket(), ada)
      .accept({ comments }, partial)
      .build()
      .comments.map(({ id }) => id);
  expect(idsAfter([{ text: 'Second' }])).toEqual(['a', 'new']);
  expect(idsAfter([{ id: 'a', _destroy: true }])).toEqual([]);
  expect(idsAfter([{ id: 'a', _destroy: false }])).toEqual(['a']);
  const removal = { comments: [{ id: 'a', _destroy: true }] };
  expect(admin.in('open').check(removal, partial).ok).toBe(true);
  expect(customer.in('open').check(removal, partial).ok).toBe(false);
});

test('mergePatch removes a key below the top level', () => {
  const ticket = { ...newTicket(), resolution: 'Done' };
  const body = { labels: { area: null, team: 'b' }, resolution: null };
  const edit = agent.edit(ticket, ada).accept(body, { mergePatch: true });
  expect(edit.changes()).toStrictEqual({ labels: { team: 'b' }, resolution: null });
});

test('exact changes have only the fields that the context can write', () => {
  const edit = customer.in('open').edit(newTicket(), ada).setSubject('Other');
  const changes = edit.changes({ exact: true });
  expect(changes).toEqual({ subject: 'Other' });
  expectTypeOf<keyof typeof changes>().toEqualTypeOf<'subject' | 'priority' | 'comments'>();
});

test('create takes the actor, and guards judge what follows', () => {
  const { subject, ...given } = { ...newTicket(), status: 'open' as const, comments: [] };
  const started = agent.create(given, bob);
  // @ts-expect-error
  expect(started.build()).not.toHaveProperty('subject');
  const complete = started.setSubject(subject).add('comments', { text: 'Hi' });
  expect(complete.build().comments).toEqual([{ id: 'new', authorId: 'bob', text: 'Hi' }]);
  expect(refusals(() => complete.setStatus('solved').build())).toEqual(['forbidden status']);
});

test('check and restrict serve as callbacks, and feed a builder', async () => {
  const open = customer.in('open');
  const verdicts = [{ subject: 'Other' }, { id: '2' }].map(open.check);
  expect(verdicts.map(({ ok }) => ok)).toEqual([true, false]);
  const schema = {
    '~standard': {
      version: 1 as const,
      vendor: 'test',
      validate: (value: unknown) => ({ value: value as Partial<Ticket> }),
    },
  };
  const stripped = restrict(schema, open, { strip: true, partialLists: true });
  const result = await stripped['~standard'].validate({ subject: 'Other', priority: 'urgent' });
  expect(result).toEqual({ value: { subject: 'Other' } });
});

test('abilitiesOf describes a record for a front end', () => {
  const abilities: ReturnType<typeof abilitiesOf<Tickets>> = abilitiesOf(customer, newTicket());
  expect(abilities).toEqual({
    id: { write: false },
    status: { write: false },
    subject: { write: true },
    priority: { write: true, values: ['low', 'normal'] },
    resolution: { write: false },
    labels: { write: false },
    comments: { write: false, add: true, remove: false, guarded: true },
    rating: { write: false },
    'comments.*.text': { write: true, guarded: true },
    'comments.*.id': { write: false },
    'comments.*': { write: false },
  });
  expectTypeOf(abilities.priority.values).toEqualTypeOf<Ticket['priority'][] | undefined>();
  expect(abilitiesOf<Tickets, 'agent'>(agent, newTicket('solved')).status).toEqual({
    write: true,
    values: ['open', 'closed'],
    guarded: true,
  });
});

test('the report that was checked in stays as it is', () => {
  expect(reportOf(Tickets)).toBe(`# Who may write what

## In \`open\`, \`solved\` and any other state

| Path                        | \`customer\`           | \`agent\` | \`admin\`     |
| --------------------------- | -------------------- | ------- | ----------- |
| \`comments\` (guarded)        | add                  | add     | add, remove |
| \`comments.*.id\` (guarded)   | ✗                    | ✗       | ✗           |
| \`comments.*.text\` (guarded) | ✓                    | ✓       | (✓)         |
| \`comments.*.*\` (guarded)    |                      |         | (✓)         |
| \`id\`                        | ✗                    | ✗       | ✗           |
| \`labels\`                    |                      | ✓       | (✓)         |
| \`priority\`                  | only \`low\`, \`normal\` | ✓       | (✓)         |
| \`resolution\`                |                      | ✓       | (✓)         |
| \`subject\`                   | ✓                    | ✓       | (✓)         |

## In \`closed\`

No field other than the state may be written.

## Changes of \`status\`

| From            | \`customer\` | \`agent\`             | \`admin\`   |
| --------------- | ---------- | ------------------- | --------- |
| \`open\`          |            | to \`solved\`         |           |
| \`solved\`        |            | to \`closed\`, \`open\` |           |
| \`closed\`        |            |                     | to \`open\` |
| any other state |            |                     |           |

\`\`\`mermaid
stateDiagram-v2
  direction LR
  state "open" as s_open
  state "solved" as s_solved
  state "closed" as s_closed
  s_open --> s_solved: agent
  s_solved --> s_closed: agent
  s_solved --> s_open: agent
  s_closed --> s_open: admin
\`\`\`

## For every context

| Path         | Note                                                          |
| ------------ | ------------------------------------------------------------- |
| \`comments\`   | Keyed by \`id\`.                                                |
| \`comments.*\` | A guard may refuse a change. A new one starts from a default. |
| \`status\`     | A guard may refuse a change.                                  |

---

- ✓ may write the value, and all that is inside it.
- (✓) may write it all, by a \`*\` or by a path further up.
- ✗ is denied by a rule.
- \`*\` is each item of a list, or each key that no other row names.
- What is not shown may not be written.
- A record whose state is not known gets only what holds in all states.
`);
});

test('the exported types take their parameters in this order', () => {
  const table = { author: { allow: ['text', 'size'] }, reader: {} } as const;
  const options = { immutable: ['id'] } as const;
  type Note = { id: number; text: string; size: number };
  type Options = typeof options & { actor: Login; guarded: Record<'size', true> };
  const Notes: Model<Note, typeof table, Options> = model<Note, Login>()
    .contexts(table, options)
    .guards({ size: ({ before, after }) => after > before });
  const author: Context<typeof Notes, 'author'> = Notes.for('author');
  const both: Context<typeof Notes, readonly ['author', 'reader']> = Notes.for([
    'author',
    'reader',
  ]);
  const note: Note = { id: 1, text: '', size: 1 };

  type Access = [{ allow: 'text' | 'size'; deny: 'id' }];
  const builder: Builder<typeof Notes, 'author', Note> = author.edit(note, ada);
  const named: BuilderFor<'author', Note, Access, Note> = builder;
  const started: NewBuilder<'author', Note, Access, 'text'> = author.create(
    { id: 2, size: 1 },
    ada,
  );
  const view: View<Note, [{ allow: 'text'; deny: 'id' | 'size' }]> = both.view(note);
  expect(named.setSize(2).build()).toEqual({ id: 1, text: '', size: 2 });
  expect(started.setText('Hi').build()).toEqual({ id: 2, text: 'Hi', size: 1 });
  view.text = 'Hi';
  // @ts-expect-error
  view.size = 0;

  type Open = Ticket & { status: 'open' };
  const solve = (edit: Builder<Tickets, 'agent', Open>) => edit.setStatus('solved');
  const patch: Patch<Tickets, 'agent', 'open'> = { resolution: 'Done', priority: 'urgent' };
  const ticket: Writable<Tickets, 'agent', 'open'> = agent.in('open').view(newTicket());
  ticket.subject = 'Other';
  const solved = solve(agent.in('open').edit(newTicket(), bob)).merge(patch).build();
  expect(solved).toMatchObject({ status: 'solved', priority: 'urgent' });
  expectTypeOf<WritersOf<Tickets, 'priority', 'open'>>().toEqualTypeOf<'agent' | 'admin'>();
  expectTypeOf<WritableKeys<Tickets, 'customer', 'open'>>().toEqualTypeOf<'subject'>();
  expectTypeOf<CanWrite<Tickets, 'admin', 'subject', 'closed'>>().toEqualTypeOf<false>();
});

test('generic helpers take a context or a builder', () => {
  function start<Of extends Model<any, any>, Name extends ContextName<Of>>(
    context: Context<Of, Name>,
    row: Writable<Of, Name>,
    body: unknown,
    actor?: unknown,
  ): string[] {
    return context.edit(row, actor).accept(body).changedPaths();
  }
  const resume = <Name extends ContextName<Tickets>>(edit: Builder<Tickets, Name>, body: unknown) =>
    edit.accept(body);
  const save = (edit: Builder<Tickets, any>): Partial<Ticket> => edit.changes();
  const finish = <Result>(edit: { build(): Result }): Result => edit.build();
  const allows = <Of extends Model<any, any>>(of: Of, name: ContextName<Of>, path: string) =>
    of.for(name).can(path);

  type Name = ContextName<Tickets>;
  const contextFor = (role: Name): Context<Tickets, readonly Name[]> =>
    Tickets.for([role, 'customer']);
  const edit = customer.edit(newTicket(), ada);

  expect(start(customer, newTicket(), { subject: 'Other' }, ada)).toEqual(['subject']);
  expect(save(resume(edit, { subject: 'Other' }))).toEqual({ subject: 'Other' });
  expect(finish(edit).subject).toBe('Other');
  expect(allows(Tickets, 'admin', 'id')).toBe(false);
  const body = { labels: { area: 'sales' } };
  expect(save(contextFor('agent').edit(newTicket(), ada).accept(body))).toEqual(body);
  expect(refusals(() => contextFor('customer').edit(newTicket(), ada).accept(body))).toEqual([
    'forbidden labels',
  ]);
});
