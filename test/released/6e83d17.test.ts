// A consumer's program, written against the release 6e83d17. Never edit it: if it stops compiling or
// passing, the package has broken a promise. It imports nothing of the other tests for that reason.
import { expect, expectTypeOf, test } from 'vitest';
import {
  model,
  thinBuilder,
  WriteDeniedError,
  type AnyBuilder,
  type Builder,
  type Context,
  type ContextName,
  type Guard,
  type Model,
  type ThinBuilder,
  type ThinEdit,
  type Writable,
  type WritableBy,
} from 'writable-by';

interface Booking {
  id: string;
  ownerId: string;
  status: 'held' | 'confirmed';
  title: string;
  seats: number;
  roomId: string;
  tags: string[];
  contact: { phone: string; verified: boolean };
}

interface Login {
  id: string;
  role: 'guest' | 'staff';
}

const newBooking = (status: Booking['status'] = 'held'): Booking => ({
  id: '1',
  ownerId: 'ada',
  status,
  title: 'Talk',
  seats: 10,
  roomId: 'hall',
  tags: ['a'],
  contact: { phone: '1', verified: true },
});

const Unguarded = model<Booking, Login>().contexts(
  {
    guest: {},
    owner: { allow: ['title', 'contact.phone'], when: { held: { allow: ['seats'] } } },
    staff: {
      extends: ['owner'],
      allow: ['roomId'],
      append: ['tags'],
      values: { 'tags.*': ['b', 'c'] },
      when: { held: { to: ['confirmed'] } },
    },
  },
  { state: 'status', immutable: ['id'] },
);
const grows: Guard<typeof Unguarded, 'seats'> = ({ isNew, before, after }) =>
  isNew || after > before;
const Bookings = Unguarded.guards({
  seats: { 'Seats only grow': grows },
  roomId: async ({ after }) => (await Promise.resolve(after !== 'attic')) || 'No such room',
});
type Bookings = typeof Bookings;

const ada: Login = { id: 'ada', role: 'guest' };
const bob: Login = { id: 'bob', role: 'staff' };

function contextFor(login: Login): Context<Bookings, readonly ContextName<Bookings>[]> {
  return Bookings.for(login.id === 'ada' ? [login.role, 'owner'] : [login.role]);
}

async function save(edit: Builder<Bookings>): Promise<Booking> {
  return (await edit.verify()).build();
}

async function refusals(write: () => unknown): Promise<string[]> {
  try {
    await write();
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    return error.issues.map(({ code, path }) => `${code} ${path.join('.')}`);
  }
  return [];
}

test('as gives the setters of a context that is held, and throws for another', async () => {
  const edit = contextFor(bob).as('staff').in('held').edit(newBooking(), bob);
  expect(await save(edit.setStatus('confirmed').add('tags', 'b'))).toMatchObject({
    status: 'confirmed',
    tags: ['a', 'b'],
  });
  expect(() => contextFor(ada).as('staff')).toThrow(WriteDeniedError);

  const owner = contextFor(bob).as('owner').edit(newBooking(), bob);
  expect((await save(owner.setTitle('Panel'))).title).toBe('Panel');
  // @ts-expect-error
  expect(await refusals(() => owner.set('roomId', 'lab'))).toEqual(['forbidden roomId']);
});

test('verify waits for each guard, and a result needs it', async () => {
  const edit = () => Bookings.for('staff').in('held').edit(newBooking(), bob);
  expect((await edit().setRoomId('lab').verify()).changes()).toEqual({ roomId: 'lab' });
  expect(() => edit().setRoomId('lab').build()).toThrow(TypeError);
  expect(await refusals(() => edit().setRoomId('attic').setSeats(1).verify())).toEqual(
    expect.arrayContaining(['forbidden seats', 'forbidden roomId']),
  );
  await expect(edit().setSeats(1).verify()).rejects.toMatchObject({
    issues: [{ message: 'Seats only grow' }],
  });
});

test('a store takes each complete builder, and no record', async () => {
  const context = contextFor(ada);
  const edited = context.edit(newBooking(), ada).accept({ contact: { phone: '2' } });
  expect((await save(edited)).contact).toEqual({ phone: '2', verified: true });
  const any: AnyBuilder<Bookings, Booking> = edited;
  expect(any.diff()).toEqual([{ path: ['contact', 'phone'], before: '1', after: '2' }]);

  const { title, ...given } = newBooking();
  const created = context.create(given, ada);
  // @ts-expect-error
  const incomplete: Builder<Bookings> = created;
  expect((await save(created.accept({ title }))).title).toBe(title);
  // @ts-expect-error
  const record: Builder<Bookings> = newBooking();
  expect([incomplete, record]).toHaveLength(2);
});

test('a guarded builder passes for the store of the model before its guards', () => {
  const Notes = model<{ text: string }>().contexts({ author: { allow: ['text'] } });
  const author = Notes.guards({ text: ({ after }) => after !== '' }).for('author');
  const edit: Builder<typeof Notes> = author.edit({ text: 'a' }).setText('b');
  expect(edit.changedPaths()).toEqual(['text']);
});

test('a list of strings takes the listed values', async () => {
  const edit = () => Bookings.for('staff').edit(newBooking(), bob);
  expect((await save(edit().accept({ tags: ['a', 'b'] }))).tags).toEqual(['a', 'b']);
  // @ts-expect-error
  expect(await refusals(() => edit().add('tags', 'z'))).toEqual(['forbidden tags.1']);
});

test('the thin builder copies what it changes, and skips guarded fields', () => {
  const edit: ThinEdit<Bookings, 'staff'> = thinBuilder<Bookings, 'staff'>();
  const booking = newBooking();
  const next = edit(booking).setTitle('Panel').set('contact.phone', '2').build();
  expectTypeOf(next).toEqualTypeOf<Booking>();
  expect(next).toEqual({ ...booking, title: 'Panel', contact: { phone: '2', verified: true } });
  expect(next.tags).toBe(booking.tags);
  expect(booking).toEqual(newBooking());
  expect(edit(booking).setTitle('Talk').changes()).toEqual({});
  expect([booking].map(edit).map((each) => each.setTitle('').changes())).toEqual([{ title: '' }]);

  const held = { ...booking, status: 'held' as const };
  expect(edit(held).setStatus('confirmed').build().status).toBe('confirmed');
  // @ts-expect-error
  edit(booking).setStatus('confirmed');
  // @ts-expect-error
  edit(held).setSeats(11);
  // @ts-expect-error
  edit(held).set('contact.verified', false);
});

test('a table that is only a type works with the thin builder and with views', () => {
  type Note = { text: string; pinned: boolean; links: string[] };
  type Notes = Model<Note, { author: { allow: ['text'] }; admin: { allow: ['*'] } }>;
  const clear = (note: ThinBuilder<Notes, 'author'>): Note => note.setText('').build();
  const note: Note = { text: 'Hello', pinned: false, links: [] };
  const edit = thinBuilder<Notes, 'author'>();
  expect(clear(edit(note)).text).toBe('');

  const logged: ThinEdit<Notes, 'author'> = (record) => edit(record);
  expect(logged(note).setText('Logged').build().text).toBe('Logged');

  const view: WritableBy<'author', Notes> = note;
  const same: Writable<Notes, 'author'> = view;
  same.text = 'Bye';
  // @ts-expect-error
  same.pinned = true;
  expect(() => thinBuilder<Notes, 'admin'>()(note).set('links.0', '')).toThrow(TypeError);
});
