// The parameter types that the builders from `edit` and from `create` share.
import type { OpenFields } from '../access/queries.js';
import type { PatchFor } from '../input/patch.js';
import type { Argument, Deferred, Phase } from '../shape/deferred.js';
import type { TextOf } from '../shape/list-paths.js';
import type { Dotted } from '../shape/literals.js';
import type { MergeArgument } from './merge.js';
import type { ExpectedPath } from './path-argument.js';
import type { Writer } from './reasons.js';
import type { AddPath, NewItem, RemovePath } from './resize.js';
import type { SetPath, SetValue } from './set.js';

export type PathToSet<Path, Name, Data, Access> = Argument<
  Path,
  Deferred<
    Name | Access,
    ExpectedPath<Path, SetPath<Data, Access, Writer<Name, Access>, TextOf<Path>>>
  >,
  Deferred<Access, OpenFields<Data, Access>>
>;

export type ValueToSet<Path, Data, Access> = NoInfer<
  Deferred<
    Access,
    Deferred<TextOf<Path>, SetValue<Data, Access, TextOf<Path>>, Data[Path & keyof Data]>
  >
>;

export type PathToAddAt<Path, Name, Data, Access> = Argument<
  Path,
  Deferred<
    Name | Access,
    ExpectedPath<Path, AddPath<Data, Access, Writer<Name, Access>, TextOf<Path>>>
  >
>;

export type ItemToAdd<Given, Path, Name, Data, Access> = Argument<
  Given,
  NewItem<Given, Data, Access, Writer<Name, Access>, TextOf<Path>>
>;

export type PathToRemove<Path, Name, Data, Access> = Argument<
  Path,
  Deferred<
    Name | Access,
    ExpectedPath<Path, RemovePath<Data, Access, Writer<Name, Access>, TextOf<Path>>>
  >
>;

interface PatchPhases<in out Given, in out Name, in out Data, in out Access> {
  patch: (parameter: [Given, Name, Data, Access]) => [Given, Name, Data, Access];
  generic: PatchFor<Data, Access>;
  [concrete: number]: MergeArgument<Given, Data, Access, Writer<Name, Access>>;
}

export type PatchToMerge<Given, Name, Data, Access> = [Given] extends [never]
  ? Given
  : NoInfer<PatchPhases<Given, Name, Data, Access>[Phase<Name | Access, Given>]>;

export type AcceptOptions = {
  /** Skips a value that equals the stored one or its JSON form, even if its path is forbidden. */
  ignoreUnchanged?: boolean | undefined;
  /**
   * What becomes of the stored items that a keyed list leaves out: `true` keeps them, and `false`
   * removes them. Without this option, such a list is refused. With `true`, `{ id, _destroy: true }`
   * removes an item. Removing needs `resize`.
   */
  partialLists?: boolean | undefined;
  /** Below the top level, `null` removes a key, as in RFC 7396. It is checked like `remove`. */
  mergePatch?: boolean | undefined;
};

/**
 * `name` gives `setName`. A field that does not start with a lower-case letter gets no setter,
 * since the runtime could not recover its name from the setter's. Nor does one that has a dot.
 */
export type SetterName<Field extends string> = Field extends Dotted
  ? never
  : SetterOf<Field, Capitalize<Field>>;

type SetterOf<Field, Capitalized extends string> = Field extends Capitalized
  ? never
  : Uncapitalize<Capitalized> extends Field
    ? `set${Capitalized}`
    : never;
