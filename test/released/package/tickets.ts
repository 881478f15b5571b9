// A user's package, with what e9cda34 added: guards, an actor, values, append, frozen and fields.
import { abilitiesOf, model } from 'writable-by';

export interface Ticket {
  id: string;
  status: 'open' | 'solved' | 'closed';
  subject: string;
  priority: 'low' | 'normal' | 'urgent';
  stars: number | null;
  due: { at: string } | null;
  comments: { id: string; text: string; visible: boolean }[];
  cost: number;
}

export interface Login {
  id: string;
}

export const Tickets = model<Ticket, Login>()
  .contexts(
    {
      customer: {
        allow: ['subject', 'comments.*.text'],
        append: ['comments'],
        values: {
          priority: ['low', 'normal'],
          stars: [1, 2.5, null],
          due: [null],
          'comments.*.visible': [true],
        },
        when: { open: { to: ['solved'] } },
      },
      admin: { allow: ['*'], when: { closed: { to: ['open'] } } },
    },
    {
      state: 'status',
      immutable: ['id'],
      frozen: { closed: ['*'] },
      fields: ['subject', 'priority', 'stars'],
      keys: { comments: 'id' },
      defaults: { 'comments.*': (login) => ({ id: login.id, text: '', visible: false }) },
    },
  )
  .guards({ stars: ({ before }) => before === null });

export const customer = Tickets.for('customer').in('open');
const admin = Tickets.for('admin');

export const view = (ticket: Ticket) => admin.in('open').view(ticket);
export const commentsOf = (ticket: Ticket) => customer.view(ticket).comments;
export const abilities = (ticket: Ticket) => abilitiesOf(customer, ticket);

export const edit = (ticket: Ticket, login: Login) => customer.edit(ticket, login);
export const editAsAdmin = (ticket: Ticket, login: Login) => admin.in('open').edit(ticket, login);
export const editClosed = (ticket: Ticket, login: Login) => admin.in('closed').edit(ticket, login);
export const editAsAny = (names: ('customer' | 'admin')[], ticket: Ticket, login: Login) =>
  Tickets.for(names).in('open').edit(ticket, login);

export const create = (given: Omit<Ticket, 'status' | 'priority'>, login: Login) =>
  customer.create({ ...given, status: 'open' }, login);
