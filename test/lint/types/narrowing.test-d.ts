import type { Model, Writable } from 'writable-by';
import { fits, Member, member, order, Owner, some } from './models.js';
import type { MemberView, Order, OrderView, RowView, Tickets, TicketView } from './models.js';

// instanceof.
if (member instanceof Member) {
  member.name = member.setName('').describe();
  // reported: role
  member.role = '';
  // reported: setRole
  member.setRole('');
  // reported: promote
  member.promote();
  // reported: mentor.name
  member.mentor.name = '';
  const alias = member;
  // reported: role
  alias.role = '';
}
if (member instanceof Owner) {
  member.countShares();
  // reported: shares
  member.shares = 0;
  // reported: setShares
  member.setShares(0);
}
const session = some<{ member: MemberView }>();
// reported: member.setRole
if (session.member instanceof Member) session.member.setRole('');
// reported: seen.add
if (order.seen instanceof Set) order.seen.add('');

// What is told apart from a view is none.
const result = some<RowView | Error | string[]>();
if (result instanceof RangeError) result.message = '';
if (Array.isArray(result)) result.push('');

// Array.isArray.
if (Array.isArray(order.labels)) order.labels.push('');
if (Array.isArray(order.tags)) order.tags.slice().sort();
// reported: tags.push
if (Array.isArray(order.tags)) order.tags.push('');
// reported: tags.0
if (Array.isArray(order.tags)) order.tags[0] = '';
const { tags } = order;
// reported: sort
if (Array.isArray(tags)) tags.sort();
if (Array.isArray(order.lines)) {
  order.lines[0].qty = 1;
  for (const line of order.lines) line.qty = 1;
  // reported: price
  order.lines[0].price = 0;
  // reported: price
  for (const line of order.lines) line.price = 0;
  // reported: price
  order.lines.forEach((line) => (line.price = 0));
  // reported: price
  order.lines.find(Boolean).price = 0;
  // reported: lines.*
  some<(lines: unknown[]) => void>()(order.lines);
}

// A type guard or an assertion.
declare function isOrder(value: unknown): value is Order;
declare function assertOrder(value: unknown): asserts value is Order;
if (isOrder(order)) order.note = '';
// reported: total
if (isOrder(order)) order.total = 0;
// reported: total
if (isOrder(order)) fits<Order>(order);
function asserted(view: OrderView) {
  assertOrder(view);
  // reported: tags.push
  view.tags.push('');
}

// The state field is the right way to narrow.
declare function isOpen(view: TicketView): view is Writable<Tickets, 'agent', 'open'>;
function byState(ticket: TicketView) {
  if (ticket.state === 'open') ticket.setTitle((ticket.title = ''));
  if (isOpen(ticket)) ticket.setTitle('');
  if ('setTitle' in ticket && ticket.state === 'open') ticket.setTitle('');
  if ('setTitle' in ticket) ticket.note = '';
  switch (ticket.state) {
    case 'open':
      (ticket as any).title = '';
      break;
    case 'shut':
      // reported: title
      (ticket as any).title = '';
  }
}

// `in` is not.
function byMember(ticket: TicketView) {
  // reported: setTitle
  if ('setTitle' in ticket) ticket.setTitle('');
  // reported: setTitle
  'setTitle' in ticket && ticket.setTitle('');
  if (!('setTitle' in ticket)) return;
  // reported: title
  ticket.title = '';
}

// It does tell the members of a model apart.
type Pet = { lives: number; setLives(lives: number): void } | { tricks: number };
const pet = some<Writable<Model<Pet, { vet: { allow: ['lives'] } }>, 'vet'>>();
if ('setLives' in pet) pet.setLives((pet.lives = 9));

// A far relation.
const far = member.mentor.mentor.mentor.mentor.mentor.mentor.mentor.mentor.mentor.mentor.mentor;
far.describe();
// reported: setRole
if (far instanceof Member) far.setRole('');
// reported: setRole
if ('setRole' in far) far.setRole('');
// reported: name
fits<Member>(far as any);
