// Finds the methods to remove for reasons that the access to a nested or locked object cannot show:
// a `deny` that names one, since a closed access has no denies left, and a nested entry of
// `mutators` that lists a locked path outside its object. Each gets the entry `Withdrawn`.
import type { Dotted, LookUp, LookUpEach, Members } from '../shape/literals.js';
import type { FunctionKeys } from '../shape/members.js';
import type { PlainFunctionKeys } from '../shape/methods.js';
import type { MethodOwner, OwnerOf } from '../shape/paths.js';
import type { Listed, MaybeListed, SurelyListed } from '../table/listed.js';
import type { AnyModel, DataOf, OptionsOf, TableOf } from '../table/parts.js';
import type { WithState } from '../table/states.js';
import type { IsWhole } from './access.js';
import type { Withdrawn } from './forbidden-methods.js';

/** A context's own rules, and those that its `when` adds in any of the states. */
type RulesIn<Rules, States> = Rules | LookUpEach<LookUpEach<Rules, 'when'>, States>;

type AllRules<Of extends AnyModel, Contexts = Members<TableOf<Of>>> = Of extends WithState
  ? Contexts | Members<LookUpEach<Contexts, 'when'>>
  : Contexts;

type NestedMethods<Data, Paths> = Paths extends unknown
  ? OwnerOf<Data, Paths> extends [infer Owner, unknown, infer Method]
    ? Method extends PlainFunctionKeys<Owner>
      ? Paths
      : never
    : never
  : never;

/** Those of the paths that name a method. */
type MethodPaths<Data, Paths> =
  (Paths & PlainFunctionKeys<Data>) | NestedMethods<Data, Paths & Dotted>;

/** The methods that a rule of this kind names anywhere in the table. */
export type MethodsInRules<Of extends AnyModel, Kind> = string extends keyof TableOf<Of>
  ? never
  : MethodPaths<DataOf<Of>, Listed<AllRules<Of>, Kind>>;

/** The `Methods` that a context denies, or inherits as denied and does not allow again. */
type DeniedTo<Table, Names, States, Methods> = [Methods] extends [never]
  ? never
  : Names extends keyof Table
    ? | (Methods & Listed<RulesIn<Table[Names], States>, 'deny'>)
      | DeniedTo<
          Table,
          Listed<Table[Names], 'extends'>,
          States,
          Exclude<Methods, SurelyListed<Table[Names], 'allow'>>
        >
    : never;

/**
 * The `Methods` that each held context denies. With no known context that is all of them, so every
 * view is assignable to the read-only one.
 */
type DeniedToAll<Table, Selector, States, Methods> = Selector extends { for: infer Inner }
  ? DeniedToAll<Table, Inner, States, Methods>
  : Selector extends keyof Table
    ? DeniedTo<Table, Selector, States, Methods>
    : Selector extends readonly [infer First, ...infer Others]
      ? DeniedToAll<Table, Others, States, DeniedToAll<Table, First, States, Methods>>
      : Methods;

type MutatorsOf<Of extends AnyModel> = Extract<LookUp<OptionsOf<Of>, 'mutators'>, object>;

type NestedEntries<Of extends AnyModel> =
  OptionsOf<Of> extends { mutators: infer Mutators } ? keyof Mutators & Dotted : never;

/** `'cart.pay': ['paid']` has the path `paid` outside its cart. */
type PathsOutside<Of extends AnyModel, Entry> =
  MethodOwner<DataOf<Of>, Entry> extends [unknown, `${infer Owner}.`, unknown]
    ? Exclude<MaybeListed<MutatorsOf<Of>, Entry>, Owner | `${Owner}.${string}`>
    : never;

type LockedOutside<Of extends AnyModel, Access, Entries> = Entries extends unknown
  ? false extends IsWhole<Access, PathsOutside<Of, Entries>>
    ? Entries
    : never
  : never;

type WithEntries<Access, Data, Entries> = [keyof Entries] extends [never]
  ? Access
  : Access extends [infer Granted, ...unknown[]]
    ? [
        Granted,
        Data,
        (Access extends [unknown, unknown, infer Mutators]
          ? Omit<Mutators, keyof Entries>
          : unknown) &
          Entries,
      ]
    : never;

type NoContextEntry = { '<no context>': [] };

/**
 * The access of `Writable<Model, []>`. Its unclassified methods are optional, so that a view from
 * which another table has removed them is assignable to it, as that of a subclass may be.
 */
export type WithoutContext = [unknown, unknown, NoContextEntry];

export type MarkedWithoutContext<Access, Data> = [FunctionKeys<Data>] extends [never]
  ? Access
  : WithEntries<Access, Data, NoContextEntry>;

type NoDeny = object & { deny?: never };

/** Testing a table against it costs no instantiations, unlike a search of its rules. */
type TableWithoutDeny = Record<string, NoDeny & { when?: Record<string, NoDeny> }>;

/** Whether any context could have such a method. Few tables do, and the others skip the search. */
export type MayWithdraw<Of extends AnyModel> =
  | NestedEntries<Of>
  | (TableOf<Of> extends TableWithoutDeny ? never : MethodsInRules<Of, 'deny'>) extends never
  ? false
  : true;

/** The access to a record, with those entries. `States` is the names of its possible states. */
export type WithWithdrawn<
  Access,
  Of extends AnyModel,
  Selector,
  States = never,
> = Of extends unknown
  ? WithEntries<
      Access,
      DataOf<Of>,
      Record<
        string &
          (
            | DeniedToAll<TableOf<Of>, Selector, States, MethodsInRules<Of, 'deny'>>
            | LockedOutside<Of, Access, NestedEntries<Of>>
          ),
        Withdrawn
      >
    >
  : never;
