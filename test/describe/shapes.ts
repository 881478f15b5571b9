// Random shapes of data, with values of each, and each as zod and as TypeBox would declare it.
import Type, { type TSchema } from 'typebox';
import { z } from 'zod';
import type { Random } from './random.js';

export const NAMES = ['id', 'a', 'b', 'c'];
export const PRIMITIVES = ['x', 'y', 1, true, null];

export type Shape =
  | { kind: 'string' | 'number' | 'enum' | 'any' }
  | { kind: 'object'; fields: [string, Shape][]; required: string[]; others: Others }
  | { kind: 'record'; keys: 'any' | 'listed' | 'pattern'; of: Shape }
  | { kind: 'list' | 'tuple' | 'nullable' | 'named'; of: Shape }
  | { kind: 'union' | 'exclusive' | 'intersection'; of: Shape; and: Shape };
type Others = 'unsaid' | 'strict' | 'loose';

export function objectShape(random: Random, depth: number, others?: Others): Shape {
  const names = random.some(NAMES, 0.7);
  return {
    kind: 'object',
    fields: names.map((name) => [name, anyShape(random, name === 'id' ? 0 : depth - 1)]),
    required: random.some(names, 0.08),
    others: others ?? random.pick(['unsaid', 'strict', 'loose']),
  };
}

function anyShape(random: Random, depth: number): Shape {
  const scalar = (): Shape => ({ kind: random.pick(['string', 'number', 'enum', 'any']) });
  if (depth <= 0) return scalar();
  const object = (others?: Others): Shape => objectShape(random, depth, others);
  const member = (): Shape => (random.chance(0.8) ? object() : scalar());
  return random.pick<() => Shape>([
    scalar,
    object,
    () => ({ kind: 'record', keys: random.pick(['any', 'listed', 'pattern']), of: member() }),
    () => ({ kind: random.pick(['list', 'list', 'tuple']), of: member() }),
    () => ({ kind: random.pick(['nullable', 'named']), of: anyShape(random, depth) }),
    () => ({ kind: random.pick(['union', 'exclusive']), of: object(), and: member() }),
    () => ({ kind: 'intersection', of: object('loose'), and: objectShape(random, 1, 'loose') }),
  ])();
}

/** Each path into the shape, and whether a list is there. */
export function pathsOf(shape: Shape, path: string[] = []): { path: string; isList: boolean }[] {
  const here = { path: path.join('.'), isList: shape.kind === 'list' || shape.kind === 'tuple' };
  const under = (keys: string[], inner: Shape) =>
    keys.flatMap((key) => pathsOf(inner, [...path, key]));
  const own = path.length > 0 ? [here] : [];
  if (shape.kind === 'object') {
    return [...own, ...shape.fields.flatMap(([name, inner]) => under([name], inner))];
  }
  if (shape.kind === 'record') return [...own, ...under(['*', 'a'], shape.of)];
  if (!('of' in shape)) return own;
  if (here.isList) return [...own, ...under(['*'], shape.of)];
  return [...pathsOf(shape.of, path), ...('and' in shape ? pathsOf(shape.and, path) : [])];
}

/** Mostly a value of the shape. */
export function valueOf(shape: Shape, random: Random): unknown {
  if (random.chance(0.03)) return random.pick(PRIMITIVES);
  const inner = (): unknown => valueOf((shape as { of: Shape }).of, random);
  switch (shape.kind) {
    case 'string':
    case 'enum':
      return random.pick(['x', 'y']);
    case 'number':
      return 1;
    case 'any':
      return random.pick([...PRIMITIVES, { a: 1 }]);
    case 'object': {
      const sent = shape.fields.filter(
        ([name]) => shape.required.includes(name) || random.chance(0.6),
      );
      const extra = shape.others === 'loose' && random.chance(0.3) && { [random.pick(NAMES)]: 'x' };
      const fields = sent.map(([name, each]) => [name, valueOf(each, random)]);
      return { ...extra, ...Object.fromEntries(fields) };
    }
    case 'record':
      return Object.fromEntries(random.some(['a', 'b'], 0.6).map((key) => [key, inner()]));
    case 'list':
      return random.times(2, inner);
    case 'tuple':
      return [inner(), inner()];
    case 'nullable':
      return random.chance(0.2) ? null : inner();
    case 'named':
      return inner();
    default:
      return valueOf(random.pick([shape.of, shape.and]), random);
  }
}

let named = 0;

export function toZod(shape: Shape): z.ZodType {
  switch (shape.kind) {
    case 'string':
    case 'number':
    case 'any':
      return z[shape.kind]();
    case 'enum':
      return z.enum(['x', 'y']);
    case 'object': {
      const fields = shape.fields.map(([name, each]) => [
        name,
        shape.required.includes(name) ? toZod(each) : toZod(each).optional(),
      ]);
      const make = { unsaid: z.object, strict: z.strictObject, loose: z.looseObject }[shape.others];
      return make(Object.fromEntries(fields));
    }
    case 'record':
      if (shape.keys === 'any') return z.record(z.string(), toZod(shape.of));
      if (shape.keys === 'listed') return z.partialRecord(z.enum(['a', 'b']), toZod(shape.of));
      return z.looseRecord(z.string().regex(/^[ab]/), toZod(shape.of));
    case 'list':
      return z.array(toZod(shape.of));
    case 'tuple':
      return z.tuple([toZod(shape.of)], toZod(shape.of));
    case 'nullable':
      return toZod(shape.of).nullable();
    case 'named':
      return toZod(shape.of).meta({ id: `Named${named++}` });
    case 'union':
      return z.union([toZod(shape.of), toZod(shape.and)]);
    case 'exclusive':
      return z.xor([toZod(shape.of), toZod(shape.and)]);
    case 'intersection':
      return z.intersection(toZod(shape.of), toZod(shape.and));
  }
}

export function toTypeBox(shape: Shape): TSchema {
  switch (shape.kind) {
    case 'string':
      return Type.String();
    case 'number':
      return Type.Number();
    case 'any':
      return Type.Unknown();
    case 'enum':
      return Type.Enum(['x', 'y']);
    case 'object': {
      const fields = shape.fields.map(([name, each]) => [
        name,
        shape.required.includes(name) ? toTypeBox(each) : Type.Optional(toTypeBox(each)),
      ]);
      const others =
        shape.others === 'unsaid' ? {} : { additionalProperties: shape.others === 'loose' };
      return Type.Object(Object.fromEntries(fields), others);
    }
    case 'record': {
      const propertyNames = Type.Union([Type.Literal('a'), Type.Literal('b')]);
      const settings = shape.keys === 'listed' ? { propertyNames } : {};
      return Type.Record(Type.String(), toTypeBox(shape.of), settings);
    }
    case 'list':
      return Type.Array(toTypeBox(shape.of));
    case 'tuple':
      return Type.Tuple([toTypeBox(shape.of), toTypeBox(shape.of)]);
    case 'nullable':
      return Type.Union([toTypeBox(shape.of), Type.Null()]);
    case 'named': {
      const name = `Named${named++}`;
      return Type.Cyclic({ [name]: toTypeBox(shape.of) }, name);
    }
    case 'union':
    case 'exclusive':
      return Type.Union([toTypeBox(shape.of), toTypeBox(shape.and)]);
    case 'intersection':
      return Type.Intersect([toTypeBox(shape.of), toTypeBox(shape.and)]);
  }
}
