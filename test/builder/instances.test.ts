// Classes of the user's own. test/libraries has those of ORMs and stores.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { contextOf, denial, refusals } from '../support/fixtures.js';

const all = contextOf(['*']);
const most = contextOf(['*'], ['role'], ['name', 'address']);

describe('fields behind getters', () => {
  class Member {
    props: { name: string; role?: string } = { name: 'Ada', role: 'member' };
    address = { name: 'Home', use: 'billing' };
    get name() {
      return this.props.name;
    }
    set name(name) {
      this.props.name = name;
    }
    getRole() {
      return this.props.role;
    }
  }

  test('a wildcard does not cover the data that they are served from', () => {
    const unset = Object.assign(new Member(), { props: { name: 'Ada' } });
    for (const member of [new Member(), unset]) {
      expect(refusals(() => most.edit(member).accept({ props: { role: 'admin' } }))).toEqual([
        'forbidden props',
      ]);
    }
  });

  test('it covers the accessors, and other data', () => {
    const member = most
      .edit(new Member())
      .accept({ name: 'Grace', address: { use: 'home' } })
      .apply();
    expect([member.name, member.address.use, member.getRole()]).toEqual([
      'Grace',
      'home',
      'member',
    ]);
  });

  test('a field with a getter alone stops apply before it writes', () => {
    class Cart {
      qty = 1;
      get total() {
        return this.qty;
      }
    }
    const cart = new Cart();
    expect(() => all.edit(cart).accept({ qty: 2, total: 3 }).apply()).toThrow(
      '"total" has a getter but no setter.',
    );
    expect(cart.qty).toBe(1);
  });
});

describe('promises', () => {
  class Remote {
    name = 'Ada';
    calls: string[] = [];
    async getTags() {
      await Promise.resolve(this.calls.push('getTags'));
    }
    async setTags() {
      await Promise.resolve(this.calls.push('setTags'));
    }
    getOwner() {
      return Promise.reject(new Error('No owner'));
    }
    setOwner() {
      return Promise.reject(new Error('Offline'));
    }
  }

  test('an async setter or getter is never called, and nothing is written', () => {
    const remote = new Remote();
    const builder = all.edit(remote).accept({ name: 'Grace', tags: [] });
    expect(builder.changes()).toEqual({ name: 'Grace', tags: [] });
    expect(() => builder.apply()).toThrow('The setter of "tags" returns a promise');
    expect(remote).toEqual(new Remote());
  });

  test('another setter that returns one stops apply, with the promise as the cause', async () => {
    const failure = await Promise.resolve()
      .then(() => all.edit(new Remote()).accept({ owner: 1 }).apply())
      .catch((error) => error);
    expect(failure).toBeInstanceOf(TypeError);
    // A rejection that is unhandled by now fails the run.
    await new Promise(setImmediate);
    await expect(failure.cause).rejects.toThrow('Offline');
  });
});

describe('what counts as a change', () => {
  class Money {
    constructor(readonly cents: number) {}
    equals(other: Money) {
      if (other.cents < 0) throw new Error('Not comparable');
      return this.cents === other.cents;
    }
  }
  class Tip extends Money {}
  class Entity {
    id = 1;
    equals() {
      return true;
    }
  }
  class Secret {
    constructor(readonly text: string) {}
    toJSON() {
      return '***';
    }
  }
  const changes = (before: unknown, after: unknown) =>
    all.edit({ a: before }).set('a', after).changedPaths();

  test.each([
    ['bytes', Buffer.from('ab'), new Uint8Array([0, 97, 98]).subarray(1)],
    ['buffers', new Uint8Array([1]).buffer, new Uint8Array([1]).buffer],
    ['a date from another realm', new Date(5), runInNewContext('new Date(5)')],
    ['invalid dates', new Date(NaN), new Date('never')],
    ['values that call themselves equal', [new Money(1)], [new Money(1)]],
  ])('equal %s: none', (_, before, after) => {
    expect(changes(before, after)).toEqual([]);
  });

  test.each([
    ['other bytes', Buffer.from('ab'), Buffer.from('ac')],
    ['the same bytes as other numbers', new Uint8Array([255]), new Int8Array([-1])],
    ['holes', [], new Array(3)],
    ['another amount', new Money(1), new Money(2)],
    ['another class', new Money(1), new Tip(1)],
    ['an equals that throws', new Money(1), new Money(-1)],
    ['entities, which compare by id', new Entity(), new Entity()],
    ['the same JSON', new Secret('a'), new Secret('b')],
  ])('%s: one', (_, before, after) => {
    expect(changes(before, after)).toEqual(['a']);
  });

  test('holes at the end of a list in a body are kept', () => {
    expect(
      all
        .edit({ a: [] })
        .accept({ a: new Array(3) })
        .build().a,
    ).toHaveLength(3);
  });
});

test('plain data merges whatever its id', () => {
  const built = all
    .edit({ a: { id: 1, name: 'Old' } })
    .accept({ a: { id: 2 } })
    .build();
  expect(built.a).toEqual({ id: 2, name: 'Old' });
});

test('a write into a Map says that it is only replaced whole', () => {
  expect(denial(() => all.edit({ labels: new Map() }).set('labels.a', 1)).issues).toEqual([
    {
      code: 'absent-parent',
      path: ['labels', 'a'],
      message: '"labels.a" cannot be written, since its parent is only replaced as a whole',
    },
  ]);
});
