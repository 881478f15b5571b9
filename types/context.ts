import type { IsAny, IsUnion } from 'type-fest';
import type { Builder } from './builder/builder.js';
import type { Creation, GivenToCreate } from './builder/new-builder.js';
import type { Issue } from './input/issue.js';
import type { Permitted } from './input/permitted.js';
import type { AsOne, Deferred, Phase } from './shape/deferred.js';
import type { IsIdentical, IsPattern, OneLiteral } from './shape/literals.js';
import type { ValidPath } from './shape/paths.js';
import type {
  ActorIn,
  AnyModel,
  BareName,
  ContextSelector,
  DataOf,
  OptionsOf,
  parts,
  Proofs,
  TemplateProofs,
  TemplatesOf,
} from './table/parts.js';
import type { Selected, StateArgument } from './table/states.js';
import type { Writable } from './view/writable.js';

/** A literal is checked against the model. A computed string is left to the runtime. */
type PathArgument<Data, Path> = string extends Path
  ? Path
  : NoInfer<Deferred<Path, ValidPath<Data, Path>>>;

type Requiring<Name, Paths extends string> = Name & { for: Name; require: Record<Paths, true> };

type ProvedLiterals<Name, Paths extends string> = [Name] extends [Proofs<infer Base, infer Earlier>]
  ? Requiring<Base, (string & keyof Earlier) | Paths>
  : Requiring<Name, Paths>;

/** A template such as `lines.${number}.qty`. A union proves none of its members. */
type Template<Path> = string extends Path
  ? never
  : IsUnion<Path> extends true
    ? never
    : IsPattern<Path & string> extends true
      ? [Path]
      : never;

type WithTemplates<Name, Templates> = [Templates] extends [never]
  ? Name
  : Name & TemplateProofs<Templates>;

type Proved<Name, Paths extends readonly string[]> = WithTemplates<
  ProvedLiterals<Name, { [Index in keyof Paths]: OneLiteral<Paths[Index]> }[number]>,
  TemplatesOf<Name> | { [Index in keyof Paths]: Template<Paths[Index]> }[number]
>;

/** A list of unknown length may be empty, and so proves nothing. */
type Certainly<Paths extends readonly string[]> = number extends Paths['length']
  ? []
  : IsUnion<Paths> extends true
    ? []
    : Paths;

/** After `in`, the state is tested at run time, so a view need not be narrowed first. */
type BeforeIn<Of extends AnyModel, Name> = Name extends { in: unknown }
  ? Writable<Of, Extract<BareName<Name>, ContextSelector<Of>>>
  : never;

/** The view is built only for an argument that is not the data's own type. */
type Editable<Of extends AnyModel, Name extends ContextSelector<Of>, Source> = [
  Source,
  DataOf<Of>,
] extends [unknown, unknown]
  ? IsIdentical<Source, DataOf<Of>> extends true
    ? Source
    : DataOf<Of> | Writable<Of, Name> | BeforeIn<Of, Name>
  : never;

interface EditablePhases<
  in out Of extends AnyModel,
  in out Name extends ContextSelector<Of>,
  in out Source,
> {
  editable: (parameter: [Of, Name, Source]) => [Of, Name, Source];
  generic: DataOf<Of> | Writable<Of, Name>;
  [concrete: number]: Editable<Of, Name, Source>;
}

/**
 * The first branch is never taken, and is there to infer `Source`. As a member of a union, it would
 * infer only one member of a union that is given, and so the wrong state.
 */
type RecordToEdit<Of extends AnyModel, Name extends ContextSelector<Of>, Source> =
  AsOne<Source> extends never
    ? Source
    : NoInfer<EditablePhases<Of, Name, Source>[Phase<Of | Name, Source>]>;

interface Starters<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  edit<Source>(object: RecordToEdit<Of, Name, Source>): Builder<Of, Name, Source>;
  create<const Given>(given: GivenToCreate<Given, Of>): Creation<Of, Name, Given>;
}

