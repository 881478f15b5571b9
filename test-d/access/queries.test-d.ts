import { expectType } from 'tsd';
import type { CanWrite, ContextName, Model, WritableKeys, Writers, WritersOf } from 'writable-by';
import { same, some } from '../exact.js';
import type { Thing, Users } from '../models.js';

same<ContextName<Users>, 'guest' | 'self' | 'support' | 'billing' | 'admin'>();

same<WritableKeys<Users, 'guest'>, never>();
same<WritableKeys<Users, 'support'>, 'name' | 'nickname' | 'email' | 'tags'>();
same<WritableKeys<Model<Thing, { all: { allow: ['*'] } }>, 'all'>, 'foo' | 'bar'>();
type Flags = Model<Record<string, boolean>, { all: { allow: ['*'] }; one: { allow: ['beta'] } }>;
same<WritableKeys<Flags, 'one'>, 'beta'>();
same<WritableKeys<Flags, 'all'>, string>();

same<CanWrite<Users, 'self', 'address.city'>, true>();
same<CanWrite<Users, 'self', 'address'>, false>();
same<CanWrite<Users, 'self', 'phones.3.label'>, true>();
same<CanWrite<Users, 'self', 'phones.*.label'>, true>();
same<CanWrite<Users, 'self', `phones.${number}.label`>, true>();
same<CanWrite<Users, 'support', 'address.*'>, false>();
same<CanWrite<Users, 'admin', 'address.*'>, true>();
same<CanWrite<Users, 'self', 'name' | 'nickname'>, true>();
same<CanWrite<Users, 'self', 'name' | 'role'>, false>();
same<CanWrite<Users, 'admin', any>, false>();
same<CanWrite<Users, 'admin', never>, false>();
same<CanWrite<Users, any, 'name'>, false>();
same<CanWrite<Flags, 'all', string>, false>();
// @ts-expect-error
some<CanWrite<Users, 'self', 'rol'>>();
// @ts-expect-error
some<CanWrite<Users, 'self', 'name' | 'rol'>>();
// @ts-expect-error
some<CanWrite<Users, 'admin', string>>();

expectType<'admin'>(some<WritersOf<Users, 'role'>>());
same<WritersOf<Users, 'email'>, 'support' | 'billing' | 'admin'>();
same<WritersOf<Users, 'id'>, never>();
// @ts-expect-error
some<WritersOf<Users, 'address.cty'>>();

// The whole table as one type.
type Accounts = Model<
  { id: number; name: string; phones: { label: string; ok: boolean }[]; close(): void },
  { self: { allow: ['name', 'phones.*.label'] }; admin: { allow: ['*']; deny: ['phones.*.ok'] } },
  { immutable: ['id'] }
>;
same<
  Writers<Accounts>,
  {
    id: never;
    name: 'self' | 'admin';
    phones: never;
    'phones.*.label': 'self' | 'admin';
    'phones.*.ok': never;
  }
>();
