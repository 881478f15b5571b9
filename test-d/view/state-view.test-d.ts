import type {
  CanWrite,
  Model,
  Patch,
  Writable,
  WritableKeys,
  Writers,
  WritersOf,
} from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { invoice, Invoices, type Invoice } from '../models.js';

// A test of the state field unlocks the writes of that state.
function revise(view: Writable<Invoices, 'clerk'>) {
  view.note = '';
  // @ts-expect-error
  view.customer = '';
  if (view.status === 'draft') {
    view.customer = '';
    view.lines[0].qty = 1;
    // @ts-expect-error
    view.lines[0].discount = 1;
    // @ts-expect-error
    view.status = 'draft';
    fits<Writable<Invoices, 'clerk', 'draft'>>(view);
  } else {
    typeOf(view.status).is<'sent' | 'paid'>();
    // @ts-expect-error
    view.customer = '';
    // @ts-expect-error
    fits<Writable<Invoices, 'clerk', 'draft'>>(view);
  }
}
revise(invoice);

function correct(view: Writable<Invoices, 'admin'>) {
  switch (view.status) {
    case 'paid':
      view.customer = '';
      // @ts-expect-error
      view.lines[0].qty = 1;
      break;
    default:
      view.lines[0].qty = 1;
  }
}

// An unknown state does not pass for a known one, nor one state for another.
fits<Writable<Invoices, 'clerk'>>(some<Writable<Invoices, 'clerk', 'draft'>>());
// @ts-expect-error
fits<Writable<Invoices, 'clerk', 'draft'>>(some<Writable<Invoices, 'clerk'>>());
// @ts-expect-error
fits<Writable<Invoices, 'clerk', 'draft'>>(invoice);
// @ts-expect-error
fits<Writable<Invoices, 'clerk', 'sent'>>(some<Writable<Invoices, 'clerk', 'paid'>>());
fits<Writable<Invoices, 'guest'>>(some<Writable<Invoices, 'clerk'>>());
// @ts-expect-error
fits<Writable<Invoices, 'clerk'>>(some<Writable<Invoices, 'guest'>>());

// States with equal rules share a member, and equal rules throughout make no union.
type StatesByMember<View> = View extends { status: infer States } ? [States] : never;
same<StatesByMember<Writable<Invoices, 'clerk'>>, ['draft'] | ['sent' | 'paid']>();
same<StatesByMember<Writable<Invoices, 'guest'>>, ['draft' | 'sent' | 'paid']>();
same<StatesByMember<Writable<Invoices, 'sender'>>, ['draft' | 'sent' | 'paid']>();

// A wildcard never covers the state field, and naming it grants every value.
same<CanWrite<Invoices, 'admin', 'status'>, false>();
same<CanWrite<Invoices, 'fixer', 'status'>, true>();
some<Writable<Invoices, 'fixer'>>().status = 'paid';
// @ts-expect-error
some<Writable<Invoices, 'admin'>>().status = 'paid';
type Spelled = Model<
  { state: 'a' | 'b'; State: string; text: string },
  { all: { allow: ['*'] } },
  { state: 'state' }
>;
same<WritableKeys<Spelled, 'all'>, 'text'>();

// The state as the last argument.
same<CanWrite<Invoices, 'clerk', 'customer', 'draft'>, true>();
same<CanWrite<Invoices, 'clerk', 'customer', 'draft' | 'sent'>, false>();
same<CanWrite<Invoices, 'clerk', 'customer', never>, false>();
same<CanWrite<Invoices, 'clerk', 'customer'>, false>();
same<CanWrite<Invoices, 'clerk', 'status', 'draft'>, false>();
same<WritableKeys<Invoices, 'clerk', 'draft'>, 'note' | 'customer'>();
same<WritableKeys<Invoices, 'clerk'>, 'note'>();
same<WritersOf<Invoices, 'customer', 'draft'>, 'clerk' | 'senior' | 'admin'>();
same<WritersOf<Invoices, 'customer'>, 'admin'>();
same<Writers<Invoices, 'sent'>['payment.ref'], 'accountant' | 'admin'>();
same<Writers<Invoices>['lines.*.qty'], never>();
fits<Patch<Invoices, 'clerk', 'draft'>>({ customer: '', status: 'sent', lines: [{ qty: 1 }] });
// @ts-expect-error
fits<Patch<Invoices, 'clerk', 'draft'>>({ status: 'paid' });
// @ts-expect-error
fits<Patch<Invoices, 'clerk'>>({ customer: '' });
// @ts-expect-error
type Misspelled = Writable<Invoices, 'clerk', 'drat'>;
// @ts-expect-error
type Stateless = Writable<Model<Invoice, { clerk: {} }>, 'clerk', 'draft'>;

