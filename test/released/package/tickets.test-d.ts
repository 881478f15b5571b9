import type { Builder } from 'writable-by';
import * as tickets from './tickets.js';

declare const ticket: tickets.Ticket;
declare const login: tickets.Login;
type Tickets = typeof tickets.Tickets;

// Model and Context.
tickets.customer.edit(ticket, login).setPriority('low');
// @ts-expect-error
tickets.customer.edit(ticket);
// @ts-expect-error
tickets.customer.edit(ticket, login).setPriority('urgent');
tickets.Tickets.guards({ subject: ({ after, actor }) => after !== actor.id });
// @ts-expect-error
tickets.Tickets.guards({ subject: ({ actor }) => actor.name === '' });
const priorities: tickets.Ticket['priority'][] = tickets.abilities(ticket).priority.values ?? [];

// Writable and View. A guard and `fields` each lock a field.
tickets.view(ticket).subject = '';
// @ts-expect-error
tickets.view(ticket).stars = 1;
// @ts-expect-error
tickets.view(ticket).cost = 1;
tickets.commentsOf(ticket)[0].text = '';
// @ts-expect-error
tickets.commentsOf(ticket)[0].visible = true;

// Lists of values.
const edit = tickets.edit(ticket, login);
edit.setPriority('low').setStars(2.5).setStars(null).setDue(null).setStatus('solved');
// @ts-expect-error
edit.setPriority('urgent');
// @ts-expect-error
edit.setStars(2);
// @ts-expect-error
edit.setDue({ at: '' });
// @ts-expect-error
edit.setStatus('closed');
edit.set('comments.0.visible', true);
// @ts-expect-error
edit.set('comments.0.visible', false);
edit.merge({ priority: 'normal', due: null });
// @ts-expect-error
edit.merge({ priority: 'urgent' });

// `append`, `fields` and `frozen`.
edit.add('comments', { text: '', visible: true });
// @ts-expect-error
edit.remove('comments.0');
tickets.editAsAdmin(ticket, login).setPriority('urgent').setStars(5);
// @ts-expect-error
tickets.editAsAdmin(ticket, login).setCost(1);
tickets.editClosed(ticket, login).setStatus('open');
// @ts-expect-error
tickets.editClosed(ticket, login).setSubject('');

// A list of names that may be empty.
const changes = tickets.editAsAny([], ticket, login).accept({}).changes({ exact: true });
const subject: string | undefined = changes.subject;
// @ts-expect-error
changes.cost;
// @ts-expect-error
tickets.editAsAny([], ticket, login).setSubject('');

// Builder.
const any: Builder<Tickets, any> = edit;
let current = tickets.customer.edit(ticket, login);
current = edit;
// @ts-expect-error
current = tickets.editClosed(ticket, login);

// NewBuilder.
const created: tickets.Ticket = tickets.create(ticket, login).setPriority('low').build();
// @ts-expect-error
tickets.create(ticket, login).build();
// @ts-expect-error
tickets.create(ticket, login).setPriority('urgent');
