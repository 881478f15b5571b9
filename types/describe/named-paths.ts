// The paths that a table mentions, in any rule or option. The runtime does the same in
// `namedPaths`.
import type { List } from '../shape/values.js';
import type { GuardedPaths } from '../table/parts.js';

/** One property of each member of a union that has it. */
type Part<Owner, Key> = Owner extends unknown ? NonNullable<Owner[Key & keyof Owner]> : never;

type ItemsOf<Lists> = Lists extends List ? Lists[number] : never;

type KeysOf<Owner> = Owner extends unknown ? keyof Owner : never;

/** Drops a path of type `string`, which is unknown here, and a lone `*`, which is not a field. */
type Literal<Path> = Path extends string
  ? string extends Path
    ? never
    : Exclude<Path, '*'>
  : never;

/**
 * Distributes over the lists, so that one `string[]` does not absorb the literals of the others.
 */
type PathsIn<Lists> = Lists extends unknown ? Literal<ItemsOf<Lists>> : never;

type PathKeysIn<Owner> = Owner extends unknown ? Literal<KeysOf<Owner>> : never;

type InRules<Rules> =
  PathsIn<Part<Rules, 'allow' | 'deny' | 'resize' | 'append'>> | PathKeysIn<Part<Rules, 'values'>>;

type InContexts<Contexts> = InRules<Contexts> | InRules<Part<Part<Contexts, 'when'>, PropertyKey>>;

export type NamedPaths<Table, Options> =
  | InContexts<Part<Table, PropertyKey>>
  | PathsIn<Part<Options, 'immutable'> | Part<Part<Options, 'frozen'>, PropertyKey>>
  | PathKeysIn<Part<Options, 'keys' | 'defaults'>>
  | Literal<GuardedPaths<Options>>
  | Literal<Part<Options, 'state'>>;

/** What the option `fields` lists, as a list or as the keys of an object. */
export type ListedFields<Options, Fields = Part<Options, 'fields'>> = Fields extends List
  ? PathsIn<Fields>
  : PathKeysIn<Fields>;
