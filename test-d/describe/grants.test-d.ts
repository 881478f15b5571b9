import { model, type Grants, type Model } from 'writable-by';
import { fits, same } from '../exact.js';

interface Invoice {
  id: string;
  status: 'draft' | 'sent';
  note: string;
  priority: 'low' | 'high';
  address: { city: string; verified: boolean };
  lines: { qty: number; price: number }[];
  tags: string[];
  parent?: Invoice;
}

// Each kind of sentence, for a table that is only a type and for a model.
{
  const table = {
    clerk: {
      allow: ['note'],
      append: ['tags'],
      when: { draft: { allow: ['lines.*.qty'], resize: ['lines', 'tags'], to: ['sent'] } },
    },
    intern: { values: { priority: ['low'] } },
    guest: {},
  } as const;
  type Sentences =
    | 'status may be draft'
    | 'status may be sent'
    | 'clerk writes note'
    | 'clerk writes lines.*.qty while draft'
    | 'clerk resizes lines while draft'
    | 'clerk resizes tags while draft'
    | 'clerk appends to tags while sent'
    | 'clerk sets status to sent while draft'
    | 'intern sets priority to low';
  same<keyof Grants<Model<Invoice, typeof table, { state: 'status' }>>, Sentences>();
  const Invoices = model<Invoice>().contexts(table, { state: 'status' });
  const Guarded = Invoices.guards({ note: () => true, 'lines.*.qty': () => true });
  same<keyof Grants<typeof Guarded>, Sentences | 'note is guarded' | 'lines.*.qty is guarded'>();
}

// A pin fails on a sentence too few or too many.
{
  type Notes = Model<Invoice, { clerk: { allow: ['note', 'tags'] } }>;
  fits<Grants<Notes>>({ 'clerk writes note': true, 'clerk writes tags': true });
  // @ts-expect-error
  fits<Grants<Notes>>({ 'clerk writes note': true });
  const pinned = { 'clerk writes note': true, 'clerk writes tags': true } as const;
  // @ts-expect-error
  fits<Grants<Notes>>({ ...pinned, 'clerk writes id': true });

  type Nothing = Model<Invoice, { clerk: {} }>;
  fits<Grants<Nothing>>({});
  // @ts-expect-error
  fits<Grants<Nothing>>({ 'clerk writes note': true });
}

// The sentences describe the result, so tables that permit the same have one pin.
{
  type Sentences = 'clerk writes note' | 'clerk writes address.city' | 'clerk writes parent';
  type Listed = Model<
    Invoice,
    { clerk: { allow: ['note', 'address.city', 'parent', 'parent.note'] } }
  >;
  type Derived = Model<
    Invoice,
    { base: {}; clerk: { extends: ['base']; allow: ['*']; deny: ['address.verified'] } },
    { immutable: ['id']; fields: ['id', 'note', 'address', 'parent'] }
  >;
  same<keyof Grants<Listed>, Sentences>();
  same<keyof Grants<Derived>, Sentences>();

  type InEachState = { when: { draft: { allow: ['note'] }; sent: { allow: ['note'] } } };
  type States = 'status may be draft' | 'status may be sent';
  same<
    keyof Grants<Model<Invoice, { clerk: InEachState }, { state: 'status' }>>,
    States | 'clerk writes note'
  >();
  type Frozen = Model<
    Invoice,
    { clerk: { allow: ['note'] } },
    { state: 'status'; frozen: { sent: ['*'] } }
  >;
  same<keyof Grants<Frozen>, States | 'clerk writes note while draft'>();
}

// A key or an index that a rule names is listed where it differs from `*`.
{
  type Page = {
    labels: Record<string, { text: string; by: string }>;
    data: unknown;
    tags: string[];
  };
  same<
    keyof Grants<Model<Page, { user: { allow: ['labels.*', 'labels.en'] } }>>,
    'user writes labels.*'
  >();
  same<
    keyof Grants<
      Model<Page, { user: { allow: ['labels.*']; deny: ['labels.en', 'labels.de.by'] } }>
    >,
    'user writes labels.*' | 'user may not write labels.en' | 'user writes labels.de.text'
  >();
  same<
    keyof Grants<Model<Page, { user: { allow: ['data.theme', 'tags.0'] } }>>,
    'user writes data.theme' | 'user writes tags.0'
  >();
  same<
    keyof Grants<Model<Page, { user: { resize: ['tags']; values: { 'tags.*': [] } } }>>,
    'user resizes tags' | 'user may not write tags.*'
  >();
  same<
    keyof Grants<Model<Page, { user: { resize: ['tags']; values: { 'tags.*': ['a'] } } }>>,
    'user resizes tags' | 'user sets tags.* to a'
  >();
}

// A `deny` on an index limits `resize`.
same<
  keyof Grants<Model<Invoice, { user: { resize: ['lines']; deny: ['lines.0'] } }>>,
  'user resizes lines' | 'user may not remove lines.0'
>();

// States that are no strings, and those that no `when` can name.
{
  type Task = { done: boolean; closedAt: Date | null; stage?: 1 | 2; text: string };
  same<
    keyof Grants<Model<Task, { user: { when: { false: { to: [true] } } } }, { state: 'done' }>>,
    'done may be true' | 'done may be false' | 'user sets done to true while false'
  >();
  type Open = { user: { allow: ['text']; when: { null: { deny: ['text'] } } } };
  type Closing = Model<Task, Open, { state: 'closedAt' }>; // strict only
  // prettier-ignore
  same<keyof Grants<Closing>, 'closedAt may be null' | 'closedAt may be in another state' | 'user writes text while in another state'>(); // strict only
  type Staged = Model<
    Task,
    { user: { when: { 1: { allow: ['text'] }; 2: { allow: ['text'] } } } },
    { state: 'stage' }
  >;
  // prettier-ignore
  same<keyof Grants<Staged>, `stage may be ${1 | 2 | 'in another state'}` | `user writes text while ${1 | 2}`>(); // strict only
}

declare class Account {
  private role: string;
  readonly id: string;
  cart: { items: string[]; empty(): void };
  setRole(role: string): void;
  promote(): void;
  renumber(): void;
  describe(): string;
}

// Methods are no fields. Those in `mutators` have sentences of their own.
{
  type Accounts = Model<
    Account,
    { self: { allow: ['cart.items'] }; admin: { allow: ['*']; deny: ['cart'] } },
    {
      immutable: ['id'];
      mutators: { promote: ['role']; renumber: ['id']; 'cart.empty': ['cart.items'] };
    }
  >;
  same<
    keyof Grants<Accounts>,
    | 'self writes cart.items'
    | 'self calls cart.empty'
    | 'admin writes role'
    | 'admin calls promote'
    | 'no context calls renumber'
  >();
}

// A limit: a listed value that has no literal type grants nothing in the types, and so has no sentence.
{
  const owner = '' as string & { brand: 'user' };
  const Branded = model<Invoice>().contexts({
    clerk: { allow: ['tags'], values: { note: [owner] } },
  });
  same<keyof Grants<typeof Branded>, 'clerk writes tags'>();
}
