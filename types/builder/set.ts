import type { IsAny } from 'type-fest';
import type { IsClosed, IsOpen, ParentAccess, Step } from '../access/access.js';
import type { NameOf } from '../shape/literals.js';
import type { At, EnterAll, LastStop, MethodsIn, Segments, Stop } from '../shape/paths.js';
import type {
  NoSuchField,
  NotWritable,
  OnlyPartlyWritable,
  PathNotLiteral,
  Refused,
} from '../table/messages.js';

type LeadingToWrites<Boxes, Access, Segment> = Segment extends string
  ? IsOpen<Access, Segment> extends true
    ? Segment
    : [EnterAll<EnterAll<Boxes, Segment>, '*'>] extends [never]
      ? never
      : IsClosed<Step<Access, Segment>> extends true
        ? never
        : Segment
  : never;

type WritablePathsFrom<Boxes, Access, Walked extends string, Path extends string> =
  LeadingToWrites<Boxes, Access, Segments<Boxes>> extends infer Found extends string
    ? [Found] extends [never]
      ? Refused<NoSuchField<Path>>
      : `${Walked}${Found}`
    : never;

type VerdictAt<End extends Stop, Access, Name, Path extends string> = [
  EnterAll<End[0], Exclude<End[2], '*'>>,
] extends [never]
  ? WritablePathsFrom<End[0], Access, End[1], Path>
  : IsOpen<Access, End[2], NameOf<MethodsIn<End[0]>>> extends true
    ? Path
    : [LeadingToWrites<End[0], Access, End[2]>] extends [never]
      ? Refused<NotWritable<Name, Path>>
      : Refused<OnlyPartlyWritable<Name, Path>>;

type JudgedPath<End, Access, Name, Path extends string> = End extends Stop
  ? VerdictAt<End, ParentAccess<Access, End[1]>, Name, Path>
  : never;

/**
 * The path if it may be replaced; the reason if not; the writable alternatives if it does not
 * exist.
 */
export type SetPath<Data, Access, Name, Path extends string> =
  IsAny<Path> extends true
    ? never
    : string extends Path
      ? Refused<PathNotLiteral>
      : Path extends unknown
        ? JudgedPath<LastStop<[Data], Path, '*'>, Access, Name, Path>
        : never;

type Unbox<Boxes> = Boxes extends [infer Value] ? Value : never;

export type ValueAt<Data, Path> = Unbox<At<[Data], Path>>;

/** Where the path is one of several, the value has to fit each. */
export type SetValue<Data, Path> = [Path] extends [never]
  ? never
  : (Path extends unknown ? (value: ValueAt<Data, Path>) => void : never) extends (
        value: infer Value,
      ) => void
    ? Value
    : never;
