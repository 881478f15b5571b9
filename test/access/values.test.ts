// Value lists, frozen states, and states on generated types.
import { describe, expect, test } from 'vitest';
import { denial, refusals, summary, untyped } from '../support/fixtures.js';

const PRIORITIES = ['low', 'normal', 'urgent'];
const prioritiesOf = (context: any) =>
  PRIORITIES.filter((priority) => context.check({ priority }).ok);
const messagesOf = (write: () => unknown) => denial(write).issues.map(({ message }) => message);

describe('values', () => {
  const Tickets = untyped(
    {
      customer: { allow: ['*'], values: { priority: ['low', 'normal'] } },
      heir: { extends: ['customer'] },
      agent: { extends: ['customer'], allow: ['priority'] },
      junior: { extends: ['agent'], values: { priority: ['normal'] } },
      denied: { extends: ['customer'], deny: ['priority'] },
      alarm: { values: { priority: ['urgent'] } },
      none: { allow: ['*'], values: { priority: [] } },
      moody: {
        values: { priority: ['low', 'normal'] },
        when: {
          hot: { values: { priority: ['normal', 'urgent'] } },
          cold: { allow: ['priority'] },
        },
      },
    },
    { state: 'status' },
  );

  test('a customer sets the priority to low or normal only', () => {
    const edit = Tickets.for('customer').edit({ priority: 'urgent' });
    expect(edit.setPriority('low').changes()).toEqual({ priority: 'low' });
    expect(messagesOf(() => edit.setPriority('urgent'))).toEqual([
      '"priority" can only be changed to "low" or "normal"',
    ]);
    for (const priority of [null, ['low'], { 0: 'low' }, 'LOW'])
      expect(refusals(() => edit.accept({ priority }))).toEqual(['forbidden priority']);
    expect(refusals(() => edit.remove('priority'))).toEqual(['forbidden priority']);
    expect(refusals(() => edit.accept({ $set: { priority: 1 } }))).toEqual(['lookalike-key $set']);
    expect(Tickets.for('customer').can('priority')).toBe(false);
  });

  test.each([
    ['heir', ['low', 'normal']],
    ['agent', PRIORITIES],
    ['junior', ['normal']],
    ['denied', []],
    ['none', []],
    [
      ['junior', 'alarm'],
      ['normal', 'urgent'],
    ],
    [['customer', 'agent'], PRIORITIES],
  ])('the nearest list counts: %j', (name, expected) => {
    expect(prioritiesOf(Tickets.for(name))).toEqual(expected);
  });

  test("a state's list replaces the context's own, and an unknown state gets what all have", () => {
    const moody = Tickets.for('moody');
    expect([moody.in('hot'), moody.in('cold'), moody].map(prioritiesOf)).toEqual([
      ['normal', 'urgent'],
      ['low', 'normal'],
      ['normal'],
    ]);
  });

  test('an admin makes people agents, never owners', () => {
    const admin = untyped(
      { admin: { allow: ['*'], resize: ['members'], values: { 'members.*.role': ['agent'] } } },
      { keys: { members: 'id' }, defaults: { 'members.*': () => ({ id: 2, role: 'guest' }) } },
    ).for('admin');
    const edit = () => admin.edit({ members: [{ id: 1, role: 'guest' }] });
    const routes = (role: string): (() => any)[] => [
      () => edit().set('members.0.role', role),
      () => edit().accept({ members: [{ id: 1, role }] }),
      () => edit().accept({ members: [{ role }] }, { partialLists: false }),
      () => edit().add('members', { role }),
      () => admin.create({ members: [] }).add('members', { role }),
    ];
    for (const write of routes('agent')) expect(write().build().members.at(-1).role).toBe('agent');
    for (const write of routes('owner'))
      expect(refusals(write)).toEqual([expect.stringMatching(/^forbidden members.\d.role$/)]);
    expect(refusals(() => edit().set('members.0', { role: 'agent' }))).toEqual([
      'partly-writable members.0',
    ]);
  });

  test('a list on the items of a list takes no resize away', () => {
    const user = untyped({
      base: { resize: ['tags'] },
      user: { extends: ['base'], values: { 'tags.*': ['red', 1] } },
    }).for('user');
    const edit = user.edit({ tags: [1] });
    expect(edit.add('tags', 'red').add('tags', 1).remove('tags.0').build()).toEqual({
      tags: ['red', 1],
    });
    expect(refusals(() => edit.add('tags', '1'))).toEqual(['forbidden tags.2']);
  });

  test('a * in values leaves the state field to its transitions', () => {
    const user = untyped(
      { user: { values: { '*': ['x'] }, when: { open: { to: ['shut'] } } } },
      { state: 'status' },
    )
      .for('user')
      .in('open');
    const bodies = [{ note: 'x' }, { note: 'y' }, { status: 'x' }, { status: 'shut' }];
    expect(bodies.map((body) => user.check(body).ok)).toEqual([true, false, false, true]);
  });

  test('a relation that leads back to the record does not get round the list', () => {
    const record: any = { priority: 'low', profile: {} };
    record.profile.ticket = record;
    const edit = Tickets.for('customer').edit(record);
    expect(refusals(() => edit.set('profile.ticket.priority', 'urgent'))).toEqual([
      'forbidden profile.ticket.priority',
    ]);
  });
});

