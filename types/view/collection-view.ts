// Retypes the methods that remain on a locked collection or reference, so that the items that they
// return, or pass to a callback, are locked too.
import type { Step } from '../access/access.js';
import type { LockedContent } from '../access/forbidden-methods.js';
import type { UntouchedReaders } from '../shape/foreign/builtins.js';
import type { LookUp } from '../shape/literals.js';
import type { PatternKeys } from '../shape/members.js';
import type { Overloads } from '../shape/overloads.js';
import type { AnyIndex, Anything, Atom, List } from '../shape/values.js';
import type { MethodView } from './method-view.js';
import type { Restricted } from './view.js';

/**
 * The types that a result contains, such as `Item` in a promise, an iterator or a record of items.
 */
type Carried<Result> = Anything extends Result
  ? never
  : Result extends Atom
    ? never
    : Result extends Promise<infer Awaited>
      ? Carried<Awaited>
      : Result extends Iterable<infer Item> | Iterator<infer Item>
        ? Item | Result
        : Result[PatternKeys<Result>] | Result;

/** The result with each `Item` in it replaced by its view. A result without items is unchanged. */
type HandedOut<Result, Item, Access> = [Extract<Carried<Result>, Item>] extends [never]
  ? Result
  : Result extends Promise<infer Awaited>
    ? Promise<HandedOut<Awaited, Item, Access>>
    : Result extends Item
      ? Restricted<Result, Step<Access, AnyIndex>>
      : Result extends IterableIterator<infer Each>
        ? IterableIterator<HandedOut<Each, Item, Access>>
        : Result extends Iterator<infer Each>
          ? Iterator<HandedOut<Each, Item, Access>>
          : Restricted<Result, Access>;

type CallbackView<Parameter, Item, Access> = Parameter extends (
  ...parameters: infer Given
) => infer Result
  ? (...parameters: { [Index in keyof Given]: HandedOut<Given[Index], Item, Access> }) => Result
  : Parameter;

type GivenTo<Parameter> = Parameter extends (...parameters: infer Given) => unknown
  ? Given[number]
  : never;

/** The types that a signature gives its caller, in its result or as the arguments of a callback. */
type Exposed<Each> = Each extends [unknown[], unknown]
  ? Carried<Each[1]> | Carried<GivenTo<Each[0][number]>>
  : never;

/**
 * A method that returns a promise. What it resolves to is a new type for each entity, and too
 * costly to compare, so the signature is generic and overloaded. The compiler compares overloads
 * with `any` for their type parameters, which takes both branches, so the collection's own method
 * is assignable at once. A call infers `unknown`, and gets only the `Locked` result.
 */
type Loader<Parameters extends List, Locked> = {
  <Compared>(...parameters: Parameters): Compared extends never ? any : Locked;
  <Compared>(...parameters: Parameters): Compared extends never ? any : Locked;
};

type ParametersView<Parameters extends List, Item, Access> = {
  [Index in keyof Parameters]: CallbackView<Parameters[Index], Item, Access>;
};

type Reader<Parameters, Result, Item, Access> = Parameters extends unknown[]
  ? [Result] extends [Promise<unknown>]
    ? Loader<ParametersView<Parameters, Item, Access>, HandedOut<Result, Item, Access>>
    : (...parameters: ParametersView<Parameters, Item, Access>) => HandedOut<Result, Item, Access>
  : never;

type Readers<All, Item, Access> = All extends [[infer Parameters, infer Result], ...infer Others]
  ? Reader<Parameters, Result, Item, Access> & Readers<Others, Item, Access>
  : unknown;

/** The index as a parameter, if the method passes one to its callback at this position. */
type IndexAt<Method, Position extends number> = Method extends (
  callback: (...given: infer Given) => any,
  ...others: any[]
) => unknown
  ? `${Position}` extends keyof Given
    ? [index: number]
    : []
  : [];

/**
 * A rebuilt signature loses its type parameters, so the common generic methods are declared here.
 */
type GenericReaders<Locked, Method> = {
  map: <Result>(mapper: (item: Locked, ...index: IndexAt<Method, 1>) => Result) => Result[];
  reduce: <Sum>(
    reducer: (sum: Sum, item: Locked, ...index: IndexAt<Method, 2>) => Sum,
    initial?: Sum,
  ) => Sum;
  load: (options?: any) => Promise<Locked | null>;
  loadOrFail: (options?: any) => Promise<Locked>;
  getProperty: <Key extends keyof Locked>(key: Key) => Locked[Key];
  loadProperty: <Key extends keyof Locked>(key: Key, options?: any) => Promise<Locked[Key]>;
};

/**
 * Whether the method is one of `GenericReaders`, as on a list or a MikroORM reference, and does not
 * just share its name.
 */
type IsGenericReader<Key, Method, Value> = [Key, Method, Value] extends
  | ['map', (mapper: never) => unknown[], unknown]
  | ['reduce', (reducer: never, initial: never) => unknown, unknown]
  | ['load' | 'loadOrFail' | 'getProperty' | 'loadProperty', unknown, { getEntity: Function }]
  ? true
  : false;

/**
 * The view of a collection's method. One that exposes no `Item` is treated like any other method.
 */
export type ReaderView<Method, Key, Value, Item, Access> =
  IsGenericReader<Key, Method, Value> extends true
    ? LookUp<GenericReaders<Restricted<Item, Step<Access, AnyIndex>>, Method>, Key>
    : Overloads<Method> extends infer All extends List
      ? [Extract<Exposed<All[number]>, Item>] extends [never]
        ? MethodView<Method, Key, Value, Access>
        : Readers<All, Item, Access>
      : never;

/** The view of a method of any object, whether that is a collection or not. */
export type FunctionView<Method, Key, Value, Access> =
  Key extends UntouchedReaders<Value>
    ? Method
    : [Exclude<LockedContent<Value, Access>, Atom>] extends [infer Item]
      ? [Anything extends Item ? never : Item] extends [never]
        ? MethodView<Method, Key, Value, Access>
        : ReaderView<Method, Key, Value, Item, Access>
      : never;
