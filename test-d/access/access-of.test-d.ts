import { model, type CanWrite, type Model, type Writable, type WritableKeys } from 'writable-by';
import { same, some } from '../exact.js';
import type { User } from '../models.js';

// `extends` in any order, a deny taken off last, and a grant given again.
{
  type Table = Model<
    User,
    {
      regrant: { extends: ['child']; allow: ['email'] };
      child: { extends: ['parent']; allow: ['role']; deny: ['email'] };
      parent: { allow: ['name', 'email', 'id'] };
      diamond: { extends: ['child', 'parent'] };
      empty: { allow: [] };
    },
    { immutable: ['id'] }
  >;
  same<WritableKeys<Table, 'parent'>, 'name' | 'email'>();
  same<WritableKeys<Table, 'child'>, 'name' | 'role'>();
  same<WritableKeys<Table, 'regrant'>, 'name' | 'role' | 'email'>();
  same<WritableKeys<Table, 'diamond'>, 'name' | 'role' | 'email'>();
  same<WritableKeys<Table, 'empty'>, never>();
  same<WritableKeys<Table, ['child', 'parent']>, WritableKeys<Table, ['parent', 'child']>>();
  same<WritableKeys<Table, 'child' | 'parent'>, 'name'>();
  same<WritableKeys<Table, ['empty', 'child' | 'parent']>, 'name'>();
  same<WritableKeys<Table, ['child', ...'parent'[]]>, 'name' | 'role'>();
  same<WritableKeys<Table, [...'parent'[], 'child']>, 'name' | 'role'>();
  same<WritableKeys<Table, []>, never>();
}

// A record key that only one of two contexts names is still checked by both.
{
  type Table = Model<
    { list: Record<string, { a: 1; b: 1 }> },
    { some: { allow: ['list.*.a'] }; all: { allow: ['list', 'list.k.a'] } }
  >;
  const { k } = some<Writable<Table, 'some' | 'all'>>().list;
  k!.a = 1;
  // @ts-expect-error
  k!.b = 1;
}

// Replacing a value needs one grant that covers it; pieces do not add up.
{
  type Table = Model<
    User,
    { most: { allow: ['address']; deny: ['address.zip'] }; zip: { allow: ['address.zip'] } }
  >;
  same<CanWrite<Table, ['most', 'zip'], 'address.zip'>, true>();
  same<CanWrite<Table, ['most', 'zip'], 'address'>, false>();
}

// A chain of twenty.
{
  type Chain = Model<
    User,
    {
      c0: { allow: ['name', 'email'] };
      c1: { extends: ['c0'] };
      c2: { extends: ['c1'] };
      c3: { extends: ['c2'] };
      c4: { extends: ['c3'] };
      c5: { extends: ['c4'] };
      c6: { extends: ['c5'] };
      c7: { extends: ['c6'] };
      c8: { extends: ['c7'] };
      c9: { extends: ['c8']; deny: ['email'] };
      c10: { extends: ['c9'] };
      c11: { extends: ['c10'] };
      c12: { extends: ['c11'] };
      c13: { extends: ['c12'] };
      c14: { extends: ['c13'] };
      c15: { extends: ['c14'] };
      c16: { extends: ['c15'] };
      c17: { extends: ['c16'] };
      c18: { extends: ['c17'] };
      c19: { extends: ['c18'] };
      c20: { extends: ['c19']; allow: ['role'] };
    }
  >;
  same<WritableKeys<Chain, 'c20'>, 'name' | 'role'>();
}

