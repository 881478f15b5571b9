import type { IsAny, Simplify } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { Dotted, Head, LookUp, Members } from '../shape/literals.js';
import type { HasPatterns, PatternKeys } from '../shape/members.js';
import type { Segments } from '../shape/paths.js';
import type { CheckedPath } from '../table/expected-paths.js';
import type { Listed } from '../table/listed.js';
import type { NotKnownYet } from '../table/messages.js';
import type {
  AnyModel,
  ContextName,
  ContextSelector,
  DataOf,
  OptionsOf,
  TableOf,
} from '../table/parts.js';
import type { GivenStates, Selected, StateArgument } from '../table/states.js';
import type { AccessOf } from './access-of.js';
import type { CommonKeys, IsAllOpen, IsClosed, IsOpen, IsWhole, Step } from './access.js';
import type { LimitedKeysOf, OpenKeysOf } from './keys.js';
import type { LimitedPaths } from './own-grants.js';

export type OpenFields<Data, Access> = Data extends unknown
  ? OpenKeysOf<Fields<Data>, Access>
  : never;

/** The fields that a builder has a setter for. */
export type SettableFields<Data, Access> =
  OpenFields<Data, Access> | LimitedKeysOf<Fields<Data>, Access>;

/**
 * The settable fields as plain strings: enum members become their values, and numbers are dropped.
 */
export type SettableNames<Data, Access> =
  SettableFields<Data, Access> extends infer Keys ? `${string & Keys}` : never;

type OpenPatterns<Data, Access> = Data extends unknown
  ? IsAllOpen<Access> extends true
    ? PatternKeys<Data>
    : never
  : never;

type OpenTopLevel<Data, Access> = OpenFields<Data, Access> | OpenPatterns<Data, Access>;

/**
 * The top-level fields that a context may replace whole.
 *
 * @example
 * ```ts
 * import type { Model, WritableKeys } from 'writable-by';
 *
 * type Notes = Model<{ id: number; text: string }, { author: { allow: ['*']; deny: ['id'] } }>;
 * const text: WritableKeys<Notes, 'author'> = 'text';
 * const id: WritableKeys<Notes, 'author'> = 'id'; // error: not assignable
 * ```
 */
export type WritableKeys<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  States extends StateArgument<Of> = any,
> = Deferred<
  Of | Selected<Name, States>,
  OpenTopLevel<DataOf<Of>, AccessOf<Of, Selected<Name, States>>>,
  keyof DataOf<Of> & NotKnownYet
>;

/** `true` only if the path is a literal that every alternative of the access may replace. */
type Verdict<Access, Path> =
  IsAny<Path> extends true
    ? false
    : string extends Path
      ? false
      : [Path] extends [never]
        ? false
        : false extends IsWhole<Access, Path>
          ? false
          : true;

/**
 * Whether a context may replace the value at a path: `true` or `false`. A path that the model
 * lacks is a compile error, so a test cannot pass on a typo.
 *
 * @example
 * ```ts
 * import type { CanWrite, Model } from 'writable-by';
 *
 * type Notes = Model<{ id: number; text: string }, { author: { allow: ['text'] } }>;
 * const pinned: CanWrite<Notes, 'author', 'id'> = false;
 * ```
 */
export type CanWrite<
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  Path extends CheckedPath<DataOf<Of>, Path>,
  States extends StateArgument<Of> = any,
> = Deferred<
  Of | Selected<Name, States> | Path,
  Verdict<AccessOf<Of, Selected<Name, States>>, Path>,
  boolean
>;

type WritersAmong<Of extends AnyModel, Path, States, Name = ContextName<Of>> = Name extends unknown
  ? Verdict<AccessOf<Of, Selected<Name, States>>, Path> extends true
    ? Name
    : never
  : never;

