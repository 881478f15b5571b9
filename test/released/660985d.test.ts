// A consumer's program, written against the release 660985d. Never edit it: if it stops compiling or
// passing, the package has broken a promise. It imports nothing of the other tests for that reason.
import { expect, expectTypeOf, test } from 'vitest';
import {
  model,
  restrict,
  WriteDeniedError,
  type Builder,
  type CanWrite,
  type Context,
  type ContextName,
  type Model,
  type NewBuilder,
  type Patch,
  type Sealed,
  type Writable,
  type WritableKeys,
  type Writers,
  type WritersOf,
} from 'writable-by';

interface Invoice {
  id: string;
  status: 'draft' | 'sent' | 'paid';
  customer: string;
  note?: string;
  at: Date;
  lines: { id: string; qty: number; discount: number }[];
  payment: { ref: string; cleared: boolean } | null;
}

const newInvoice = (status: Invoice['status'] = 'draft'): Invoice => ({
  id: '1',
  status,
  customer: 'Acme',
  note: 'Hi',
  at: new Date(0),
  lines: [
    { id: 'a', qty: 1, discount: 10 },
    { id: 'b', qty: 2, discount: 20 },
  ],
  payment: null,
});

const Invoices = model<Invoice>().contexts(
  {
    clerk: {
      allow: ['note'],
      when: { draft: { allow: ['customer', 'lines.*.qty'], resize: ['lines'], to: ['sent'] } },
    },
    accountant: { when: { sent: { allow: ['payment.ref'], to: ['paid'] } } },
    admin: { allow: ['*'], when: { paid: { deny: ['lines'] } } },
  },
  {
    immutable: ['id', 'at', 'lines.*.id'],
    state: 'status',
    keys: { lines: 'id' },
    defaults: {
      'lines.*': () => ({ id: 'new', qty: 1, discount: 0 }),
      payment: () => ({ ref: '', cleared: false }),
    },
  },
);
type Invoices = typeof Invoices;
const clerk = Invoices.for('clerk');

function refusals(write: () => unknown): string[] {
  try {
    write();
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    return error.issues.map(({ code, path }) => `${code} ${path.join('.')}`);
  }
  return [];
}

test('a view narrows by its state', () => {
  const reviseDraft = (draft: Writable<Invoices, 'clerk', 'draft'>) => (draft.lines[0].qty = 5);
  const view: Writable<Invoices, 'clerk'> = newInvoice();
  const revise = (invoice: typeof view) => {
    invoice.note = 'Thanks';
    if (invoice.status === 'draft') {
      invoice.customer = 'Other';
      reviseDraft(invoice);
    } else {
      // @ts-expect-error
      invoice.customer = 'Never';
    }
  };
  revise(view);
  expect(view).toMatchObject({ note: 'Thanks', customer: 'Other', lines: [{ qty: 5 }, {}] });
});

test('a builder goes by the state that the record had', () => {
  const send = (draft: Builder<Invoices, 'clerk', Invoice & { status: 'draft' }>): Invoice =>
    draft.setStatus('sent').setCustomer('Other').build();
  const draft = clerk.in('draft').edit(newInvoice());
  // @ts-expect-error
  expect(refusals(() => draft.setStatus('paid'))).toEqual(['forbidden status']);
  const sent = send(draft);
  expect(sent).toMatchObject({ status: 'sent', customer: 'Other' });
  expect(refusals(() => clerk.edit(sent).accept({ customer: '' }))).toEqual(['forbidden customer']);
  expect(refusals(() => clerk.in('draft').edit(sent))).toEqual(['forbidden status']);
  expect([clerk.can('customer'), clerk.in('draft').can('customer')]).toEqual([false, true]);
  expect(clerk.in('draft').check({ status: 'sent' }).ok).toBe(true);
  expect(Invoices.for('admin').in('draft').check({ status: 'sent' }).ok).toBe(false);
});

test('a record without a known state gets what holds in every state', () => {
  for (const status of [null, undefined, {}]) {
    const admin = Invoices.for('admin').edit({ ...newInvoice(), status } as unknown as Invoice);
    expect(admin.accept({ customer: 'Other' }).changedPaths()).toEqual(['customer']);
    const body = { lines: [{ id: 'a', qty: 9 }, { id: 'b' }] };
    expect(refusals(() => admin.accept(body))).toEqual(['forbidden lines']);
  }
});

test('a boolean is a state', () => {
  const Posts = model<{ live: boolean; text: string }>().contexts(
    { author: { when: { false: { allow: ['text'], to: [true] } } } },
    { state: 'live' },
  );
  const post = Posts.for('author').in(false).edit({ live: false, text: '' });
  expect(post.setText('Hi').setLive(true).build()).toEqual({ live: true, text: 'Hi' });
});

test('a body holds the whole of a keyed list', () => {
  const linesAfter = (lines: unknown) => clerk.edit(newInvoice()).accept({ lines }).build().lines;
  expect(linesAfter([{ id: 'b', qty: 7 }, { qty: 3 }])).toEqual([
    { id: 'b', qty: 7, discount: 20 },
    { id: 'new', qty: 3, discount: 0 },
  ]);
  expect(linesAfter([])).toEqual([]);
  expect(refusals(() => linesAfter([{ id: 'a', discount: 0 }]))).toEqual([
    'forbidden lines.0.discount',
  ]);
  expect(refusals(() => linesAfter([{ id: 'z' }]))).toEqual(['absent-parent lines.0.id']);
  expect(refusals(() => linesAfter([{ id: 'a' }, { id: 'a' }]))).toEqual([
    'absent-parent lines.1.id',
  ]);
  expect(refusals(() => linesAfter([1]))).toEqual(['not-an-object lines.0']);
  const admin = Invoices.for('admin').edit(newInvoice());
  expect(refusals(() => admin.accept({ lines: [] }))).toEqual(['forbidden lines']);
});

