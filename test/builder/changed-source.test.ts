// The source changes between a write and `apply`, or between two calls of `apply`.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const comment = (id: string, author = 'bob') => ({ id, author, text: id });
const newTicket = () => ({ title: '', comments: [comment('a', 'ann'), comment('b')] });
const Tickets = untyped({ user: { allow: ['*'] } }, { keys: { comments: 'id' } });
const isAuthor = ({ before, actor }: any) => !before || before.author === actor;
const unguarded = Tickets.for('user');
const author = Tickets.guards({ 'comments.*': isAuthor }).for('user');
const slowAuthor = Tickets.guards({
  'comments.*': async (change: unknown) => isAuthor(await change),
}).for('user');
const all = contextOf(['*']);

describe.each<[string, (ticket: any) => unknown]>([
  ['is filtered out', (ticket) => (ticket.comments = ticket.comments.slice(1))],
  ['is spliced out', (ticket) => ticket.comments.shift()],
  ['gives way to another', (ticket) => (ticket.comments[0] = comment('c'))],
  ['moves', (ticket) => ticket.comments.reverse()],
  ['goes with its list', (ticket) => delete ticket.comments],
])('where the edited item %s', (_, change) => {
  const body = { title: 'New', comments: [{ id: 'a', text: 'Mine' }] };

  test('apply throws, and writes nothing', () => {
    for (const context of [author, unguarded]) {
      const ticket = newTicket();
      const builder = context.edit(ticket, 'ann').accept(body, { partialLists: true });
      change(ticket);
      const expected = structuredClone(ticket);
      expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
      expect(ticket).toEqual(expected);
    }
  });

  test('while verify waits too', async () => {
    const ticket = newTicket();
    const builder = slowAuthor.edit(ticket, 'ann').accept(body, { partialLists: true });
    const pending = builder.verify();
    change(ticket);
    const expected = structuredClone(ticket);
    await pending;
    expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
    expect(() => builder.build()).toThrow('verify()');
    expect(ticket).toEqual(expected);
  });

  test('a list that the builder resizes is not written back', () => {
    const ticket = newTicket();
    const builder = unguarded.edit(ticket).add('comments', comment('d'));
    change(ticket);
    expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
  });
});

test('an item that was added meanwhile is not dropped', () => {
  const ticket = newTicket();
  const builder = unguarded.edit(ticket).remove('comments.0');
  ticket.comments.push(comment('c'));
  expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
  expect(ticket.comments).toHaveLength(3);
});

test('a resize does not put an old item back over a newer one', () => {
  const ticket = newTicket();
  const builder = unguarded.edit(ticket).add('comments', comment('c'));
  ticket.comments[1] = { ...comment('b'), text: 'Newer' };
  expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
  ticket.comments[1] = comment('b');
  expect(builder.apply().comments).toHaveLength(3);

  const post = { likes: ['ann'] };
  const liking = all.edit(post).add('likes', 'bob');
  post.likes[0] = 'eve';
  expect(refusals(() => liking.apply())).toEqual(['absent-parent likes']);
  expect(post.likes).toEqual(['eve']);
});

describe('a resize of a list of instances', () => {
  class Person {
    constructor(public name = 'Bob') {}
    greet() {}
  }
  class Note {
    id = 'a';
    author = new Person();
    readers = [new Person()];
    onClick = () => {};
    constructor(public text = 'Old') {}
  }

  test('does not put an old one back over one that differs', () => {
    const ticket = { comments: [new Note()] };
    const builder = unguarded.edit(ticket).add('comments', comment('c'));
    ticket.comments[0] = new Note('Newer');
    expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
    expect(ticket.comments.map(({ text }) => text)).toEqual(['Newer']);
  });

  test('nor over one that was loaded again', () => {
    const ticket = { comments: [new Note()] };
    const builder = unguarded.edit(ticket).add('comments', comment('c'));
    const reloaded = (ticket.comments = [new Note()]);
    expect(refusals(() => builder.apply())).toEqual(['absent-parent comments']);
    expect(ticket.comments).toBe(reloaded);
  });
});

