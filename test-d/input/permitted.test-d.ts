// What `check` and `restrict` give has been held to the lists, and so goes into `merge`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { model, restrict } from 'writable-by';
import { fits, some } from '../exact.js';

interface Ticket {
  status: 'open' | 'solved' | 'closed';
  subject: string;
  priority: 'low' | 'normal' | 'urgent';
  lines: { id: string; discount: number }[];
  labels: Record<string, string>;
}
const Tickets = model<Ticket>().contexts(
  {
    owner: {
      allow: ['subject'],
      values: { priority: ['low', 'normal'], 'lines.*.discount': [0, 5], 'labels.*': ['on'] },
      when: {
        open: { to: ['solved', 'closed'] },
        solved: { to: ['closed'] },
        closed: { to: ['closed'] },
      },
    },
    heir: { extends: ['owner'] },
    agent: { allow: ['subject', 'priority'] },
  },
  { state: 'status', keys: { lines: 'id' } },
);
declare const ticket: Ticket;
declare const body: Partial<Ticket>;
const owner = Tickets.for('owner');
const open = owner.in('open');

open.edit(ticket).merge(open.check(body).patch);
owner.edit(ticket).merge(owner.check(body).patch);
// @ts-expect-error
open.edit(ticket).merge(body);
// @ts-expect-error
owner.in('solved').edit(ticket).merge(open.check(body).patch);
// @ts-expect-error
open.edit(ticket).merge(Tickets.for('agent').check(body).patch);

const schema = restrict(some<StandardSchemaV1<unknown, Partial<Ticket>>>(), open);
open.edit(ticket).merge(some<StandardSchemaV1.InferOutput<typeof schema>>());

// A wide type in the input becomes the listed values.
const { patch } = open.check({ priority: some<string>() });
fits<'low' | 'normal' | undefined>(patch.priority);
patch.priority = 'normal';
open.edit(ticket).merge(patch);

// One of several contexts keeps what any of them keeps.
const family = Tickets.for(some<'owner' | 'heir'>()).in('open');
family.edit(ticket).merge(family.check(body).patch);
const either = Tickets.for(some<'owner' | 'agent'>());
either.check(body).patch.priority = 'urgent';
Tickets.for([some<'owner' | 'agent'>()]).check(body).patch.priority = 'urgent';
Tickets.for(['owner', ...some<'agent'[]>()]).check(body).patch.priority = 'urgent';
owner.in(ticket.status).check(body).patch.status = 'solved';
// @ts-expect-error
owner.check(body).patch.status = 'solved';
// @ts-expect-error
either.edit(ticket).merge(either.check(body).patch);
