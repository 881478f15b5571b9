// The run-time check cannot see the model's type, so only the option `fields` can tell it what a
// `*` at the top level covers. Without that, whatever takes a request body is refused. The runtime
// does the same in `lacksFields`.
import type { IsAny } from 'type-fest';
import type { AsOne, Deferred } from '../shape/deferred.js';
import type { Fields } from '../shape/fields.js';
import type { HasPatterns } from '../shape/members.js';
import type { List } from '../shape/values.js';
import type { NeedsAnyField, NeedsFields, Refused } from '../table/messages.js';
import type { AnyModel, BareName, DataOf, OptionsOf, TableOf } from '../table/parts.js';
import type { ResolvedAccess } from './access-of.js';
import type { AllowedPaths } from './access.js';
import type { Wildcards } from './grant.js';

/** Each context that the selector may include. */
type PossibleNames<Of extends AnyModel, Name> =
  IsAny<Name> extends true
    ? keyof TableOf<Of>
    : Name extends List
      ? PossibleNames<Of, Name[number]>
      : Name;

type Verdict<Paths> = Paths & Wildcards extends never ? 'usable' : 'refused';

type NamedValues = object & { readonly '*'?: never; readonly [wildcard: `*.${string}`]: never };

/** Rules that grant only by such lists. Comparing a table with them is cheaper than reading it. */
interface RulesWithin<in out Paths> {
  readonly allow?: Paths;
  readonly resize?: Paths;
  readonly append?: Paths;
  readonly values?: NamedValues;
  readonly when?: Readonly<Record<string, RulesWithin<Paths>>>;
  readonly deny?: unknown;
  readonly extends?: unknown;
  readonly to?: unknown;
}

type PathsUnder<Names> = readonly (Names | `${string & Names}.${string}`)[];

type RulesVerdict<Rules, Expected> = AsOne<Rules> extends AsOne<Expected> ? 'usable' : 'unsure';

type TableVerdict<Table, Names> = '*' extends Names
  ? 'unsure'
  : RulesVerdict<Table[keyof Table], RulesWithin<PathsUnder<Names>>>;

/**
 * A cheap verdict on all the contexts of a model at once, which settles most models. The condition
 * makes the compiler cache it.
 */
export type ModelVerdict<Of extends AnyModel> = Of extends unknown
  ? Deferred<
      Of,
      'fields' extends keyof OptionsOf<Of>
        ? 'usable'
        : TableVerdict<TableOf<Of>, keyof Fields<DataOf<Of>>>,
      'usable'
    >
  : never;

/** The verdict on a selector in any state. A generic one is left to the runtime. */
export type ContextVerdict<Of extends AnyModel, Name> = Deferred<
  Of | Name,
  Verdict<AllowedPaths<ResolvedAccess<Of, PossibleNames<Of, BareName<Name>>>>>,
  'usable'
>;

export type FieldsAdvice<Of extends AnyModel> =
  HasPatterns<DataOf<Of>> extends true ? NeedsAnyField : NeedsFields;

interface Receivers<in out Of extends AnyModel, in out Name> {
  usable: unknown;
  unsure: { usable: unknown; refused: Refused<FieldsAdvice<Of>> }[ContextVerdict<Of, Name>];
}

/**
 * The `this` of a function that takes a context, so that the error on a call has only the advice.
 */
export type UnlessLackingFields<Of extends AnyModel, Name> = Receivers<Of, Name>[ModelVerdict<Of>];
