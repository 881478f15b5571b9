// Finds the `readonly` fields that a `*` would cover, which makes the table a compile error.
import type { IsReadonlyKeyOf } from 'type-fest';
import type { PublicFields } from '../shape/fields.js';
import type { Head, NameOf, Without } from '../shape/literals.js';
import type { DeclaredKeys, FunctionKeys, HasReadonly, SetterKeys } from '../shape/members.js';
import type { Stem } from '../shape/spelling.js';
import type { ListedFields, SurelyListed } from './listed.js';
import type { StateField } from './states.js';

type ReadonlyAmong<Data extends object, Keys> = Keys extends keyof Data
  ? IsReadonlyKeyOf<Data, Keys> extends true
    ? Keys
    : never
  : never;

/** Leaves out the fields that have a setter, since those are meant to be written. */
type Unsettable<Data, Keys> = Exclude<Keys, PublicFields<Data, Stem<SetterKeys<Data>, 'set'>>>;

/**
 * The readonly fields, or `never` if all fields are readonly and there is no setter. Such a model
 * is immutable state, which is meant to be updated with `build`.
 */
type UnlessAll<Data extends object, Keys> = [Keys | SetterKeys<Data>] extends [
  ReadonlyAmong<Data, Keys>,
]
  ? never
  : Unsettable<Data, ReadonlyAmong<Data, Keys>>;

/** For a model without readonly fields, the first test avoids a per-key pass. */
type ReadonlyFields<Data> = Data extends object
  ? HasReadonly<Data> extends true
    ? UnlessAll<Data, Exclude<DeclaredKeys<Data>, FunctionKeys<Data> | symbol>>
    : never
  : never;

type Covered<Keys, Options> = Keys extends unknown
  ? NameOf<Keys> extends ListedFields<Options>
    ? Keys
    : never
  : never;

/**
 * The readonly fields that a `*` would let a request body write, since the runtime cannot see
 * `readonly`. A table that is only a type has no runtime, and skips this by passing `never` as its
 * options.
 */
export type ExposedFields<Data, Options> = Options extends unknown
  ? Without<
      Covered<ReadonlyFields<Data>, Options>,
      Head<SurelyListed<Options, 'immutable'>> | StateField<Options>
    >
  : never;
