// A consumer's program, written against the release d015cbe. Never edit it: if it stops compiling or
// passing, the package has broken a promise. It imports nothing of the other tests for that reason.
import { expect, expectTypeOf, test } from 'vitest';
import {
  model,
  restrict,
  WriteDeniedError,
  type Builder,
  type BuilderFor,
  type CanWrite,
  type Context,
  type ContextName,
  type Model,
  type OpaqueTypes,
  type Patch,
  type View,
  type Writable,
  type WritableKeys,
  type WritersOf,
} from 'writable-by';

class Coin {
  constructor(private readonly cents: number) {}
  plus(other: Coin): Coin {
    return new Coin(this.cents + other.cents);
  }
}

declare module 'writable-by' {
  interface OpaqueTypes {
    releasedCoin: Coin;
  }
}

interface User {
  id: number;
  name: string;
  role: 'member' | 'admin';
  balance: Coin;
  address: { city: string; verified: boolean };
  billing: { city: string } | null;
  phones: { label: string; number: string }[];
}

const newUser = (): User => ({
  id: 1,
  name: 'Ada',
  role: 'member',
  balance: new Coin(5),
  address: { city: 'London', verified: true },
  billing: null,
  phones: [{ label: 'home', number: '1' }],
});

const Users = model<User>().contexts(
  {
    guest: {},
    self: { allow: ['name', 'address.city', 'billing.city', 'phones.*.label'] },
    support: { extends: ['self'], allow: ['address'], deny: ['address.verified'] },
    promoter: { allow: ['role'] },
    admin: { allow: ['*'] },
  },
  { immutable: ['id'] },
);
type Users = typeof Users;
type Role = ContextName<Users>;
const self = Users.for('self');

class Account {
  protected plan = 'free';
  name = '';
  setPlan(plan: string): this {
    this.plan = plan;
    return this;
  }
  getPlan(): string {
    return this.plan;
  }
  setName(name: string): this {
    this.name = name.trim();
    return this;
  }
  upgrade(): void {
    this.plan = 'paid';
  }
}

function denial(write: () => unknown): WriteDeniedError {
  try {
    write();
  } catch (error) {
    if (error instanceof WriteDeniedError) return error;
    throw error;
  }
  throw new Error('The write was not refused');
}

type Issue = WriteDeniedError['issues'][number];
const brief = (issues: readonly Issue[]) => issues.map(({ code, path }) => [code, ...path]);

test('the questions that types answer', () => {
  expectTypeOf<Role>().toEqualTypeOf<'guest' | 'self' | 'support' | 'promoter' | 'admin'>();
  expectTypeOf<WritableKeys<Users, 'self'>>().toEqualTypeOf<'name'>();
  expectTypeOf<WritableKeys<Users, ['self', 'promoter']>>().toEqualTypeOf<'name' | 'role'>();
  expectTypeOf<CanWrite<Users, 'support', 'address.city'>>().toEqualTypeOf<true>();
  expectTypeOf<CanWrite<Users, 'support', 'address'>>().toEqualTypeOf<false>();
  expectTypeOf<CanWrite<Users, 'self' | 'guest', 'name'>>().toEqualTypeOf<false>();
  expectTypeOf<WritersOf<Users, 'role'>>().toEqualTypeOf<'promoter' | 'admin'>();
  expectTypeOf<WritersOf<Users, 'id'>>().toEqualTypeOf<never>();
  expectTypeOf<OpaqueTypes['releasedCoin']>().toEqualTypeOf<Coin>();
  expect([self.can('name'), self.can('address'), self.can('phones.*.label')]).toEqual([
    true,
    false,
    true,
  ]);
});

