import { describe, expect, test, vi } from 'vitest';
import { deepFreeze, denial, refusals, untyped } from '../support/fixtures.js';

type Guards = Record<string, (change: any) => unknown>;

const guarded = (guards: Guards, options?: object, allow = ['*']) =>
  untyped({ user: { allow } }, options).guards(guards).for('user');

/** The issues of a body, in short. None where it passes. */
function verdict(context: any, record: object, body: object, actor?: unknown, options?: object) {
  const builder = context.edit(deepFreeze(record), actor).accept(body, options);
  try {
    builder.build();
    return [];
  } catch {
    return refusals(() => builder.build());
  }
}

describe('rules of real applications', () => {
  test('only its author edits or removes a comment, and a new one gets the login as its author', () => {
    const user = untyped(
      { user: { allow: ['comments.*.body'], resize: ['comments'] } },
      {
        keys: { comments: 'id' },
        defaults: { 'comments.*': (login: any) => ({ id: 3, authorId: login.id, body: '' }) },
      },
    )
      .guards({ 'comments.*': ({ before, actor }: any) => !before || before.authorId === actor.id })
      .for('user');
    const ticket = {
      comments: [
        { id: 1, authorId: 'bo', body: '' },
        { id: 2, authorId: 'al', body: '' },
      ],
    };
    const send = (...comments: object[]) =>
      verdict(user, ticket, { comments }, { id: 'al' }, { partialLists: true });
    expect([send({ id: 2, body: 'Hi' }), send({ id: 2, _destroy: true })]).toEqual([[], []]);
    expect(send({ id: 1, body: 'Hi' })).toEqual(['forbidden comments.0']);
    expect(send({ id: 1, _destroy: true })).toEqual(['forbidden comments.0']);
    expect(verdict(user, ticket, { comments: [{ id: 2 }, { id: 1 }] }, { id: 'al' })).toEqual([]);
    expect(
      user.edit(ticket, { id: 'al' }).add('comments', { body: 'Hi' }).build().comments[2],
    ).toEqual({
      id: 3,
      authorId: 'al',
      body: 'Hi',
    });
  });

  test('solving needs a resolution, sent or stored, in either order', () => {
    const user = guarded({
      status: ({ after, result }) => after !== 'solved' || !!result.resolution || 'Say how',
    });
    const edit = (resolution: string | null) => user.edit({ status: 'open', resolution });
    expect(denial(() => edit(null).setStatus('solved').build()).issues).toEqual([
      { code: 'forbidden', path: ['status'], message: 'Say how' },
    ]);
    for (const builder of [
      edit('Done').setStatus('solved'),
      edit(null).setStatus('solved').setResolution('Done'),
      edit(null).setResolution('Done').setStatus('solved'),
      edit(null).accept({ status: 'solved', resolution: 'Done' }),
    ])
      expect(builder.build()).toEqual({ status: 'solved', resolution: 'Done' });
  });

  test.each<[string, Guards, object, unknown, object, object, string]>([
    [
      'a published item is edited only together with the move back to review',
      { text: ({ record, result }) => record.stage !== 'published' || result.stage === 'review' },
      { stage: 'published', text: '' },
      undefined,
      { text: 'New', stage: 'review' },
      { text: 'New' },
      'text',
    ],
    [
      'a due date needs the collection method send, after the change',
      { due: ({ result }) => result.collection === 'send' },
      { collection: 'send', due: null },
      undefined,
      { due: new Date(1) },
      { due: new Date(1), collection: 'charge' },
      'due',
    ],
    [
      'a member assigns only themselves',
      { assignee: ({ after, actor }) => actor.role !== 'member' || after === actor.id },
      { assignee: null },
      { id: 1, role: 'member' },
      { assignee: 1 },
      { assignee: 2 },
      'assignee',
    ],
    [
      "a role is not ranked above its editor's",
      { rank: ({ after, actor }) => after <= actor.rank },
      { rank: 1 },
      { rank: 5 },
      { rank: 5 },
      { rank: 6 },
      'rank',
    ],
    [
      'a name is written once',
      { 'names.*': ({ before }) => before == null },
      { names: { first: 'Ada', last: null } },
      undefined,
      { names: { first: 'Ada', last: 'King' } },
      { names: null },
      'names.first',
    ],
    [
      'a size only grows',
      { size: ({ before, after }) => after > before },
      { size: 5 },
      undefined,
      { size: 6 },
      { size: 4 },
      'size',
    ],
    [
      'a recipient who has signed does not change',
      { 'recipients.*': ({ before }) => !before?.signed },
      {
        recipients: [
          { signed: true, to: 'a' },
          { signed: false, to: 'b' },
        ],
      },
      undefined,
      { recipients: [{ signed: true, to: 'a' }] },
      {
        recipients: [
          { signed: false, to: 'a' },
          { signed: false, to: 'b' },
        ],
      },
      'recipients.0',
    ],
    [
      'read-only fields come from the database, by way of the actor',
      {
        '*': ({ record, result, actor }) =>
          actor.readOnly.every((key: string) => record[key] === result[key]),
      },
      { due: 1, note: '' },
      { readOnly: ['due'] },
      { note: 'Hi' },
      { due: 2 },
      'due',
    ],
  ])('%s', (_, guards, record, actor, permitted, refused, path) => {
    expect(verdict(guarded(guards), record, permitted, actor)).toEqual([]);
    expect(verdict(guarded(guards), record, refused, actor)).toEqual([`forbidden ${path}`]);
  });
});

