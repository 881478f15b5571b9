// What is left of some input after `check`. It follows the input, since values are not judged.
import type { IsAny, Simplify } from 'type-fest';
import type { IsClosed, IsOpen } from '../access/access.js';
import type { Indivisible, LimitedKeysOf, OpenKeysOf, PartialKeysOf } from '../access/keys.js';
import type { BodyAccessOf, BodyStep, ItemStep } from '../access/layout.js';
import type { NewValue, PlainList } from '../access/plain-lists.js';
import type { IsLimited } from '../access/value-lists.js';
import type { Phase } from '../shape/deferred.js';
import type { AnyKey, LookUp } from '../shape/literals.js';
import type { DeclaredKeys, Member, PatternKeys } from '../shape/members.js';
import type { Anything, Leaf, List } from '../shape/values.js';
import type { AnyModel, DataOf } from '../table/parts.js';
import type { PatchOf } from './patch.js';

/** A key that the patch only rules out has no value but `undefined`. */
type UsableKeys<Patch> = Patch extends unknown
  ? keyof { [Key in keyof Patch as [Patch[Key]] extends [undefined] ? never : Key]: never }
  : never;

type UnknownValues<Keys> = [Keys] extends [PropertyKey] ? { [Key in Keys]?: unknown } : never;

type PatternPart<Input, Access, Patterns> = [Patterns] extends [never]
  ? unknown
  : true extends IsOpen<Access, '*'> | IsLimited<Access, '*'>
    ? { [Key in PropertyKey & Patterns]: LookUp<Input, Key> }
    : IsClosed<BodyStep<Access, '*'>> extends true
      ? unknown
      : {
          [Key in PropertyKey & Patterns]: PermittedInside<
            LookUp<Input, Key>,
            BodyStep<Access, '*'>
          >;
        };

/** A partly writable key is optional, since it is dropped unless it holds a plain object. */
type Parts<Input, Access, Declared extends keyof Input, Open, Partly> = {
  [Key in Declared]: Input[Key];
} & { [Key in PropertyKey & Exclude<Open, Declared>]?: Member<Input, Key> } & {
  [Key in PropertyKey & Partly]?: PermittedInside<Member<Input, Key>, BodyStep<Access, Key>>;
} & PatternPart<Input, Access, PatternKeys<Input>>;

/** `_destroy` is no field, but says that the item is to go. */
type PermittedItem<Item, Access> = Item extends unknown
  ? '_destroy' extends DeclaredKeys<Item>
    ? Simplify<PermittedInside<Item, Access> & { _destroy?: LookUp<Item, '_destroy'> }>
    : PermittedInside<Item, Access>
  : never;

/** A list of plain values is kept whole, or not at all. */
type PermittedValues<Input, Access> = Input extends readonly (infer Item)[]
  ? [PlainList<Input, Access>] extends [never]
    ? never
    : NewValue<Item, Access>[]
  : never;

type PermittedInside<Input, Access> = Anything extends Input
  ? unknown
  : Input extends Indivisible<Access>
    ? PermittedValues<Input, Access>
    : Input extends List
      ? PermittedItem<Input[number], ItemStep<Access>>[]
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
              Exclude<Partly, LimitedKeysOf<Input, Access>>
            >
          >
        : never;

/**
 * Input whose type shows no fields, such as `unknown`, could have any that the context may write.
 */
type PermittedBy<Input, Data, Access> = [
  IsAny<Input> extends true ? never : AnyKey<Exclude<Input, Leaf | List>>,
] extends [never]
  ? UnknownValues<UsableKeys<PatchOf<Data, Access>>>
  : PermittedInside<Input, Access>;

/** An interface, so that a declaration which cannot name it fails at once instead of expanding it. */
interface PermittedPhases<in out Input, in out Of extends AnyModel, in out Name> {
  permitted: (parameter: [Input, Of, Name]) => [Input, Of, Name];
  generic: object;
  [concrete: number]: PermittedBy<Input, DataOf<Of>, BodyAccessOf<Of, Name>>;
}

export type Permitted<Input, Of extends AnyModel, Name> = PermittedPhases<Input, Of, Name>[Phase<
  Of | Name,
  Input
>];
