// The parameters that a builder over a record shares with one for a new record.
import type { OpenFields } from '../access/queries.js';
import type { PatchFor } from '../input/patch.js';
import type { Argument, Deferred, Phase } from '../shape/deferred.js';
import type { Dotted } from '../shape/literals.js';
import type { MergeArgument } from './merge.js';
import type { Writer } from './reasons.js';
import type { AddPath, NewItem, RemovePath } from './resize.js';
import type { SetPath, SetValue } from './set.js';

export type PathToSet<Path extends string, Name, Data, Access> = Argument<
  Path,
  Deferred<Name | Access, SetPath<Data, Access, Writer<Name, Access>, Path>>,
  Deferred<Access, OpenFields<Data, Access>>
>;

export type ValueToSet<Path, Data, Access> = NoInfer<
  Deferred<Access, Deferred<Path, SetValue<Data, Access, Path>, Data[Path & keyof Data]>>
>;

export type PathToAddAt<Path extends string, Name, Data, Access> = Argument<
  Path,
  Deferred<Name | Access, AddPath<Data, Access, Writer<Name, Access>, Path>>
>;

export type ItemToAdd<Given, Path extends string, Name, Data, Access> = Argument<
  Given,
  NewItem<Given, Data, Access, Writer<Name, Access>, Path>
>;

export type PathToRemove<Path extends string, Name, Data, Access> = Argument<
  Path,
  Deferred<Name | Access, RemovePath<Data, Access, Writer<Name, Access>, Path>>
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
  /** A value that equals the record's, or its JSON form, is no write, forbidden or not. */
  ignoreUnchanged?: boolean | undefined;
  /**
   * A keyed list holds only the items that the body is about: those are merged or added, and the
   * others stay. `{ id, _destroy: true }` removes one, which needs `resize`.
   */
  partialLists?: boolean | undefined;
  /** Below the top level, `null` removes a key, as in RFC 7396. That needs what `remove` needs. */
  mergePatch?: boolean | undefined;
};

/** Only a name that starts with a lower-case letter can be told from its setter's name. */
export type SetterName<Field extends string> = Field extends Dotted
  ? never
  : SetterOf<Field, Capitalize<Field>>;

type SetterOf<Field, Capitalized extends string> = Field extends Capitalized
  ? never
  : Uncapitalize<Capitalized> extends Field
    ? `set${Capitalized}`
    : never;
