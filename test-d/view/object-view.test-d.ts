import type { Model, Writable } from 'writable-by';
import { some, typeOf } from '../exact.js';

// Records.
{
  interface Site {
    labels: Record<string, string>;
    hosts: Record<string, { port: number; secret: string }>;
    flags: Record<string, boolean>;
  }
  type Sites = Model<
    Site,
    {
      user: {
        allow: ['labels.color', 'hosts.*.port', 'flags.*'];
        deny: ['flags.admin', 'flags.constructor'];
      };
    }
  >;
  const view: Writable<Sites, 'user'> = some<Site>();
  view.labels.color = 'red';
  // @ts-expect-error
  view.labels.size = 'big';
  // @ts-expect-error
  view.labels[some<string>()] = 'big';
  typeOf(view.labels.size).is<string>();
  view.hosts['example.com'].port = 80;
  // @ts-expect-error
  view.hosts['example.com'].secret = '';
  // @ts-expect-error
  view.hosts['example.com'] = { port: 80, secret: '' };
  view.flags.beta = true;
  // @ts-expect-error
  view.flags.admin = true;
  // @ts-expect-error
  view.flags = {};
  typeOf(Object.values(view.hosts)[0].port).is<number>();
}

// Named fields beside an index signature.
{
  interface Bag {
    id: string;
    name: string;
    [key: string]: string;
  }
  type Bags = Model<Bag, { most: { allow: ['*']; deny: ['id'] }; one: { allow: ['name'] } }>;
  const most: Writable<Bags, 'most'> = some<Bag>();
  const one: Writable<Bags, 'one'> = some<Bag>();
  most.name = most.extra = one.name = '';
  // @ts-expect-error
  most.id = '';
  // @ts-expect-error
  one.id = '';
  // @ts-expect-error
  one.extra = '';
}

// Numeric, enum, symbol, dotted and template keys.
declare const tag: unique symbol;
enum Color {
  Red = 'red',
  Blue = 'blue',
}
{
  interface Odd {
    1: string;
    2: string;
    [tag]: { count: number };
    'a.b': string;
    '*': string;
    a: { b: string };
    constructor: string;
    colors: Record<Color, number>;
    byId: Record<number, string>;
    attributes: { [key: `data-${string}`]: string };
  }
  type Odds = Model<
    Odd,
    {
      named: { allow: ['1', 'a.b', 'constructor', 'colors.red', 'byId.7', 'attributes.data-x'] };
      most: { allow: ['*']; deny: ['2'] };
    }
  >;
  const named: Writable<Odds, 'named'> = some<Odd>();
  const most: Writable<Odds, 'most'> = some<Odd>();
  named[1] = most[1] = '';
  // @ts-expect-error
  named[2] = '';
  // @ts-expect-error
  most[2] = '';
  named.a.b = most['a.b'] = most['*'] = named.constructor = '';
  // @ts-expect-error
  named['a.b'] = '';
  // @ts-expect-error
  named['*'] = '';
  most[tag].count = 1;
  // @ts-expect-error
  named[tag].count = 1;
  named.colors[Color.Red] = 1;
  // @ts-expect-error
  named.colors[Color.Blue] = 1;
  named.byId[7] = '';
  // @ts-expect-error
  named.byId[8] = '';
  named.attributes['data-x'] = '';
  // @ts-expect-error
  named.attributes['data-y'] = '';
}

// Functions, overloads and constructors as field values pass whole.
{
  interface Hooks {
    onChange: (value: string) => void;
    parse: { (text: string): number; (text: number): string };
    pick: <Item>(items: Item[]) => Item;
    create: new (name: string) => Date;
    onDone: () => void;
    onClose?: () => void;
    other: string;
  }
  type Table = Model<
    Hooks,
    {
      none: {};
      most: { allow: ['*']; deny: ['other'] };
      named: { allow: ['onChange', 'parse', 'pick', 'onDone', 'onClose'] };
    }
  >;
  const hooks = some<Hooks>();
  const none: Writable<Table, 'none'> = hooks;
  const most: Writable<Table, 'most'> = hooks;
  const named: Writable<Table, 'named'> = hooks;
  typeOf(named.onChange).is<Hooks['onChange']>();
  typeOf(named.parse).is<Hooks['parse']>();
  typeOf(named.pick).is<Hooks['pick']>();
  typeOf(none.create).is<Hooks['create']>();
  typeOf(named.onClose).is<Hooks['onClose']>();
  most.onChange = hooks.onChange; // strict only
  most.parse = hooks.parse; // strict only
  most.pick = hooks.pick; // strict only
  most.create = hooks.create;
  most.onClose = hooks.onDone; // strict only
  // @ts-expect-error
  none.onChange = hooks.onChange;
  // @ts-expect-error
  most.onChange = {};
  named.onChange('');
  // @ts-expect-error: a `*` lets it be replaced, and does not say what it writes
  most.onChange('');
  named.onClose = hooks.onDone; // strict only
  // @ts-expect-error: it could be a method
  named.onDone = hooks.onDone;
  // @ts-expect-error
  most.onDone = hooks.onDone;
}

// A wildcard with exceptions does not reach other spellings of them.
{
  interface Row {
    role: string;
    _role: { level: number };
    $meta: string;
    name: string;
  }
  type Rows = Model<
    Row,
    {
      most: { allow: ['*']; deny: ['role'] };
      named: { allow: ['*', '_role', '$meta']; deny: ['role'] };
    }
  >;
  const most: Writable<Rows, 'most'> = some<Row>();
  const named: Writable<Rows, 'named'> = some<Row>();
  most.name = named.$meta = '';
  named._role.level = 1;
  // @ts-expect-error
  most._role.level = 1;
  // @ts-expect-error
  most.$meta = '';
}
