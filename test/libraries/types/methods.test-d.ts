// Methods of real packages that write under a name that does not say so.
import type { WritableSignal } from '@angular/core';
import type { Observable } from '@legendapp/state';
import type { BaseEntity as MikroEntity } from '@mikro-orm/core';
import type { HydratedDocument, Types } from 'mongoose';
import { combineLatest, map, type BehaviorSubject, type Observable as Stream } from 'rxjs';
import type { InferAttributes, Model as Row } from 'sequelize';
import type { BaseEntity } from 'typeorm';
import { model, type Model, type Writable } from 'writable-by';
import { create } from 'zustand';
import { some, typeOf } from '../../../test-d/exact.js';

/** The value where it is writable, and where it is locked. */
declare function both<Value>(): Writable<
  Model<{ open: Value; shut: Value }, { user: { allow: ['open'] } }>,
  'user'
>;

// Sequelize and TypeORM write `deletedAt`.
{
  interface User extends Row<InferAttributes<User>> {
    name: string;
    deletedAt: Date | null;
  }
  const Users = model<User>().contexts(
    { admin: { allow: ['*'] }, janitor: { allow: ['destroy'] } },
    { immutable: ['deletedAt'] },
  );
  const admin = Users.for('admin').view(some<User>());
  (await admin.save()).name = (await admin.reload()).name;
  await Users.for('janitor').view(some<User>()).destroy();
  // @ts-expect-error
  await admin.destroy();
  await some<User>().restore();
  // @ts-expect-error
  await admin.restore();
  // @ts-expect-error
  (await admin.save()).deletedAt = null;
}
{
  type User = BaseEntity & { name: string; deletedAt: Date | null };
  const admin = model<User>()
    .contexts({ admin: { allow: ['*'] } }, { immutable: ['deletedAt'] })
    .for('admin')
    .view(some<User>());
  (await admin.save()).name = '';
  await some<User>().softRemove();
  // @ts-expect-error
  await admin.softRemove();
  // @ts-expect-error
  (await admin.save()).deletedAt = null;
}

// `get` returns the view of the field.
{
  interface User extends Row<InferAttributes<User>> {
    name: string;
    address: { city: string };
  }
  const { open, shut } = both<User>();
  open.get('address').city = open.getDataValue('address').city = shut.get('name');
  // @ts-expect-error
  shut.get('address').city = '';
  // @ts-expect-error
  shut.getDataValue('address').city = '';
  typeOf(shut.get({ plain: true }).name).is<string>();
}
{
  const { open, shut } = both<HydratedDocument<{ address: { city: string } }>>();
  open.get('address').city = shut.get('address').city;
  // @ts-expect-error
  shut.get('address').city = '';
}

// Mongoose.
{
  const { open, shut } = both<HydratedDocument<{ lines: Types.DocumentArray<{ qty: number }> }>>();
  await shut.save();
  open.$init({});
  // @ts-expect-error
  shut.$init({});
  open.lines[0].deleteOne();
  // @ts-expect-error
  shut.lines[0].deleteOne();
}

// MikroORM's reference to an entity leads to its view.
{
  interface User extends MikroEntity {
    id: number;
    role: string;
  }
  const { open, shut } = both<User>();
  open.toReference<User>().unwrap().role = shut.role;
  // @ts-expect-error
  shut.toReference<User>().unwrap().role = '';
}

// Signals and stores.
{
  const { open, shut } = both<WritableSignal<{ role: string }>>();
  open.set({ role: shut().role });
  // @ts-expect-error
  shut.set({ role: '' });
  open().role = open.asReadonly()().role = shut.asReadonly()().role;
  // @ts-expect-error
  shut().role = '';
  // @ts-expect-error
  shut.asReadonly()().role = '';
}
{
  const { open, shut } = both<Observable<{ online: boolean; user: { role: string } }>>();
  open.online.set(shut.online.get());
  // @ts-expect-error
  shut.online.set(false);
  open.user.get().role = shut.user.get().role;
  // @ts-expect-error
  shut.user.get().role = '';
}
{
  type State = { count: number; role: string; add: (count: number) => void; promote: () => void };
  const useStore = create<State>()(() => some<State>());
  const ui = model<State>()
    .contexts({ ui: { allow: ['count'] } }, { mutators: { add: ['count'] } })
    .for('ui');
  ui.view(useStore.getState()).add(1);
  // @ts-expect-error
  ui.view(useStore.getState()).promote();

  const { open, shut } = both<typeof useStore>();
  open().promote();
  // @ts-expect-error
  shut().promote();
  open.setState({ count: shut.getState().count });
  // @ts-expect-error
  shut.setState({ count: 1 });
  // @ts-expect-error
  shut.getState().count = 1;
}
{
  const { open, shut } = both<BehaviorSubject<{ count: number }>>();
  typeOf(shut.pipe(map(({ count }) => count))).is<Stream<number>>();
  combineLatest([shut.asObservable(), both<Stream<string>>().shut]).subscribe();
  open.next({ count: shut.getValue().count });
  // @ts-expect-error
  shut.next({ count: 1 });
  open.value.count = 1;
  // @ts-expect-error
  shut.value.count = 1;
}
