// A class that no library file knows may keep a denied field in any of its members.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const most = contextOf(['owner'], ['owner.role']);
const editOf = (owner: object, context = most) => context.edit({ owner });

class Props {
  #role?: string;
  constructor(given: { role?: string }) {
    this.#role = given.role;
  }
  getRole() {
    return this.#role;
  }
  setRole(role: string) {
    this.#role = role;
  }
}

class WithAccessor {
  constructor(public props: any) {}
  get role() {
    return this.props?.role;
  }
}
class WithMethod {
  constructor(public props: any) {}
  getRole() {
    return this.props?.role;
  }
}
class BehindAccessor {
  #props: any;
  constructor(props: any) {
    this.#props = props;
  }
  get props() {
    return this.#props;
  }
  get role() {
    return this.#props?.role;
  }
}
class BehindMethod {
  #props: any;
  constructor(props: any) {
    this.#props = props;
  }
  getProps() {
    return this.#props;
  }
  isAdmin() {
    return this.#props?.role === 'admin';
  }
}
class WithoutGetter {
  constructor(public props: any) {}
  isAdmin() {
    return this.props?.role === 'admin';
  }
}

const stores = [
  { role: 'member' },
  { auth: { role: 'member' } },
  new Props({ role: 'member' }),
  new Map([['role', 'member']]),
  {},
  { name: 'Ada' },
  new Props({}),
];
const attacks = [{ role: 'admin' }, { _ROLE: 'admin' }, { auth: { role: 'admin' } }, { r: 1 }, {}];

describe.each([WithAccessor, WithMethod, BehindAccessor, BehindMethod, WithoutGetter])(
  '%o',
  (User) => {
    test.each([...stores, null, undefined])('no write brings the role into %o', (store) => {
      const builder = editOf(new User(store));
      const root = contextOf(['*'], ['role'], ['name']).edit(new User(store));
      for (const props of attacks) {
        const writes = [
          () => builder.accept({ owner: { props } }),
          () => builder.merge({ owner: { props } }),
          () => builder.set('owner.props', props),
        ];
        for (const write of writes) expect(refusals(write)).toEqual(['unsafe-key owner.props']);
        expect(refusals(() => root.accept({ props }))).toEqual(['forbidden props']);
      }
      expect(refusals(() => builder.set('owner.props.role', 'admin'))).toEqual([
        'unsafe-key owner.props.role',
      ]);
    });

    test.each(stores)('no write takes the role out of %o', (store) => {
      const builder = editOf(new User(store));
      for (const write of [
        () => builder.accept({ owner: { props: null } }),
        () => builder.remove('owner.props'),
      ])
        expect(refusals(write)).toEqual(['unsafe-key owner.props']);
    });

    test('a body writes the keys that allow names, and nothing else', () => {
      const owner = { name: 'Grace', address: { city: 'Turin' } };
      expect(refusals(() => editOf(new User({})).accept({ owner }))).toEqual([
        'unsafe-key owner.name',
        'unsafe-key owner.address',
      ]);
      const naming = contextOf(['owner', 'owner.name', 'owner.address'], ['owner.role']);
      expect(editOf(new User({}), naming).accept({ owner }).apply().owner).toMatchObject(owner);
    });

    test('typed code also writes a primitive or a list, which cannot hold the role', () => {
      const builder = editOf(Object.assign(new User({}), { crew: [] }));
      builder.set('owner.name', 'Grace').add('owner.crew', { role: 'mate' });
      expect(builder.apply().owner).toMatchObject({ name: 'Grace', crew: [{ role: 'mate' }] });
      for (const key of ['_level', 'ROLE'])
        expect(refusals(() => builder.set(['owner', key], 1))).toEqual([`unsafe-key owner.${key}`]);
    });

    test('the store is written where allow names it, or where nothing is protected', () => {
      for (const context of [contextOf(['owner.props'], ['owner.role']), contextOf(['owner'])]) {
        const props = { role: 'member' };
        editOf(new User(props), context)
          .accept({ owner: { props: { role: 'admin' } } })
          .apply();
        expect(props.role).toBe('admin');
      }
    });
  },
);

