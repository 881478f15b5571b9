// State fields as code generators write them.
import { model, type CanWrite, type Model, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

// null is a state where the table names it.
type Order = { status: 'open' | 'done' | null; text: string; note: string };
declare const order: Order;
const taker = model<Order>()
  .contexts(
    {
      taker: {
        allow: ['note'],
        when: { null: { allow: ['text'], to: ['open'] }, open: { to: [null] } }, // strict only
      },
    },
    { state: 'status' },
  )
  .for('taker');
taker.in(null).edit(order).setText('').setStatus('open'); // strict only
taker.in('open').edit(order).setStatus(null); // strict only
// @ts-expect-error
taker.in('open').edit(order).setStatus('done');
// @ts-expect-error
taker.edit(order).setText('');
const taken = taker.view(order);
if (taken.status === null) taken.text = ''; // strict only
// @ts-expect-error
if (taken.status !== 'done') taken.text = '';
// prettier-ignore
// @ts-expect-error
type NotNullable = Model<{ status: 'a' | 'b' }, { a: { when: { null: {} } } }, { state: 'status' }>;

// Where it does not, such a record gets what holds in every state.
type Unnamed = Model<
  Order,
  { a: { allow: ['text', 'note']; when: { done: { deny: ['text'] } } } },
  { state: 'status' }
>;
same<CanWrite<Unnamed, 'a', 'text', 'open'>, true>();
same<CanWrite<Unnamed, 'a', 'note', null>, true>(); // strict only
same<CanWrite<Unnamed, 'a', 'text', null>, false>();

// So does a record that lacks an optional state.
type Row = { status?: 'open' | 'done'; text: string; note: string };
declare const row: Row;
const Rows = model<Row>().contexts(
  { a: { allow: ['text', 'note'], when: { done: { deny: ['text'] }, open: { to: ['done'] } } } },
  { state: 'status' },
);
function fill(view: Writable<typeof Rows, 'a'>) {
  view.note = '';
  if (view.status === 'open') view.text = '';
  // @ts-expect-error strict only
  if (view.status !== 'done') view.text = '';
}
fill(row); // strict only
fill({ text: '', note: '' }); // strict only
// @ts-expect-error
fits<Writable<typeof Rows, 'a', 'open'>>({ text: '', note: '' });
Rows.for('a').in('open').edit(row).setText('').setStatus('done');
// @ts-expect-error strict only
Rows.for('a').in('open').edit(row).setStatus(undefined);
// @ts-expect-error
Rows.for('a').in('open').edit(row).remove('status');
// @ts-expect-error strict only
Rows.for('a').in(undefined);
Rows.for('a').create({ status: 'open' }).setText('');
// @ts-expect-error
Rows.for('a').create({}).setText('');

// The rest of an open enum is one more state.
type Bill = {
  status: 'draft' | 'paid' | (string & Record<never, never>);
  text: string;
  note: string;
};
declare const bill: Bill;
const Bills = model<Bill>().contexts(
  {
    a: {
      allow: ['note'],
      when: { draft: { allow: ['text'], to: ['paid'] }, paid: { deny: ['note'] } },
    },
  },
  { state: 'status' },
);
const biller = Bills.for('a');
fits<Writable<typeof Bills, 'a'>>(bill);
biller.in('draft').view(bill).text = '';
biller.in('draft').edit(bill).setText('').setStatus('paid');
biller.edit(some<Bill & { status: 'draft' }>()).setText('');
biller.in('held').edit(bill).setNote('');
// @ts-expect-error
biller.in('held').edit(bill).setText('');
// @ts-expect-error
biller.in(some<string>()).edit(bill).setNote('');
// @ts-expect-error
biller.in('draft').edit(bill).setStatus('held');
// prettier-ignore
// @ts-expect-error
model<Bill>().contexts({ a: { when: { held: {} } } }, { state: 'status' });
// prettier-ignore
// @ts-expect-error
model<Bill>().contexts({ a: { when: { draft: { to: ['piad'] } } } }, { state: 'status' });

// So are all dates.
type Task = { completedAt: Date | null; text: string };
declare const task: Task;
const Tasks = model<Task>().contexts(
  { a: { when: { null: { allow: ['text'] } } }, b: { when: { null: { allow: ['completedAt'] } } } },
  { state: 'completedAt' }, // strict only
);
function work(view: Writable<typeof Tasks, 'a'>) {
  if (!view.completedAt) view.text = ''; // strict only
  if (view.completedAt === null) view.text = ''; // strict only
  if (view.completedAt) {
    typeOf(view.completedAt.getTime()).is<number>();
    // @ts-expect-error
    view.text = '';
    // @ts-expect-error
    view.completedAt.setFullYear(2000);
  }
}
work(task);
Tasks.for('b').in(null).edit(task).setCompletedAt(new Date()); // strict only
// @ts-expect-error
Tasks.for('b').in(new Date()).edit(task).setCompletedAt(null);

// Beside an index signature.
type Loose = { [key: string]: unknown; status: 'open' | 'done'; text: string };
declare const loose: Loose;
const Looses = model<Loose>().contexts(
  { a: { when: { open: { allow: ['*'], to: ['done'] } } } },
  { state: 'status', fields: ['*'] },
);
function extend(view: Writable<typeof Looses, 'a'>) {
  if (view.status === 'open') view.text = view.extra = '';
  // @ts-expect-error
  if (view.status === 'open') view.status = 'open';
  // @ts-expect-error
  view.text = '';
}
extend(loose);
Looses.for('a').in('open').edit(loose).setText('').setStatus('done').merge({ status: 'done' });
// @ts-expect-error
Looses.for('a').in('open').edit(loose).merge({ status: 'open' });
// @ts-expect-error
model<Loose>().contexts({}, { state: 'extra' });
