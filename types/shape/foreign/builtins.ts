// The methods of built-in objects that are known to read, besides those that are named as readers.
// They are recognized by shape, since the user's project may not load their types.
import type { Multimap } from '../values.js';
import type { ListReader } from './collections.js';

type ByteReader = ListReader | 'subarray' | 'with';
type BufferReader = `read${Capitalize<string>}` | 'compare' | 'copy' | 'inspect';
type RegExpReader = 'exec' | 'test' | symbol;

/** The readers of a `Stateful` object. */
export type StatefulReaders<Value> =
  | (Value extends ArrayBufferView ? ByteReader : never)
  | (Value extends { readUInt8: Function } ? BufferReader : never)
  | (Value extends ArrayBufferLike ? 'slice' : never)
  | (Value extends RegExp ? RegExpReader : never)
  | (Value extends Multimap ? 'entries' | 'forEach' | 'keys' | 'values' : never);

/**
 * The readers that a view leaves exactly as they are, since retyping would lose their type
 * parameters: the queries of a DOM node, and the ways to listen to an RxJS subject.
 */
export type UntouchedReaders<Value> =
  | (Value extends DomNode ? 'closest' | 'querySelector' | 'querySelectorAll' : never)
  | (Value extends Subject ? 'asObservable' | 'pipe' | 'subscribe' : never);

type DomNode = { compareDocumentPosition: Function };
type Subject = { subscribe: Function; lift: Function };

type DomReader = 'checkVisibility' | 'compareDocumentPosition' | 'contains' | 'matches';

/** The readers of the other built-ins, and of signals and subjects. */
export type BuiltinReaders<Value> =
  | UntouchedReaders<Value>
  | (Value extends DomNode ? DomReader : never)
  | (Value extends { item: Function; length: number } ? 'item' | 'namedItem' : never)
  | (Value extends { [Symbol.toStringTag]: 'WeakRef' } ? 'deref' : never)
  | (Value extends { asReadonly: Function } ? 'asReadonly' : never)
  | (Value extends PromiseLike<unknown> ? 'then' : never);
