// The arguments of `set`.
import type { IsClosed, IsOpen, ParentAccess, Step } from '../access/access.js';
import type { Accepted, HasLists, IsLimited } from '../access/value-lists.js';
import type { Unescaped } from '../shape/list-paths.js';
import type { IsIdentical, NameOf, OrElse } from '../shape/literals.js';
import type {
  At,
  EnterAll,
  LastStop,
  MethodsIn,
  OwnerOf,
  Segments,
  Stop,
  Unboxed,
} from '../shape/paths.js';
import type { Leaf, List } from '../shape/values.js';
import type { UnlessInContainer } from '../table/expected-paths.js';
import type { NoSuchField, Refused } from '../table/messages.js';
import type { TemplatesOf } from '../table/parts.js';
import type { OnlyPartlyWritable } from './messages.js';
import type { BlamingKey, NotWritable } from './reasons.js';

type IsLimitedIn<Boxes, Access, Segment> =
  HasLists<Access> extends true
    ? IsLimited<Access, Segment, Unboxed<EnterAll<Boxes, Segment>>>
    : false;

/** The segments at or inside which something can be written. */
type LeadingToWrites<Boxes, Access, Segment> = Segment extends string
  ? true extends IsOpen<Access, Segment> | IsLimitedIn<Boxes, Access, Segment>
    ? Segment
    : [EnterAll<EnterAll<Boxes, Segment>, '*'>] extends [never]
      ? never
      : IsClosed<Step<Access, Segment>> extends true
        ? never
        : Segment
  : never;

/** `Found`, the paths that may have been meant, or an error message if there are none. */
export type OrNoSuchField<Found, End, Path> = OrElse<
  Found,
  UnlessInContainer<End, Refused<NoSuchField<Unescaped<Path>>>>
>;

export type WritablePathsFrom<End extends Stop, Access, Path> = OrNoSuchField<
  `${End[1]}${LeadingToWrites<End[0], Access, Segments<End[0]>>}`,
  End,
  Path
>;

/** `Access` is at the parent of the last segment, and `Root` is at the record. */
type VerdictAt<End extends Stop, Access, Root, Name, Path extends string> = [
  EnterAll<End[0], Exclude<End[2], '*'>>,
] extends [never]
  ? WritablePathsFrom<End, Access, Path>
  : IsOpen<Access, End[2], NameOf<MethodsIn<End[0]>>> extends true
    ? Path
    : IsLimitedIn<End[0], Access, End[2]> extends true
      ? Path
      : Refused<
          BlamingKey<
            Root,
            Name,
            Path,
            [LeadingToWrites<End[0], Access, End[2]>] extends [never]
              ? NotWritable<Name, Path>
              : OnlyPartlyWritable<Name, Path>
          >
        >;

/** Whether `require` was called with this very template, such as `lines.${number}.qty`. */
type IsRequired<Path, Templates> = Templates extends [infer Template]
  ? IsIdentical<Template, Path>
  : never;

type SetVerdict<End, Access, Name, Path extends string> = End extends Stop
  ? VerdictAt<End, ParentAccess<Access, End[1]>, Access, Name, Path>
  : never;

/**
 * The path if it may be written, and an error message if it may not. For a path that does not
 * exist, it gives the writable alternatives. The runtime does the same in `set`.
 */
export type SetPath<Data, Access, Name, Path extends string> =
  true extends IsRequired<Path, TemplatesOf<Name>>
    ? Path
    : Path extends unknown
      ? SetVerdict<LastStop<[Data], Path, '*'>, Access, Name, Path>
      : never;

/**
 * With `exactOptionalPropertyTypes`, an optional field may read as `undefined`, but cannot be
 * assigned it.
 */
type RefusesUndefined<Parent, Key> = Parent extends Leaf | List
  ? never
  : Key extends keyof Parent
    ? { [Only in Key]: undefined } extends Pick<Parent, Key>
      ? false
      : true
    : never;

type Assignable<Value, Data, Path> = undefined extends Value
  ? OwnerOf<Data, Path> extends [infer Parent, unknown, infer Key]
    ? [RefusesUndefined<Parent, Unescaped<Key>>, true] extends [
        true,
        RefusesUndefined<Parent, Unescaped<Key>>,
      ]
      ? Exclude<Value, undefined>
      : Value
    : never
  : Value;

/** What may be assigned at the path. */
export type ValueAt<Data, Path> = Assignable<Unboxed<At<[Data], Path>>, Data, Path>;

export type LastSegment<Path> = Path extends `${string}.${infer Tail}` ? LastSegment<Tail> : Path;

type AcceptedAt<Data, Access, Path> =
  HasLists<Access> extends false
    ? ValueAt<Data, Path>
    : Accepted<ValueAt<Data, Path>, ParentAccess<Access, Path>, LastSegment<Path>>;

/** The value for `set`, once there is a path. For a union of paths, it has to fit each of them. */
export type SetValue<Data, Access, Path> = [Path] extends [never]
  ? never
  : [Path] extends ['']
    ? unknown
    : (Path extends unknown ? (value: AcceptedAt<Data, Access, Path>) => void : never) extends (
          value: infer Value,
        ) => void
      ? Value
      : never;
