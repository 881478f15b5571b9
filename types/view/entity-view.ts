// An ORM's methods that write the fields they are given, on an entity that is partly writable.
import type { IsClosed, IsWhole } from '../access/access.js';
import type { NamedFieldWriters } from '../shape/collections.js';
import type { Deferred } from '../shape/deferred.js';
import type { NameOf, OrElse } from '../shape/literals.js';
import type { LockedValue, Refused } from '../table/messages.js';
import type { View } from './view.js';

/** `'role'`, `['role']` and `{ role: 1 }` each name `role`. A bare `object` may name any. */
type NamedBy<Given> = Given extends string
  ? Given
  : Given extends readonly unknown[]
    ? Given[number]
    : OrElse<NameOf<keyof Given>, string>;

type UnlessLocked<Given, Access> = Deferred<
  Given,
  false extends IsWhole<Access, NamedBy<Given>> ? Refused<LockedValue> : unknown
>;

type ResultOf<Key, Entity> = Key extends 'update' | 'increment' | 'decrement'
  ? Promise<Entity>
  : Key extends 'setDataValue' | '$setAttribute'
    ? void
    : Entity;

/** Overloads are compared with `any` for a type parameter, so the entity's own method fits. */
type FieldWriter<Access, Result> = {
  <const Path extends string>(path: Path & UnlessLocked<Path, Access>, ...others: any[]): Result;
  <const Given extends object>(
    fields: Given & UnlessLocked<Given, Access>,
    ...others: any[]
  ): Result;
};

/** Those methods, taking writable fields only. `Kept` are the ones that `mutators` judges instead. */
export type EntityWriters<Value, Access, Kept, Keys = Exclude<NamedFieldWriters<Value>, Kept>> = [
  Keys,
] extends [never]
  ? unknown
  : IsClosed<Access> extends true
    ? unknown
    : {
        readonly [Key in keyof Value & Keys]: FieldWriter<
          Access,
          ResultOf<Key, View<Value, Access>>
        >;
      };
