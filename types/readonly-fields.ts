import type { IsReadonlyKeyOf } from 'type-fest';
import type { SurelyListed } from './grants.js';
import type { Head, Without } from './literals.js';
import type {
  DeclaredKeys,
  FunctionKeys,
  HasReadonly,
  PublicFields,
  SetterKeys,
} from './members.js';
import type { Stem } from './spelling.js';

type ReadonlyAmong<Data extends object, Keys> = Keys extends keyof Data
  ? IsReadonlyKeyOf<Data, Keys> extends true
    ? Keys
    : never
  : never;

/** None where every field is readonly: that is immutable state, which `build` is there for. */
type UnlessAll<Data extends object, Fields> = [Fields] extends [ReadonlyAmong<Data, Fields>]
  ? never
  : ReadonlyAmong<Data, Fields>;

/** The first test spares a model without readonly fields a look at each key. A field with a setter is meant to be written. */
type ReadonlyFields<Data> = Data extends object
  ? HasReadonly<Data> extends true
    ? UnlessAll<
        Data,
        Exclude<
          DeclaredKeys<Data>,
          FunctionKeys<Data> | PublicFields<Data, Stem<SetterKeys<Data>, 'set'>> | symbol
        >
      >
    : never
  : never;

/**
 * The runtime cannot see `readonly`, so a `*` would let input write these fields. A table that is
 * only a type has no runtime, and passes `never` for its options.
 */
export type ExposedFields<Data, Options> = Options extends unknown
  ? Without<ReadonlyFields<Data>, Head<SurelyListed<Options, 'immutable'>>>
  : never;