// A list whose content is uncertain grants only what is certain, and denies all it might hold.
{
  const flag = some<boolean>();
  const Table = model<User>().contexts({
    neverPath: { allow: ['name', some<never>()] },
    maybeSpread: { allow: ['name', ...(flag ? (['role'] as const) : ([] as const))] },
    oneOf: { allow: ['name', flag ? 'role' : 'email'] },
    eitherList: { allow: flag ? (['role'] as const) : (['email'] as const) },
    // @ts-expect-error
    unknownLength: { allow: some<'role'[]>() },
    eitherParent: { extends: [flag ? 'oneOf' : 'eitherList'] },
    denyOneOf: { allow: ['name', 'role', 'email'], deny: [flag ? 'role' : 'email'] },
    denyList: { allow: ['name', 'role'], deny: some<'role'[]>() },
  });
  type Keys<Name extends Parameters<typeof Table.for>[0]> = WritableKeys<typeof Table, Name>;
  same<Keys<'neverPath'>, 'name'>();
  same<Keys<'maybeSpread'>, 'name'>();
  same<Keys<'oneOf'>, 'name'>();
  same<Keys<'eitherList'>, never>();
  same<Keys<'unknownLength'>, never>();
  same<Keys<'eitherParent'>, never>();
  same<Keys<'denyOneOf'>, 'name'>();
  same<Keys<'denyList'>, 'name'>();

  type Optional = Model<User, { user: { allow: ['name', 'role']; deny?: ['role'] } }>;
  same<WritableKeys<Optional, 'user'>, 'name'>();
}

// Enum members serve as names and as paths.
enum Role {
  Member = 'member',
  Admin = 'admin',
}
enum Field {
  Role = 'role',
  City = 'address.city',
}
{
  const ByText = model<User>().contexts({
    member: { allow: ['name', 'role', Field.City], deny: [Field.Role] },
    admin: { extends: [Role.Member], allow: [Field.Role] },
  });
  same<WritableKeys<typeof ByText, Role.Member>, 'name'>();
  same<WritableKeys<typeof ByText, Role.Admin>, 'name' | 'role'>();
  same<CanWrite<typeof ByText, Role, 'address.city'>, true>();

  const ByEnum = model<User>().contexts({
    [Role.Member]: { allow: ['name'] },
    [Role.Admin]: { extends: [Role.Member], allow: ['role'] },
  });
  same<WritableKeys<typeof ByEnum, Role.Admin>, 'name' | 'role'>();
}

// Along a chain, a deny takes from its own context and the ancestors, and never from an heir.
{
  type Chain = Model<
    User,
    {
      c0: { allow: ['name', 'address']; deny: ['role', 'address.zip'] };
      c1: { extends: ['c0']; allow: ['email']; deny: ['tags'] };
      c2: { extends: ['c1']; allow: ['role']; deny: ['name'] };
      c3: { extends: ['c2']; allow: ['tags', 'address.zip'] };
      c4: { extends: ['c3']; deny: ['email'] };
      c5: { extends: ['c4']; allow: ['*']; deny: ['id'] };
    }
  >;
  same<WritableKeys<Chain, 'c1'>, 'name' | 'email'>();
  same<WritableKeys<Chain, 'c2'>, 'email' | 'role'>();
  same<WritableKeys<Chain, 'c4'>, 'role' | 'tags'>();
  same<CanWrite<Chain, 'c2', 'address.zip'>, false>();
  same<CanWrite<Chain, 'c4', 'address.zip'>, true>();
  same<WritableKeys<Chain, 'c5'>, Exclude<keyof User, 'id'>>();

  // Of two possible tables, only what both permit counts.
  type Either = Model<
    User,
    | { base: { allow: ['name', 'role'] }; heir: { extends: ['base'] } }
    | { base: { allow: ['name'] }; heir: { extends: ['base'] } }
  >;
  same<WritableKeys<Either, 'heir'>, 'name'>();

  // An ancestor's deny does not withhold a setter that stores its value where the heir may write.
  type Accounts = Model<
    { name: string; props: { token: string }; setToken(token: string): void },
    { base: { allow: ['name']; deny: ['token'] }; heir: { extends: ['base']; allow: ['props'] } },
    { mutators: { setToken: ['props.token'] } }
  >;
  some<Writable<Accounts, 'heir'>>().setToken('');
  // @ts-expect-error
  some<Writable<Accounts, 'base'>>().setToken('');
}
