// A method must not hand out, unguarded, the object it is called on or one of its fields.
import type { Closed, IsOpen, Step } from './access.js';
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

type FieldGuard<Access, Field> = IsOpen<Access, Field> extends true ? never : [Step<Access, Field>];

/** `Field` is the name of a getter without a known field, which may still hand out a private one. */
type OwnGuard<Result, Value, Access, Field> = Result extends Value
  ? [Access]
  : Result extends ModelOf<Access> | readonly (Value | ModelOf<Access>)[]
    ? [Closed<Access>]
    : IsBaseClass<Result, Value> extends true
      ? [Access]
      : FieldGuard<Access, Field>;

/**
 * The boxed access under which a result is handed out; nothing if it needs none. It is found
 * without building the view, which for `this` is the very type being built.
 */
type Guard<Result, Value, Access, Field> = unknown extends Result
  ? never
  : Result extends Atom
    ? never
    : Result extends Promise<infer Awaited>
      ? Guard<Awaited, Value, Access, Field>
      : [PublicFields<Fields<Value>, Field>] extends [never]
        ? OwnGuard<Result, Value, Access, Field>
        : FieldGuard<Access, PublicFields<Fields<Value>, Field>>;

type ResultView<Result, Value, Access, Field> = Result extends unknown
  ? [Guard<Result, Value, Access, Field>] extends [never]
    ? Result
    : Result extends Promise<infer Awaited>
      ? Promise<ResultView<Awaited, Value, Access, Field>>
      : Guard<Result, Value, Access, Field> extends [infer Left]
        ? Restricted<Result, Left>
        : never
  : never;

/** `getX(key)` is a look-up, not a getter, unless the model has a field `x`. */
type FieldOf<Key, Parameters, Value> = [] extends Parameters
  ? Stem<Key, 'get'>
  : PublicFields<Fields<Value>, Stem<Key, 'get'>>;

type Guards<Signature, Key, Value, Access> = Signature extends [infer Parameters, infer Result]
  ? Guard<Result, Value, Access, FieldOf<Key, Parameters, Value>>
  : never;

type SignatureViews<Signatures, Key, Value, Access> = {
  [Index in keyof Signatures]: Signatures[Index] extends [infer Parameters, infer Result]
    ? [Parameters, ResultView<Result, Value, Access, FieldOf<Key, Parameters, Value>>]
    : never;
};

/** Rebuilding a signature loses its type parameters, so it is done only where a result needs it. */
export type MethodView<Method, Key, Value, Access> = Method extends unknown
  ? [Guards<Overloads<Method>[number], Key, Value, Access>] extends [never]
    ? Method
    : FromOverloads<SignatureViews<Overloads<Method>, Key, Value, Access>>
  : never;