describe('a resize of a list whose getter makes each item anew', () => {
  class Item {
    constructor(public text: string) {}
    show() {}
  }
  let count = 0;
  const itemWith = (fields: () => object) => (text: string) =>
    Object.assign(new Item(text), fields());

  describe.each<[string, (text: string) => any]>([
    ['instances with a function', itemWith(() => ({ onClick: () => {} }))],
    ['instances with a fresh number', itemWith(() => ({ renderKey: count++ }))],
    ['instances with a pattern', itemWith(() => ({ pattern: /a/ }))],
    ['instances with one deep inside', itemWith(() => ({ meta: { owner: new Item('') } }))],
    ['instances with a map of others', itemWith(() => ({ by: new Map([[1, new Item('')]]) }))],
    ['plain objects with an instance', (text) => ({ text, owner: new Item('') })],
    ['URLs', (text) => new URL(`note:${text}`)],
  ])('of %s', (_, make) => {
    class Page {
      texts = ['a', 'b'];
      get items() {
        return this.texts.map(make);
      }
      set items(items) {
        this.texts = items.map((item) => item.text ?? item.pathname);
      }
    }

    test('is refused, since new items cannot be told from changed ones, and set is the way', () => {
      const page = new Page();
      const builder = all.edit(page).add('items', make('c'));
      expect(refusals(() => builder.apply())).toEqual(['absent-parent items']);
      const replacing = all.edit(page).set('items', [...page.items, make('c')]);
      expect(replacing.apply().texts).toEqual(['a', 'b', 'c']);
    });

    test('is refused where an item has', () => {
      const page = new Page();
      const builder = all.edit(page).add('items', make('c'));
      page.texts[0] = 'newer';
      expect(refusals(() => builder.apply())).toEqual(['absent-parent items']);
      expect(page.texts).toEqual(['newer', 'b']);
    });
  });

  test('is refused where an empty field has got an instance', () => {
    let owner = '';
    const page = {
      get items() {
        return [{ owner: owner ? new Item(owner) : null }];
      },
      set items(_) {},
    };
    const builder = all.edit(page).add('items', { owner: null });
    owner = 'Ann';
    expect(refusals(() => builder.apply())).toEqual(['absent-parent items']);
  });
});

test.each<[string, (version: number) => unknown]>([
  ['date', (version) => new Date(version)],
  ['map', (version) => new Map([['version', version]])],
  ['list', (version) => [version]],
  ['plain object that holds an instance', (version) => ({ link: new URL(`note:${version}`) })],
])('a resize does not put an old %s back over a newer one', (_, make) => {
  const page = { items: [make(1)] };
  const builder = all.edit(page).add('items', make(3));
  page.items[0] = make(2);
  expect(refusals(() => builder.apply())).toEqual(['absent-parent items']);
});

test('build and changes do not put the edited item over its neighbour', () => {
  const ticket = newTicket();
  const builder = unguarded.edit(ticket).set('comments.0.text', 'Mine');
  ticket.comments.push(comment('c'));
  expect(builder.build().comments.map(({ text }: any) => text)).toEqual(['Mine', 'b', 'c']);
  ticket.comments.shift();
  expect(() => builder.build()).toThrow('"comments" no longer has the items');
  expect(() => builder.changes()).toThrow('"comments" no longer has the items');
});

test('a list further down, and one of plain values', () => {
  const record = { rows: [{ tags: ['x', 'y'] }] };
  const builder = all.edit(record).set('rows.0.tags.0', 'z');
  record.rows[0].tags.shift();
  expect(refusals(() => builder.apply())).toEqual(['absent-parent rows.0.tags']);
});

test('a newer copy of the item takes the write, and other items may come and go', () => {
  const ticket = newTicket();
  const builder = unguarded.edit(ticket).set('comments.0.text', 'Mine');
  ticket.comments = [comment('a', 'eve'), comment('c'), comment('d')];
  expect(builder.apply().comments[0]).toEqual({ id: 'a', author: 'eve', text: 'Mine' });

  const record = { rows: [{ a: 0, b: 0 }], scores: [0, 0] };
  const unkeyed = all.edit(record).set('rows.0.a', 1).set('scores.0', 2);
  record.rows = [{ a: 0, b: 1 }];
  record.scores[0] = 1;
  expect(unkeyed.apply()).toEqual({ rows: [{ a: 1, b: 1 }], scores: [2, 0] });
});