describe('frozen', () => {
  const Tickets = untyped(
    {
      agent: { allow: ['*'], values: { size: [1] }, when: { closed: { to: ['open'] } } },
      lead: { extends: ['agent'], allow: ['subject'], when: { closed: { resize: ['tags'] } } },
    },
    { state: 'status', frozen: { closed: ['*'], solved: ['tags'] } },
  );
  const edit = (name: unknown, status: unknown) => Tickets.for(name).edit({ status, tags: [] });

  test.each([['agent'], ['lead'], [['agent', 'lead']]])(
    'nobody edits a closed ticket, yet it can be reopened: %j',
    (name) => {
      const body = { subject: '', size: 1, other: 1 };
      expect(edit(name, 'open').accept(body).add('tags', '').changedPaths()).toHaveLength(4);
      expect(refusals(() => edit(name, 'closed').accept({ ...body, status: 'open' }))).toEqual([
        'forbidden subject',
        'forbidden size',
        'forbidden other',
      ]);
      expect(refusals(() => edit(name, 'closed').add('tags', ''))).toEqual(['forbidden tags']);
      expect(edit(name, 'closed').setStatus('open').changes()).toEqual({ status: 'open' });
    },
  );

  test('it holds in its own state, and where the state is not known', () => {
    expect(
      summary(Tickets.for('lead').in('solved').check({ subject: '', tags: [] }).issues),
    ).toEqual(['forbidden tags']);
    expect(refusals(() => edit('lead', undefined).setSubject(''))).toEqual(['forbidden subject']);
  });
});

test('a refusal that comes from the state says so, and no other does', () => {
  const clerk = untyped(
    { clerk: { when: { draft: { allow: ['amount'], resize: ['tags'], to: ['sent'] } } } },
    { state: 'status' },
  ).for('clerk');
  const sent = clerk.edit({ status: 'sent', tags: ['x'] });
  expect(messagesOf(() => sent.accept({ amount: 1, id: 1, status: 'draft' }))).toEqual([
    '"amount" is not writable while "status" is "sent"',
    '"id" is not writable',
    '"status" is not writable while "status" is "sent"',
  ]);
  for (const write of [
    () => sent.setAmount(1),
    () => sent.remove('tags.0'),
    () => sent.add('tags', ''),
    () => clerk.in('sent').require('amount'),
  ])
    expect(write).toThrow('while "status" is "sent"');
  expect(clerk.check({ amount: 1 }).issues[0].message).toBe(
    '"amount" is not writable while "status" is not known',
  );
});

describe('states on generated types', () => {
  const writable = (context: any, at: unknown) =>
    ['always', 'early', 'late'].filter((key) => {
      try {
        return context.edit({ at }).set(key, 1);
      } catch {
        return false;
      }
    });
  const contextWhen = (name: string) =>
    untyped(
      {
        user: {
          allow: ['always', 'late'],
          when: { [name]: { allow: ['early'], deny: ['late'], to: [null] } },
        },
      },
      { state: 'at' },
    ).for('user');

  test('null is a state, and all other values are one more', () => {
    const user = contextWhen('null');
    expect(writable(user, null)).toEqual(['always', 'early']);
    for (const at of [new Date(0), '2026-01-01', 5, 5n]) {
      expect(writable(user, at)).toEqual(['always', 'late']);
      expect(user.in(at).edit({ at }).setLate(1).changes()).toEqual({ late: 1 });
      expect(refusals(() => user.in(null).edit({ at }))).toEqual(['forbidden at']);
      expect(refusals(() => user.in(at).edit({ at: null }))).toEqual(['forbidden at']);
    }
    expect(writable(user, undefined)).toEqual(['always']);
    expect(user.in(null).can('early')).toBe(true);
  });

  test('where nothing names null, it gets what holds in every state', () => {
    const user = contextWhen('draft');
    expect(writable(user, null)).toEqual(['always']);
    expect(user.in(null).can('late')).toBe(false);
    expect(writable(user, 'other')).toEqual(['always', 'late']);
    expect(user.edit({ at: 'draft' }).setAt(null).changes()).toEqual({ at: null });
  });
});
