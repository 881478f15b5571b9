import { expectAssignable, expectType } from 'tsd';
import type { Model, Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';
import { user, type Address, type Thing, type User, type Users } from '../models.js';

// The founding case: types alone, and no check in any setter.
{
  type Things = Model<
    Thing,
    { public: { allow: ['*']; deny: ['foo'] }; api: { allow: ['*']; deny: ['bar'] } }
  >;
  const open: Writable<Things, 'public'> = some<Thing>();
  const api: Writable<Things, 'api'> = some<Thing>();
  same<keyof typeof open, 'getFoo' | 'setBar' | 'describe'>();
  same<keyof typeof api, 'getFoo' | 'setFoo' | 'describe'>();
  open.setBar('ok').setBar('again');
  // @ts-expect-error
  open.setFoo(1);
  // @ts-expect-error
  open.setBar('ok').setFoo(1);
  api.setFoo(1).setFoo(2);
  // @ts-expect-error
  api.setFoo(1).setBar('no');
  expectType<number>(open.getFoo());
  expectAssignable<Writable<Things, 'public'>>(open.setBar('ok'));
}

// Plain data is read-only at every depth, apart from what is granted.
{
  const self: Writable<Users, 'self'> = user;
  same<keyof typeof self, keyof User>();
  self.name = 'Ada';
  // @ts-expect-error
  self.email = 'ada@example.com';
  self.address.city = 'Turin';
  // @ts-expect-error
  self.address.zip = '10100';
  // @ts-expect-error
  self.address.geo.lat = 45;
  // @ts-expect-error
  self.address = user.address;
  self.phones[0].label = 'home';
  // @ts-expect-error
  self.phones[0].number = '1';
  // @ts-expect-error
  self.phones[0] = user.phones[0];
  typeOf(self.tags).is<readonly string[]>();
  delete self.nickname;
  // @ts-expect-error
  delete self.manager;
  if (self.billing) {
    self.billing.zip = '1';
    // @ts-expect-error
    self.billing.city = 'Turin';
  }
}

// Wholly writable values keep their own type.
{
  const admin: Writable<Users, 'admin'> = user;
  typeOf(admin.address).is<Address>();
  typeOf(admin.createdAt).is<Date>();
  typeOf(admin.manager).is<User | undefined>();
  admin.tags.push('new');
  admin.role = 'admin';
  // @ts-expect-error
  admin.passwordHash = '';
  // @ts-expect-error
  admin.id = 2;
}

// A deny inside a value stops it from being replaced.
{
  const support: Writable<Users, 'support'> = user;
  support.name = 'inherited';
  support.address.geo = { lat: 0, lng: 0 };
  // @ts-expect-error
  support.address.verified = true;
  // @ts-expect-error
  support.address = user.address;
}

// Several contexts at once, and one of several.
{
  const both: Writable<Users, ['self', 'billing']> = user;
  both.name = 'Ada';
  both.billing = null;
  // @ts-expect-error
  both.role = 'admin';

  const either: Writable<Users, 'support' | 'billing'> = user;
  either.email = 'ada@example.com';
  // @ts-expect-error
  either.name = 'Ada';
  // @ts-expect-error
  either.billing = user.address;
  if (either.billing) {
    either.billing.zip = '1';
    // @ts-expect-error
    either.billing.city = 'Turin';
  }

  type Things = Model<Thing, { a: { allow: ['foo'] }; b: { allow: ['bar'] } }>;
  const thing = some<Writable<Things, 'a' | 'b'>>();
  if ('setFoo' in thing) typeOf(thing.setFoo).is<unknown>();
}

// What names no context grants nothing.
{
  some<Writable<Users, 'admin'>>().name = '';
  // @ts-expect-error
  some<Writable<Users, any>>().name = '';
  // @ts-expect-error
  some<Writable<Users, never>>().name = '';
  // @ts-expect-error
  some<Writable<Users, 'admin'[]>>().name = '';
  // @ts-expect-error
  some<Writable<Users, [any]>>().name = '';
  // @ts-expect-error
  some<Writable<Users, string>>();
  // @ts-expect-error
  some<Writable<Users, 'admn'>>();
  fits<string>(some<Writable<Users, any>>().name);
  fits<string>(some<Writable<Users, never>>().name);
}
