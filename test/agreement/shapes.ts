// The shape of a generated model, and the values and paths that it has.

export type Shape =
  | { kind: 'leaf'; type: string }
  | { kind: 'object'; fields: Record<string, Shape>; absent: '' | 'null' | 'undefined' }
  /** The object, or a string. */
  | { kind: 'union'; fields: Record<string, Shape> }
  /** Two objects that a tag tells apart. Only the first has the fields in `extra`. */
  | { kind: 'tagged'; fields: Record<string, Shape>; extra: string[] }
  /** Each field has a setter. `hidden` ones are private. `mutator` is one more method. */
  | { kind: 'class'; fields: Record<string, Shape>; hidden: string[]; mutator: string }
  | { kind: 'array' | 'record' | 'pair'; item: Shape };

export const setterOf = (field: string): string => `set${field[0].toUpperCase()}${field.slice(1)}`;

/** The keys that paths use to enter a value. */
export function membersOf(shape: Shape): [string, Shape][] {
  if (shape.kind === 'leaf') return [];
  if ('fields' in shape) return Object.entries(shape.fields);
  return (shape.kind === 'record' ? ['k', 'j'] : ['0', '1']).map((key) => [key, shape.item]);
}

export function shapeAt(shape: Shape, path: string[]): Shape {
  return path.reduce((outer, key) => membersOf(outer).find(([name]) => name === key)![1], shape);
}

/** The shapes that hold each segment of the path. */
export function holders(shape: Shape, path: string[]): Shape[] {
  return path.map((_, depth) => shapeAt(shape, path.slice(0, depth)));
}

export function pathsTo(shape: Shape, matches: (shape: Shape) => boolean): string[][] {
  const inner = membersOf(shape).flatMap(([key, member]) =>
    pathsTo(member, matches).map((path) => [key, ...path]),
  );
  return matches(shape) ? [[], ...inner] : inner;
}

export const isText = (shape: Shape): boolean => shape.kind === 'leaf' && shape.type === 'string';

export const isNullable = (shape: Shape): boolean =>
  shape.kind === 'object' && shape.absent === 'null';

export const isPlainObject = ({ kind }: Shape): boolean =>
  ['object', 'union', 'tagged', 'record'].includes(kind);

/** A value of the shape, in which each path is there. */
export function valueOf(shape: Shape): unknown {
  if (shape.kind === 'leaf') return 0;
  const members = membersOf(shape).map(([key, member]) => [key, valueOf(member)] as const);
  if (shape.kind === 'array' || shape.kind === 'pair') return members.map(([, value]) => value);
  if (shape.kind !== 'class') return Object.fromEntries(members);

  class Entity {}
  const methods = [shape.mutator, ...members.map(([key]) => setterOf(key))];
  Object.assign(Entity.prototype, Object.fromEntries(methods.map((name) => [name, () => {}])));
  return Object.assign(new Entity(), Object.fromEntries(members));
}