test('a view', () => {
  const user = newUser();
  const view: Writable<Users, 'self'> = self.view(user);
  view.name = 'Grace';
  view.address.city = 'Turin';
  for (const phone of view.phones) phone.label = 'work';
  const balance: Coin = view.balance;
  const weaker: Writable<Users, 'guest'> = view;
  const assigned: Writable<Users, 'self'> = user;
  const address: View<User['address'], [{ allow: 'city'; deny: never }]> = view.address;
  expect([weaker, assigned, address, balance]).toEqual([user, user, user.address, user.balance]);
  expect(view).toBe(user);
  expect(user).toMatchObject({ name: 'Grace', phones: [{ label: 'work' }] });

  // @ts-expect-error The role is locked.
  view.role = 'admin';
  // @ts-expect-error So is this part of the address.
  view.address.verified = false;
  // @ts-expect-error A view does not pass for a stronger one.
  const stronger: Writable<Users, 'admin'> = view;
  expect(stronger).toBe(user);
});

test('a model that is only a type', () => {
  type Accounts = Model<
    Account,
    { owner: { allow: ['*']; deny: ['plan'] }; billing: { allow: ['plan'] } },
    { mutators: { upgrade: ['plan'] } }
  >;
  const owner: Writable<Accounts, 'owner'> = new Account();
  const billing: Writable<Accounts, 'billing'> = new Account();
  billing.setPlan('trial').upgrade();
  expect([owner.setName(' Ada ').name, billing.getPlan()]).toEqual(['Ada', 'paid']);
  expectTypeOf(owner).not.toHaveProperty('setPlan');
  expectTypeOf(owner).not.toHaveProperty('upgrade');
});

test('a builder', () => {
  const user = newUser();
  const patch: Patch<Users, 'self'> = { address: { city: 'Turin' } };
  const builder: Builder<Users, 'self'> = self
    .edit(user)
    .setName('Grace')
    .set('phones.0.label', 'work')
    .merge(patch)
    .accept({ name: 'Grace H.' });
  const changes = {
    name: 'Grace H.',
    phones: [{ label: 'work', number: '1' }],
    address: { city: 'Turin', verified: true },
  };
  const changed: Partial<User> = builder.changes();
  expect(changed).toEqual(changes);
  expectTypeOf(builder.changedPaths()).toEqualTypeOf<string[]>();
  expect(builder.changedPaths()).toEqual(['name', 'phones.0.label', 'address.city']);
  expectTypeOf(builder.build()).toEqualTypeOf<User>();
  expect(builder.build()).toEqual({ ...newUser(), ...changes });
  expect(user).toEqual(newUser());
  expectTypeOf(builder.apply()).toEqualTypeOf<User>();
  expect(user).toEqual({ ...newUser(), ...changes });

  // @ts-expect-error There is no such setter.
  expect(() => builder.setRole('admin')).toThrow(WriteDeniedError);
  // @ts-expect-error The path is locked.
  expect(() => builder.set('address.verified', false)).toThrow(WriteDeniedError);
  // @ts-expect-error The key is locked.
  expect(() => builder.merge({ role: 'admin' })).toThrow(WriteDeniedError);
});

test('a builder as emitted declarations name it', () => {
  type Note = { id: number; text: string };
  const Notes = model<Note>().contexts({ author: { allow: ['text'] } });
  const note: Note = { id: 1, text: '' };
  const builder: BuilderFor<'author', Note, [{ allow: 'text'; deny: never }], Note> =
    Notes.for('author').edit(note);
  expect(builder.setText('Hello').build()).toEqual({ id: 1, text: 'Hello' });
});

test('apply on a class', () => {
  const Accounts = model<Account>().contexts(
    { owner: { allow: ['name'] }, admin: { allow: ['*'] } },
    { mutators: { upgrade: ['plan'] } },
  );
  const builder = Accounts.for('admin').edit(new Account()).setName(' Ada ').setPlan('trial');
  expect(() => builder.build()).toThrow(TypeError);
  const account = builder.apply();
  expect([account.name, account.getPlan()]).toEqual(['Ada', 'trial']);
});

