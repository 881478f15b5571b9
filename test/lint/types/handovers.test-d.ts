import type { Model, Sealed, Writable } from 'writable-by';
import { fits, greet, member, order, promote, raw, row, some } from './models.js';
import type { Address, Line, Member, Row, RowView, Tickets, TicketView } from './models.js';

// Passed.
promote(raw);
promote(some<RowView<'admin'>>());
greet(row);
// reported: role
promote(row);
// reported: name
promote(some<RowView<'guest'>>());
// reported: role
promote(some<RowView | undefined>()!);
// reported: role
promote(some<boolean>() ? raw : row);
// reported: role
promote(some<Row | null>() ?? row);
// reported: role
promote(await some<Promise<RowView>>());
// reported: role
promote(row as any);
// reported: role
promote(...some<[RowView]>());
// reported: role
promote.call(undefined, row);
// reported: role
promote.bind(undefined, row);
greet.call(undefined, row);
promote.call(undefined, { ...row });
// reported: role
some<(props: { row: Row }) => void>().call(undefined, { row });
// reported: role
new (some<new (row: Row) => object>())(row);
// reported: role
some<Row[]>().push(row);
// reported: role
some<Map<string, Row>>().set('', row);

// The target counts field by field.
fits<Pick<Row, 'name'>>(row);
fits<{ name: string; readonly role: string; other?: number }>(row);
fits<Readonly<Record<string, any>>>(row);
fits<Row | Readonly<Row>>(row);
// reported: role
fits<Partial<Row>>(row);
// reported: visits
fits<{ name: string; visits: number }>(row);
// reported: role
fits<Row | string | null>(row);
// reported: role
fits<Record<string, any>>(row);

// Assigned and returned.
// reported: role
let held: Row = row;
held = raw;
// reported: role
held = row;
// reported: role
some<{ row?: Row }>().row ??= row;
class Holder {
  own: RowView = row;
  // reported: role
  loose: Row = row;
  get row(): Row {
    // reported: own.role
    return this.own;
  }
}
// reported: role
function withDefault(given: Row = row) {}
// reported: role
const { first = row }: { first?: Row } = {};
// reported: role
const arrow = (): Row => row;
const inferred = () => row;
async function later(): Promise<Row> {
  // reported: role
  return some<Promise<RowView>>();
}
function* each(): Generator<Row, void, undefined> {
  // reported: role
  yield row;
  // reported: role
  yield* some<RowView[]>();
}
function constrained<Given extends RowView>(given: Given): Given {
  // reported: role
  promote(given);
  return given;
}

const chosen = some<boolean>() ? raw : row;
// reported: role
promote(chosen);

// Cast.
row as Readonly<Row>;
row as RowView<'guest'>;
row as unknown;
// reported: role
row as Row;
// reported: role
<Row>row;
// reported: role
row as unknown as Row;
// reported: role
row as object as Row;
// reported: role
promote(row as never);
// reported: role
promote(row as Row);
// reported: role
row as RowView<'staff'>;
// reported: role
row as Sealed<Row>;
// reported: role
[row] as Row[];
// reported: title
some<TicketView>() as Writable<Tickets, 'agent', 'open'>;
// reported: tags.*
order.tags as string[];
// reported: lines.*
(order.lines as Line[]).forEach((line) => line);
// reported: role
(some<RowView[]>() as Row[])[0].role = '';
order.labels as unknown as number[];
// reported: seen.add
order.seen as Set<string>;
// reported: setRole
member as Readonly<Member>;

