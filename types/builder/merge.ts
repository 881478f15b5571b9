// Excess keys are only reported on fresh literals, so `merge` looks at the keys of its argument.
import type { IsAny, UnionToIntersection } from 'type-fest';
import type { Heads, IsClosed, IsOpen } from '../access/access.js';
import type { Spelling } from '../access/grant.js';
import type { Indivisible, IsMergeable, OpenDataKeys } from '../access/keys.js';
import type { BodyStep, ItemStep } from '../access/layout.js';
import type { PlainList } from '../access/plain-lists.js';
import type { IsLimited, IsUnspelled, ListedValues } from '../access/value-lists.js';
import type { PatchOf } from '../input/patch.js';
import type { LookUp, NameOf } from '../shape/literals.js';
import type {
  DeclaredKeys,
  HasPatterns,
  HasReadonly,
  IsPlainData,
  PatternKeys,
} from '../shape/members.js';
import type { EnterAll, MethodsIn } from '../shape/paths.js';
import type { AnyIndex, Leaf, List } from '../shape/values.js';
import type {
  ListedNotLiteral,
  NoSuchField,
  OnlyListed,
  OnlyPartlyWritable,
  Refused,
} from '../table/messages.js';
import type { NotWritable } from './reasons.js';

/** Why a key is refused, and a shape that the argument fails at that key. */
type Refusal<Reason = unknown, Shape = unknown> = [reason: Reason, shape: Shape];

/** `any` is assignable to everything but `never`. */
type Refuse<Given, Reason> = Refusal<Reason, IsAny<Given> extends true ? never : Refused<Reason>>;

/** An item has no key to point at, so the error is at the list. */
type AtList<Found, Reasons = LookUp<Found, 0>> = [Found] extends [never]
  ? never
  : Refusal<Reasons, Refused<Reasons>>;

type ItemRefusals<Given, Boxes, Access, Name, Path extends string> = Given extends List
  ? IsOpen<Access, AnyIndex> extends true
    ? never
    : AtList<Refusals<Given[number], EnterAll<Boxes, '*'>, ItemStep<Access>, Name, `${Path}.*.`>>
  : never;

type ItemsOf<Value> = Value extends List ? Value[number] : never;

/** Of the values without fields, only a list of plain values can go into what may not be replaced. */
type IndivisibleRefusals<
  Given,
  Boxes,
  Access,
  Name,
  Path extends string,
  Plain = PlainList<LookUp<Boxes, 0>, Access>,
> = [Given, [Plain] extends [never] ? false : true] extends [List | undefined, true]
  ? IsLimited<Access, AnyIndex> extends true
    ? AtList<ValueRefusals<ItemsOf<Given>, ItemsOf<Plain>, Name, `${Path}.*`>>
    : never
  : Refuse<
      Given,
      [EnterAll<Boxes, '*'>] extends [never]
        ? NotWritable<Name, Path>
        : OnlyPartlyWritable<Name, Path>
    >;

type PartRefusals<Given, Boxes, Access, Name, Path extends string> =
  IsClosed<Access> extends true
    ? Refuse<Given, NotWritable<Name, Path>>
    : IsAny<Given> extends true
      ? never
      : [Extract<Given, Indivisible<Access>>, IsMergeable<LookUp<Boxes, 0>, Access>] extends [
            undefined,
            true,
          ]
        ? | Refusals<Exclude<Given, List>, Boxes, Access, Name, `${Path}.`>
          | ItemRefusals<Given, Boxes, Access, Name, Path>
        : IndivisibleRefusals<Given, Boxes, Access, Name, Path>;

type ValueRefusals<Given, Listed, Name, Path extends string> = [Given] extends [Listed | undefined]
  ? never
  : Refusal<OnlyListed<Name, Path, Spelling<Listed>>, Listed>;

/** Beside its listed values, a key may hold objects that are partly writable. */
type ObjectRefusals<Given, Boxes, Access, Name, Path extends string> = [Given] extends [never]
  ? never
  : PartRefusals<Given, Boxes, Access, Name, Path>;

