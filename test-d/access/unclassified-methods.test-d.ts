import type { Grants, Model, Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

/** The members of a view that can be called. */
type Callable<View> = {
  [Key in keyof View]-?: NonNullable<View[Key]> extends Function ? Key : never;
}[keyof View & string];

declare class Wallet {
  balance: number;
  private owner: string;
  deposit(amount: number): void;
  withdraw(amount: number): void;
  freeze(): void;
  close(): boolean;
  describe(): string;
  getOwner(): string;
}
type Mutators = { mutators: { deposit: ['balance']; withdraw: ['balance']; describe: [] } };

// Each way to be callable.
{
  type Wallets = Model<
    Wallet,
    {
      shop: { allow: ['balance']; deny: ['withdraw'] };
      auditor: { allow: ['freeze'] };
      chief: { extends: ['auditor'] };
      most: { allow: ['*']; deny: ['balance'] };
      owner: { allow: ['*'] };
    },
    Mutators
  >;
  same<Callable<Writable<Wallets, 'shop'>>, 'deposit' | 'describe' | 'getOwner'>();
  same<Callable<Writable<Wallets, 'auditor'>>, 'freeze' | 'describe' | 'getOwner'>();
  same<Callable<Writable<Wallets, 'chief'>>, 'freeze' | 'describe' | 'getOwner'>();
  same<Callable<Writable<Wallets, 'most'>>, 'describe' | 'getOwner'>();
  same<Callable<Writable<Wallets, 'owner'>>, Callable<Wallet>>();
  same<Callable<Writable<Wallets, 'shop' | 'auditor'>>, 'describe' | 'getOwner'>();
  // The auditor does not deny `withdraw`, but may not write the balance.
  same<
    Callable<Writable<Wallets, ['shop', 'auditor']>>,
    'deposit' | 'freeze' | 'describe' | 'getOwner'
  >();
  same<Extract<keyof Writable<Wallets, 'shop'>, 'withdraw' | 'close'>, 'close'>();

  const auditor: Writable<Wallets, 'auditor'> = some<Wallet>();
  fits<() => void>(auditor.freeze);
  // @ts-expect-error: nor can it be handed on as a callback
  fits<() => void>(auditor.close);
  // @ts-expect-error: `allow` lets a method be called, and not replaced
  auditor.freeze = () => {};
  fits<Writable<Wallets, []>>(auditor);
  // @ts-expect-error
  fits<Writable<Wallets, 'auditor'>>(some<Writable<Wallets, 'most'>>());

  same<
    Extract<keyof Grants<Wallets>, `${'shop' | 'auditor' | 'chief'} ${string}`>,
    | 'shop writes balance'
    | 'shop calls deposit'
    | `${'shop' | 'auditor' | 'chief'} calls describe`
    | `${'auditor' | 'chief'} calls freeze`
  >();
}

// The names of readers.
{
  interface Named {
    id: string;
    get(key: string): string;
    get_name(): string;
    getOrder(): string;
    getOrThrow(): string;
    getAnything(): any;
    findAndCount(): Promise<number>;
    isOwnerOrAdmin(): boolean;
    has(key: string): boolean;
    canEdit?(): boolean;
    toJSON(): object;
    equals(other: unknown): boolean;
    valueOf(): number;
    getaway(): string;
    issue(): string;
    cancel(): boolean;
    toggle(): boolean;
    toDraft(): void;
    getReady(): Promise<void>;
    getOrCreate(): string;
    getOrderOrCreate(): string;
    findOneAndUpdate(): string;
  }
  same<
    Callable<Writable<Model<Named, { reader: {} }>, 'reader'>>,
    | 'get'
    | 'get_name'
    | 'getOrder'
    | 'getOrThrow'
    | 'getAnything'
    | 'findAndCount'
    | 'isOwnerOrAdmin'
    | 'has'
    | 'canEdit'
    | 'toJSON'
    | 'equals'
    | 'valueOf'
  >();
}

// Arrow properties, a store's actions and the functions in a record are methods too.
{
  interface Store {
    role: string;
    count: number;
    publish: () => void;
    changeRole: (role: string) => void;
    onDone?: () => void;
    onFail: (() => void) | null;
    actions: Record<string, () => void>;
  }
  type Stores = Model<
    Store,
    {
      reader: {};
      most: { allow: ['*']; deny: ['role'] };
      ui: { allow: ['changeRole', 'onDone', 'actions.save'] };
    }
  >;
  const [reader, most, ui]: [
    Writable<Stores, 'reader'>,
    Writable<Stores, 'most'>,
    Writable<Stores, 'ui'>,
  ] = [some<Store>(), some<Store>(), some<Store>()];
  same<Callable<typeof reader>, never>();
  same<Callable<typeof most>, never>();
  same<Callable<typeof ui>, 'changeRole' | 'onDone'>();
  ui.actions.save?.();
  most.actions.reset();
  // @ts-expect-error
  ui.actions.reset();
  same<
    Extract<keyof Grants<Stores>, `ui ${string}`>,
    'ui calls changeRole' | 'ui calls onDone' | 'ui writes actions.save'
  >();
}

// The rule holds at any depth.
declare class Comment {
  private points: number;
  text: string;
  score(points: number): number;
  preview(): string;
  report(): void;
  getNext(): number;
}
interface Post {
  status: 'draft' | 'live';
  reports: number;
  comments: Comment[];
  pinned: Comment;
  publish(): void;
  getLink(): string;
}
{
  type Posts = Model<
    Post,
    {
      reader: {};
      voter: { allow: ['comments.*.score'] };
      editor: { allow: ['comments', 'pinned.text'] };
      reporter: { allow: ['pinned.text', 'reports'] };
    },
    { mutators: { 'comments.*.preview': []; 'comments.*.report': ['reports'] } }
  >;
  type OnComments<Name extends 'reader' | 'voter'> = Callable<
    Writable<Posts, Name>['comments'][number]
  >;
  same<OnComments<'reader'>, 'preview' | 'getNext'>();
  same<OnComments<'voter'>, 'score' | 'preview' | 'getNext'>();
  // An entry applies to each object of its type, with the paths that it lists outside that object.
  same<Callable<Writable<Posts, 'reporter'>['pinned']>, 'preview' | 'report' | 'getNext'>();
  same<Callable<Writable<Posts, 'editor'>['pinned']>, 'preview' | 'getNext'>();
  same<
    Extract<keyof Grants<Posts>, `voter ${string}`>,
    `voter calls comments.*.${'score' | 'preview'}`
  >();
}

// A deny removes any method, also for a context that may write nothing.
{
  type Posts = Model<
    Post,
    {
      reader: {};
      guest: { deny: ['getLink', 'pinned.getNext'] };
      member: { extends: ['guest']; allow: ['reports'] };
      author: { extends: ['guest']; allow: ['getLink', 'publish'] };
      banned: { extends: ['author']; deny: ['publish'] };
    }
  >;
  same<Callable<Writable<Posts, 'reader'>>, 'getLink'>();
  same<Callable<Writable<Posts, 'guest'>>, never>();
  same<Callable<Writable<Posts, 'member'>>, never>();
  same<Callable<Writable<Posts, 'author'>>, 'getLink' | 'publish'>();
  same<Callable<Writable<Posts, 'banned'>>, 'getLink'>();
  same<Callable<Writable<Posts, ['guest', 'reader']>>, 'getLink'>();
  same<Callable<Writable<Posts, 'guest' | 'reader'>>, never>();
  same<Callable<Writable<Posts, 'reader'>['pinned']>, 'getNext'>();
  same<Callable<Writable<Posts, 'guest'>['pinned']>, never>();
  fits<Writable<Posts, []>>(some<Writable<Posts, 'banned'>>());
  fits<Writable<Posts, []>>(some<Writable<Posts, 'guest'>>());
}

// `when` works as for a field.
{
  type Posts = Model<
    Post,
    { author: { when: { draft: { allow: ['publish']; deny: ['getLink'] } } } },
    { state: 'status' }
  >;
  same<Callable<Writable<Posts, 'author', 'draft'>>, 'publish'>();
  same<Callable<Writable<Posts, 'author', 'live'>>, 'getLink'>();
  const post: Writable<Posts, 'author'> = some<Post>();
  if (post.status === 'draft') post.publish();
  // @ts-expect-error
  post.publish();
  same<Extract<keyof Grants<Posts>, `author ${string}`>, 'author calls publish while draft'>();
}

// A repository for a base class takes each view of each subclass.
declare class Identified {
  protected readonly key: string;
  get id(): string;
  equals(other: Identified): boolean;
}
declare class Root extends Identified {
  private events: string[];
  version: number;
  record(event: string): void;
  commit(): this;
  getEvents(): string[];
}
declare class Order extends Root {
  status: 'open' | 'paid';
  note: string;
  setNote(note: string): this;
  pay(): void;
}
{
  type Table = { guest: { deny: ['commit'] }; clerk: { allow: ['note'] }; admin: { allow: ['*'] } };
  type Orders = Model<Order, Table, { mutators: { record: ['version']; pay: ['status'] } }>;
  type Stated = Model<
    Order,
    { clerk: { when: { open: { allow: ['pay'] } } } },
    { state: 'status' }
  >;
  const views = some<
    | Order
    | Writable<Orders, 'guest'>
    | Writable<Orders, 'clerk'>
    | Writable<Orders, 'admin'>
    | Writable<Orders, []>
    | Writable<Stated, 'clerk'>
  >();
  fits<Writable<Model<Identified, {}>, []>>(views);
  const stored: Writable<Model<Root, {}>, []> = views;
  typeOf(stored.getEvents()).is<readonly string[]>();
  views.getEvents();
  // @ts-expect-error
  stored.record?.('');
  // @ts-expect-error
  fits<Writable<Model<Root, {}>, []>>(some<Identified>());
}
