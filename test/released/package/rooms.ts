// A user's package, with what 6e83d17 added: `as`, stores, lists of strings and the thin builder.
import { model, thinBuilder, type Builder, type ContextName } from 'writable-by';

export interface Room {
  id: string;
  name: string;
  size: 'small' | 'large';
  price: number;
  tags: string[];
  slots: { at: string; taken: boolean }[];
}

export interface Login {
  id: string;
}

export const Unguarded = model<Room, Login>().contexts({
  guest: {},
  host: {
    allow: ['name', 'price', 'slots.*.at'],
    resize: ['tags', 'slots'],
    values: { size: ['small'], 'tags.*': ['quiet'] },
  },
});
export const Rooms = Unguarded.guards({ price: ({ after }) => after > 0 });

export const hostAmong = (names: ContextName<typeof Rooms>[]) => Rooms.for(names).as('host');
export const view = (room: Room) => Rooms.for('host').view(room);
export const edit = (room: Room, login: Login) => hostAmong(['host']).edit(room, login);
export const create = (given: Omit<Room, 'name'>, login: Login) =>
  Rooms.for('host').create(given, login);
export const verified = (room: Builder<typeof Rooms>) => room.verify();

export const thinEdit = thinBuilder<typeof Rooms, 'host'>();
export const thin = (room: Room) => thinEdit(room).setName('');
