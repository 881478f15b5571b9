// Sorts an object's methods by what they are known to do, before any table is consulted. A view
// offers setters and readers by rules of their own, and any other method only if the table says so.
import type { BuiltinReaders } from './foreign/builtins.js';
import type { CollectionReaders } from './foreign/collections.js';
import type { EntityReaders, NamedFieldWriters } from './foreign/entities.js';
import type { IsPlainFunction } from './callables.js';
import type { OrmMachinery } from './foreign/machinery.js';
import type { LookUp } from './literals.js';
import type { FunctionKeys, SetterKeys } from './members.js';
import type { Anything } from './values.js';

/** Matches `get` and `getName`, but not `getaway`. */
type StartingWith<Verb extends string> = `${Verb}${Capitalize<string>}`;

export type LookUpName = StartingWith<'get' | 'find'>;

type Question = StartingWith<'is' | 'has' | 'can'>;

/** The readers that test the object, or compare it with their argument. */
export type ComparingName = Question | 'equals' | 'contains' | 'includes' | 'indexOf';

type ReaderName =
  | LookUpName
  | Question
  | StartingWith<'to'>
  | 'equals'
  | 'valueOf'
  | typeof Symbol.toPrimitive
  | typeof Symbol.iterator
  | typeof Symbol.asyncIterator;

/**
 * Whether the word occurs before a capital, other than before a `Harmless` ending. `getOrder` has no
 * `Or` in that sense, and `getOrderOrCreate` has.
 */
type Joins<Name, Word extends string, Harmless> = Name extends `${string}${Word}${infer Rest}`
  ? Rest extends Harmless
    ? false
    : Rest extends Capitalize<string>
      ? true
      : Joins<Rest, Word, Harmless>
  : false;

type Fallback = 'Default' | 'Else' | 'Fail' | 'Null' | 'Throw' | 'Undefined';

/** The names that go on to another action, as `getOrCreate` and `findAndRemove` do. */
type DoingMore<Names> = Names extends Question
  ? never
  : true extends Joins<Names, 'Or', Fallback> | Joins<Names, 'And', 'Count'>
    ? Names
    : never;

type IsNothing<Result> = Anything extends Result
  ? false
  : Result extends Promise<infer Awaited>
    ? IsNothing<Awaited>
    : Result extends void
      ? true
      : false;

type HasResult<Method> = Method extends (...parameters: never) => infer Result
  ? false extends IsNothing<Result>
    ? true
    : never
  : never;

type WithoutResult<Value, Keys> = Keys extends keyof Value
  ? true extends HasResult<Value[Keys]>
    ? never
    : Keys
  : never;

/** Those of the methods that are not named as readers, or that return nothing. */
export type NotNamedReaders<Value, Keys, Named = Keys & ReaderName> =
  | ([Keys] extends [Named] ? never : Exclude<Keys, Named>)
  | DoingMore<Named & `${string}${'Or' | 'And'}${string}`>
  // Most readers return primitives, which one test shows for all of them.
  | (Value[keyof Value & Named] extends (...parameters: never) => string | number | boolean
      ? never
      : WithoutResult<Value, Named>);

type PlainAmong<Value, Keys> = Keys extends unknown
  ? true extends IsPlainFunction<LookUp<Value, Keys>>
    ? Keys
    : never
  : never;

/** The keys of methods and of function fields, other than classes and functions with members. */
export type PlainFunctionKeys<Value> = Value extends unknown
  ? PlainAmong<Value, FunctionKeys<Value>>
  : never;

type KnownReaders<Value> = EntityReaders<Value> | CollectionReaders<Value> | BuiltinReaders<Value>;

type NotKnownReaders<Value, Keys> = [Keys] extends [never]
  ? never
  : PlainAmong<Value, Exclude<Keys, KnownReaders<Value>>>;

/**
 * The methods that are neither setters nor readers. Sequelize's `setDataValue` is among them, since
 * it is only named like a setter.
 */
export type OtherMethods<Value> = Value extends OrmMachinery
  ? FunctionKeys<Value>
  : | NotKnownReaders<
        Value,
        NotNamedReaders<Value, Exclude<FunctionKeys<Value>, SetterKeys<Value>>>
      >
    | (keyof Value & NamedFieldWriters<Value>);
