import type { Grants, Model, Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

interface Members {
  defaults: { token: string; reset(): void };
  retries: number;
  setToken(token: string): void;
  get<Result>(url: string): Promise<Result>;
}
interface Plain extends Members {
  (url: string): number;
}
interface Generic extends Members {
  <Result>(url: string): Promise<Result>;
  <Result>(request: { url: string }): Promise<Result[]>;
}
interface Mixed extends Members {
  (): string;
  <Picked>(pick: (state: string) => Picked): Picked;
}
interface Overloaded extends Members {
  (url: string): number;
  (id: number, fresh: boolean): string;
}

interface Client {
  plain: Plain;
  generic: Generic;
  mixed: Mixed;
  overloaded: Overloaded;
  optional?: Plain;
  list: Plain[];
  byName: Record<string, Plain>;
  getPlain(): Plain;
}
type Clients = Model<Client, { reader: {}; admin: { allow: ['*'] } }>;
declare const client: Client;
const reader: Writable<Clients, 'reader'> = client;
const admin: Writable<Clients, 'admin'> = client;

// The members are locked as an object's.
{
  admin.plain.setToken('');
  admin.plain.defaults.token = reader.plain.defaults.token;
  admin.generic.retries = reader.generic.retries;
  // @ts-expect-error
  reader.plain.setToken('');
  // @ts-expect-error
  reader.plain.defaults.token = '';
  // @ts-expect-error
  reader.generic.setToken('');
  // @ts-expect-error
  reader.generic.defaults.token = '';
  // @ts-expect-error
  reader.mixed.retries = 1;
  // @ts-expect-error
  reader.overloaded.retries = 1;

  admin.optional?.setToken('');
  // @ts-expect-error
  reader.optional?.setToken('');
  admin.list[0].retries = admin.byName.a.retries = admin.getPlain().retries = 1;
  // @ts-expect-error
  reader.list[0].retries = 1;
  // @ts-expect-error
  reader.byName.a.retries = 1;
  // @ts-expect-error
  reader.getPlain().retries = 1;
}

// The calls stay, with their type parameters and overloads.
{
  typeOf(reader.plain('')).is<number>();
  // @ts-expect-error
  reader.plain(1);
  typeOf(reader.generic<1>('')).is<Promise<1>>();
  typeOf(reader.generic<1>({ url: '' })).is<Promise<1[]>>();
  // @ts-expect-error
  void reader.generic(1);
  typeOf(reader.generic.get<1>('')).is<Promise<1>>();
  typeOf(reader.mixed()).is<string>();
  typeOf(reader.mixed((state) => state.length)).is<number>();
  typeOf(reader.overloaded('')).is<number>();
  typeOf(reader.overloaded(1, true)).is<string>();
  fits<(url: string) => number>(reader.plain);
  fits<(url: string) => Promise<1>>(reader.generic);
}

// A function with nothing to lock stays as it is, and so does a class.
{
  interface Debounced {
    <Value>(value: Value): void;
    isPending(): boolean;
    readonly waiting: boolean;
  }
  type Job = { run: Debounced; kind: typeof Error };
  const job = some<Writable<Model<Job, { reader: {} }>, 'reader'>>();
  same<typeof job.run, Debounced>();
  same<typeof job.kind, typeof Error>();
}

// `mutators` can list a member of a function.
{
  interface Cell {
    (): string;
    set(value: string): void;
  }
  type Users = Model<
    { name: string; role: Cell; api: Plain },
    { self: { allow: ['name'] }; admin: { allow: ['role', 'api'] } },
    { mutators: { 'role.set': ['role']; 'api.defaults.reset': ['api'] } }
  >;
  some<Writable<Users, 'admin'>>().role.set(some<Writable<Users, 'self'>>().role());
  // @ts-expect-error
  some<Writable<Users, 'self'>>().role.set('');
  some<Writable<Users, 'admin'>>().api.defaults.reset();
  // @ts-expect-error
  some<Writable<Users, 'self'>>().api.defaults.reset();
  same<Extract<keyof Grants<Users>, `${string} calls role.set`>, 'admin calls role.set'>();

  some<Model<{ role: Cell }, {}, { mutators: { 'role.set': ['role'] } }>>();
  // @ts-expect-error
  some<Model<{ role: Cell }, {}, { mutators: { 'role.sett': ['role'] } }>>();
}

// A type guard still narrows.
{
  type Check = { (value: unknown): value is string; label: string };
  const { check } = some<Writable<Model<{ check: Check }, { reader: {} }>, 'reader'>>();
  fits<string[]>(some<unknown[]>().filter(check));
  // @ts-expect-error
  check.label = '';
}

// So does an assertion.
type Assert = { (value: unknown): asserts value is string; label: string };
function lengthOf(
  view: Writable<Model<{ assert: Assert }, { reader: {} }>, 'reader'>,
  value: unknown,
): number {
  view.assert(value);
  // @ts-expect-error
  view.assert.label = '';
  return value.length;
}

// What a call returns is locked, and a member that is no reader cannot be called.
{
  type User = { role: string };
  interface Signal {
    (): User;
    set(user: User): void;
  }
  interface Hook {
    (): User;
    <Picked>(pick: (user: User) => Picked): Picked;
    readonly name: string;
    readonly id: string;
  }
  interface Finder {
    (name: string): User;
    (id: number, many: true): Promise<User[]>;
    readonly id: string;
  }
  type State = {
    signal: Signal;
    computed: { (): User; readonly id: string };
    hook: Hook;
    finder: Finder;
  };
  const {
    open,
    shut,
  }: Writable<Model<{ open: State; shut: State }, { user: { allow: ['open'] } }>, 'user'> = some<{
    open: State;
    shut: State;
  }>();

  open.signal().role = shut.signal().role;
  // @ts-expect-error
  shut.signal().role = '';
  open.signal.set({ role: '' });
  // @ts-expect-error
  shut.signal.set({ role: '' });
  open.computed().role = shut.computed().role;
  // @ts-expect-error
  shut.computed().role = '';
  open.hook().role = shut.hook((user) => user.role);
  // @ts-expect-error
  shut.hook().role = '';
  open.finder('').role = shut.finder('').role;
  // @ts-expect-error
  shut.finder('').role = '';
  (await open.finder(1, true))[0].role = (await shut.finder(1, true))[0].role;
  // @ts-expect-error
  (await shut.finder(1, true))[0].role = '';
}