// Inside a literal or another value.
fits<{ rows: Readonly<Row>[] }>({ rows: [row] });
// reported: role
fits<Row[]>([raw, row]);
// reported: role
fits<{ row: Row }>({ row });
// reported: role
fits<{ page: { rows: Row[] } }>({ page: { rows: [...some<RowView[]>()] } });
// reported: role
fits<{ row: Row }>({ ...some<{ row: RowView }>() });
// reported: role
fits<readonly Row[]>(some<RowView[]>());
// reported: role
fits<Iterable<Row>>(some<Set<RowView>>());
// reported: role
fits<ReadonlyMap<string, Row>>(some<Map<string, RowView>>());
// reported: role
fits<Record<string, Row>>(some<{ first: RowView }>());
// reported: role
fits<Readonly<{ row: Row }>>(some<{ row: RowView }>());
const wrapped = { row };
// reported: role
fits<{ row: Row }>(wrapped);
fits<[Readonly<Row>, Row]>(some<[RowView, Row]>());
// reported: role
fits<[Readonly<Row>, Row]>(some<[RowView, RowView]>());

// An object inside a view.
fits<Address | null>(order.billing);
fits<string[]>(order.labels);
fits<readonly string[]>(order.tags);
fits<readonly Readonly<Line>[]>(order.lines);
// reported: address.zip
fits<Address>(order.address);
// reported: address.zip
order.billing = order.address;
// reported: price
fits<Line>(order.lines[0]);
// reported: lines.*.price
fits<readonly Line[]>(order.lines);
// reported: address.zip
fits<{ readonly address: Address }>(order);
// reported: flags.paid
fits<Record<string, boolean>>(order.flags);
// reported: byId.qty
fits<ReadonlyMap<string, Line>>(order.byId);

// To a callback.
some<RowView[]>().map(greet);
some<RowView[]>().forEach((each: Readonly<Row>) => each);
// reported: role
some<RowView[]>().forEach(promote);
// reported: price
order.lines.forEach((line: Line) => line);
// reported: role
fits<{ onSave: (view: RowView) => void }>({ onSave: promote });
// reported: role
fits<() => Row>(inferred);
// reported: role
fits<() => Row>(() => row);

// reported: role
new Promise<Row>((done) => done(row));
// reported: role
some<Promise<RowView>>().then(promote);

// To a method that stands for one which takes a view.
interface Store {
  save(view: RowView): void;
}
class Reader implements Store {
  save(given: Readonly<Row>) {}
}
class Writer implements Store {
  // reported: role
  save(given: Row) {}
}
fits<Store>({ save(given) {} });
// reported: role
fits<Store>({ save(given: Row) {} });

// A generic function, where it names the model itself.
declare function save<Extra>(options: { row: Row; extra: Extra }): Extra;
save({ row: raw, extra: row });
// reported: role
save({ row, extra: 1 });

// A view that has a name, and one of a type alias.
interface Named extends RowView {}
// reported: role
promote(some<Named>());
type Aliased = { name: string; role: string };
// reported: role
fits<Aliased>(some<Writable<Model<Aliased, { self: { allow: ['name'] } }>, 'self'>>());

// What the compiler refuses is not reported again.
// @ts-expect-error
fits<Sealed<Row>>(row);
// @ts-expect-error
fits<string[]>(order.tags);

// A cast is reported with a public member, and not with a private one that precedes it.
{
  class Post {
    private props = { isLive: false };
    private isComplete(): boolean {
      return this.props.isLive;
    }
    publish(): void {
      this.props.isLive = this.isComplete();
    }
  }
  type Posts = Model<Post, { reader: {} }, { mutators: { publish: ['*'] } }>;
  // reported: publish
  some<Writable<Posts, 'reader'>>() as Post;
}

// A value object, taken as `Readonly` in the ways that code comes to name it.
{
  class PostId {
    props = { value: '' };
    equals(other: Readonly<PostId>): boolean {
      return other.props.value === this.props.value;
    }
  }
  const { id } = some<Writable<Model<{ id: PostId }, { reader: {} }>, 'reader'>>();
  // reported: props
  fits<PostId>(id);
  fits<Readonly<PostId>>(id);
  fits<Readonly<PostId> | string>(id);
  fits<Partial<Readonly<PostId>>>(id);
  fits<Pick<Readonly<PostId>, 'props'>>(id);
  fits<{ ids: Readonly<PostId>[] }>({ ids: [id] });
  id.equals(id);
}
