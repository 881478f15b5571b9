import type { IsAny } from 'type-fest';
import type { IsClosed, IsOpen, Step } from './access.js';
import type { NameOf } from './literals.js';
import type {
  NoSuchField,
  NotWritable,
  OnlyPartlyWritable,
  PathNotLiteral,
  Refused,
} from './messages.js';
import type { At, EnterAll, MethodsIn, Segments } from './paths.js';

type LeadingToWrites<Boxes, Access, Segment> = Segment extends string
  ? IsOpen<Access, Segment> extends true
    ? Segment
    : [EnterAll<EnterAll<Boxes, Segment>, '*'>] extends [never]
      ? never
      : IsClosed<Step<Access, Segment>> extends true
        ? never
        : Segment
  : never;

type Offer<Boxes, Access, Walked extends string, Path extends string> =
  LeadingToWrites<Boxes, Access, Segments<Boxes>> extends infer Found extends string
    ? [Found] extends [never]
      ? Refused<NoSuchField<Path>>
      : `${Walked}${Found}`
    : never;

type EnterOne<Boxes, Segment> = Segment extends '*' ? never : EnterAll<Boxes, Segment>;

type Walk<
  Boxes,
  Access,
  Name,
  Path extends string,
  Rest,
  Walked extends string,
> = Rest extends `${infer Segment}.${infer Tail}`
  ? [EnterOne<Boxes, Segment>] extends [never]
    ? Offer<Boxes, Access, Walked, Path>
    : Walk<
        EnterOne<Boxes, Segment>,
        Step<Access, Segment>,
        Name,
        Path,
        Tail,
        `${Walked}${Segment}.`
      >
  : [EnterOne<Boxes, Rest>] extends [never]
    ? Offer<Boxes, Access, Walked, Path>
    : IsOpen<Access, Rest, NameOf<MethodsIn<Boxes>>> extends true
      ? Path
      : [LeadingToWrites<Boxes, Access, Rest>] extends [never]
        ? Refused<NotWritable<Name, Path>>
        : Refused<OnlyPartlyWritable<Name, Path>>;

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
        ? Walk<[Data], Access, Name, Path, Path, ''>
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