describe('verdicts', () => {
  const RESULTS = ['build', 'apply', 'changes', 'changedPaths', 'diff'];

  test.each(RESULTS)('%s gives all refusals at once, and writes nothing', (result) => {
    const record = { a: 0, b: { c: 0 }, d: 0 };
    const builder = guarded({ a: () => false, 'b.c': () => 'No', d: () => true })
      .edit(record)
      .accept({ a: 1, b: { c: 1 }, d: 1 });
    expect(denial(() => builder[result]())).toMatchObject({
      context: 'user',
      issues: [
        { code: 'forbidden', path: ['a'], message: '"a" cannot be changed in this way' },
        { code: 'forbidden', path: ['b', 'c'], message: 'No' },
      ],
    });
    expect(record).toEqual({ a: 0, b: { c: 0 }, d: 0 });
    expect(builder.accept({ a: 0, b: { c: 0 } }).changes()).toEqual({ d: 1 });
  });

  test.each([1, 'true', '', undefined, null, {}])('%j does not permit', (given) => {
    expect(verdict(guarded({ a: () => given }), {}, { a: 1 })).toEqual(['forbidden a']);
  });

  test('a promise is a TypeError, and an error passes through', () => {
    const record = { a: 0 };
    const apply = (guard: () => unknown) => () =>
      guarded({ a: guard }).edit(record).setA(1).apply();
    expect(apply(() => Promise.resolve(true))).toThrow(TypeError);
    expect(apply(() => Promise.reject(new Error()))).toThrow('Await verify()');
    expect(apply(() => BigInt(0.5))).toThrow(RangeError);
    expect(record).toEqual({ a: 0 });
  });

  test('a guard runs once for each place that differs, and for no other', () => {
    const guard = vi.fn(() => true);
    const record = { rows: [{ n: 1 }, { n: 2 }, { n: 3, at: new Date(0) }] };
    const rows = [{ n: 1 }, { n: 5 }, { n: 3, at: new Date(0) }];
    guarded({ 'rows.*.*': guard }).edit(record, 'me').set('rows', rows).build();
    expect(guard.mock.calls).toEqual([
      [
        {
          before: 2,
          after: 5,
          record,
          result: { rows },
          actor: 'me',
          path: ['rows', '1', 'n'],
          isNew: false,
        },
      ],
    ]);
  });

  test('results after apply do not compare with the changed source', () => {
    const user = guarded({ a: ({ record }) => record.a === 0 });
    const builder = user.edit({ a: 0 }).setA(1);
    builder.apply();
    expect(builder.diff()).toEqual([{ path: ['a'], before: 0, after: 1 }]);
  });

  test('a write after apply is guarded against the changed source', () => {
    const record = { size: 5 };
    const builder = guarded({ size: ({ before, after }) => after > before }).edit(record);
    builder.setSize(10).apply();
    expect(refusals(() => builder.setSize(5).apply())).toEqual(['forbidden size']);
    expect(builder.setSize(11).apply()).toEqual({ size: 11 });
  });

  test('guards only refuse, add up, and leave the first model alone', () => {
    const Plain = untyped({ user: { allow: ['a'] } });
    const Twice = Plain.guards({ a: ({ after }: any) => after > 0, b: () => true }).guards({
      a: ({ after }: any) => after < 5,
    });
    expect([0, 1, 5].map((a) => verdict(Twice.for('user'), {}, { a }).length)).toEqual([1, 0, 1]);
    expect(verdict(Plain.for('user'), {}, { a: 0 })).toEqual([]);
    expect(refusals(() => Twice.for('user').edit({}).setB(1))).toEqual(['forbidden b']);
    expect([Twice.for('user').can('a'), Twice.for('user').check({ a: 0 }).ok]).toEqual([
      true,
      true,
    ]);
  });

  test('a mistake in them throws at once', () => {
    expect(() => guarded({ a: true } as any)).toThrow('guards.a must be a function');
    expect(() => guarded({ 'a..b': () => true })).toThrow('guards has an empty segment');
  });
});

