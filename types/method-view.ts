// A method must not hand out, unguarded, the object it is called on or one of its fields.
import type { Closed, Step, IsOpen } from './access.js';
import type { IsIdentical } from './literals.js';
import type { Fields, MethodKeys, PublicFields } from './members.js';
import type { FromOverloads, Overloads } from './overloads.js';
import type { Stem } from './spelling.js';
import type { Atom } from './values.js';
import type { Restricted } from './view.js';

type ModelOf<Access> = Access extends [unknown, infer Data, ...unknown[]] ? Data : never;

type IsBaseClass<Result, Value> = [Value] extends [Result]
  ? [MethodKeys<Result>] extends [never]
    ? false
    : true
  : false;

/** `Field` names the field that any other result may be, if there is one. */
type OwnResult<Result, Value, Access, Field> = Result extends Value
  ? Restricted<Result, Access>
  : Result extends ModelOf<Access> | readonly (Value | ModelOf<Access>)[]
    ? Restricted<Result, Closed<Access>>
    : IsBaseClass<Result, Value> extends true
      ? Restricted<Result, Access>
      : FieldResult<Result, Access, Field>;

type FieldResult<Result, Access, Field> =
  IsOpen<Access, Field> extends true ? Result : Restricted<Result, Step<Access, Field>>;

type ResultView<Result, Value, Access, Field> = unknown extends Result
  ? Result
  : Result extends Atom
    ? Result
    : Result extends Promise<infer Awaited>
      ? [ResultView<Awaited, Value, Access, Field>] extends [infer Viewed]
        ? IsIdentical<Viewed, Awaited> extends true
          ? Result
          : Promise<Viewed>
        : never
      : [PublicFields<Fields<Value>, Field>] extends [never]
        ? OwnResult<Result, Value, Access, Field>
        : FieldResult<Result, Access, PublicFields<Fields<Value>, Field>>;

/** `getX(key)` is a look-up, not a getter, unless the model has a field `x`. */
type FieldOf<Key, Parameters, Value> = [] extends Parameters
  ? Stem<Key, 'get'>
  : PublicFields<Fields<Value>, Stem<Key, 'get'>>;

type SignatureViews<Signatures, Key, Value, Access> = {
  [Index in keyof Signatures]: Signatures[Index] extends [infer Parameters, infer Result]
    ? [Parameters, ResultView<Result, Value, Access, FieldOf<Key, Parameters, Value>>]
    : never;
};

/** Rebuilding a signature loses its type parameters, so it is done only where a result changes. */
export type MethodView<Method, Key, Value, Access> = Method extends unknown
  ? IsIdentical<
      SignatureViews<Overloads<Method>, Key, Value, Access>,
      Overloads<Method>
    > extends true
    ? Method
    : FromOverloads<SignatureViews<Overloads<Method>, Key, Value, Access>>
  : never;
