import { describe, expect, test } from 'vitest';
import { denial, refusals, untyped } from '../support/fixtures.js';

const desk = (more: object = {}, options: object = {}) =>
  untyped(
    {
      customer: { allow: ['comments.*.body'], append: ['comments'] },
      agent: {
        extends: ['customer'],
        allow: ['subject'],
        values: { priority: ['low', 'normal'] },
        when: { open: { allow: ['resolution'], to: ['solved'] } },
      },
      billing: { allow: ['fee'] },
      ...more,
    },
    {
      state: 'status',
      frozen: { closed: ['*'] },
      immutable: ['id', 'comments.*.id'],
      keys: { comments: 'id' },
      ...options,
    },
  );
const ticket = { id: 1, status: 'open', subject: '', resolution: '', fee: 0, comments: [] };

describe('as', () => {
  test('gives a context that is held by name, and no more than that one has', () => {
    const agent = desk().for(['agent', 'billing']).as('agent');
    expect(agent.edit(ticket).setStatus('solved').changes()).toEqual({ status: 'solved' });
    expect(denial(() => agent.edit(ticket).setFee(1)).context).toBe('agent');
  });

  test('refuses with one issue, which names no context', () => {
    const error = denial(() => desk().for(['customer']).as('agent'));
    expect(error.context).toEqual(['customer']);
    expect(error.issues).toEqual([
      { code: 'forbidden', path: [], message: 'This change is not permitted' },
    ]);
  });

  test('needs each name of a list', () => {
    const both = desk().for(['agent', 'billing']).as(['billing', 'customer']);
    expect(both.edit(ticket).setFee(1).changes()).toEqual({ fee: 1 });
    expect(refusals(() => both.as('agent'))).toEqual(['forbidden']);
    expect(refusals(() => desk().for('agent').as(['agent', 'billing']))).toEqual(['forbidden']);
  });

  test('throws a TypeError on an unknown name, as for does', () => {
    for (const name of ['agnet', ['agent', 'agnet'], undefined, '__proto__'])
      expect(() => desk().for('agent').as(name)).toThrow(/is not a context of this model/);
  });

  test('keeps the state given to in', () => {
    const open = desk().for('agent').in('open').as('agent');
    expect(open.can('resolution')).toBe(true);
    expect(desk().for('agent').as('agent').can('resolution')).toBe(false);
    expect(refusals(() => open.edit({ ...ticket, status: 'solved' }))).toEqual([
      'forbidden status',
    ]);
  });

  test.each<[string, object]>([
    ['nothing more', {}],
    ['more grants', { allow: ['*'], resize: ['comments'], when: { open: { to: ['closed'] } } }],
    ['a deny of what the agent lacks', { allow: ['*'], deny: ['fee', 'comments.*.authorId'] }],
    ['a deny where the agent lacks it', { when: { solved: { deny: ['resolution'] } } }],
    ['a wider list', { values: { priority: ['low', 'normal', 'urgent'] } }],
    ['a list for another field', { values: { fee: [0] } }],
  ])('holds through an heir with %s', (_, rules) => {
    const tickets = desk({ heir: { extends: ['agent'], ...rules }, last: { extends: ['heir'] } });
    expect(tickets.for('last').as('agent').in('open').can('resolution')).toBe(true);
  });

  test.each<[string, object]>([
    ['a deny', { deny: ['subject'] }],
    ['a deny inside a grant', { deny: ['subject.draft'] }],
    ['a deny of an inherited grant', { deny: ['comments.*.body'] }],
    ['a deny of the transitions', { deny: ['status'] }],
    ['a deny with a wildcard', { deny: ['*.secret'] }],
    ['a deny on one position', { deny: ['comments.0.pinned'] }],
    ['a deny in one state', { when: { solved: { deny: ['subject'] } } }],
    ['a list for an open field', { values: { subject: ['a'] } }],
    ['a narrower list', { values: { priority: ['low'] } }],
    ['a narrower list in one state', { when: { open: { values: { priority: ['low'] } } } }],
  ])('does not hold through an heir with %s, unless there is another way', (_, rules) => {
    const tickets = desk({
      heir: { extends: ['agent'], ...rules },
      last: { extends: ['heir'], allow: ['*'] },
      both: { extends: ['heir', 'agent'] },
    });
    expect(refusals(() => tickets.for('heir').as('agent'))).toEqual(['forbidden']);
    expect(refusals(() => tickets.for('last').as('agent'))).toEqual(['forbidden']);
    expect(tickets.for('both').as('agent').in('open').can('subject')).toBe(true);
    expect(tickets.for(['heir', 'agent']).as('agent').in('open').can('subject')).toBe(true);
  });

  test("keeps what the caller's denies refuse at other paths", () => {
    const users = untyped(
      { member: { allow: ['*'] }, trial: { extends: ['member'], deny: ['isAdmin'] } },
      { fields: ['name', 'is_admin'] },
    );
    expect(users.for('member').can('is_admin')).toBe(true);
    const member = users.for('trial').as('member').as('member');
    expect([member.can('name'), member.can('is_admin')]).toEqual([true, false]);
  });

  test('is quick on stacked diamonds', () => {
    const table: Record<string, object> = { c0: { allow: ['a'] }, other: {} };
    for (let at = 0; at < 40; at++) {
      table[`l${at}`] = table[`r${at}`] = { extends: [`c${at}`] };
      table[`c${at + 1}`] = { extends: [`l${at}`, `r${at}`] };
    }
    expect(untyped(table).for('c40').as('c0').can('a')).toBe(true);
    expect(refusals(() => untyped(table).for('c40').as('other'))).toEqual(['forbidden']);
  });
});

test('a numeric enum names contexts', () => {
  enum Role {
    User,
    Admin,
  }
  const users = untyped({
    [Role.User]: { allow: ['name'] },
    [Role.Admin]: { extends: [Role.User], allow: ['role'] },
  });
  expect(users.for(Role.Admin)).toBe(users.for('1'));
  expect(users.for([Role.Admin, Role.User]).can('role')).toBe(true);
  expect(users.for(Role.Admin).can('name')).toBe(true);
  expect(users.for(Role.Admin).as(Role.User).can('role')).toBe(false);
  expect(() => users.for(2)).toThrow('"2" is not a context of this model');
});

test('a refusal says so where no context is held', () => {
  expect(denial(() => desk().for([]).require('fee')).message).toMatch(/^No context is held: "fee"/);
});

test('a number can be the actor', () => {
  const buyer = untyped(
    { buyer: { allow: ['lines'] } },
    { defaults: { 'lines.*': (qty = 1) => ({ qty }) } },
  ).for('buyer');
  const qtyOf = (builder: any) => builder.add('lines', {}).build().lines[0].qty;
  expect([0, 7, undefined].map((actor) => qtyOf(buyer.edit({ lines: [] }, actor)))).toEqual([
    0, 7, 1,
  ]);
});
