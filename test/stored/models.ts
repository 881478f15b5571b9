import { model } from 'writable-by';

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
export const Tickets = Unguarded.guards({
  status: ({ after, result }) => after !== 'solved' || !!result.resolution || 'Say how',
  'comments.*': ({ before, actor }) => !before || before.authorId === actor.id,
});

declare class Shop {
  closedAt: Date | null;
  name: string;
  labels: Record<string, string>;
  lines: { qty: number }[];
  tags: string[];
  cart: { items: string[]; empty(): void };
  setName(name: string): void;
  rename(name: string): void;
  purge(): void;
}

/** It has each kind of sentence that the tickets lack. */
export const Shops = model<Shop>().contexts(
  {
    clerk: {
      allow: ['name', 'labels.*', 'cart'],
      deny: ['labels.secret', 'lines.0'],
      resize: ['lines'],
      append: ['tags'],
      values: { 'tags.*': [] },
    },
    archivist: { allow: ['name'], when: { null: { deny: ['name'] } } },
  },
  {
    state: 'closedAt',
    mutators: { rename: ['name'], purge: ['closedAt'], 'cart.empty': ['cart.items'] },
  },
);