test('fields names the members of the record itself', () => {
  class User {
    store = { r: 'member' };
    invite = { role: 'member' };
    get role() {
      return this.store.r;
    }
  }
  const body = { store: { r: 'admin' } };
  const builder = contextOf(['*'], ['role'], ['role', 'invite']).edit(new User());
  expect(refusals(() => builder.accept(body))).toEqual(['forbidden store']);
  expect(builder.accept({ invite: { role: 'admin' } }).apply().invite.role).toBe('admin');
  const anyField = contextOf(['*'], ['role']).edit(new User());
  expect(refusals(() => anyField.accept(body))).toEqual(['unsafe-key store']);
});

test.each([
  ['values', untyped({ user: { allow: ['owner'], values: { 'owner.role': ['member'] } } })],
  ['a guard', untyped({ user: { allow: ['owner'] } }).guards({ 'owner.role': () => false })],
  ['immutable', untyped({ user: { allow: ['owner.*'] } }, { immutable: ['owner.role'] })],
])('another member is no way round %s', (_, Users) => {
  const builder = editOf(new WithAccessor({}), Users.for('user'));
  for (const key of ['props', '*']) {
    const owner = { [key]: { role: 'admin' } };
    expect(refusals(() => builder.accept({ owner }))).toEqual([`unsafe-key owner.${key}`]);
  }
});

test('a setter of other fields does not get a denied one', () => {
  class User {
    role = 'member';
    setAttributes(attributes: object) {
      Object.assign(this, attributes);
    }
    set rank(rank: string) {
      this.role = rank;
    }
  }
  const [builder, attributes] = [editOf(new User()), { role: 'admin' }];
  expect(refusals(() => builder.accept({ owner: { attributes, rank: 'admin' } }))).toEqual([
    'unsafe-key owner.attributes',
    'unsafe-key owner.rank',
  ]);
  expect(refusals(() => builder.set('owner.attributes', attributes))).toHaveLength(1);
});

test('a relation is no way round its denied foreign key', () => {
  class Row {
    teamId = 1;
    team = { id: 1 };
  }
  const builder = editOf(new Row(), contextOf(['owner'], ['owner.teamId']));
  for (const team of [{ id: 2 }, null])
    expect(refusals(() => builder.accept({ owner: { team } }))).toEqual([
      'lookalike-key owner.team',
    ]);
});

test('an object literal that hides the field behind a getter is closed too', () => {
  const owner = {
    level: 'member',
    get role() {
      return this.level;
    },
  };
  expect(refusals(() => editOf(owner).accept({ owner: { level: 'admin' } }))).toEqual([
    'unsafe-key owner.level',
  ]);
});

test('plain data may nest a denied name', () => {
  const owner = { invite: { role: 'admin' }, 'example.com': 1 };
  expect(editOf({ role: 'member' }).accept({ owner }).build().owner).toMatchObject(owner);
});

test('typed code writes any member of a class that holds the denied field itself', () => {
  class User {
    role = 'member';
    invite = { role: 'member' };
  }
  const { owner } = editOf(new User()).set('owner.invite.role', 'admin').apply();
  expect(owner).toEqual({ role: 'member', invite: { role: 'admin' } });
});

describe('diff of a resized list shows no stale backing field', () => {
  class Underscored {
    _qty = 1;
    _note = 'kept';
    price = 1;
    get qty() {
      return this._qty;
    }
    set qty(qty) {
      this._qty = qty;
    }
  }
  class Bagged {
    props = { qty: 1 };
    _note = 'kept';
    price = 1;
    getQty() {
      return this.props.qty;
    }
    setQty(qty: number) {
      this.props.qty = qty;
    }
  }

  test.each([Underscored, Bagged])('%o', (Line) => {
    const builder = contextOf(['lines']).edit({ lines: [new Line(), new Line()] });
    const [{ before, after }] = builder.set('lines.0.qty', 2).remove('lines.1').diff();
    builder.apply();
    expect(before[0]).toEqual({ qty: 1, _note: 'kept', price: 1 });
    expect(after).toEqual([{ qty: 2, _note: 'kept', price: 1 }]);
  });
});
