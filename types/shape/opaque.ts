// An entry of `OpaqueTypes` without private members is only a shape: each class with a member
// `props` is assignable to `{ props: unknown }`. So a view compares the keys too.
import type { KnownAtom, Opaque } from './values.js';

export type HasPrivateMembers<Value> = { [Key in keyof Value]: never } extends Value ? false : true;

type Matches<Value, Entry> = Entry extends unknown
  ? Value extends Entry
    ? HasPrivateMembers<Entry> extends true
      ? true
      : [keyof Value, HasPrivateMembers<Value>] extends [keyof Entry, false]
        ? true
        : never
    : never
  : never;

/** Whether an `Atom` is one only because it resembles an entry of `OpaqueTypes`. */
export type IsFalseAtom<Value> = Value extends KnownAtom
  ? false
  : true extends Matches<Value, Opaque>
    ? false
    : true;
