import type { Builder, ThinBuilder, Writable } from 'writable-by';
import * as rooms from './rooms.js';

declare const room: rooms.Room;
declare const login: rooms.Login;
type Rooms = typeof rooms.Rooms;

// Context and WritableBy.
rooms.hostAmong([]).edit(room, login).setName('');
// @ts-expect-error
rooms.hostAmong([]).edit(room, login).setId('');
rooms.view(room).name = '';
// @ts-expect-error
rooms.view(room).price = 1;
const view: Writable<Rooms, 'host'> = rooms.view(room);

// A list of strings.
const edit = rooms.edit(room, login);
edit.add('tags', 'quiet').remove('tags.0');
// @ts-expect-error
edit.add('tags', 'loud');

// Stores.
declare function save(edit: Builder<Rooms>): void;
declare function saveUnguarded(edit: Builder<typeof rooms.Unguarded>): void;
save(edit);
saveUnguarded(edit);
save(rooms.create(room, login).setName(''));
// @ts-expect-error
save(rooms.create(room, login));
void rooms.verified(edit).then(save);
// @ts-expect-error
void rooms.verified(room);
let current = rooms.Rooms.for('host').edit(room, login);
current = edit;

// The thin builder.
rooms.thinEdit(room).setName('').setSize('small').set('slots.0.at', '');
// @ts-expect-error
rooms.thinEdit(room).setPrice(1);
const thin: ThinBuilder<Rooms, 'host'> = rooms.thin(room);
const built: rooms.Room = rooms.thin(room).setSize('small').build();
// @ts-expect-error
rooms.thin(room).setSize('large');
// @ts-expect-error
rooms.thin(room).setPrice(1);
// @ts-expect-error
rooms.thin(room).set('slots.0.taken', true);
// @ts-expect-error
save(rooms.thin(room));
