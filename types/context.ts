import type { IsUnion } from 'type-fest';
import type { ContextVerdict, FieldsAdvice, ModelVerdict } from './access/needs-fields.js';
import type { BeforeIn, StartersOf } from './builder/starters.js';
import type { Issue } from './input/issue.js';
import type { Permitted } from './input/permitted.js';
import type { Deferred, Incomparable } from './shape/deferred.js';
import type { IsPattern, OneLiteral } from './shape/literals.js';
import type { PlainFunctionKeys } from './shape/methods.js';
import type { OwnerOf } from './shape/paths.js';
import type { PathOrHint } from './table/expected-paths.js';
import type { MethodRequired, Refused, Unavailable } from './table/messages.js';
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

type NamesMethod<End> = End extends [infer Owner, unknown, infer Key]
  ? Key extends PlainFunctionKeys<Owner>
    ? true
    : never
  : never;

/**
 * A path for `require`. A method is refused, since the run-time check would pass it under a `*`,
 * and the result's view could then call it.
 */
type RequiredPath<Data, Path> = string extends Path
  ? Path
  : NoInfer<Deferred<Path, FieldOrHint<Data, Path>>>;

type FieldOrHint<Data, Path> = [NamesMethod<OwnerOf<Data, Path>>] extends [never]
  ? PathOrHint<Data, Path>
  : Refused<MethodRequired<Path>>;

type Requiring<Name, Paths extends string> = Name & { for: Name; require: Record<Paths, true> };

type ProvedLiterals<Name, Paths extends string> = [Name] extends [Proofs<infer Base, infer Earlier>]
  ? Requiring<Base, (string & keyof Earlier) | Paths>
  : Requiring<Name, Paths>;

/**
 * The boxed path if it is a template such as `lines.${number}.qty`. A union gives `never`, since it
 * is not known which of its members was checked.
 */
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

/** The selector after `require` has checked these paths. */
type Proved<Name, Paths extends readonly string[]> = WithTemplates<
  ProvedLiterals<Name, { [Index in keyof Paths]: OneLiteral<Paths[Index]> }[number]>,
  TemplatesOf<Name> | { [Index in keyof Paths]: Template<Paths[Index]> }[number]
>;

/**
 * The further paths of `require`. A list of unknown length, or a union of lists, unlocks nothing.
 */
type Certainly<Paths extends readonly string[]> = number extends Paths['length']
  ? []
  : IsUnion<Paths> extends true
    ? []
    : Paths;

/** The methods that take request bodies. `ContextCalls` has their documentation. */
interface UsableCalls<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  edit: StartersOf<Of, Name>['edit'];
  create: StartersOf<Of, Name>['create'];
  check<Input>(
    input: Input,
    options?: {
      /** A keyed list contains only the items to change, and `_destroy: true` removes one. */
      partialLists?: boolean | undefined;
    },
  ): {
    ok: boolean;
    patch: Deferred<Of | Name, Partial<Permitted<Input, Of, Name>>, object>;
    issues: Issue[];
  };
}

interface CallsByVerdict<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  usable: UsableCalls<Of, Name>;
  unsure: {
    usable: UsableCalls<Of, Name>;
    refused: Record<keyof UsableCalls<Of, Name>, Unavailable<FieldsAdvice<Of>>>;
  }[ContextVerdict<Of, Name>];
}

/** A context with a `*` at the top level has these methods only with the option `fields`. */
type BodyCalls<Of extends AnyModel, Name extends ContextSelector<Of>> = CallsByVerdict<
  Of,
  Name
>[ModelVerdict<Of>];

/**
 * The methods of `Context`. They are inherited so that the compiler compares `Incomparable` first.
 */
interface ContextCalls<in out Of extends AnyModel, in out Name extends ContextSelector<Of>> {
  /**
   * Narrows this context to the named one, so that its setters and views are available. This
   * context must include it, by name or through an `extends` that removes none of its permissions.
   * Otherwise this throws `WriteDeniedError`. The state given to `in` is kept, and the paths
   * unlocked by `require` are not.
   */
  as<const Held extends ContextSelector<Of>>(
    name: Held,
  ): Context<Of, Deferred<Name | Held, InSameState<Held, Name>>>;
  /**
   * This context for a record in the given state. Its `edit`, `view` and `create` throw
   * `WriteDeniedError` if the record is in another state.
   */
  in<const States extends StateArgument<Of>>(
    state: States,
  ): Context<Of, Deferred<Name, Selected<BareName<Name>, States>>>;
  /** The same object, typed as this context's view. */
  view(
    object: DataOf<Of> | Writable<Of, Name> | Deferred<Name, BeforeIn<Of, Name>>,
  ): Writable<Of, Name>;
  /** Whether the table lets the value at the path be replaced by any value. It runs no guard. */
  can<const Path extends string>(path: PathArgument<DataOf<Of>, Path>): boolean;
  /**
   * Throws `WriteDeniedError` unless each path may be given any value, and returns this context
   * with those paths unlocked in its type. It also throws on a path that `to` or `values` limits,
   * so use `as` to reach such a path.
   */
  require<const Path extends string, const Others extends readonly string[] = []>(
    path: RequiredPath<DataOf<Of>, Path>,
    ...others: { [Index in keyof Others]: RequiredPath<DataOf<Of>, Others[Index]> }
  ): Context<
    Of,
    Deferred<Name, Deferred<Path | Others, Proved<Name, [Path, ...Certainly<Others>]>>>
  >;
  /**
   * Splits input into the permitted part and the issues, and never throws. It checks keys, and
   * checks a value only where `to` or `values` lists the permitted ones. It has no record and
   * cannot run guards, so give its `patch` to a builder, and not straight to the database.
   */
  check: BodyCalls<Of, Name>['check'];
  /**
   * Starts a builder over the object, which is not mutated until `apply`. If the model has an actor
   * type, the second argument is the actor, which guards and defaults receive.
   */
  edit: BodyCalls<Of, Name>['edit'];
  /**
   * Starts a builder for a new record. The argument is the fields that the server supplies, which
   * no rule or guard checks. Later writes are checked as usual.
   */
  create: BodyCalls<Of, Name>['create'];
}

// prettier-ignore
/**
 * What `for` returns: one context of a model, or several with their permissions combined.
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
 * @ts-ignore The compiler cannot prove `out`, but without it compares contexts member by member */
export interface Context<Of extends AnyModel, out Name extends ContextSelector<Of>> extends ContextCalls<Of, Name> {
  readonly [parts]: { name: Name; guards: GuardsOf<Of>; opaque: Incomparable<Of | Name> };
}