// The tag of a union.
type Post =
  { kind: 'draft'; title: string; notes: string } | { kind: 'live'; title: string; url: string };
type Posts = Model<
  Post,
  { author: { when: { draft: { allow: ['title', 'notes'] } } } },
  { state: 'kind' }
>;
function write(post: Writable<Posts, 'author'>) {
  if (post.kind === 'draft') post.title = post.notes = '';
  // @ts-expect-error
  else post.title = post.url;
}
write(some<Post>());

// A class with an enum.
enum Stage {
  Open,
  Closed,
}
declare class Ticket {
  readonly stage: Stage;
  private title: string;
  setTitle(title: string): this;
}
type Tickets = Model<
  Ticket,
  { agent: { when: { [Stage.Open]: { allow: ['*'] } } } },
  { state: 'stage' }
>;
function rename(ticket: Writable<Tickets, 'agent'>) {
  if (ticket.stage === Stage.Open) ticket.setTitle('').setTitle('');
  // @ts-expect-error
  ticket.setTitle('');
}
rename(new Ticket());

// A private state narrows nothing, and still goes as an argument.
declare class Door {
  private state: 'open' | 'shut';
  setState(state: 'open' | 'shut'): void;
  setLabel(label: string): void;
}
type Doors = Model<Door, { porter: { when: { open: { allow: ['label'] } } } }, { state: 'state' }>;
some<Writable<Doors, 'porter', 'open'>>().setLabel('');
// @ts-expect-error
some<Writable<Doors, 'porter'>>().setLabel('');
fits<Writable<Doors, 'porter'>>(new Door());
// @ts-expect-error
fits<Writable<Doors, 'porter', 'open'>>(some<Writable<Doors, 'porter'>>());

// A boolean.
type Page = { locked: boolean; text: string };
type Pages = Model<
  Page,
  { user: { when: { false: { allow: ['text']; to: [true] } } } },
  { state: 'locked' }
>;
function type(page: Writable<Pages, 'user'>) {
  if (page.locked === false) page.text = '';
  // @ts-expect-error
  else page.text = '';
}
type(some<Page>());

// More states than the compiler sorts into a union.
type Job = {
  step: `s${1 | 2 | 3}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
  a: string;
  b: { c: string[] };
};
type Jobs = Model<
  Job,
  { user: { when: { s10: { allow: ['a'] }; s39: { allow: ['b'] } } }; guest: {} },
  { state: 'step' }
>;
function run(job: Writable<Jobs, 'user'>) {
  if (job.step === 's10') job.a = '';
  if (job.step === 's39') job.b.c.push('');
  // @ts-expect-error
  if (job.step === 's10') job.b.c.push('');
  // @ts-expect-error
  if (job.step === 's11') job.a = '';
  // @ts-expect-error
  job.a = '';
  // @ts-expect-error
  fits<Writable<Jobs, 'user', 's10'>>(job);
}
run(some<Job>());
// @ts-expect-error
run(some<Writable<Jobs, 'guest'>>());

// Mistakes in the table.
// @ts-expect-error
type NoOption = Model<Invoice, { a: { when: { draft: { allow: ['note'] } } } }>;
// prettier-ignore
// @ts-expect-error
type NoSuchState = Model<Invoice, { a: { when: { drat: { allow: ['note'] } } } }, { state: 'status' }>;
// prettier-ignore
// @ts-expect-error
type NoSuchTarget = Model<Invoice, { a: { when: { draft: { to: ['snet'] } } } }, { state: 'status' }>;
// @ts-expect-error
type OpenEnded = Model<Invoice, { a: {} }, { state: 'customer' }>;

// States that share a member are not told apart, though they differ in `to`. A member for each would
// make every such view a union, which an interface cannot extend.
interface SenderProps extends Writable<Invoices, 'sender'> {}
function send(view: SenderProps) {
  const sender = Invoices.for('sender');
  if (view.status === 'sent') sender.in(view.status).edit(view).setStatus('paid');
  // @ts-expect-error
  if (view.status === 'sent') sender.edit(view).setStatus('paid');
}

// Nor does `filter` pick one of them, unless its predicate says so.
type Open = Model<
  Invoice,
  { a: { allow: ['note']; when: { paid: { deny: ['note'] } } } },
  { state: 'status' }
>;
declare const views: Writable<Open, 'a'>[];
views.filter((view): view is Writable<Open, 'a', 'draft'> => view.status === 'draft')[0].note = '';
// @ts-expect-error
views.filter((view) => view.status === 'draft')[0].note = '';