describe('no route gets round a guard', () => {
  const never = () => false;

  test('create checks what follows the given fields', () => {
    const user = guarded({ size: ({ after, actor }) => after <= actor.limit });
    expect(user.create({ size: 9 }, { limit: 5 }).setName('').build().size).toBe(9);
    expect(refusals(() => user.create({}, { limit: 5 }).setSize(9).build())).toEqual([
      'forbidden size',
    ]);
  });

  test('another spelling of the key', () => {
    const keys = ['ROLE', '_role', '$set', 'team.lead'];
    const fields = [...keys, 'meta', 'team'];
    const user = guarded({ role: never, 'team.lead': never }, { fields }, ['*', 'Role']);
    for (const key of keys)
      expect(verdict(user, {}, { [key]: 1 })).toEqual([`lookalike-key ${key}`]);
    expect(verdict(user, { team: null }, { team: { 'lead.id': 1 } })).toEqual([
      'lookalike-key team.lead.id',
    ]);
    expect(
      verdict(user, { ROLE: 1 }, { ROLE: 1, Role: 1, meta: { role: 1 }, team: { size: 1 } }),
    ).toEqual([]);
  });

  test('a relation that leads back to the record', () => {
    const record: any = { role: 'member', profile: {} };
    record.profile.user = record;
    const edit = guarded({ role: never }).edit(record);
    expect(refusals(() => edit.set('profile.user.role', 'admin'))).toEqual([
      'forbidden profile.user.role',
    ]);
  });

  test('items that share a key, or have none', () => {
    const user = guarded(
      { 'rows.*': ({ before, after }) => !!after || before.mine },
      { keys: { rows: 'id' } },
    );
    for (const id of [1, undefined]) {
      const edit = () =>
        user.edit({
          rows: [
            { id, mine: false },
            { id, mine: true },
          ],
        });
      expect(refusals(() => edit().remove('rows.0').build())).toEqual(['forbidden rows.0']);
      expect(edit().remove('rows.1').set('rows.0.note', '').build().rows).toHaveLength(1);
    }
  });

  test('an instance that is iterable, and a list that becomes an object', () => {
    class Cart {
      total = 0;
      *[Symbol.iterator]() {}
    }
    const cart = guarded({ '*': never }).edit(new Cart()).setTotal(1);
    expect(refusals(() => cart.apply())).toEqual(['forbidden total']);
    expect(verdict(guarded({ 'tags.*': never }), { tags: ['x'] }, { tags: { a: 'y' } })).toEqual([
      'forbidden tags.0',
      'forbidden tags.a',
    ]);
  });

  test('a list or a parent that may not have been loaded', () => {
    const guards = { 'rows.*': ({ before }: any) => !before, 'plan.tier': never };
    for (const rows of [[], [{ id: 1 }], null, { create: [] }])
      expect(verdict(guarded(guards), {}, { rows })).toEqual(['absent-parent rows']);
    expect(verdict(guarded(guards), {}, { plan: null })).toEqual(['absent-parent plan']);
    const body = { rows: [{ id: 1 }], plan: { note: '' } };
    expect(verdict(guarded(guards), { rows: null }, body)).toEqual([]);
    expect(verdict(guarded(guards, { defaults: { rows: () => [] } }), {}, body)).toEqual([]);
    expect(guarded(guards).create({}).accept(body).build()).toEqual(body);
  });

  test('an operator inside a value that is replaced whole', () => {
    const user = guarded({ 'rows.*.teamId': never });
    const send = (row: object) => verdict(user, { rows: [] }, { rows: [row] });
    expect(send({ $set: { teamId: 2 } })).toEqual(['lookalike-key rows.0.$set']);
    expect(send({ __op: 'Delete' })).toEqual(['lookalike-key rows.0.__op']);
    expect(send({ name: '' })).toEqual([]);
  });

  test('a computed field follows the writes, or says that it cannot', () => {
    class Line {
      _qty = 1;
      props = { price: 1 };
      #fee = 1;
      note: string | null = 'Done';
      get qty() {
        return this._qty;
      }
      set qty(qty) {
        this._qty = qty;
      }
      getPrice() {
        return this.props.price;
      }
      setPrice(price: number) {
        this.props.price = price;
      }
      getFee() {
        return this.#fee;
      }
      setFee(fee: number) {
        this.#fee = fee;
      }
      get total() {
        return this._qty * this.props.price;
      }
      getDouble() {
        return this.getPrice() * 2;
      }
      get resolution() {
        return this.note;
      }
      get gross() {
        return this.#fee + 1;
      }
    }
    const seen = (body: object, look: (result: any) => unknown) => {
      const found: unknown[] = [];
      const guard = ({ result }: any) => found.push(look(result)) > 0;
      guarded({ '*': guard }, {}, ['qty', 'price', 'fee', 'note'])
        .edit(new Line())
        .accept(body)
        .diff();
      return found[0];
    };
    const all = ({ total, double, resolution, fee }: any) => [total, double, resolution, fee];
    expect(seen({ qty: 5, price: 3, note: null }, all)).toEqual([15, 6, null, 1]);
    expect(() => seen({ fee: 5 }, ({ gross }) => gross)).toThrow(
      'The getter "gross" cannot be run',
    );
  });

  test('but a write to another field calls no guard', () => {
    class Stamp {
      describe() {}
    }
    class Row {
      name = '';
      get stamp() {
        return new Stamp();
      }
      since = 1;
      getCreatedAt() {
        return this.since;
      }
    }
    const served = new Proxy(new Row(), {
      get: (row, key) => (key === 'role' ? 'member' : Reflect.get(row, key)),
    });
    const hidden = Object.defineProperty({ name: '' }, 'role', { value: 'member' });
    const user = guarded({ stamp: never, created_at: never, role: never });
    for (const record of [served, hidden])
      expect(user.edit(record).setName('Ada').changes()).toEqual({ name: 'Ada' });
  });

  class Account {
    #hidden: unknown = 'secret';
    #plan = 'free';
    hash = '';
    qty = 1;
    address = new (class Address {
      city = 'Rome';
    })();
    get total() {
      return this.qty * 10;
    }
    getPlan() {
      return this.#plan;
    }
    setPlan(plan: string) {
      this.#plan = plan;
    }
    setHidden(value: unknown) {
      this.#hidden = value;
    }
    setPassword(password: string) {
      this.hash = `${password}${String(this.#hidden)}`;
    }
  }

  test('apply on an instance, whose result shows the pending writes', () => {
    const seen = vi.fn(({ before, after, result }) => [
      before,
      after,
      result.plan,
      result.total,
      result.address.city,
    ]);
    const account = new Account();
    const edit = (guard: any) =>
      guarded({ plan: guard }, { fields: ['plan', 'qty', 'address'] })
        .edit(account)
        .accept({ plan: 'pro', qty: 3, address: { city: 'Turin' } });
    expect(refusals(() => edit(seen).apply())).toEqual(['forbidden plan']);
    expect(seen).toHaveLastReturnedWith(['free', 'pro', 'pro', 30, 'Turin']);
    expect([account.getPlan(), account.qty, account.address.city]).toEqual(['free', 1, 'Rome']);
    expect(
      edit(() => true)
        .apply()
        .getPlan(),
    ).toBe('pro');
  });

  test('a private field without a getter', () => {
    const edit = () => guarded({ hidden: never }).edit(new Account());
    expect(refusals(() => edit().setHidden(1).apply())).toEqual(['forbidden hidden']);
    expect(refusals(() => edit().remove('hidden').apply())).toEqual(['forbidden hidden']);
  });

  test('a setter that writes the guarded field', () => {
    const edit = (guards: Guards) =>
      guarded(guards, { mutators: { setPassword: ['hash'] } })
        .edit(new Account())
        .setPassword('x');
    expect(refusals(() => edit({ hash: () => true }).apply())).toEqual(['forbidden password']);
    expect(edit({ qty: never }).apply().hash).toBe('xsecret');
  });
});