/** The compiler types a computed key as any `string` or `number`, whatever its brand. */
type EnterKey<Boxes, Key> = [EnterAll<Boxes, Key>] extends [never]
  ? string extends Key
    ? EnterPatterns<Boxes>
    : number extends Key
      ? EnterPatterns<Boxes>
      : never
  : EnterAll<Boxes, Key>;

type EnterPatterns<Boxes> = Boxes extends [infer Value]
  ? EnterAll<Boxes, PatternKeys<Exclude<Value, Leaf | List>>>
  : never;

/** `Key` is looked up in the model, and `Rule` in the table. */
type MemberRefusals<Given, Boxes, Access, Key, Rule, Name, Path extends string> = [
  Given,
  IsAny<Given>,
] extends [undefined, false]
  ? never
  : [EnterKey<Boxes, Key>] extends [never]
    ? Refuse<Given, NoSuchField<Path>>
    : IsOpen<Access, Rule, MethodsIn<Boxes>> extends true
      ? never
      : Key extends MethodsIn<Boxes>
        ? Refuse<Given, NotWritable<Name, Path>>
        : IsLimited<Access, Rule, LookUp<EnterKey<Boxes, Key>, 0>> extends true
          ? [IsUnspelled<Access, Rule>, Given] extends [true, string | number | undefined]
            ? Refuse<Given, ListedNotLiteral>
            : | ValueRefusals<
                  Exclude<Given, object>,
                  ListedValues<LookUp<EnterKey<Boxes, Key>, 0>, Access, Rule>,
                  Name,
                  Path
                >
              | ObjectRefusals<
                  Extract<Given, object>,
                  EnterKey<Boxes, Key>,
                  BodyStep<Access, Rule>,
                  Name,
                  Path
                >
          : PartRefusals<Given, EnterKey<Boxes, Key>, BodyStep<Access, Rule>, Name, Path>;

/** An index signature stands for harmless keys only if the type writes out each denied one. */
type RuleFor<Given, Key, Access> =
  Key extends DeclaredKeys<Given>
    ? Key
    : Heads<Access, 'deny'> extends NameOf<DeclaredKeys<Given>> | '*'
      ? '*'
      : Key;

type AtKey<Key extends PropertyKey, Found> = Found extends Refusal
  ? Refusal<Found[0], { [Only in Key]: Found[1] }>
  : never;

type KeyRefusals<Given, Boxes, Access, Name, Walked extends string, Key> = Key extends keyof Given &
  (string | number)
  ? AtKey<
      Key,
      MemberRefusals<
        Given[Key],
        Boxes,
        Access,
        Key,
        RuleFor<Given, Key, Access>,
        Name,
        `${Walked}${Key}`
      >
    >
  : never;

type Refusals<Given, Boxes, Access, Name, Walked extends string> = Given extends object
  ? HasPatterns<Given> extends false
    ? KeyRefusals<
        Given,
        Boxes,
        Access,
        Name,
        Walked,
        Exclude<keyof Given, PlainlyOpen<Boxes, Access>>
      >
    : | KeyRefusals<Given, Boxes, Access, Name, Walked, DeclaredKeys<Given>>
      | KeyRefusals<Given, Boxes, Access, Name, Walked, PatternKeys<Given>>
  : never;

/** A key that the model declares and that is wholly writable needs no closer look. */
type PlainlyOpen<Boxes, Access> = Boxes extends [unknown]
  ? IsPlainData<Boxes[0]> extends true
    ? OpenDataKeys<Boxes[0], Access>
    : never
  : never;

/** A literal, inferred as readonly, gets its error at the key. A variable gets a single line. */
type Expected<Given, Patch, Found> = [Found] extends [never]
  ? Patch
  : true extends HasReadonly<Given>
    ? UnionToIntersection<LookUp<Found, 1>>
    : Refused<LookUp<Found, 0>>;

/** The patch type, or else a type that the argument fails, and that says why. */
export type MergeArgument<Given, Data, Access, Name, Walked extends string = ''> =
  IsAny<Given> extends true
    ? PatchOf<Data, Access>
    : Expected<Given, PatchOf<Data, Access>, Refusals<Given, [Data], Access, Name, Walked>>;