test('add, remove, diff and changes', () => {
  const builder = clerk.in('draft').edit(newInvoice());
  builder.add('lines', { qty: 4 }).remove('lines.0').remove('note');
  expect(builder.changedPaths()).toEqual(['lines', 'note']);
  expect(builder.diff()[1]).toEqual({ path: ['note'], before: 'Hi', after: undefined });
  const changes = builder.changes();
  changes.at = new Date(1);
  expect(changes.lines?.map(({ id }) => id)).toEqual(['b', 'new']);
  // @ts-expect-error
  expect(refusals(() => builder.add('lines', { discount: 1 }))).toEqual([
    'forbidden lines.2.discount',
  ]);
});

test('a default makes an absent parent, and null is a value', () => {
  const accountant = Invoices.for('accountant').in('sent').edit(newInvoice('sent'));
  const patch: Patch<Invoices, 'accountant', 'sent'> = { payment: { ref: 'R' }, status: 'paid' };
  const paid = accountant.merge(patch).build();
  expect(paid.payment).toEqual({ ref: 'R', cleared: false });
  const admin = Invoices.for('admin').edit(paid);
  expect(admin.accept({ payment: { ref: null } }).changes()).toEqual({
    payment: { ref: null, cleared: false },
  });
});

test('ignoreUnchanged takes a record that is posted back', () => {
  const posted = { ...(JSON.parse(JSON.stringify(newInvoice())) as object), note: 'New' };
  const post = (body: object) => clerk.edit(newInvoice()).accept(body, { ignoreUnchanged: true });
  expect(post(posted).changes()).toEqual({ note: 'New' });
  expect(refusals(() => post({ ...posted, id: '2' }))).toEqual(['forbidden id']);
});

test('create counts what is missing', () => {
  const given = { id: '2', at: new Date(0), lines: [], payment: null };
  const started = clerk.create({ ...given, status: 'draft' });
  expectTypeOf<keyof NewBuilder<'clerk', Invoice, [never], never> & 'build'>().toBeString();
  // @ts-expect-error
  expect(started.build()).not.toHaveProperty('customer');
  const invoice: Invoice = started.setCustomer('Acme').add('lines', { qty: 2 }).build();
  expect(invoice).toMatchObject({ id: '2', customer: 'Acme', lines: [{ id: 'new', qty: 2 }] });
});

test('a role from the login, with an owner', () => {
  type Name = ContextName<Invoices>;
  const contextFor = (role: Name): Context<Invoices, readonly Name[]> =>
    Invoices.for([role, 'accountant']);
  const edit = (role: Name) =>
    contextFor(role).in('draft').require('customer').edit(newInvoice()).setCustomer('Other');
  expect(edit('clerk').changes()).toEqual({ customer: 'Other' });
  expect(refusals(() => edit('accountant'))).toEqual(['forbidden customer']);
});

test('generic code takes any model', () => {
  function patched<Of extends Model<any, any>, Name extends ContextName<Of>>(
    context: Context<Of, Name>,
    row: Writable<Of, Name>,
    patch: Patch<Of, Name>,
  ): Writable<Of, Name> {
    return context.edit(row).merge(patch).build();
  }
  expect(patched(clerk, newInvoice(), { note: 'New' }).note).toBe('New');
});

test('restrict gives a JSON Schema', () => {
  const json = () => ({
    type: 'object',
    properties: {
      id: { type: 'string' },
      note: { type: 'string' },
      status: { type: 'string', enum: ['draft', 'sent', 'paid'] },
    },
  });
  const schema = {
    '~standard': {
      version: 1 as const,
      vendor: 'test',
      validate: (value: unknown) => ({ value: value as Partial<Invoice> }),
      jsonSchema: { input: json, output: json },
    },
  };
  const { jsonSchema } = restrict(schema, clerk.in('draft'))['~standard'];
  expect(jsonSchema.input({ target: 'draft-2020-12' })).toEqual({
    type: 'object',
    properties: { note: { type: 'string' }, status: { type: 'string', enum: ['sent'] } },
  });
});

test('Sealed stops a restricted view', () => {
  type User = Sealed<{ name: string; role: string }>;
  const Users = model<User>().contexts({ self: { allow: ['name'] }, admin: { allow: ['*'] } });
  const roleOf = (user: User) => user.role;
  const nameOf = (user: Readonly<User>) => user.name;
  const user: User = { name: 'Ada', role: 'member' };
  expect(roleOf(Users.for('admin').view(user))).toBe('member');
  // @ts-expect-error
  expect(roleOf(Users.for('self').view(user))).toBe('member');
  expect(nameOf(Users.for('self').view(user))).toBe('Ada');
});

test('the queries take a state', () => {
  expectTypeOf<Writers<Invoices, 'draft'>>().toEqualTypeOf<{
    id: never;
    status: never;
    customer: 'clerk' | 'admin';
    note: 'clerk' | 'admin';
    at: never;
    lines: never;
    payment: 'admin';
    'lines.*.qty': 'clerk' | 'admin';
    'lines.*.id': never;
    'payment.ref': 'admin';
  }>();
  expectTypeOf<WritersOf<Invoices, 'payment.ref', 'sent'>>().toEqualTypeOf<
    'accountant' | 'admin'
  >();
  expectTypeOf<WritableKeys<Invoices, 'clerk', 'draft'>>().toEqualTypeOf<'note' | 'customer'>();
  expectTypeOf<CanWrite<Invoices, 'clerk', 'customer'>>().toEqualTypeOf<false>();
});
