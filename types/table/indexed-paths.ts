// `At` visits each member of a union, so a table that names a field of each member would cost the
// square of their number. Here an index, made once for each union, finds the members to visit.
import type { IsUnion, Simplify } from 'type-fest';
import type { Fields } from '../shape/fields.js';
import type { NameOf } from '../shape/literals.js';
import type { HasPatterns } from '../shape/members.js';
import type { EnterAll, Unboxed } from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';

/** A member that may have any key is filed under `*`. */
type FiledUnder<Value> = Value extends List
  ? '*'
  : HasPatterns<Value> extends true
    ? '*'
    : NameOf<keyof Fields<Value>>;

type ByField<Objects> = Simplify<{ [Value in Objects as FiledUnder<Value>]: [Value] }>;

/** For each field, the boxed members that have it. It is empty unless there are several objects. */
type IndexOf<Boxes> = [Boxes] extends [unknown]
  ? IsUnion<Exclude<Unboxed<Boxes>, Leaf>> extends true
    ? ByField<Exclude<Unboxed<Boxes>, Leaf>>
    : {}
  : never;

type Filed<Boxes, Field, Index> = Field extends keyof Index
  ? Index[Field | (keyof Index & '*')]
  : Boxes;

/**
 * The boxed values, without members of a union that are sure to lack the field. Most fields pass
 * the first test, and need no index.
 */
export type Owners<Boxes, Field> = Field extends '*' | keyof (Boxes[0 & keyof Boxes] & {})
  ? Boxes
  : Filed<Boxes, Field, IndexOf<Boxes>>;

type FourSegments = `${string}.${string}.${string}.${string}`;

/**
 * A rule's path may have 12 segments. From about 16, `Grants` reaches the compiler's limit on
 * depth. The runtime does the same in `expectPath`.
 */
export type TooLong = `${FourSegments}.${FourSegments}.${FourSegments}.${string}`;

type IndexedAt<Boxes, Path> = Path extends `${infer Segment}.${infer Tail}`
  ? IndexedAt<EnterAll<Owners<Boxes, Segment>, Segment>, Tail>
  : EnterAll<Owners<Boxes, Path>, Path>;

/** `At` for the path of a rule: the boxed types at its end, or `never` if no rule may name it. */
export type RuleTarget<Data, Path> = Path extends TooLong ? never : IndexedAt<[Data], Path>;

/** The objects and lists at a path. */
export type RuleObjects<Data, Path> = Exclude<Unboxed<RuleTarget<Data, Path>>, Leaf>;
