// The type of what `check` and `restrict` keep of an input. It is derived from the input's type and
// not the model's, since they check keys, and validate a value only where the table lists values.
import type { IsAny, IsUnion, Simplify } from 'type-fest';
import type { IsClosed, IsOpen } from '../access/access.js';
import type { Indivisible, LimitedKeysOf, OpenKeysOf, PartialKeysOf } from '../access/keys.js';
import type { BodyAccessOf, BodyStep, ItemStep } from '../access/layout.js';
import type { NewValue, PlainList } from '../access/plain-lists.js';
import type { IsLimited, ListedValues } from '../access/value-lists.js';
import type { Phase } from '../shape/deferred.js';
import type { AnyKey, LookUp, LookUpEach } from '../shape/literals.js';
import type { DeclaredKeys, Member, PatternKeys } from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { AnyModel, BareName, DataOf } from '../table/parts.js';
import type { PatchOf } from './patch.js';

/** The keys of a patch, without those that it rules out by typing them `undefined`. */
type UsableKeys<Patch> = Patch extends unknown
  ? keyof { [Key in keyof Patch as [Patch[Key]] extends [undefined] ? never : Key]: never }
  : never;

type UnknownValues<Keys> = [Keys] extends [PropertyKey] ? { [Key in Keys]?: unknown } : never;

/**
 * Which listed values can be in the result of `check`:
 *
 * - `shared`: for a known context, the values that all of its possible states permit.
 * - `own`: for a union of contexts or of states given to `in`, those that any one of them permits.
 * - `unknown`: a list of unknown length may contain any context, so no value is ruled out.
 */
type ListsHeld<Name, Bare = BareName<Name>> =
  number extends LookUpEach<Exclude<Bare, string>, 'length'>
    ? 'unknown'
    : true extends IsUnion<Name> | IsUnion<LookUpEach<Name, 'in'>> | HasUnion<Bare>
      ? 'own'
      : 'shared';

type HasUnion<Names> = Names extends List
  ? { [Index in keyof Names]: IsUnion<Names[Index]> }[number]
  : never;

type Limited<Value, Access, Key, Lists> = true extends
  IsOpen<Access, Key> | (Anything extends Value ? true : never)
  ? Value
  : | ListedValues<Exclude<Value, object>, Access, Key, never>
    | (IsClosed<BodyStep<Access, Key>> extends true
        ? never
        : PermittedInside<Extract<Value, object>, BodyStep<Access, Key>, Lists>);

/** The type that is kept at a key that is open or limited. */
type Kept<Value, Access, Key, Lists> = Lists extends 'shared'
  ? Limited<Value, Access, Key, Lists>
  : Lists extends 'own'
    ? Access extends unknown
      ? Limited<Value, Access, Key, Lists>
      : never
    : Value;

type PatternPart<Input, Access, Patterns, Lists> = [Patterns] extends [never]
  ? unknown
  : true extends IsOpen<Access, '*'> | IsLimited<Access, '*'>
    ? { [Key in PropertyKey & Patterns]: Kept<LookUp<Input, Key>, Access, '*', Lists> }
    : IsClosed<BodyStep<Access, '*'>> extends true
      ? unknown
      : {
          [Key in PropertyKey & Patterns]: PermittedInside<
            LookUp<Input, Key>,
            BodyStep<Access, '*'>,
            Lists
          >;
        };

/**
 * A partly writable key becomes optional, since it is dropped unless its value is a plain object.
 */
type Parts<Input, Access, Declared extends keyof Input, Open, Partly, Lists> = {
  [Key in Declared]: Input[Key];
} & {
  [Key in PropertyKey & Exclude<Open, Declared>]?: Kept<Member<Input, Key>, Access, Key, Lists>;
} & {
  [Key in PropertyKey & Partly]?: PermittedInside<Member<Input, Key>, BodyStep<Access, Key>, Lists>;
} & PatternPart<Input, Access, PatternKeys<Input>, Lists>;

/** `_destroy` is kept although it is not a field, since it asks to remove the item. */
type PermittedItem<Item, Access, Lists> = Item extends unknown
  ? '_destroy' extends DeclaredKeys<Item>
    ? Simplify<PermittedInside<Item, Access, Lists> & { _destroy?: LookUp<Item, '_destroy'> }>
    : PermittedInside<Item, Access, Lists>
  : never;

/** A list of primitives is kept or dropped as a whole. */
type PermittedValues<Input, Access> = Input extends readonly (infer Item)[]
  ? [PlainList<Input, Access>] extends [never]
    ? never
    : NewValue<Item, Access>[]
  : never;

type PermittedInside<Input, Access, Lists> = Anything extends Input
  ? unknown
  : Input extends Indivisible<Access>
    ? PermittedValues<Input, Access>
    : Input extends List
      ? PermittedItem<Input[number], ItemStep<Access>, Lists>[]
      : [Exclude<OpenKeysOf<Input, Access>, symbol>, PartialKeysOf<Input, Access>] extends [
            infer Open,
            infer Partly,
          ]
        ? Simplify<
            Parts<
              Input,
              Access,
              keyof Input & Open & DeclaredKeys<Input>,
              Open | LimitedKeysOf<Input, Access>,
              Exclude<Partly, LimitedKeysOf<Input, Access>>,
              Lists
            >
          >
        : never;

/**
 * If the input's type shows no fields, as with `unknown`, any writable field may be in the result.
 */
type PermittedBy<Input, Data, Access, Lists> = [
  IsAny<Input> extends true ? never : AnyKey<Exclude<Input, Leaf | List>>,
] extends [never]
  ? UnknownValues<UsableKeys<PatchOf<Data, Access>>>
  : PermittedInside<Input, Access, Lists>;

/**
 * An interface, so that emitting a declaration that cannot name this type fails at once, instead of
 * expanding it.
 */
interface PermittedPhases<in out Input, in out Of extends AnyModel, in out Name> {
  permitted: (parameter: [Input, Of, Name]) => [Input, Of, Name];
  generic: object;
  [concrete: number]: PermittedBy<Input, DataOf<Of>, BodyAccessOf<Of, Name>, ListsHeld<Name>>;
}

export type Permitted<Input, Of extends AnyModel, Name> = PermittedPhases<Input, Of, Name>[Phase<
  Of | Name,
  Input
>];