/**
 * The contexts that may replace the value at a path. A path that the model lacks is a compile
 * error.
 *
 * @example
 * ```ts
 * import type { Model, WritersOf } from 'writable-by';
 *
 * type Notes = Model<{ pinned: boolean }, { author: {}; admin: { allow: ['*'] } }>;
 * const admin: WritersOf<Notes, 'pinned'> = 'admin';
 * const author: WritersOf<Notes, 'pinned'> = 'author'; // error: not assignable
 * ```
 */
export type WritersOf<
  Of extends AnyModel,
  Path extends CheckedPath<DataOf<Of>, Path>,
  States extends StateArgument<Of> = any,
> = Deferred<Of | Path | GivenStates<States>, WritersAmong<Of, Path, States>, ContextName<Of>>;

/** The rules of each context, and of each of its states. */
type AllRules<Rules> = Rules extends unknown ? Rules | Members<LookUp<Rules, 'when'>> : never;

/** The paths in `deny`, `values`, `immutable` and `frozen`, of all contexts and states. */
export type ProtectedPaths<Of extends AnyModel> =
  | Listed<AllRules<Members<TableOf<Of>>>, 'deny'>
  | LimitedPaths<AllRules<Members<TableOf<Of>>>>
  | Listed<OptionsOf<Of>, 'immutable'>
  | Listed<[Members<LookUp<OptionsOf<Of>, 'frozen'>>], 0>;

type RulePaths<Of extends AnyModel> =
  Listed<AllRules<Members<TableOf<Of>>>, 'allow' | 'resize' | 'append'> | ProtectedPaths<Of>;

type FieldNames<Data> = Data extends unknown
  ? Segments<[Data]> | (HasPatterns<Data> extends true ? '*' : never)
  : never;

type TailsAfter<Paths, First extends string> = Paths extends `${First}.${infer Tail}`
  ? Tail
  : never;

type WholeInside<Access, Paths, First = Head<Paths>> = First extends string
  ? `${First}.${string & WholePaths<Step<Access, First extends '*' ? string : First>, TailsAfter<Paths, First>>}`
  : never;

/** The paths for which `IsWhole` holds, found for all the keys of an object at once. */
type WholePaths<Access, Paths, Keys = Exclude<Paths, Dotted | '*'>> =
  IsClosed<Access> extends true
    ? never
    : | (Keys & CommonKeys<Access, Keys>)
      | ('*' extends Paths ? (IsOpen<Access, string> extends true ? '*' : never) : never)
      | (string extends Paths ? never : WholeInside<Access, Paths & Dotted>);

/** Inverts the paths of each context. Asking for each path in turn would cost their product. */
type WritersIndex<Of extends AnyModel, Paths, States> = Simplify<{
  [
    Name in ContextName<Of> as string &
      Deferred<Of, WholePaths<AccessOf<Of, Selected<Name, States>>, Paths>>
  ]: Name;
}>;

type WritersByPath<Paths, Index> = { [Path in string & Paths]: LookUp<Index, Path> } & {};

type WritersOfAll<
  Of extends AnyModel,
  States,
  Paths = FieldNames<DataOf<Of>> | Exclude<RulePaths<Of>, '*'>,
> = WritersByPath<Paths, WritersIndex<Of, Paths, States>>;

/**
 * Maps each top-level field, and each path that a rule names, to the contexts that may replace it.
 *
 * It does not show `resize`, `append`, `to`, `values` or guards. To pin a whole table in a type
 * test, use `Grants`, which does.
 *
 * @example
 * ```ts
 * import type { Model, Writers } from 'writable-by';
 *
 * type Notes = Model<
 *   { id: number; text: string },
 *   { author: { allow: ['text'] }; admin: { allow: ['*'] } }
 * >;
 * type Table = Writers<Notes>; // { id: 'admin'; text: 'author' | 'admin' }
 * ```
 */
export type Writers<Of extends AnyModel, States extends StateArgument<Of> = any> = Deferred<
  Of | GivenStates<States>,
  WritersOfAll<Of, States>,
  object
>;
