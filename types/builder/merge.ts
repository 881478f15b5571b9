// Checks the argument of `merge`. The compiler reports excess properties only on object literals,
// so a variable with a forbidden key would pass as a `Patch`. These types therefore walk the keys
// of the argument's own type, `Given`, and collect a refusal for each that may not be written.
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
import type { ListedNotLiteral, NoSuchField, Refused } from '../table/messages.js';
import type { OnlyListed, OnlyPartlyWritable } from './messages.js';
import type { BlamingKey, NotWritable } from './reasons.js';

/** The error message for a key, and an object type that rejects the argument at that key. */
type Refusal<Reason = unknown, Shape = unknown> = [reason: Reason, shape: Shape];

/** A value of type `any` is assignable to `Refused`, so it takes `never` to reject one. */
type Refuse<Given, Reason> = Refusal<Reason, IsAny<Given> extends true ? never : Refused<Reason>>;

/** Reports the refusals of items on the list itself, since an item has no key to report them on. */
type AtList<Found, Reasons = LookUp<Found, 0>> = [Found] extends [never]
  ? never
  : Refusal<Reasons, Refused<Reasons>>;

type ItemRefusals<Given, Boxes, Access, Name, Path extends string> = Given extends List
  ? IsOpen<Access, AnyIndex> extends true
    ? never
    : AtList<Refusals<Given[number], EnterAll<Boxes, '*'>, ItemStep<Access>, Name, `${Path}.*.`>>
  : never;

type ItemsOf<Value> = Value extends List ? Value[number] : never;

/**
 * The refusals for a value that cannot be merged field by field, at a key that may not be replaced.
 * Only a list of primitives can be accepted there.
 */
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

/** The refusals for a value at a key that may not be replaced, but may be partly writable. */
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

/** A key with listed values may also take a patch for an object that is partly writable. */
type ObjectRefusals<Given, Boxes, Access, Name, Path extends string> = [Given] extends [never]
  ? never
  : PartRefusals<Given, Boxes, Access, Name, Path>;

/**
 * `EnterAll` for a key of the argument. The compiler widens a computed key to `string` or `number`
 * even if it is branded, so such a key is matched with any index signature.
 */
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

/** The refusals for one member. `Key` is looked up in the model, and `Rule` in the table. */
type MemberRefusals<
  Given,
  Boxes,
  Access,
  Key,
  Rule,
  Name,
  Walked extends string,
  Path extends string = `${Walked}${NameOf<Key>}`,
> = [Given, IsAny<Given>] extends [undefined, false]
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
          : IsClosed<BodyStep<Access, Rule>> extends true
            ? Refuse<Given, BlamingKey<Access, Name, NameOf<Rule>, NotWritable<Name, Path>, Walked>>
            : PartRefusals<Given, EnterKey<Boxes, Key>, BodyStep<Access, Rule>, Name, Path>;

/**
 * The key to look up in the table. An index signature of the argument could contain a denied key,
 * so it counts as `*`, the keys that no rule names, only if the argument declares each denied key
 * separately.
 */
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
      MemberRefusals<Given[Key], Boxes, Access, Key, RuleFor<Given, Key, Access>, Name, Walked>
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

/** The open keys of plain data, which need no further check. */
type PlainlyOpen<Boxes, Access> = Boxes extends [unknown]
  ? IsPlainData<Boxes[0]> extends true
    ? OpenDataKeys<Boxes[0], Access>
    : never
  : never;

/**
 * An inline literal, which is inferred as readonly, gets its error on the refused key. A variable
 * gets one line with the messages.
 */
type Expected<Given, Patch, Found> = [Found] extends [never]
  ? Patch
  : true extends HasReadonly<Given>
    ? UnionToIntersection<LookUp<Found, 1>>
    : Refused<LookUp<Found, 0>>;

/** The patch type, or else a type that rejects the argument and says why. */
export type MergeArgument<Given, Data, Access, Name, Walked extends string = ''> =
  IsAny<Given> extends true
    ? PatchOf<Data, Access>
    : Expected<Given, PatchOf<Data, Access>, Refusals<Given, [Data], Access, Name, Walked>>;
