// Seeded models, tables and questions.
import fc from 'fast-check';
import { STATES, type Policy, type Rules, type StateRules, type Write } from './reference.js';
import {
  holders,
  isNullable,
  isPlainObject,
  isText,
  membersOf,
  pathsTo,
  setterOf,
  shapeAt,
  type Shape,
} from './shapes.js';

export interface Question extends Write {
  /** Each inner list is held at once; the outer one means "one of these". */
  alternatives: string[][];
  /** The state that the record is known to be in. */
  state?: string;
}

export interface Case {
  shape: Shape;
  policy: Policy;
  questions: Question[];
}

export interface Features {
  /** A state, with `when`, `to` and `resize`. */
  states?: boolean;
  /** `values`, `append`, `fields`, and with a state `frozen`. */
  limits?: boolean;
  /** Classes with `mutators`, and tagged unions. */
  classes?: boolean;
  /** With `limits`: objects that may be `null`, and lists of values that say so. */
  nulls?: boolean;
}

const CLASS_FIELDS = ['name', 'role', 'meta', 'list'];
export const FIELD_NAMES = [...CLASS_FIELDS, 'constructor', 'x_y', '7'];
const CONTEXT_NAMES = ['a', 'b', 'c', 'd'];
export const VALUES = ['v1', 'v2', 'v.3'];
const KINDS = [
  'leaf',
  'leaf',
  'leaf',
  'object',
  'object',
  'union',
  'array',
  'record',
  'pair',
] as const;

const times = <Item>(length: number, make: () => Item) => Array.from({ length }, make);

function diceOf(stream: Iterator<number, number>) {
  const below = (limit: number) => stream.next().value % limit;
  return {
    below,
    pick: <Item>(items: readonly Item[]): Item => items[below(items.length)],
    some: <Item>(items: Item[]) => items.filter(() => below(2)),
  };
}

type Dice = ReturnType<typeof diceOf>;

function modelOf({ below, pick, some }: Dice, { states, limits, classes, nulls }: Features): Shape {
  const kinds = [
    ...KINDS,
    ...(limits ? (['array'] as const) : []),
    ...(classes ? (['class', 'class', 'tagged', 'tagged'] as const) : []),
  ];
  let classCount = 0;
  const shapeOf = (depth: number, kind = depth > 3 ? 'leaf' : pick(kinds)): Shape => {
    if (kind === 'leaf')
      return { kind, type: pick(['string', limits ? 'string' : 'number', 'Date']) };
    if (kind === 'array' || kind === 'record' || kind === 'pair') {
      return { kind, item: shapeOf(depth + 1) };
    }
    const names = kind === 'class' ? CLASS_FIELDS : FIELD_NAMES;
    const fields = Object.fromEntries(times(2 + below(4), () => [pick(names), shapeOf(depth + 1)]));
    const keys = Object.keys(fields);
    if (kind === 'union') return { kind, fields };
    if (kind === 'tagged') return { kind, fields, extra: depth > 0 ? some(keys) : [] };
    if (kind === 'class') {
      const hidden = some(keys.filter((key) => fields[key].kind === 'leaf'));
      return { kind, fields, hidden, mutator: `act${classCount++}` };
    }
    if (depth === 0) return { kind, fields, absent: '' };
    return { kind, fields, absent: nulls ? 'null' : pick(['', '', 'null', 'undefined'] as const) };
  };
  const root = shapeOf(0, classes ? pick(['object', 'class', 'tagged'] as const) : 'object');
  const status: Shape = { kind: 'leaf', type: STATES.map((state) => `'${state}'`).join(' | ') };
  return states && 'fields' in root ? { ...root, fields: { ...root.fields, status } } : root;
}

function pathIn(dice: Dice, from: Shape, wildcards: boolean): string[] {
  const [key, member] = dice.pick(membersOf(from));
  const segment = wildcards && dice.below(from.kind === 'array' ? 2 : 4) === 0 ? '*' : key;
  const stops = member.kind === 'leaf' || dice.below(wildcards ? 2 : 4) === 0;
  return [segment, ...(stops ? [] : pathIn(dice, member, wildcards))];
}

/** A few of the places, so that rules and questions meet. */
function placesIn({ pick }: Dice, shape: Shape, { nulls }: Features) {
  const few = (paths: string[][]) => (paths.length > 0 ? times(2, () => pick(paths)) : []);
  const lists = few(pathsTo(shape, ({ kind }) => kind === 'array'));
  const items = lists.map((list) => [...list, '0']).filter((path) => isText(shapeAt(shape, path)));
  // An entry of `mutators` holds for each object of its class, so that must be there only once.
  const owners = pathsTo(shape, ({ kind }) => kind === 'class').filter((path) =>
    holders(shape, path).every((holder) => 'fields' in holder),
  );
  const texts = [...few(pathsTo(shape, isText)), ...items];
  return { lists, texts, owners, nullables: nulls ? few(pathsTo(shape, isNullable)) : [] };
}

type Places = ReturnType<typeof placesIn>;

/** The mutator of the class at the path, and its setters. */
function methodsAt(shape: Shape, path: string[]): string[][] {
  const owner = shapeAt(shape, path);
  if (owner.kind !== 'class') return [];
  return [owner.mutator, ...Object.keys(owner.fields).map(setterOf)].map((name) => [...path, name]);
}

