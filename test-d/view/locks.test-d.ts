import type { Model, Writable } from 'writable-by';
import { fits, same, some } from '../exact.js';
import type { Thing, User, Users } from '../models.js';

type Passes<From, To> = [From] extends [To] ? true : false;

/** `[true, false]` where the strong view passes for the weak one and not the reverse. */
type Order<Of extends Model<any, any>, Strong extends string, Weak extends string> = [
  Passes<Writable<Of, Strong>, Writable<Of, Weak>>,
  Passes<Writable<Of, Weak>, Writable<Of, Strong>>,
];
type Stronger = [true, false];
type Unrelated = [false, false];

same<Order<Users, 'self', 'guest'>, Stronger>();
same<Order<Users, 'support', 'self'>, Stronger>();
same<Order<Users, 'admin', 'support'>, Stronger>();
same<Order<Users, 'self', 'billing'>, Unrelated>();
fits<Writable<Users, 'self' | 'billing'>>(some<Writable<Users, 'billing'>>());
fits<Writable<Users, 'self'>>(some<Writable<Users, ['billing', 'self']>>());
// @ts-expect-error
fits<Writable<Users, 'self'>>(some<Writable<Users, 'self' | 'billing'>>());

interface Deep {
  a: { b: { c: { x: number; y: number } } };
  list: { x: number; y: number }[];
  pair: [number, number];
  record: Record<string, { x: number; y: number }>;
  date: Date;
}
type Deeps = Model<
  Deep,
  {
    none: {};
    all: { allow: ['*'] };
    x: { allow: ['a.b.c.x'] };
    xy: { allow: ['a.b.c.x', 'a.b.c.y'] };
    members: { allow: ['a.b.c.*'] };
    c: { allow: ['a.b.c'] };
    listX: { allow: ['list.*.x'] };
    listFirstX: { allow: ['list.0.x'] };
    listFirst: { allow: ['list.0'] };
    listMembers: { allow: ['list.*'] };
    pairFirst: { allow: ['pair.0'] };
    pairBoth: { allow: ['pair.*'] };
    recordKey: { allow: ['record.key'] };
    recordKeyX: { allow: ['record.key.x'] };
    recordX: { allow: ['record.*.x'] };
    recordAll: { allow: ['record.*'] };
    recordButKey: { allow: ['record.*']; deny: ['record.key'] };
    recordButKeyX: { allow: ['record.*']; deny: ['record.key.x'] };
    date: { allow: ['date'] };
  }
>;
same<Order<Deeps, 'all', 'none'>, Stronger>();
same<Order<Deeps, 'all', 'c'>, Stronger>();
same<Order<Deeps, 'x', 'none'>, Stronger>();
same<Order<Deeps, 'xy', 'x'>, Stronger>();
same<Order<Deeps, 'members', 'x'>, Stronger>();
same<Order<Deeps, 'c', 'members'>, Stronger>();
same<Order<Deeps, 'listX', 'none'>, Stronger>();
same<Order<Deeps, 'listFirstX', 'none'>, Stronger>();
same<Order<Deeps, 'listFirst', 'listFirstX'>, Stronger>();
same<Order<Deeps, 'listMembers', 'listX'>, Stronger>();
same<Order<Deeps, 'listMembers', 'listFirst'>, Stronger>();
same<Order<Deeps, 'pairFirst', 'none'>, Stronger>();
same<Order<Deeps, 'pairBoth', 'pairFirst'>, Stronger>();
same<Order<Deeps, 'recordKey', 'none'>, Stronger>();
same<Order<Deeps, 'recordKeyX', 'none'>, Stronger>();
same<Order<Deeps, 'recordKey', 'recordKeyX'>, Stronger>();
same<Order<Deeps, 'recordAll', 'recordKey'>, Stronger>();
same<Order<Deeps, 'recordAll', 'recordX'>, Stronger>();
same<Order<Deeps, 'recordAll', 'recordButKey'>, Stronger>();
same<Order<Deeps, 'recordButKey', 'none'>, Stronger>();
same<Order<Deeps, 'recordButKey', 'recordKey'>, Unrelated>();
same<Order<Deeps, 'recordButKeyX', 'recordX'>, Unrelated>();
same<Order<Deeps, 'date', 'none'>, Stronger>();

