import { describe, expect, test } from 'vitest';
import { model, restrict } from 'writable-by';
import { deepFreeze, denial, refusals, summary, untyped } from '../support/fixtures.js';

const Invoices = untyped(
  {
    clerk: {
      allow: ['note'],
      when: {
        draft: { allow: ['customer', 'lines.*.qty'], resize: ['lines'], to: ['sent', 'void'] },
      },
    },
    junior: { extends: ['clerk'], deny: ['status'] },
    senior: { extends: ['clerk'], when: { sent: { allow: ['payment'], to: ['paid'] } } },
    fixer: { allow: ['*', 'status'] },
    admin: { allow: ['*'], when: { paid: { deny: ['lines'] } } },
  },
  {
    immutable: ['id'],
    state: 'status',
    keys: { lines: 'id' },
    defaults: { 'lines.*': () => ({ id: 'new', qty: 1 }) },
  },
);
const invoice = (status?: unknown) =>
  deepFreeze({
    id: 1,
    ...(status !== undefined && { status }),
    customer: 'Acme',
    lines: [{ id: 'a', qty: 1 }],
  });
const [clerk, senior, admin] = ['clerk', 'senior', 'admin'].map((name) => Invoices.for(name));

describe('edit', () => {
  test('goes by the state of the record', () => {
    expect(clerk.edit(invoice('draft')).setCustomer('B').changes()).toEqual({ customer: 'B' });
    expect(refusals(() => clerk.edit(invoice('sent')).setCustomer('B'))).toEqual([
      'forbidden customer',
    ]);
    expect(refusals(() => clerk.edit(invoice('sent')).add('lines', {}))).toEqual([
      'forbidden lines',
    ]);
    expect(admin.edit(invoice('archived')).remove('lines.0').changes()).toEqual({ lines: [] });
  });

  test('a body cannot set the state and use it, in one call or in two', () => {
    const builder = senior.edit(invoice('draft'));
    expect(refusals(() => builder.accept({ status: 'sent', payment: {} }))).toEqual([
      'forbidden payment',
    ]);
    builder.setStatus('sent');
    expect(refusals(() => builder.setStatus('paid'))).toEqual(['forbidden status']);
    expect(builder.setCustomer('B').changes()).toEqual({ status: 'sent', customer: 'B' });
  });

  test.each([undefined, null, ['draft'], { toString: () => 'draft' }])(
    'a record whose state is %j gets what holds in every state',
    (status) => {
      expect(clerk.edit(invoice(status)).setNote('').changedPaths()).toEqual(['note']);
      expect(refusals(() => clerk.edit(invoice(status)).setCustomer(''))).toEqual([
        'forbidden customer',
      ]);
      expect(refusals(() => admin.edit(invoice(status)).setLines([]))).toEqual(['forbidden lines']);
    },
  );

  test('reads and writes a private state through its methods', () => {
    class Door {
      #status = 'draft';
      getStatus = () => this.#status;
      setStatus = (status: string) => void (this.#status = status);
    }
    expect(clerk.edit(new Door()).setStatus('sent').apply().getStatus()).toBe('sent');
  });
});

describe('a transition', () => {
  const ways = (value: unknown) => [
    () => clerk.edit(invoice('draft')).set('status', value),
    () => clerk.edit(invoice('draft')).accept({ status: value }),
    () => clerk.edit(invoice('draft')).accept({ status: value }, { ignoreUnchanged: true }),
  ];

  test('takes a listed value', () => {
    for (const way of ways('void')) expect(way().changes()).toEqual({ status: 'void' });
    expect(clerk.in('draft').check({ status: 'void' }).patch).toEqual({ status: 'void' });
    expect(clerk.in('draft').can('status')).toBe(false);
    expect(() => clerk.in('draft').require('status')).toThrow('can only be changed to "sent" or');
  });

  test.each([['paid'], ['SENT'], [null], [['sent']], [{ $set: 'sent' }], [new String('sent')]])(
    'refuses %j, and lists what it takes',
    (value) => {
      const issues = [
        {
          code: 'forbidden',
          path: ['status'],
          message: '"status" can only be changed to "sent" or "void"',
        },
      ];
      for (const way of ways(value)) expect(denial(way).issues).toEqual(issues);
      expect(clerk.in('draft').check({ status: value }).issues).toEqual(issues);
    },
  );

  test('is no way to remove the field or to write inside it', () => {
    const builder = clerk.edit(invoice('draft'));
    expect(refusals(() => builder.remove('status'))).toEqual(['forbidden status']);
    expect(refusals(() => builder.set('status.x', 'sent'))).toEqual(['forbidden status.x']);
  });

  test('goes with a deny, unless another held context has it', () => {
    expect(refusals(() => Invoices.for('junior').edit(invoice('draft')).setStatus('sent'))).toEqual(
      ['forbidden status'],
    );
    expect(Invoices.for(['junior', 'clerk']).in('draft').check({ status: 'sent' }).ok).toBe(true);
  });

  test('compares booleans and numbers strictly', () => {
    const user = untyped(
      { user: { when: { false: { to: [true] }, 1: { to: [2] } } } },
      { state: 'at' },
    ).for('user');
    const takes = (from: unknown, to: unknown) => user.in(from).check({ at: to }).ok;
    expect([takes(false, true), takes(false, 'true'), takes(false, 1)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([takes(1, 2), takes(1, '2')]).toEqual([true, false]);
  });
});

describe('the state field', () => {
  test.each([
    ['status', 'forbidden'],
    ['STATUS', 'lookalike-key'],
    ['_status', 'lookalike-key'],
    ['$set', 'lookalike-key'],
  ])('is not covered by a wildcard as %s', (key, code) => {
    const all = untyped({ all: { allow: ['*'] } }, { state: 'status', fields: [key] }).for('all');
    expect(refusals(() => all.edit(invoice('draft')).accept({ [key]: 'paid' }))).toEqual([
      `${code} ${key}`,
    ]);
  });

  test('takes every value where allow names it', () => {
    expect(Invoices.for('fixer').edit(invoice('draft')).setStatus('paid').build().status).toBe(
      'paid',
    );
  });

  test('cannot be reached through a relation that leads back', () => {
    const record: any = { status: 'sent', payment: {} };
    record.payment.invoice = record;
    expect(
      refusals(() => senior.edit(record).accept({ payment: { invoice: { status: 'draft' } } })),
    ).toEqual(['forbidden payment.invoice.status']);
  });

  test('as a boolean that a driver gave as 1, keeps the denies of either state', () => {
    const user = untyped(
      { user: { allow: ['text'], when: { true: { deny: ['text'] } } } },
      { state: 'locked' },
    ).for('user');
    expect(user.edit({ locked: false }).setText('a').changes()).toEqual({ text: 'a' });
    expect(refusals(() => user.edit({ locked: 1 }).setText('a'))).toEqual(['forbidden text']);
  });
});

describe('in', () => {
  test('is a look-up, and a context without it answers for every state', () => {
    expect(clerk.in('draft')).toBe(clerk.in('sent').in('draft'));
    expect([clerk.in('draft').can('customer'), clerk.can('customer'), clerk.can('note')]).toEqual([
      true,
      false,
      true,
    ]);
    expect([admin.in('draft').can('lines'), admin.can('lines'), admin.can('note')]).toEqual([
      true,
      false,
      true,
    ]);
    expect(summary(clerk.check({ status: 'sent', note: '' }).issues)).toEqual(['forbidden status']);
  });

  test.each(['edit', 'view', 'create'])(
    '%s throws on a record in another state, or in none',
    (method) => {
      expect(() => clerk.in('draft')[method](invoice('draft'))).not.toThrow();
      for (const status of ['sent', undefined]) {
        expect(denial(() => clerk.in('draft')[method](invoice(status))).issues).toEqual([
          {
            code: 'forbidden',
            path: ['status'],
            message: '"status" must be "draft" for this change',
          },
        ]);
      }
    },
  );

  test('gives restrict the rules of that state', () => {
    const schema: any = { '~standard': { validate: (value: unknown) => ({ value }) } };
    const validate = (context: any) =>
      restrict(schema, context, { strip: true })['~standard'].validate({
        customer: 'B',
        status: 'paid',
      });
    expect([validate(clerk.in('draft')), validate(clerk)]).toEqual([
      { value: { customer: 'B' } },
      { value: {} },
    ]);
  });

  test('names a mistake', () => {
    expect(() => clerk.in(undefined)).toThrow(
      'in() takes a value of "status", but was given Undefined',
    );
    expect(() => untyped({ a: {} }).for('a').in('draft')).toThrow('in() needs the option state');
  });
});

describe('create', () => {
  test('takes what is given unchecked, and checks the rest in its state', () => {
    const builder = clerk.create({ id: 1, status: 'draft', lines: [] });
    expect(refusals(() => builder.accept({ id: 2 }))).toEqual(['forbidden id']);
    expect(builder.accept({ customer: 'B', lines: [{ qty: 2 }] }).build()).toEqual({
      id: 1,
      status: 'draft',
      customer: 'B',
      lines: [{ id: 'new', qty: 2 }],
    });
  });

  test('works on a copy, even through apply', () => {
    const given = { status: 'draft', lines: [{ id: 'a', qty: 1 }], note: 'old' };
    const builder = clerk.create(given).set('lines.0.qty', 2);
    given.note = 'later';
    expect(builder.apply()).toEqual({ ...given, lines: [{ id: 'a', qty: 2 }], note: 'old' });
    expect(given.lines[0].qty).toBe(1);
  });

  test('works without a state, and refuses what it cannot copy', () => {
    const author = model<{ id: number; text: string }>()
      .contexts({ author: { allow: ['text'] } })
      .for('author');
    expect(author.create({ id: 1 }).setText('a').build()).toEqual({ id: 1, text: 'a' });
    class Note {
      save() {}
    }
    expect(() => clerk.create(new Note())).toThrow('cannot copy a class instance');
    expect(() => clerk.create()).toThrow('The argument of create() must be an object');
  });
});
