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

/** A field with a setter is meant to be written. */
type Unsettable<Data, Keys> = Exclude<Keys, PublicFields<Data, Stem<SetterKeys<Data>, 'set'>>>;

/** None where nothing can change at all: that is immutable state, which `build` is there for. */
type UnlessAll<Data extends object, Keys> = [Keys | SetterKeys<Data>] extends [
  ReadonlyAmong<Data, Keys>,
]
  ? never
  : Unsettable<Data, ReadonlyAmong<Data, Keys>>;

/** The first test spares a model without readonly fields a look at each key. */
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
 * The runtime cannot see `readonly`, so a `*` would let input write these fields. A table that is
 * only a type has no runtime, and passes `never` for its options.
 */
export type ExposedFields<Data, Options> = Options extends unknown
  ? Without<
      Covered<ReadonlyFields<Data>, Options>,
      Head<SurelyListed<Options, 'immutable'>> | StateField<Options>
    >
  : never;
