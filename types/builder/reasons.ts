// Chooses the error message for a refused write. If the model has states, the message also names
// those that would permit the write.
import type { AccessIn } from '../access/access-of.js';
import type { HasMark, IsClosed, IsWhole, ParentAccess } from '../access/access.js';
import type { AddMark, ResizeMark } from '../access/grant.js';
import type { BodyAccessAt } from '../access/layout.js';
import type { OrElse } from '../shape/literals.js';
import type { AnyModel, BareName } from '../table/parts.js';
import type { Nameable, PossibleStates, StateName, StatesOf } from '../table/states.js';
import type { ProtectedByKey } from './computed-keys.js';
import type { CouldBe, ForStates, MayNotAdd, MayNotRemove, MayNotWrite } from './messages.js';
import type { PlainName } from './remarks.js';

export type WithOf = { of: AnyModel };

/**
 * The selector for error messages. If the access has the model under `of`, that is copied onto the
 * selector, since `Step` drops it from the access.
 */
export type Writer<Name, Access> = [Access] extends [WithOf]
  ? PlainName<Name> & { for: PlainName<Name>; of: Access['of'] }
  : PlainName<Name>;

/** Whether the list at the path is wholly writable, or has one of the markers. */
export type MayResizeAt<Access, Path, Marks> = Access extends unknown
  ? true extends IsWhole<Access, Path> | HasMark<BodyAccessAt<Access, Path>, Marks>
    ? true
    : false
  : never;

/** `Kind` is the markers that would permit the write, or `'write'` for any write at the path. */
type IsRefused<Access, Path extends string, Kind> = [Kind] extends ['write']
  ? IsClosed<ParentAccess<Access, `${Path}.`>>
  : false extends MayResizeAt<Access, Path, Kind>
    ? true
    : false;

/** The names of the states in which the write would be permitted. */
type Permitting<
  Of extends AnyModel,
  Name,
  Path extends string,
  Kind,
  States = Nameable<StatesOf<Of>>,
> = States extends unknown
  ? IsRefused<AccessIn<Of, BareName<Name>, States>, Path, Kind> extends true
    ? never
    : StateName<States>
  : never;

/** The states are left out of the message if none was given and no state would permit the write. */
type StatesClause<Name, Possible, Elsewhere> = [Name] extends [{ in: unknown }]
  ? ForStates<Exclude<Possible, Elsewhere>, Elsewhere>
  : [Elsewhere] extends [never]
    ? ''
    : ForStates<never, Elsewhere>;

type When<Name, Path extends string, Kind> = [Name] extends [{ of: infer Of extends AnyModel }]
  ? StatesClause<
      Name,
      StateName<Nameable<PossibleStates<Of, Name>>>,
      Permitting<Of, Name, Path, Kind>
    >
  : '';

/** Splits a union of contexts, since each may be refused in different states. */
type EachWriter<Name, Bare = BareName<Name>> = [Name] extends [WithOf]
  ? Bare extends unknown
    ? { for: Bare } & Pick<Name, keyof Name & ('of' | 'in')>
    : never
  : Name;

/** The contexts that are refused in at least one state that the record may be in. */
type Refusing<Name, Path extends string> = Name extends { of: infer Of extends AnyModel }
  ? StateName<Nameable<PossibleStates<Of, Name>>> extends Permitting<Of, Name, Path, 'write'>
    ? never
    : Name
  : Name;

type EachNotWritable<Name, Path extends string> = Name extends unknown
  ? MayNotWrite<Name, Path, When<Name, Path, 'write'>>
  : never;

export type NotWritable<Name, Path extends string> = EachNotWritable<
  OrElse<Refusing<EachWriter<Name>, Path>, Name>,
  Path
>;

/**
 * The message for a path that is refused only because a computed key could be a protected one, and
 * else `Otherwise`. `Access` is the access at `Walked`, where `Path` starts.
 */
export type BlamingKey<
  Access,
  Name,
  Path extends string,
  Otherwise,
  Walked extends string = '',
  Protected = ProtectedByKey<Access, Path>,
> = [Protected] extends [never]
  ? Otherwise
  : MayNotWrite<Name, `${Walked}${Path}`, CouldBe<`${Walked}${string & Protected}`>>;

export type NotAppendable<Name, Path extends string> = MayNotAdd<
  Name,
  Path,
  When<Name, Path, AddMark>
>;

export type NotResizable<Name, Path extends string> = MayNotRemove<
  Name,
  Path,
  When<Name, Path, ResizeMark>
>;
