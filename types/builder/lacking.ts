// Gives a short error when `edit` is passed a row that was loaded without some of its columns.
import type { UnionMember } from 'type-fest';
import type { DeclaredKeys, FunctionKeys, RequiredKeys } from '../shape/members.js';
import type { Leaf, List } from '../shape/values.js';

/**
 * A type that requires one missing field. With only one, TypeScript 7 starts its error with that
 * field. The `Present` keys are included to avoid excess property errors on a literal.
 */
type RowLacks<Fields, Present> = {
  [Key in PropertyKey & (UnionMember<Fields> | Present)]: Key extends Fields ? never : unknown;
};

/** The fields that every member of the model requires, and that some member of `Row` lacks. */
type LackedFields<Row, Data> = Row extends Leaf | List
  ? never
  : Row extends object
    ? RequiredKeys<Data, Exclude<DeclaredKeys<Data>, keyof Row | FunctionKeys<Data>>>
    : never;

/** `Expected`, or else a short type that rejects the row and names a field that it lacks. */
export type UnlessLacking<Row, Data, Expected, Fields = LackedFields<Row, Data>> = [
  Fields,
] extends [never]
  ? Expected
  : RowLacks<Fields, RequiredKeys<Row>>;
