// Excess keys are only reported on fresh literals, so `merge` looks at the keys of its argument.
import type { IsAny, UnionToIntersection } from 'type-fest';
import type { IsClosed, IsOpen, Step } from './access.js';
import type { LookUp, NameOf } from './literals.js';
import type { HasReadonly } from './members.js';
import type { NoSuchField, NotWritable, OnlyPartlyWritable, Refused } from './messages.js';
import type { PatchOf } from './patch.js';
import type { EnterAll, MethodsIn } from './paths.js';
import type { Leaf, List } from './values.js';

/** Why a key is refused, and a shape that the argument fails at that key. */
type Refusal<Reason = unknown, Shape = unknown> = [reason: Reason, shape: Shape];

/** `any` is assignable to everything but `never`. */
type Refuse<Given, Reason> = Refusal<Reason, IsAny<Given> extends true ? never : Refused<Reason>>;

type PartRefusals<Given, Boxes, Access, Name, Path extends string> =
  IsClosed<Access> extends true
    ? Refuse<Given, NotWritable<Name, Path>>
    : IsAny<Given> extends true
      ? never
      : [Extract<Given, Leaf | List>] extends [undefined]
        ? Refusals<Given, Boxes, Access, Name, `${Path}.`>
        : Refuse<Given, OnlyPartlyWritable<Name, Path>>;

type MemberRefusals<Given, Boxes, Access, Key, Name, Path extends string> = [
  Given,
  IsAny<Given>,
] extends [undefined, false]
  ? never
  : [EnterAll<Boxes, Key>] extends [never]
    ? Refuse<Given, NoSuchField<Path>>
    : IsOpen<Access, Key, MethodsIn<Boxes>> extends true
      ? never
      : Key extends MethodsIn<Boxes>
        ? Refuse<Given, NotWritable<Name, Path>>
        : PartRefusals<Given, EnterAll<Boxes, Key>, Step<Access, Key>, Name, Path>;

type AtKey<Key extends PropertyKey, Found> = Found extends Refusal
  ? Refusal<Found[0], { [Only in Key]: Found[1] }>
  : never;

type KeyRefusals<
  Given,
  Boxes,
  Access,
  Name,
  Walked extends string,
  Key extends keyof Given,
> = Key extends symbol
  ? never
  : AtKey<Key, MemberRefusals<Given[Key], Boxes, Access, Key, Name, `${Walked}${NameOf<Key>}`>>;

type Refusals<Given, Boxes, Access, Name, Walked extends string> = Given extends object
  ? KeyRefusals<Given, Boxes, Access, Name, Walked, keyof Given>
  : never;

/** A literal, inferred as readonly, gets its error at the key. A variable gets a single line. */
type Expected<Given, Patch, Found> = [Found] extends [never]
  ? Patch
  : true extends HasReadonly<Given>
    ? UnionToIntersection<LookUp<Found, 1>>
    : Refused<LookUp<Found, 0>>;

/** The patch type, or else a type that the argument fails, and that says why. */
export type MergeArgument<Given, Data, Access, Name> =
  IsAny<Given> extends true
    ? PatchOf<Data, Access>
    : Expected<Given, PatchOf<Data, Access>, Refusals<Given, [Data], Access, Name, ''>>;
