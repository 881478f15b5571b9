// Recognizes objects that store other objects behind methods: the collections and references of an
// ORM, and the user's own collections. They are recognized by shape, so users configure nothing.

/**
 * Types of Immutable.js and Effect, whose methods never mutate. An RxJS subject and a stream have
 * `pipe` too, but no `toJSON`.
 */
export type Persistent =
  | { withMutations: Function }
  | { toSeq: Function; hashCode: Function }
  | { pipe: Function; toJSON: Function };

/** The item type of a collection, or the target of a reference. `never` for any other object. */
export type ContentOf<Value> = Value extends Persistent
  ? never
  : Value extends Iterable<infer Item>
    ? Item
    : Value extends { unwrap(): infer Target }
      ? Target
      : never;

/** The names under which arrays, maps and their like are read. */
export type ListReader =
  | 'at'
  | 'concat'
  | 'contains'
  | 'count'
  | 'each'
  | 'entries'
  | 'every'
  | 'exists'
  | 'filter'
  | 'first'
  | 'flatMap'
  | 'forEach'
  | 'includes'
  | 'indexOf'
  | 'join'
  | 'keys'
  | 'last'
  | 'lastIndexOf'
  | 'length'
  | 'map'
  | 'reduce'
  | 'reduceRight'
  | 'size'
  | 'slice'
  | 'some'
  | 'values';

type MikroCollectionReader = 'indexBy' | 'init' | 'load' | 'loadCount' | 'loadItems' | 'matching';
type MikroReferenceReader = 'load' | 'loadOrFail' | 'loadProperty';

/** The methods of a collection or a reference that are known to read, besides those named so. */
export type CollectionReaders<Value> = [ContentOf<Value>] extends [never]
  ? never
  : | (Value extends Iterable<unknown> ? ListReader : 'unwrap')
    | (Value extends { loadItems: Function } ? MikroCollectionReader : never)
    | (Value extends { getEntity: Function } ? MikroReferenceReader : never)
    | (Value extends { isMongooseDocumentArray: unknown } ? 'id' : never);