test('without keys, no removal or reordering sends a write to another item', () => {
  const names = ['a', 'b', 'c', 'd'];
  const cases = [fc.nat(3), fc.shuffledSubarray(names), fc.boolean()] as const;
  const property = fc.property(...cases, (index, order, isInPlace) => {
    const record: any = { rows: names.map((name) => ({ name })) };
    const builder = all.edit(record).set(`rows.${index}.mark`, true);
    const rows = order.map((name) => ({ name }));
    if (isInPlace) record.rows.splice(0, Infinity, ...rows);
    else record.rows = rows;
    if (order[index] === names[index]) expect(builder.apply().rows[index].mark).toBe(true);
    else expect(() => builder.apply()).toThrow(WriteDeniedError);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('a write that repeats the record', () => {
  const newOrder = () => ({
    title: '',
    note: 'old',
    tags: ['old'],
    address: { city: 'old' },
    comments: [comment('a')],
  });
  const guarded = Tickets.guards({ note: () => false, tags: () => false }).for('user');

  test.each<[string, (builder: any) => unknown, (order: any) => unknown]>([
    ['a field', (it) => it.accept({ note: 'old' }), (it) => (it.note = 'new')],
    ['a deleted field', (it) => it.setNote('old'), (it) => delete it.note],
    ['a list', (it) => it.accept({ tags: ['old'] }), (it) => (it.tags = ['new'])],
    ['an object', (it) => it.setAddress({ city: 'old' }), (it) => (it.address = null)],
    ['a nested field', (it) => it.set('address.city', 'old'), (it) => (it.address.city = 'new')],
    ['a new parent', (it) => it.set('address.city', 'old'), (it) => (it.address = { city: '' })],
    ['an absent field', (it) => it.remove('extra'), (it) => (it.extra = 'new')],
    ['an undone write', (it) => it.setNote('x').setNote('old'), (it) => (it.note = 'new')],
    [
      'an item of a resized list',
      (it) => it.accept({ comments: [comment('a'), comment('b')] }),
      (it) => (it.comments[0].text = 'new'),
    ],
  ])('does not undo a later change to %s', (_, write, change) => {
    for (const context of [unguarded, guarded]) {
      const [order, expected] = [newOrder(), newOrder()];
      const [builder, undisturbed] = [order, expected].map((each) => context.edit(each));
      for (const each of [builder, undisturbed]) write(each.setTitle('New'));
      change(undisturbed.apply());
      change(order);
      expect(builder.changedPaths()).toEqual(undisturbed.changedPaths());
      expect(builder.apply()).toEqual(expected);
      expect(builder.apply()).toEqual(expected);
    }
  });

  test('nor in a store with actions', () => {
    const store = { ...newOrder(), setTitle: (title: string) => (store.title = title) };
    const builder = all.edit(store).accept({ title: 'New', note: 'old', address: { city: 'old' } });
    Object.assign(store, { note: 'new', address: { city: 'new' } });
    expect(builder.apply()).toMatchObject({ title: 'New', note: 'new', address: { city: 'new' } });
  });

  test('still restores what an earlier setter resets', () => {
    class Place {
      country = 'US';
      city = 'Paris';
      setCountry(country: string) {
        Object.assign(this, { country, city: '' });
      }
    }
    const builder = all.edit(new Place()).accept({ country: 'FR', city: 'Paris' });
    expect(builder.apply()).toMatchObject({ country: 'FR', city: 'Paris' });
  });

  test('undoes an earlier apply', () => {
    const order = newOrder();
    const builder = all.edit(order).setNote('new').add('tags', 'new');
    builder.setAddress({ city: 'old' }).set('address.city', 'new').apply();
    builder.setNote('old').remove('tags.1').set('address.city', 'old');
    expect(builder.apply()).toEqual(newOrder());
  });

  test('is a change when it is made again after the record has changed', () => {
    const order = newOrder();
    const builder = all.edit(order).setNote('old');
    builder.apply();
    order.note = 'new';
    expect(builder.setNote('old').apply().note).toBe('old');
  });
});

describe.each([null, undefined, 'text', new Date(0)])('where a parent has become %j', (value) => {
  test.each([
    ['payment', (order: any) => (order.payment = value)],
    ['payment.card', (order: any) => (order.payment.card = value)],
  ])('apply is refused at %s, and writes nothing', (path, change) => {
    const order = { title: '', payment: { card: { holder: '' } } };
    const builder = all.edit(order).setTitle('New').set('payment.card.holder', 'Ann');
    change(order);
    const expected = structuredClone(order);
    expect(refusals(() => builder.apply())).toEqual([`absent-parent ${path}`]);
    expect(order).toEqual(expected);
  });

  test('a write that replaces it goes ahead', () => {
    const order: any = { payment: { ref: '' } };
    const builder = all.edit(order).setPayment({ ref: 'a' }).set('payment.ref', 'b');
    order.payment = value;
    expect(builder.apply()).toEqual({ payment: { ref: 'b' } });
  });
});

describe('a second apply', () => {
  const grows = ({ before, after }: any) => after > before;
  const guardedBy = (guards: object) => Tickets.guards(guards).for('user');

  test('is checked against the record as it is then', () => {
    const record = { size: 1 };
    const builder = guardedBy({ size: grows }).edit(record).setSize(2);
    builder.apply();
    record.size = 50;
    expect(refusals(() => builder.apply())).toEqual(['forbidden size']);
    expect(record.size).toBe(50);
    expect(builder.diff()).toEqual([{ path: ['size'], before: 1, after: 2 }]);
  });

  test('asks a guard only about a value that a setter stored in another form', () => {
    class Page {
      #title = '';
      comments = newTicket().comments;
      get title() {
        return this.#title;
      }
      set title(title) {
        this.#title = title.toUpperCase();
      }
    }
    const guard = vi.fn(() => true);
    const page = new Page();
    const builder = guardedBy({ title: guard, 'comments.*': guard }).edit(page).setTitle('hi');
    builder.remove('comments.0').add('comments', comment('c')).set('comments.0.text', 'New');
    builder.apply();
    guard.mockClear();
    expect(builder.apply()).toBe(page);
    expect(guard.mock.calls).toMatchObject([[{ before: 'HI', after: 'hi' }]]);
    expect([page.title, ...page.comments.map(({ text }) => text)]).toEqual(['HI', 'New', 'c']);
  });

  test('writes again after a rollback', () => {
    const ticket = newTicket();
    const builder = author.edit(ticket, 'ann').set('comments.0.text', 'New');
    const expected = structuredClone(builder.add('comments', comment('c')).apply());
    Object.assign(ticket, newTicket());
    expect(builder.apply()).toEqual(expected);
  });

  test('follows a key that the first changed, but no item that a setter moved', () => {
    class Board {
      rows = [1, 2].map((id) => ({ id, rank: id }));
      setRows(rows: Board['rows']) {
        this.rows = [...rows].sort((left, right) => left.rank - right.rank);
      }
    }
    const [rekeyed, moved] = ['id', 'rank'].map((key) =>
      all.edit(new Board()).set(`rows.0.${key}`, 3),
    );
    for (const builder of [rekeyed, moved]) builder.apply();
    expect(rekeyed.apply().rows[0]).toEqual({ id: 3, rank: 1 });
    expect(refusals(() => moved.apply())).toEqual(['absent-parent rows']);
  });

  test('may follow more writes', () => {
    for (const context of [author, unguarded]) {
      const builder = context.edit(newTicket(), 'ann');
      builder.setComments([...newTicket().comments, comment('c')]).apply();
      for (const id of ['d', 'e']) builder.add('comments', comment(id)).apply();
      const { comments } = builder.remove('comments.0').apply();
      expect(comments).toEqual(['b', 'c', 'd', 'e'].map((id) => comment(id)));
    }
  });
});
