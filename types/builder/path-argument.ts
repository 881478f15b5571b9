// What `set`, `add` and `remove` share: the two forms of a path, and the paths that cannot be checked.
import type { IsAny, IsUnion } from 'type-fest';
import type { Deferred } from '../shape/deferred.js';
import type { HasStringHole } from '../shape/holes.js';
import type { HasFixedLength, TextOf } from '../shape/list-paths.js';
import type { LookUpEach, OrElse } from '../shape/literals.js';
import type { Refused } from '../table/messages.js';
import type { KeyMayHaveDot, PathNotLiteral, SomePathRefused } from './messages.js';

/** The default of a method's `Path`, which applies until the argument has been typed. */
export type NoPathYet = readonly [];

/**
 * What signature help shows for a path that is yet to be typed. The bare names would also turn up
 * among the completions of a longer path.
 */
type PathStartingWith<Fields> = Refused<Fields>;

type ForText<Path, Verdict> =
  true extends HasStringHole<Path>
    ? IsAny<Path> extends true
      ? never
      : Refused<string extends Path ? PathNotLiteral : KeyMayHaveDot<Path>>
    : Verdict;

/**
 * The list up to its wrong key, and then the keys that could be meant. `['address', 'cty']` and
 * `'address.city' | 'address.zip'` give `['address', 'city' | 'zip', ...]`.
 */
type WithAlternatives<Keys, Paths> = [Keys, Paths] extends [
  readonly [infer First, ...infer Others],
  `${string}.${infer Tails}`,
]
  ? readonly [First, ...WithAlternatives<Others, Tails>]
  : readonly [Paths, ...(string | number)[]];

/** A key of type `any` would be assignable to the alternatives. */
type UnlessFitting<Keys, Alternatives> = [Keys] extends [Alternatives]
  ? Refused<PathNotLiteral>
  : Alternatives;

type HasOneLength<Keys> = IsUnion<LookUpEach<Keys, 'length'>> extends true ? false : true;

/**
 * A hole of type `string` matches any number of segments. So the text has to equal the verdict, and
 * the lists of a union have to be of one length, or a longer path could pass for a shorter one.
 */
type ForList<Keys, Text, Verdict> = false extends HasFixedLength<Keys> | HasOneLength<Keys>
  ? Keys extends NoPathYet
    ? PathStartingWith<Verdict>
    : Refused<PathNotLiteral>
  : [Text, Verdict] extends [Verdict, Text]
    ? Keys
    : [Verdict] extends [symbol]
      ? Verdict
      : IsUnion<Text> extends true
        ? Refused<SomePathRefused<OrElse<Exclude<Text, Verdict>, Text>>>
        : UnlessFitting<Keys, WithAlternatives<Keys, Verdict>>;

/**
 * The expected type of a path. `Verdict` is about its text, and is that text if the write is
 * permitted, and otherwise an error message or the paths that could be meant.
 */
export type ExpectedPath<Path, Verdict> = [Path] extends [string]
  ? ForText<Path, Verdict>
  : Deferred<TextOf<Path>, ForList<Path, TextOf<Path>, Verdict>>;
