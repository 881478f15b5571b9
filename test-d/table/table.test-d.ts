import { model, type Model } from 'writable-by';
import { some } from '../exact.js';
import type { Thing, User } from '../models.js';

const users = model<User>();

users.contexts({
  a: { allow: ['name', 'address.geo.lat', 'phones.0', 'manager.manager.*', '*.city'] },
});
// @ts-expect-error
users.contexts({ a: { allow: ['name', 'nme'] } });
// @ts-expect-error
users.contexts({ a: { deny: ['address.geo.late'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['address..city'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['address.'] } });
// @ts-expect-error
users.contexts({ a: { allow: [''] } });
// @ts-expect-error
users.contexts({ a: { allow: ['name.length'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['name.*'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['phones.length'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['phones.-1'] } });
// @ts-expect-error
users.contexts({ a: { allow: ['createdAt.time'] } });
// @ts-expect-error
users.contexts({ a: { allow: [some<string>()] } });
// @ts-expect-error
users.contexts({ a: { allow: some<string[]>() } });
// @ts-expect-error
users.contexts({ a: { allow: 'name' } });
// @ts-expect-error
users.contexts({ a: { alow: ['name'] } });
// @ts-expect-error
users.contexts({ a: ['name'] });
// @ts-expect-error
users.contexts({ a: 'name' });

users.contexts({ a: { extends: ['b'] }, b: { extends: ['c'] }, c: {} });
// @ts-expect-error
users.contexts({ a: { extends: ['d'] }, b: {} });
// @ts-expect-error
users.contexts({ a: { extends: 'b' }, b: {} });
// @ts-expect-error
users.contexts({ a: { extends: ['a'] } });
// @ts-expect-error
users.contexts({ a: { extends: ['b'] }, b: { extends: ['c'] }, c: { extends: ['a'] } });

users.contexts({}, { immutable: ['id'] });
// @ts-expect-error
users.contexts({}, { immutable: ['ids'] });
// @ts-expect-error
users.contexts({}, { imutable: ['id'] });

// The same mistakes in a table that is only a type.
some<Model<User, { a: { allow: ['name']; extends: ['b'] }; b: {} }, { immutable: ['id'] }>>();
// @ts-expect-error
some<Model<User, { a: { allow: ['nme'] } }>>();
// @ts-expect-error
some<Model<User, { a: { allow: 'name' } }>>();
// @ts-expect-error
some<Model<User, { a: { allow: ['name']; denny: ['name'] } }>>();
// @ts-expect-error
some<Model<User, { a: { extends: ['b'] } }>>();
// @ts-expect-error
some<Model<User, { a: { extends: ['b'] }; b: { extends: ['a'] } }>>();
// @ts-expect-error
some<Model<User, {}, { immutable: ['ids'] }>>();

// A path names the field, not its setter.
model<Thing>().contexts({ a: { allow: ['foo'] } });
// @ts-expect-error
model<Thing>().contexts({ a: { allow: ['setFoo'] } });

// A top-level `*` may not cover a readonly field unawares.
{
  const rows = model<{ readonly id: number; name: string }>();
  rows.contexts({ a: { allow: ['*'] } }, { immutable: ['id'] });
  rows.contexts({ a: { allow: ['*'], deny: ['id'] } });
  rows.contexts({ a: { allow: ['*', 'id'] } });
  // @ts-expect-error
  rows.contexts({ a: { allow: ['*'] } });
  // @ts-expect-error
  rows.contexts({ a: { allow: ['*'] }, b: { deny: ['id'] } });

  const computed = model<{ get total(): number; name: string }>();
  computed.contexts({ a: { allow: ['*'], deny: ['total'] } });
  // @ts-expect-error
  computed.contexts({ a: { allow: ['*'] } });

  model<{ get total(): number; setTotal(total: number): void; name: string }>().contexts({
    a: { allow: ['*'] },
  });

  const entities = model<{ readonly id: number; setName(name: string): void }>();
  entities.contexts({ a: { allow: ['*'], deny: ['id'] } });
  // @ts-expect-error
  entities.contexts({ a: { allow: ['*'] } });

  // A deny that may be absent at run time excuses nothing.
  // @ts-expect-error
  rows.contexts({ a: { allow: ['*'], deny: some<'id'[]>() } });

  const state = some<Readonly<{ id: number; name: string }>>();
  model<typeof state>()
    .contexts({ a: { allow: ['*'] } }, { fields: state })
    .for('a')
    .edit(state)
    .setName('')
    .build();
}

// `allow` and `deny` may name a method at any depth, and an entry of `mutators` may be empty.
{
  interface Line {
    qty: number;
    cancel(): void;
  }
  interface Order {
    lines: Line[];
    cart: { empty: () => void };
    close(reason: string): void;
  }
  const orders = model<Order>();
  orders.contexts({ a: { allow: ['close', 'cart.empty'], deny: ['lines.*.cancel'] } });
  orders.contexts({
    a: { allow: ['lines.*.cancel'], deny: ['close'], values: { 'lines.*.qty': [1] } },
  });
  orders.contexts({}, { mutators: { close: [], 'cart.empty': [], 'lines.*.cancel': [] } });
  // @ts-expect-error
  orders.contexts({ a: { allow: ['lines.*.cancle'] } });
  // @ts-expect-error
  orders.contexts({}, { mutators: { clos: [] } });
}