test('a role from a login, and several at once', () => {
  const promote = (role: Role) =>
    Users.for(role).require('role').edit(newUser()).setRole('admin').build();
  expect(promote('promoter').role).toBe('admin');
  expect(denial(() => promote('self'))).toMatchObject({
    name: 'WriteDeniedError',
    context: 'self',
  });
  const both = Users.for(['promoter', 'self']);
  expect(both.edit(newUser()).setRole('admin').setName('').changedPaths()).toEqual([
    'role',
    'name',
  ]);
  expect(denial(() => both.require('id')).context).toEqual(['self', 'promoter']);
  expect(() => Users.for('nobody' as Role)).toThrow(TypeError);
  expect(new WriteDeniedError('self', []).issues).toEqual([]);
});

test('generic code', () => {
  function patched<Of extends Model<any, any>, Name extends ContextName<Of>>(
    context: Context<Of, Name>,
    row: Writable<Of, Name>,
    patch: Patch<Of, Name>,
  ): Writable<Of, Name> {
    return context.edit(row).merge(patch).build();
  }
  const mayRename = (context: Context<Users, Role | readonly Role[]>) => context.can('name');
  expect(patched(self, newUser(), { name: 'Grace' }).name).toBe('Grace');
  expect([self, Users.for('guest'), Users.for(['guest', 'admin'])].map(mayRename)).toEqual([
    true,
    false,
    true,
  ]);
});

test('check', () => {
  const { ok, patch, issues } = self.check({ name: 'Grace', role: 'admin' });
  expectTypeOf(patch.name).toEqualTypeOf<string | undefined>();
  expectTypeOf(patch).not.toHaveProperty('role');
  expect([ok, patch]).toEqual([false, { name: 'Grace' }]);
  expect(issues).toEqual([{ code: 'forbidden', path: ['role'], message: expect.any(String) }]);
});

test('every issue code', () => {
  const admin = Users.for('admin');
  const circular: Record<string, unknown> = {};
  circular.address = circular;
  const throwing = {
    get name(): never {
      throw new Error('Not now');
    },
  };
  const cases: Record<Issue['code'], [() => unknown, string[]]> = {
    forbidden: [() => self.edit(newUser()).accept({ id: 2 }), ['id']],
    'partly-writable': [() => self.edit(newUser()).accept({ phones: [] }), ['phones']],
    'lookalike-key': [() => admin.edit(newUser()).accept({ ID: 2 }), ['ID']],
    'unsafe-key': [
      () => admin.edit(newUser()).accept(JSON.parse('{"__proto__":1}')),
      ['__proto__'],
    ],
    'absent-parent': [() => self.edit(newUser()).set('billing.city', ''), ['billing', 'city']],
    'not-an-object': [() => self.edit(newUser()).accept('name'), []],
    'too-deep': [() => admin.edit(newUser()).accept(circular), []],
    'too-large': [() => admin.edit(newUser()).accept({ phones: Array(1_000_001) }), []],
    unreadable: [() => self.edit(newUser()).accept(throwing), []],
  };
  for (const [code, [write, path]] of Object.entries(cases)) {
    expect(brief(denial(write).issues)).toEqual([[code, ...path]]);
  }
});

test('restrict', async () => {
  type Body = { name: string; role: string };
  const schema = {
    '~standard': {
      version: 1 as const,
      vendor: 'consumer',
      validate: (value: unknown) => ({ value: value as Body }),
    },
  };
  const body = { name: 'Grace', role: 'admin' };
  const refused = await restrict(schema, self)['~standard'].validate(body);
  expect(refused.issues).toMatchObject([{ code: 'forbidden', path: ['role'] }]);
  const stripped = await restrict(schema, self, { strip: true })['~standard'].validate(body);
  if (stripped.issues) throw new Error('The body was refused');
  expectTypeOf(stripped.value).toEqualTypeOf<{ name: string }>();
  expect(self.edit(newUser()).merge(stripped.value).changes()).toEqual({ name: 'Grace' });
});