/**
 * These are apart from `Starters`, and their lists end in a rest, since TypeScript 5.4 cannot call a
 * union of methods that spread a tuple of fixed length.
 */
interface ActorStarters<
  in out Of extends AnyModel,
  Name extends ContextSelector<Of>,
  Actor extends unknown[],
> {
  edit<Source>(object: RecordToEdit<Of, Name, Source>, ...actor: Actor): Builder<Of, Name, Source>;
  create<const Given>(given: GivenToCreate<Given, Of>, ...actor: Actor): Creation<Of, Name, Given>;
}

/** Code for any model may give an actor or not. */
type AnyActor = [actor?: unknown, ...none: never[]];

interface StarterPhases<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  starters: (parameter: Of) => Of;
  generic: ActorStarters<Of, Name, AnyActor>;
  none: Starters<Of, Name>;
  named: ActorStarters<Of, Name, [actor: ActorIn<OptionsOf<Of>>, ...none: never[]]>;
}

type ActorKind<Options> =
  IsAny<Options> extends true ? 'generic' : 'actor' extends keyof Options ? 'named' : 'none';

type StartersOf<Of extends AnyModel, Name extends ContextSelector<Of>> = StarterPhases<
  Of,
  Name
>[Deferred<Of, ActorKind<OptionsOf<Of>>, 'generic'>];

/**
 * What `for` returns: one context of a model, or several held at once.
 *
 * @example
 * ```ts
 * import { model, type Context, type ContextName } from 'writable-by';
 *
 * const Notes = model<{ text: string }>().contexts({ reader: {}, author: { allow: ['text'] } });
 *
 * function isEditable(context: Context<typeof Notes, ContextName<typeof Notes>>): boolean {
 *   return context.can('text');
 * }
 * isEditable(Notes.for('reader'));
 * ```
 */
export interface Context<in out Of extends AnyModel, Name extends ContextSelector<Of>> {
  readonly [parts]: { name: Name };
  /**
   * This context for a record in the given state. Its `edit`, `view` and `create` throw
   * `WriteDeniedError` on a record in another.
   */
  in<const States extends StateArgument<Of>>(
    state: States,
  ): Context<Of, Deferred<Name, Selected<BareName<Name>, States>>>;
  /** The same object, typed as this context's view. */
  view(
    object: DataOf<Of> | Writable<Of, Name> | Deferred<Name, BeforeIn<Of, Name>>,
  ): Writable<Of, Name>;
  /** Whether the table lets the value at the path be replaced whole. A guard may still refuse. */
  can<const Path extends string>(path: PathArgument<DataOf<Of>, Path>): boolean;
  /** This context, typed as able to write the paths. Throws `WriteDeniedError` if it is not. */
  require<const Path extends string, const Others extends readonly string[] = []>(
    path: PathArgument<DataOf<Of>, Path>,
    ...others: { [Index in keyof Others]: PathArgument<DataOf<Of>, Others[Index]> }
  ): Context<
    Of,
    Deferred<Name, Deferred<Path | Others, Proved<Name, [Path, ...Certainly<Others>]>>>
  >;
  /**
   * Splits input into the permitted part and the issues, and never throws. It judges keys, and values
   * only where `to` or `values` lists them. Having no record, it cannot run guards: give its `patch` to
   * a builder, and not straight to the database.
   */
  check<Input>(
    input: Input,
    options?: {
      /** A keyed list holds only the items that it is about, and `_destroy: true` removes one. */
      partialLists?: boolean | undefined;
    },
  ): {
    ok: boolean;
    patch: Deferred<Of | Name, Partial<Permitted<Input, Of, Name>>, object>;
    issues: Issue[];
  };
  /**
   * A builder over the object, which stays untouched until `apply`. A model that names an actor takes
   * one here, for its guards and defaults.
   */
  edit: StartersOf<Of, Name>['edit'];
  /**
   * A builder for a new record. It starts from what the server supplies, which no rule limits.
   */
  create: StartersOf<Of, Name>['create'];
}
