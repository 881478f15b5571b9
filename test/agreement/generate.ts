// Seeded models, tables and paths.
import fc from 'fast-check';
import type { Policy, Rules } from './reference.js';

export type Shape =
  | { kind: 'leaf'; type: 'string' | 'number' | 'Date' }
  | { kind: 'object'; fields: Record<string, Shape>; absent: '' | 'null' | 'undefined' }
  | { kind: 'union'; fields: Record<string, Shape> }
  | { kind: 'array' | 'record' | 'pair'; item: Shape };

export interface Question {
  /** Each inner list is held at once; the outer one means "one of these". */
  alternatives: string[][];
  path: string[];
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

export function generate(seed: number, count: number, questionsEach: number): Case[] {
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
    const shape: Shape = { kind: 'object', fields: fieldsOf(0), absent: '' };

    const pathIn = (from: Shape, wildcards: boolean): string[] => {
      const [key, member] = pick(membersOf(from));
      const segment = wildcards && below(from.kind === 'array' ? 2 : 4) === 0 ? '*' : key;
      const stops = member.kind === 'leaf' || below(wildcards ? 2 : 4) === 0;
      return [segment, ...(stops ? [] : pathIn(member, wildcards))];
    };
    const rulePaths = (limit: number) =>
      times(below(limit + 1), () => pathIn(shape, true).join('.'));
    const rulesOf = (index: number): Rules => ({
      allow: rulePaths(5),
      ...(below(2) === 0 && { deny: rulePaths(2) }),
      ...(below(2) === 0 && { extends: CONTEXT_NAMES.slice(index + 1).filter(() => below(2)) }),
    });
    const table = Object.fromEntries(CONTEXT_NAMES.map((name, index) => [name, rulesOf(index)]));

    const questions = times(questionsEach, () => ({
      alternatives: times(pick([1, 1, 1, 2]), () =>
        times(pick([1, 1, 2]), () => pick(CONTEXT_NAMES)),
      ),
      path: pathIn(shape, false),
    }));
    return { shape, policy: { table, immutable: below(3) ? [] : rulePaths(1) }, questions };
  });
}
