import type { IsUnion } from 'type-fest';
import type { BeforeIn, StartersOf } from './builder/starters.js';
import type { Issue } from './input/issue.js';
import type { Permitted } from './input/permitted.js';
import type { Deferred, Incomparable } from './shape/deferred.js';
import type { IsPattern, OneLiteral } from './shape/literals.js';
import type { PathOrHint } from './table/expected-paths.js';
import type {
  AnyModel,
  BareName,
  ContextSelector,
  DataOf,
  GuardsOf,
  parts,
  Proofs,
  TemplateProofs,
  TemplatesOf,
} from './table/parts.js';
import type { InSameState, Selected, StateArgument } from './table/states.js';
import type { Writable } from './view/writable.js';

/** A literal is checked against the model. A computed string is left to the runtime. */
type PathArgument<Data, Path> = string extends Path
  ? Path
  : NoInfer<Deferred<Path, PathOrHint<Data, Path>>>;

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

/** They are inherited, so that the compiler meets them after `Incomparable`. */
interface ContextCalls<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  /**
   * The named context, with its setters and views, if this one holds it: by name, or through an
   * `extends` that takes nothing of it away. Throws `WriteDeniedError` otherwise. It keeps the state
   * given to `in`, and drops what `require` proved.
   */
  as<const Held extends ContextSelector<Of>>(
    name: Held,
  ): Context<Of, Deferred<Name | Held, InSameState<Held, Name>>>;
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
  /**
   * This context, typed as able to give the paths any value. Throws `WriteDeniedError` if it is not,
   * and so on a path that `to` or `values` limits: reach that one with `as`.
   */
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
    // A number is the index that `bodies.map(context.check)` passes.
    options?:
      | {
          /** A keyed list holds only the items that it is about, and `_destroy: true` removes one. */
          partialLists?: boolean | undefined;
        }
      | number,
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

// prettier-ignore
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
 *
 * @ts-ignore The compiler cannot prove `out`, and without it compares two contexts member by member. */
export interface Context<Of extends AnyModel, out Name extends ContextSelector<Of>> extends ContextCalls<Of, Name> {
  readonly [parts]: { name: Name; guards: GuardsOf<Of>; opaque: Incomparable<Of | Name> };
}
