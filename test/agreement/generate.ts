// Seeded models, tables and paths.
import fc from 'fast-check';
import { STATES, type Policy, type Rules, type StateRules, type Write } from './reference.js';

export type Shape =
  | { kind: 'leaf'; type: string }
  | { kind: 'object'; fields: Record<string, Shape>; absent: '' | 'null' | 'undefined' }
  | { kind: 'union'; fields: Record<string, Shape> }
  | { kind: 'array' | 'record' | 'pair'; item: Shape };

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

const FIELD_NAMES = ['name', 'role', 'meta', 'list', 'constructor', 'x_y', '7'];
const CONTEXT_NAMES = ['a', 'b', 'c', 'd'];

/** The keys that paths use to enter a value. */
export function membersOf(shape: Shape): [string, Shape][] {
  if (shape.kind === 'leaf') return [];
  if ('fields' in shape) return Object.entries(shape.fields);
  return (shape.kind === 'record' ? ['k', 'j'] : ['0', '1']).map((key) => [key, shape.item]);
}

/** The paths to lists of any length. */
function listsIn(shape: Shape): string[][] {
  const inner = membersOf(shape).flatMap(([key, member]) =>
    listsIn(member).map((path) => [key, ...path]),
  );
  return shape.kind === 'array' ? [[], ...inner] : inner;
}

/** A value of the shape, in which each path is there. */
export function valueOf(shape: Shape): unknown {
  if (shape.kind === 'leaf') return 0;
  const members = membersOf(shape).map(([key, member]) => [key, valueOf(member)] as const);
  const isList = shape.kind === 'array' || shape.kind === 'pair';
  return isList ? members.map(([, value]) => value) : Object.fromEntries(members);
}

export function generate(
  seed: number,
  count: number,
  questionsEach: number,
  hasState = false,
): Case[] {
  const streams = fc.sample(fc.noBias(fc.infiniteStream(fc.nat(2 ** 20))), {
    seed,
    numRuns: count,
  });
  return streams.map((stream) => {
    const below = (limit: number) => stream.next().value % limit;
    const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)];
    const times = <Item>(length: number, make: () => Item) => Array.from({ length }, make);

    const fieldsOf = (depth: number): Record<string, Shape> =>
      Object.fromEntries(times(2 + below(4), () => [pick(FIELD_NAMES), shapeOf(depth + 1)]));
    const shapeOf = (depth: number): Shape => {
      const kind =
        depth > 3
          ? 'leaf'
          : pick([
              'leaf',
              'leaf',
              'leaf',
              'object',
              'object',
              'union',
              'array',
              'record',
              'pair',
            ] as const);
      if (kind === 'leaf') return { kind, type: pick(['string', 'number', 'Date'] as const) };
      if (kind === 'union') return { kind, fields: fieldsOf(depth) };
      if (kind !== 'object') return { kind, item: shapeOf(depth + 1) };
      return {
        kind,
        fields: fieldsOf(depth),
        absent: pick(['', '', 'null', 'undefined'] as const),
      };
    };
    const status: Shape = { kind: 'leaf', type: STATES.map((state) => `'${state}'`).join(' | ') };
    const shape: Shape = {
      kind: 'object',
      fields: { ...fieldsOf(0), ...(hasState && { status }) },
      absent: '',
    };

    const pathIn = (from: Shape, wildcards: boolean): string[] => {
      const [key, member] = pick(membersOf(from));
      const segment = wildcards && below(from.kind === 'array' ? 2 : 4) === 0 ? '*' : key;
      const stops = member.kind === 'leaf' || below(wildcards ? 2 : 4) === 0;
      return [segment, ...(stops ? [] : pathIn(member, wildcards))];
    };
    const rulePaths = (limit: number) =>
      times(below(limit + 1), () => pathIn(shape, true).join('.'));
    const some = <Item>(items: Item[]) => items.filter(() => below(2));
    const lists = listsIn(shape);
    const listsOf = (allows: number): StateRules => ({
      allow: rulePaths(allows),
      ...(below(2) === 0 && { deny: rulePaths(2) }),
      ...(hasState && lists.length > 0 && below(3) === 0 && { resize: [pick(lists).join('.')] }),
    });
    const rulesOf = (index: number): Rules => ({
      ...listsOf(hasState ? 3 : 5),
      ...(below(2) === 0 && { extends: some(CONTEXT_NAMES.slice(index + 1)) }),
      ...(hasState && {
        when: Object.fromEntries(
          some(STATES).map((state) => [state, { ...listsOf(4), to: some(STATES) }]),
        ),
      }),
    });
    const table = Object.fromEntries(CONTEXT_NAMES.map((name, index) => [name, rulesOf(index)]));

    const writeOf = (): Write => {
      const kind = hasState ? below(4) : undefined;
      if (kind === 0) return { path: ['status'], target: pick(STATES) };
      if (kind === 1 && lists.length > 0) return { path: pick(lists), resizes: true };
      const path = pathIn(shape, false);
      return path[0] === 'status' ? { path, target: pick(STATES) } : { path };
    };
    const questions = times(questionsEach, () => ({
      alternatives: times(pick([1, 1, 1, 2]), () =>
        times(pick([1, 1, 2]), () => pick(CONTEXT_NAMES)),
      ),
      ...writeOf(),
      ...(hasState && below(4) > 0 && { state: pick(STATES) }),
    }));
    const options = {
      immutable: below(3) ? [] : rulePaths(1),
      ...(hasState && { state: 'status' as const }),
    };
    return { shape, policy: { table, options }, questions };
  });
}