function policyOf(dice: Dice, shape: Shape, places: Places, { states, limits }: Features): Policy {
  const { below, pick, some } = dice;
  const rulePaths = (limit: number) =>
    times(below(limit + 1), () => pathIn(dice, shape, true).join('.'));
  const blurred = (path: string[]) =>
    path.map((key) => (below(/^[01]$/.test(key) ? 2 : 10) === 0 ? '*' : key)).join('.');
  const oneOf = (paths: string[][]) =>
    paths.length > 0 && below(3) === 0 ? [blurred(pick(paths))] : [];
  const insideNullable = () =>
    places.nullables
      .filter(() => below(6) === 0)
      .map((path) => blurred([...path, ...pathIn(dice, shapeAt(shape, path), true)]));
  const listsOf = (allows: number): StateRules => ({
    allow: rulePaths(allows),
    ...(below(2) === 0 && { deny: [...rulePaths(2), ...insideNullable()] }),
    ...((states || limits) && { resize: oneOf(places.lists) }),
    ...(limits && {
      append: [...oneOf(places.lists), ...oneOf(places.lists)],
      values: Object.fromEntries([
        ...[...oneOf(places.texts), ...oneOf(places.texts)].map((path) => [path, some(VALUES)]),
        ...[...oneOf(places.nullables), ...oneOf(places.nullables)].map((path) => [path, [null]]),
      ]),
    }),
  });
  const byState = <Value>(make: () => Value) =>
    Object.fromEntries(some(STATES).map((state) => [state, make()]));
  const rulesOf = (index: number): Rules => ({
    ...listsOf(states ? 3 : 5),
    ...(below(2) === 0 && { extends: some(CONTEXT_NAMES.slice(index + 1)) }),
    ...(states && { when: byState(() => ({ ...listsOf(4), to: some(STATES) })) }),
  });
  const mutators = places.owners.flatMap((owner) => {
    const [mutator, ...setters] = methodsAt(shape, owner);
    const inside = () => [...owner, ...pathIn(dice, shapeAt(shape, owner), false)].join('.');
    const listed = [mutator, ...(below(2) ? [pick(setters)] : [])];
    return listed.map((method) => [method.join('.'), times(1 + below(2), inside)] as const);
  });
  return {
    table: Object.fromEntries(CONTEXT_NAMES.map((name, index) => [name, rulesOf(index)])),
    options: {
      immutable: below(3) ? [] : [...rulePaths(1), ...insideNullable()],
      ...(states && { state: 'status' }),
      ...(states && limits && { frozen: byState(() => [...rulePaths(1), ...insideNullable()]) }),
      ...(limits && below(2) === 0 && { fields: some(membersOf(shape).map(([key]) => key)) }),
      ...(mutators.length > 0 && { mutators: Object.fromEntries(mutators) }),
    },
  };
}

function writeOf(dice: Dice, shape: Shape, places: Places, { states, limits }: Features): Write {
  const { pick } = dice;
  const transition = (): Write => ({ path: ['status'], target: pick(STATES) });
  const replacement = (): Write => {
    const path = pathIn(dice, shape, false);
    return path[0] === 'status' ? transition() : { path };
  };
  const removal = (): Write => ({ path: pick(places.lists), action: 'remove' });
  const addition = (): Write => {
    const path = pick(places.lists);
    const item = shapeAt(shape, [...path, '0']);
    if (isText(item)) return { path, action: 'add', target: pick(VALUES) };
    return isPlainObject(item) ? { path, action: 'add' } : removal();
  };
  const choice = (): Write => ({ path: pick(places.texts), target: pick(VALUES) });
  const clearing = (): Write => {
    const path = pick(places.nullables);
    const contents = pathsTo(shapeAt(shape, path), () => true).map((inner) => [...path, ...inner]);
    return { path, target: null, contents };
  };
  const call = (): Write => {
    const methods = methodsAt(shape, pick(places.owners));
    return { path: pick([methods[0], pick(methods)]), action: 'call' };
  };
  const hasLists = places.lists.length > 0;
  return pick([
    replacement,
    replacement,
    ...(states ? [transition] : []),
    ...(hasLists && (states || limits) ? [removal] : []),
    ...(hasLists && limits ? [addition, addition, addition] : []),
    ...(places.texts.length > 0 && limits ? [choice, choice] : []),
    ...(places.owners.length > 0 ? [call, call] : []),
    ...(places.nullables.length > 0 ? times(8, () => clearing) : []),
  ])();
}

export function generate(seed: number, count: number, features: Features = {}): Case[] {
  const streams = fc.sample(fc.noBias(fc.infiniteStream(fc.nat(2 ** 20))), {
    seed,
    numRuns: count,
  });
  return streams.map((stream) => {
    const dice = diceOf(stream);
    const { below, pick } = dice;
    const shape = modelOf(dice, features);
    const places = placesIn(dice, shape, features);
    const questions = times(25, () => ({
      alternatives: times(pick([1, 1, 1, 2]), () =>
        times(pick([1, 1, 2]), () => pick(CONTEXT_NAMES)),
      ),
      ...writeOf(dice, shape, places, features),
      ...(features.states && below(4) > 0 && { state: pick(STATES) }),
    }));
    return { shape, policy: policyOf(dice, shape, places, features), questions };
  });
}
