import type { Model, Writable } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

interface Line {
  qty: number;
  note: string;
  price: number;
}
declare const line: Line;

// Several rules into one array.
{
  interface Order {
    lines: Line[];
    frozen: readonly Line[];
    grid: number[][];
  }
  type Orders = Model<
    Order,
    {
      fields: { allow: ['lines.*.qty', 'lines.*.note', 'frozen.*.qty', 'grid.*.*'] };
      members: { allow: ['lines.*'] };
      first: { allow: ['lines.0.qty'] };
      butFirst: { allow: ['lines.*.qty', 'lines.*.note']; deny: ['lines.0.qty'] };
      whole: { allow: ['lines'] };
    }
  >;
  const fields: Writable<Orders, 'fields'> = some<Order>();
  fields.lines[0].qty = fields.frozen[0].qty = fields.grid[0][0] = 1;
  for (const each of fields.lines) {
    each.note = '';
    // @ts-expect-error
    each.price = 1;
  }
  // @ts-expect-error
  fields.lines.map((each) => (each.price = 1));
  // @ts-expect-error
  fields.frozen[0].price = 1;
  // @ts-expect-error
  fields.grid[0] = [];

  const whole: Writable<Orders, 'whole'> = some<Order>();
  whole.lines.push(line);
  whole.lines.pop();
  whole.lines.length = 0;
  const members: Writable<Orders, 'members'> = some<Order>();
  members.lines[0] = line;
  fits<readonly Line[]>(members.lines);
  typeOf([...members.lines]).is<Line[]>();
  // @ts-expect-error
  members.lines.push(line);
  // @ts-expect-error
  members.lines.pop();
  // @ts-expect-error
  members.lines.length = 0;
  // @ts-expect-error
  members.lines = [];

  const first: Writable<Orders, 'first'> = some<Order>();
  if (first.lines[0]) first.lines[0].qty = 1;
  // @ts-expect-error
  first.lines[1].qty = 1;

  const butFirst: Writable<Orders, 'butFirst'> = some<Order>();
  butFirst.lines[0].note = '';
  // @ts-expect-error
  butFirst.lines[0].qty = 1;
  // @ts-expect-error
  butFirst.lines[some<number>()].qty = 1;
}

// Non-empty arrays, in both spellings.
{
  interface Order {
    tuple: [Line, ...Line[]];
    marked: Line[] & { 0: Line };
  }
  const view: Writable<
    Model<Order, { user: { allow: ['tuple.*.qty', 'marked.*.qty'] } }>,
    'user'
  > = some<Order>();
  view.tuple[0].qty = view.tuple[5].qty = view.marked[0].qty = view.marked[5].qty = 1;
  fits<readonly [unknown, ...unknown[]]>(view.tuple);
  // @ts-expect-error
  view.tuple[0].price = 1;
  // @ts-expect-error
  view.tuple[5].price = 1;
  // @ts-expect-error
  view.marked[0].price = 1;
  // @ts-expect-error
  view.marked[5].price = 1;
  // @ts-expect-error
  view.marked[0] = line;
}

// Tuples with optional, rest and leading-rest elements.
{
  interface Tuples {
    pair: [x: number, y: string];
    optional: [number, string?];
    rest: [string, ...number[]];
    leading: [...Line[], string];
  }
  type Table = Model<
    Tuples,
    { none: {}; some: { allow: ['pair.0', 'optional.1', 'rest.*', 'leading.*.qty'] } }
  >;
  const none: Writable<Table, 'none'> = some<Tuples>();
  typeOf(none.pair).is<readonly [number, string]>();
  typeOf(none.optional).is<readonly [number, string?]>();
  typeOf(none.rest).is<readonly [string, ...number[]]>();
  fits<readonly [...Readonly<Line>[], string]>(none.leading);

  const view: Writable<Table, 'some'> = some<Tuples>();
  view.pair[0] = 1;
  // @ts-expect-error
  view.pair[1] = '';
  const [x, y] = view.pair;
  typeOf(x).is<number>();
  typeOf(y).is<string>();
  view.optional[1] = '';
  // @ts-expect-error
  view.optional[0] = 1;
  view.rest[0] = '';
  view.rest[3] = 1;
  // @ts-expect-error
  none.rest[3] = 1;
  const item = view.leading[0];
  if (typeof item !== 'string') {
    item.qty = 1;
    // @ts-expect-error
    item.price = 1;
  }
}
