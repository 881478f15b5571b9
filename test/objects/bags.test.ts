// A class that no library file knows may keep a denied field in another of its members.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const most = contextOf(['*'], ['role']);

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

const holding = [
  { role: 'member' },
  { auth: { role: 'member' } },
  new Props({ role: 'member' }),
  new Map([['role', 'member']]),
];
const bags = [...holding, {}, { name: 'Ada' }, new Props({}), null, undefined];

describe.each([WithAccessor, WithMethod, BehindAccessor, BehindMethod, WithoutGetter])(
  '%o',
  (User) => {
    test.each(bags)('no write brings the role into the bag %o', (bag) => {
      const builder = most.edit(new User(bag));
      for (const props of [{ role: 'admin' }, { _ROLE: 'admin' }, { auth: { role: 'admin' } }]) {
        expect(refusals(() => builder.accept({ props }))).toEqual(['unsafe-key props']);
        expect(refusals(() => builder.setProps(props))).toEqual(['unsafe-key props']);
      }
      expect(refusals(() => builder.set('props.role', 'admin'))).toEqual(['unsafe-key props.role']);
    });

    test.each(holding)('no write takes the role out of the bag %o', (bag) => {
      const builder = most.edit(new User(bag));
      expect(refusals(() => builder.accept({ props: null }))).toEqual(['unsafe-key props']);
      expect(refusals(() => builder.setProps({}))).toEqual(['unsafe-key props']);
      expect(refusals(() => builder.remove('props'))).toEqual(['unsafe-key props']);
    });

    test('a wildcard covers its other data', () => {
      const user = Object.assign(new User({}), { address: { city: 'London' }, crew: [] });
      const body = { name: 'Grace', address: { city: 'Turin' }, crew: [{ role: 'cook' }] };
      expect(most.edit(user).accept(body).add('crew', { role: 'mate' }).apply()).toMatchObject({
        ...body,
        crew: [{ role: 'cook' }, { role: 'mate' }],
      });
    });

    test('the bag is written where allow names it, or where nothing is denied', () => {
      for (const context of [contextOf(['*', 'props'], ['role']), contextOf(['*'])]) {
        const props = { role: 'member' };
        context.edit(new User(props)).set('props.role', 'admin').apply();
        expect(props.role).toBe('admin');
      }
    });
  },
);

test('fields vouches for a member, and leaves out a bag under any name', () => {
  class User {
    bag = { level: 'member' };
    invite = { role: 'member' };
    get role() {
      return this.bag.level;
    }
  }
  const table = { user: { allow: ['*'], deny: ['role'] } };
  const builder = untyped(table, { fields: ['role', 'invite'] })
    .for('user')
    .edit(new User());
  expect(refusals(() => builder.accept({ bag: { level: 'admin' } }))).toEqual(['forbidden bag']);
  expect(builder.set('invite.role', 'admin').apply().invite.role).toBe('admin');
  expect(refusals(() => most.edit(new User()).set('invite.role', 'admin'))).toEqual([
    'unsafe-key invite.role',
  ]);
});

test.each([
  ['values', untyped({ user: { allow: ['*'], values: { role: ['member'] } } })],
  ['a guard', untyped({ user: { allow: ['*'] } }).guards({ role: () => false })],
  ['state', untyped({ user: { allow: ['*'] } }, { state: 'role' })],
])('a bag is no way round %s', (_, Users) => {
  const builder = Users.for('user').edit(new WithAccessor({}));
  expect(refusals(() => builder.accept({ props: { role: 'admin' } }))).toEqual([
    'unsafe-key props',
  ]);
});

test('a class inside a record is suspected too', () => {
  const builder = contextOf(['owner'], ['owner.role']).edit({ owner: new WithAccessor({}) });
  expect(refusals(() => builder.accept({ owner: { props: { role: 'admin' } } }))).toEqual([
    'unsafe-key owner.props',
  ]);
});

test('a bag that is private, or that serves a getter, may have the field under another name', () => {
  class User {
    _kept = {};
    props = { name: 'Ada', level: 'member' };
    get name() {
      return this.props.name;
    }
    get role() {
      return this.props.level;
    }
  }
  const level = { level: 'admin' };
  expect(refusals(() => most.edit(new User()).accept({ props: level, _kept: level }))).toEqual([
    'unsafe-key props',
    'unsafe-key _kept',
  ]);
});

test('a setter of many fields does not get a denied one', () => {
  class User {
    name = 'Ada';
    role = 'member';
    setAttributes(attributes: object) {
      Object.assign(this, attributes);
    }
  }
  const builder = most.edit(new User());
  expect(refusals(() => builder.accept({ attributes: { role: 'admin' } }))).toEqual([
    'unsafe-key attributes',
  ]);
  expect(builder.accept({ attributes: { name: 'Grace' } }).apply().name).toBe('Grace');
});

test('a getter in the input cannot hide the name', () => {
  const props = {
    get auth() {
      return { role: 'admin' };
    },
  };
  expect(refusals(() => most.edit(new WithoutGetter({})).accept({ props }))).toEqual([
    'unsafe-key props',
  ]);
});

describe('ordinary data passes', () => {
  const body = { invite: { role: 'admin' }, 'example.com': 1 };
  class User {
    role = 'member';
    invite = { role: 'member' };
    greet() {}
  }
  class Unloaded {}

  test.each([
    ['a plain row', { invite: { role: 'member' } }],
    ['a class that holds the denied field itself', new User()],
    ['a class without code', new Unloaded()],
  ])('%s may nest a denied name', (_, record) => {
    expect(most.edit(record).accept(body).apply()).toMatchObject(body);
  });

  test('what a denied getter is computed from stays writable', () => {
    class Cart {
      price = { cents: 1 };
      get total() {
        return this.price.cents;
      }
    }
    const context = contextOf(['*'], ['total']);
    expect(
      context
        .edit(new Cart())
        .accept({ price: { cents: 2 } })
        .apply().total,
    ).toBe(2);
  });

  test('an unsaved entity takes a related one, with its id and its stamps', () => {
    class Entity {
      save() {}
    }
    const context = contextOf(['*'], ['id', 'createdAt']);
    const author = Object.assign(new Entity(), { id: 1, createdAt: 1 });
    const builder = context
      .edit(new Entity())
      .setAuthor(author)
      .accept({ editor: { id: 2 } });
    expect(builder.apply()).toEqual({ author, editor: { id: 2 } });
    expect(refusals(() => builder.accept({ props: { id: 2 } }))).toEqual(['unsafe-key props']);
  });

  test('a path may lead past a denied name', () => {
    const user = Object.assign(new WithoutGetter({}), { smtp: { host: '', role: 'relay' } });
    expect(most.edit(user).set('smtp.host', 'mail').changedPaths()).toEqual(['smtp.host']);
  });

  test('a relation that leads back is no bag', () => {
    const user: any = new WithAccessor({});
    user.profile = { bio: '', user };
    expect(most.edit(user).set('profile.bio', 'Hi').apply().profile.bio).toBe('Hi');
  });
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
