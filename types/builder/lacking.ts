// The error for a row that was loaded without some of its columns.
import type { UnionMember } from 'type-fest';
import type { DeclaredKeys, FunctionKeys, RequiredKeys } from '../shape/members.js';
import type { Leaf, List } from '../shape/values.js';

/**
 * It asks for one of the fields only, since TypeScript 7 then starts its error with that one. The
 * keys that are there keep a literal from being refused for those.
 */
type RowLacks<Fields, Present> = {
  [Key in PropertyKey & (UnionMember<Fields> | Present)]: Key extends Fields ? never : unknown;
};

/** The fields that each member of the model requires, and some member of the row does not have. */
type LackedFields<Row, Data> = Row extends Leaf | List
  ? never
  : Row extends object
    ? RequiredKeys<Data, Exclude<DeclaredKeys<Data>, keyof Row | FunctionKeys<Data>>>
    : never;

/** `Expected`, or a short type that the row fails and that names what it lacks. */
export type UnlessLacking<Row, Data, Expected, Fields = LackedFields<Row, Data>> = [
  Fields,
] extends [never]
  ? Expected
  : RowLacks<Fields, RequiredKeys<Row>>;
