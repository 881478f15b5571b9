// Retypes a method that can be called on a view, so that it hands out nothing that is locked.
import type { Closed } from '../access/access.js';
import type { Unaliased } from '../shape/deferred.js';
import type { ComparingName } from '../shape/methods.js';
import type { HasPrivateMembers } from '../shape/opaque.js';
import type { IsRebuildable, Overloads } from '../shape/overloads.js';
import type { Atom, Known, List } from '../shape/values.js';
import type { Uncounted } from './relations.js';
import type { FieldOf, ResultAccess } from './result-access.js';
import type { Restricted } from './view.js';

type ResultView<Result, Value, Access, Field> = Result extends unknown
  ? [ResultAccess<Result, Value, Access, Field>] extends [never]
    ? Result
    : Result extends Promise<infer Awaited>
      ? Promise<ResultView<Awaited, Value, Access, Field>>
      : ResultAccess<Result, Value, Access, Field> extends [infer Left]
        ? Restricted<Result, Left>
        : never
  : never;

type ResultAccesses<Each, Key, Value, Access> = Each extends [unknown, unknown]
  ? ResultAccess<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

type Rebuilt<Each, Key, Value, Access> = Each extends [unknown[], unknown]
  ? (...parameters: Each[0]) => ResultView<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

/** Joins the rebuilt signatures as overloads. Repeated ones collapse in the intersection. */
type RebuiltAll<All extends List, Key, Value, Access> = Unaliased<
  Rebuilt<All[0], Key, Value, Access> &
    Rebuilt<All[1], Key, Value, Access> &
    Rebuilt<All[2], Key, Value, Access> &
    Rebuilt<All[3], Key, Value, Access> &
    Rebuilt<All[4], Key, Value, Access> &
    Rebuilt<All[5], Key, Value, Access> &
    Rebuilt<All[6], Key, Value, Access> &
    Rebuilt<All[7], Key, Value, Access>
>;

type HasViewedResult<Method, Key, Value, Access> =
  Overloads<Method> extends infer All extends List
    ? [ResultAccesses<All[number], Key, Value, Access>] extends [never]
      ? false
      : true
    : never;

/**
 * Whether the method declares a `this` that the object fits. Its view may not, since it lacks some
 * methods.
 */
type DeclaresThis<Method, Value> =
  unknown extends ThisParameterType<Method>
    ? false
    : Value extends ThisParameterType<Method>
      ? true
      : false;

/** Declares the type of a method such as `isRight(): this is Right`. */
interface TypeGuard<Parameters extends List, Narrowed> {
  test(...parameters: Parameters): this is Narrowed;
}

/**
 * A comparison such as `equals(other)` takes views too. It is declared as a method, whose parameters
 * are bivariant, so that the object's own method is assignable to it.
 */
type ComparisonView<Parameters extends List, Result, Access> = {
  compare(
    ...parameters: { [Index in keyof Parameters]: OrView<Parameters[Index], Access> }
  ): Result;
}['compare'];

/** The members of a union to which no view is assignable. */
type Instances<Given> = Given extends Atom | List
  ? never
  : Given extends object
    ? HasPrivateMembers<Given> extends true
      ? Given
      : never
    : never;

type OrView<Given, Access> = Given | Restricted<Instances<Given>, Closed<Uncounted<Access>>>;

/** On 5.4 each method that returns a boolean matches, and infers `unknown`. */
type NarrowedBy<Method> = Method extends TypeGuard<never, infer Narrowed>['test']
  ? Known<Narrowed>
  : never;

/** A type guard narrows to a view, and a comparison takes one. */
type QuestionView<Method, Access> = Method extends (...parameters: infer Parameters) => infer Result
  ? [NarrowedBy<Method>] extends [never]
    ? [Instances<Parameters[number]>] extends [never]
      ? Method
      : IsRebuildable<Method> extends true
        ? ComparisonView<Parameters, Result, Access>
        : Method
    : TypeGuard<Parameters, Restricted<NarrowedBy<Method>, Access>>['test']
  : Method;

/** Rebuilding a signature loses its type parameters, so it is done only where it is needed. */
export type MethodView<Method, Key, Value, Access> = Method extends unknown
  ? HasViewedResult<Method, Key, Value, Uncounted<Access>> extends true
    ? RebuiltAll<Overloads<Method>, Key, Value, Access>
    : DeclaresThis<Method, Value> extends true
      ? (IsRebuildable<Method> extends true ? unknown : Method) &
          RebuiltAll<Overloads<Method>, Key, Value, Access>
      : Key extends ComparingName
        ? QuestionView<Method, Access>
        : Method
  : never;

type ViewedResult<Result, Value, Access, Field> = Result extends unknown
  ? [ResultAccess<Result, Value, Access, Field>] extends [never]
    ? never
    : Awaited<Result>
  : never;

type ViewedAmong<Each, Key, Value, Access> = Each extends [unknown, unknown]
  ? ViewedResult<Each[1], Value, Access, FieldOf<Key, Each[0], Value>>
  : never;

/** The result types of these methods that a view replaces by views. */
export type ViewedResults<Value, Access, Keys> = Keys extends keyof Value
  ? ViewedAmong<Overloads<Value[Keys]>[number], Keys, Value, Access>
  : never;
