// A copy of a view with a new value in a locked field, which is then used as the view.
import {
  model,
  thinBuilder,
  type Model,
  type Patch,
  type Sealed,
  type Writable,
} from 'writable-by';
import { fits, order, raw, row, some } from './models.js';
import type { Line, OrderView, Row, RowView, Tickets, TicketView } from './models.js';

const Rows = model<Row>().contexts({ self: { allow: ['name'] } });
declare function setRow(next: RowView | ((row: RowView) => RowView)): void;

// Wherever a view is expected.
{
  (state: RowView): RowView => ({ ...state, name: '' });
  // reported: role
  (state: RowView): RowView => ({ ...state, role: 'admin' });
  // reported: role
  async (state: RowView): Promise<RowView | null> => ({ ...state, role: 'admin' });
  // reported: visits
  setRow((state) => ({ ...state, visits: state.visits + 1 }));
  // reported: role
  fits<{ rows: RowView[] }>({ rows: [{ ...row, role: '' }] });
  // reported: role
  fits<RowView[]>(some<RowView[]>().map((each) => (each.name ? { ...each, role: '' } : each)));
  // reported: role
  ({ ...row, role: '' }) as RowView;
  // reported: role
  const next = { ...row, role: '' };
  setRow(next);
}

// However the field is given.
{
  const { role } = raw;
  // reported: role
  setRow({ ...row, role });
  // reported: role
  setRow({ ...row, ...(raw.name ? { role } : {}) });
  // reported: role
  setRow({ ...{ ...row, role }, name: '' });
  // reported: role
  setRow({ ...row, ...some<Partial<Row>>() });
  // reported: role
  setRow({ ...row, [some<string>()]: '' });
  // reported: role
  setRow(Object.assign({}, row, { role }));
  setRow({ ...row, [some<'name'>()]: '' });
  setRow({ ...row, ...some<Pick<Row, 'name'>>() });
  setRow({ ...row, ...some<Patch<typeof Rows, 'self'>>() });
  setRow(Object.assign({}, row, { name: '' }));
}

// Nested objects and lists.
{
  const sku = some<string>();
  fits<OrderView>({ ...order, address: { ...order.address, city: '' } });
  // reported: address.zip
  fits<OrderView>({ ...order, address: { ...order.address, zip: '' } });
  // reported: address
  fits<OrderView>({ ...order, address: { city: '', zip: '' } });
  fits<OrderView>({ ...order, billing: { city: '', zip: '' }, labels: [] });
  // reported: tags
  fits<OrderView>({ ...order, tags: ['vip'] });

  fits<OrderView>({ ...order, lines: order.lines.map((line) => ({ ...line, qty: 1 })) });
  // reported: price
  fits<OrderView>({ ...order, lines: order.lines.map((line) => ({ ...line, price: 1 })) });
  // reported: price
  const lines = order.lines.map((line) => ({ ...line, price: 1 }));
  fits<OrderView>({ ...order, lines });

  fits<OrderView>({ ...order, bySku: { ...order.bySku, [sku]: { ...order.bySku[sku], qty: 1 } } });
  fits<OrderView>({ ...order, flags: { ...order.flags, gift: true } });
  // reported: flags.paid
  fits<OrderView>({ ...order, flags: { ...order.flags, paid: true } });

  const filled: OrderView['lines'][number][] = [];
  for (const line of order.lines) filled.push({ ...line, qty: 1 });
  fits<OrderView>({ ...order, lines: filled });
  const { [sku]: removed, ...bySku } = order.bySku;
  fits<OrderView>({ ...order, bySku });

  // A view does not show whether `append` or `resize` permits these.
  fits<OrderView>({ ...order, lines: [...order.lines, some<Line>()] });
  fits<OrderView>({ ...order, lines: order.lines.filter(({ qty }) => qty > 0) });
}

// States.
function retitled(ticket: TicketView): TicketView {
  if (ticket.state === 'open') return { ...ticket, title: '' };
  // reported: title
  return { ...ticket, title: '' };
}
function narrowed(ticket: TicketView) {
  const { state } = ticket;
  if (state === 'open') fits<Writable<Tickets, 'agent', 'open'>>({ ...ticket, state });
}

function reopened(ticket: Writable<Tickets, 'agent', 'open'>): TicketView {
  if (ticket.title) return { ...ticket, state: 'open' };
  // reported: state
  return { ...ticket, state: 'shut' };
}

// From 26 states on, the view has a member for the plain data.
{
  type Step = `${'a' | 'b' | 'c'}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`;
  type Task = Row & { step: Step };
  type Table = { self: { allow: ['name']; when: { a0: { allow: ['visits'] } } } };
  type TaskView = Writable<Model<Task, Table, { state: 'step' }>, 'self'>;
  (task: TaskView): TaskView => ({ ...task, name: '' });
  // reported: role
  (task: TaskView): TaskView => ({ ...task, role: '' });
  (task: TaskView): TaskView => (task.step === 'a0' ? { ...task, visits: 0 } : task);
  // reported: visits
  (task: TaskView): TaskView => ({ ...task, visits: 0 });
  (task: TaskView): Task | TaskView => ({ ...task, role: '' });

  const self = model<Sealed<Row>>()
    .contexts({ self: { allow: ['name'] } })
    .for('self');
  self.edit({ ...self.view(raw), role: '' });
}

// The field keeps its value, or the copy is not used as a view that locks it.
{
  setRow({ ...row, role: row.role });
  setRow({ ...some<Partial<Row>>(), ...row });
  setRow({ ...row, ...some<RowView>() });
  setRow({ ...row, ...raw });
  setRow({ ...row, ...some<{ name?: string; role?: string }>(), role: row.role });
  setRow({ ...row, ...thinBuilder<typeof Rows, 'self'>()(row).setName('').changes() });
  setRow({ ...raw, role: '' });
  fits<RowView<'guest'>>({ ...row, name: '' });
  fits<RowView<'staff'>>({ ...row, role: '' });
  fits<RowView & { isOpen: boolean }>({ ...row, isOpen: true });
  fits<Row>({ ...row, role: '' });
  fits<Readonly<Row>>({ ...row, role: '' });
  JSON.stringify({ ...row, role: undefined });
  some<RowView[]>().map((each) => ({ ...each, role: each.role.toUpperCase() }));
  some<<Value>(value: Value) => Value>()({ ...row, role: '' });
  Rows.for('self').edit({ ...row, role: '' });
  Rows.for('self').view({ ...row, role: '' });
}
