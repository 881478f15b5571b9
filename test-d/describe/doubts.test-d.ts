import { model, type Grants, type Model } from 'writable-by';
import { some } from '../exact.js';
import type { User } from '../models.js';

const users = model<User>();
const flag = some<boolean>();
const [name, role, none] = [['name'], ['role'], []] as const;
const others = { b: { allow: name }, c: { allow: role } } as const;
const staged = { state: 'role' } as const;

declare function canPin<Of extends Model<any, any>>(
  of: Of,
): Grants<Of> extends object ? true : false;

canPin(
  users.contexts(
    {
      ...others,
      a: { allow: [...name], deny: none, extends: ['b', 'c'], append: ['tags'], values: { name } },
      d: { when: { admin: { to: ['member'], resize: ['tags'], values: { name } } } },
    },
    { ...staged, immutable: ['id'], frozen: { admin: name }, fields: some<string[]>() },
  ),
) satisfies true;

// With a condition, the runtime may grant what the types do not, and the pin would miss that.
canPin(users.contexts({ a: { allow: [flag ? 'name' : 'role'] } })) satisfies false;
canPin(users.contexts({ a: { allow: flag ? name : role } })) satisfies false;
canPin(users.contexts({ a: { allow: [...name, ...(flag ? role : none)] } })) satisfies false;
canPin(users.contexts({ a: { allow: [...name, ...some<'role'[]>()] } })) satisfies false;
canPin(users.contexts({ a: flag ? { allow: name } : {} })) satisfies false;
canPin(users.contexts({ a: { ...(flag ? { allow: role } : {}) } })) satisfies false;
canPin(users.contexts({ ...others, a: { extends: [flag ? 'b' : 'c'] } })) satisfies false;
canPin(users.contexts({ a: { append: [flag ? 'tags' : 'phones'] } })) satisfies false;
canPin(users.contexts({ a: { resize: [flag ? 'tags' : 'phones'] } })) satisfies false;
canPin(users.contexts({ a: { values: { name: [flag ? 'a' : 'b'] } } })) satisfies false;
canPin(users.contexts({ a: { values: flag ? { name } : {} } })) satisfies false;
canPin(
  users.contexts({ a: { when: { admin: { allow: [flag ? 'name' : 'role'] } } } }, staged),
) satisfies false;
canPin(
  users.contexts({ a: { when: { admin: { to: [flag ? 'admin' : 'member'] } } } }, staged),
) satisfies false;
canPin(
  users.contexts({ a: { when: { admin: flag ? { allow: name } : {} } } }, staged),
) satisfies false;
canPin(
  users.contexts({ a: { when: flag ? { admin: { allow: name } } : {} } }, staged),
) satisfies false;
canPin(users.contexts({ a: { allow: name, deny: [flag ? 'name' : 'role'] } })) satisfies false;
canPin(users.contexts({ a: { allow: name, deny: some<'name'[]>() } })) satisfies false;
canPin(users.contexts(flag ? others : { b: others.b })) satisfies false;
canPin(users.contexts(some<Record<string, typeof others.b>>())) satisfies false;
canPin(users.contexts(others, { immutable: [flag ? 'name' : 'id'] })) satisfies false;
canPin(users.contexts(others, { immutable: some<any>() })) satisfies false;
canPin(
  users.contexts(others, { ...staged, frozen: { admin: flag ? name : role } }),
) satisfies false;
canPin(users.contexts(others, { fields: flag ? name : role })) satisfies false;
canPin(users.contexts(others, some<any>())) satisfies false;