// The compiler gives up after three levels of one type, as it meets them here.
type Tree = { next: Tree; list: Tree[]; record: Record<string, Tree>; x: number; y: number };
type Trees = Model<
  Tree,
  {
    x: { allow: ['next.next.next.next.next.next.x'] };
    xy: { extends: ['x']; allow: ['next.next.next.next.next.next.y'] };
    listX: { allow: ['list.*.list.*.list.*.list.*.list.*.x'] };
    list: { allow: ['list.*.list.*.list.*.list.*.list.*'] };
    a: { allow: ['record.a.record.a.record.a.record.a.record.a'] };
    ab: { extends: ['a']; allow: ['record.a.record.a.record.a.record.a.record.b'] };
    most: { allow: ['*']; deny: ['next.next.next.next.record.a.x'] };
    less: { extends: ['most']; deny: ['next.next.next.next.record.b.x'] };
  }
>;
same<Order<Trees, 'xy', 'x'>, Stronger>();
same<Order<Trees, 'list', 'listX'>, Stronger>();
same<Order<Trees, 'ab', 'a'>, Stronger>();
same<Order<Trees, 'most', 'less'>, Stronger>();

type Things = Model<
  Thing,
  { most: { allow: ['*']; deny: ['foo'] }; named: { allow: ['foo', 'bar'] }; all: { allow: ['*'] } }
>;
same<Order<Things, 'named', 'most'>, Stronger>();
same<Order<Things, 'all', 'most'>, Stronger>();

// A plain literal serves as a test double.
const address = { city: '', zip: '', verified: false, geo: { lat: 0, lng: 0 } };
fits<Writable<Users, 'self'>>({
  id: 1,
  name: '',
  email: '',
  role: 'member',
  passwordHash: '',
  address,
  billing: null,
  phones: [{ label: '', number: '' }],
  tags: [],
  createdAt: new Date(),
});
same<keyof Writable<Users, 'guest'>, keyof User>();

// The view of a type alias keeps its implicit index signature.
{
  type Plans = { free: { max: number }; pro: { max: number } };
  type Table = Model<Plans, { none: {}; max: { allow: ['*.max'] } }>;
  fits<Record<string, unknown>>(some<Writable<Table, 'none'>>());
  for (const plan of Object.values(some<Writable<Table, 'max'>>())) plan.max = 0;
  // @ts-expect-error
  for (const plan of Object.values(some<Writable<Table, 'none'>>())) plan.max = 0;
  same<Order<Table, 'max', 'none'>, Stronger>();
}

// `Object.values` and `Object.entries` give locked items, whatever the keys of the record are.
{
  type Seat = { name: string; price: number };
  type Seats<Key extends PropertyKey> = { seats: Record<Key, Seat> };
  type Table = { clerk: { allow: ['seats.*.name'] } };
  const numbered = some<Writable<Model<Seats<number>, Table>, 'clerk'>>().seats;
  const templated = some<Writable<Model<Seats<`row-${string}`>, Table>, 'clerk'>>().seats;
  const branded = some<Writable<Model<Seats<string & { brand: 1 }>, Table>, 'clerk'>>().seats;
  const brandedNumber = some<Writable<Model<Seats<number & { brand: 1 }>, Table>, 'clerk'>>().seats;

  Object.values(numbered)[0].name = Object.entries(numbered)[0][1].name = '';
  // @ts-expect-error
  Object.values(numbered)[0].price = 0;
  // @ts-expect-error
  Object.entries(numbered)[0][1].price = 0;
  Object.values(templated)[0].name = '';
  // @ts-expect-error
  Object.values(templated)[0].price = 0;
  Object.values(branded)[0].name = '';
  // @ts-expect-error
  Object.values(branded)[0].price = 0;
  Object.values(brandedNumber)[0].name = '';
  // @ts-expect-error
  Object.values(brandedNumber)[0].price = 0;
}
