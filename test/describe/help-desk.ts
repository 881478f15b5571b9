import { model } from 'writable-by';

export interface Ticket {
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

export const Tickets = model<Ticket, Login>()
  .contexts(
    {
      customer: {
        allow: ['comments.*.body'],
        append: ['comments'],
        when: { open: { allow: ['subject'], values: { priority: ['low', 'normal'] } } },
      },
      agent: {
        extends: ['customer'],
        allow: ['priority', 'resolution'],
        when: { open: { to: ['solved'] }, solved: { to: ['open', 'closed'] } },
      },
    },
    {
      state: 'status',
      frozen: { closed: ['*'] },
      keys: { comments: 'id' },
      defaults: {
        'comments.*': (login: Login) => ({ id: crypto.randomUUID(), authorId: login.id, body: '' }),
      },
    },
  )
  .guards({
    'comments.*': ({ before, actor }) => !before || before.authorId === actor.id,
    status: ({ after, result }) =>
      after !== 'solved' || !!result.resolution || 'Say how it was solved',
  });

export function newTicket(status: Ticket['status']): Ticket {
  const comments = [{ id: 'c1', authorId: 'ada', body: 'Help' }];
  return { id: 't1', status, subject: 'Printer', priority: 'low', resolution: null, comments };
}
