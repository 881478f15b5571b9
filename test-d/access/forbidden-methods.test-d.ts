import type { Model, Writable, WritableKeys } from 'writable-by';
import { fits, same, some } from '../exact.js';

// A setter belongs to its field, whatever the case and underscores.
{
  class Profile {
    url = '';
    first_name = '';
    tier = 0;
    declare setURL: (url: string) => void;
    setFirstName(name: string) {}
    set_tier(tier: number) {}
    setAPIKey(key: string) {}
    setup() {}
    settle() {}
    settings = '';
  }
  type Profiles = Model<
    Profile,
    { none: {}; url: { allow: ['url', 'apiKey'] }; rest: { allow: ['*']; deny: ['url', 'apiKey'] } }
  >;
  type Always = 'url' | 'first_name' | 'tier' | 'setup' | 'settle' | 'settings';
  same<keyof Writable<Profiles, 'none'>, Always>();
  same<keyof Writable<Profiles, 'url'>, Always | 'setURL' | 'setAPIKey'>();
  same<keyof Writable<Profiles, 'rest'>, Always | 'setFirstName' | 'set_tier'>();
  fits<Writable<Profiles, 'none'>>(new Profile());
}

// A setter that could belong to two fields needs both.
{
  interface Link {
    url: string;
    URL: string;
    setUrl(url: string): void;
  }
  type Links = Model<Link, { one: { allow: ['url'] }; both: { allow: ['url', 'URL'] } }>;
  same<keyof Writable<Links, 'one'>, 'url' | 'URL'>();
  same<keyof Writable<Links, 'both'>, keyof Link>();
}

// Mutators, also on the model reached through a relation.
{
  interface Member {
    role: string;
    level: number;
    lines: { price: number; qty: number }[];
    boss: Member;
    promote(): void;
    discount: (rate: number) => void;
  }
  type Members = Model<
    Member,
    {
      half: { allow: ['role', 'lines.0.price'] };
      full: { allow: ['role', 'level', 'lines.*.price'] };
      most: { allow: ['*']; deny: ['lines.*.price'] };
    },
    { mutators: { promote: ['role', 'level']; discount: ['lines.*.price'] } }
  >;
  const full: Writable<Members, 'full'> = some<Member>();
  full.promote();
  full.discount(1);
  // @ts-expect-error
  full.boss.promote();
  type Data = 'role' | 'level' | 'lines' | 'boss';
  same<keyof Writable<Members, 'half'>, Data>();
  same<keyof Writable<Members, 'most'>, Data | 'promote'>();

  // @ts-expect-error
  some<Model<Member, {}, { mutators: { promot: ['role'] } }>>();
  // @ts-expect-error
  some<Model<Member, {}, { mutators: { level: ['role'] } }>>();
  // @ts-expect-error
  some<Model<Member, {}, { mutators: { promote: ['rol'] } }>>();
}

// A setter that mutators forbids takes its field with it, since `apply` would call it.
{
  interface Login {
    name: string;
    hash: string;
    setPassword(password: string): void;
  }
  type Logins = Model<
    Login,
    { self: { allow: ['*']; deny: ['hash'] }; hash: { allow: ['hash'] } },
    { mutators: { setPassword: ['hash'] } }
  >;
  same<WritableKeys<Logins, 'self'>, 'name'>();
  same<WritableKeys<Logins, ['self', 'hash']>, 'name' | 'hash' | 'password'>();
}

// An entry that says where a setter stores its value decides alone, unless the field is denied.
declare class Session {
  props: { token: string; role: string; name: string };
  audit: string;
  name: string;
  get token(): string;
  get role(): string;
  setToken(token: string): void;
  setRole(role: string): void;
  setName(name: string): void;
}
{
  type Mutators = { setToken: ['props.token']; setRole: ['audit']; setName: ['props.name'] };
  type Table = {
    user: { allow: ['props.token', 'props.name', 'audit'] };
    denied: { allow: ['props.token']; deny: ['token'] };
    other: { allow: ['props.role'] };
    owner: { allow: ['role', 'audit', 'name', 'props'] };
  };
  type Sessions = Model<Session, Table, { mutators: Mutators }>;
  some<Writable<Sessions, 'user'>>().setToken('');
  some<Writable<Sessions, ['user', 'denied']>>().setToken('');
  // @ts-expect-error
  some<Writable<Sessions, 'denied'>>().setToken('');
  // @ts-expect-error
  some<Writable<Sessions, 'other'>>().setToken('');
  // @ts-expect-error
  some<Writable<Sessions, 'user' | 'other'>>().setToken('');
  type Immutable = Model<Session, Table, { mutators: Mutators; immutable: ['token'] }>;
  // @ts-expect-error
  some<Writable<Immutable, 'user'>>().setToken('');
  type Guarded = Model<Session, Table, { mutators: Mutators; guarded: { token: true } }>;
  // @ts-expect-error
  some<Writable<Guarded, 'user'>>().setToken('');

  type Options = { mutators: Mutators; state: 'status'; frozen: { closed: ['token'] } };
  type Frozen = Model<Session & { status: 'open' | 'closed' }, Table, Options>;
  some<Writable<Frozen, 'user', 'open'>>().setToken('');
  // @ts-expect-error
  some<Writable<Frozen, 'user', 'closed'>>().setToken('');

  // These entries may only say what else the setter writes, so its own field still has to be allowed.
  some<Writable<Sessions, 'owner'>>().setRole('');
  // @ts-expect-error
  some<Writable<Sessions, 'user'>>().setRole('');
  some<Writable<Sessions, 'owner'>>().setName('');
  // @ts-expect-error
  some<Writable<Sessions, 'user'>>().setName('');

  type Nested = Model<
    { session: Session },
    { user: { allow: ['session.props.token'] }; other: { allow: ['session.audit'] } },
    { mutators: { 'session.setToken': ['session.props.token'] } }
  >;
  some<Writable<Nested, 'user'>>().session.setToken('');
  // @ts-expect-error
  some<Writable<Nested, 'other'>>().session.setToken('');
}
