// A builder takes a path as text or as a list of keys. The types turn a list into text, so that
// every check is written once. A dot inside a key is escaped, which keeps that key one segment:
//
//   ['files', 'a.txt', 'note']  'files.a<dot>txt.note'
//   ['files', string, 'note']   `files.${string}.note`
import type { IsAny } from 'type-fest';

/** A path as a builder takes it. */
export type AnyPath = string | readonly (string | number)[];

type Dot = '<dot>';

type Escaped<Key> = Key extends `${infer Before}.${infer After}`
  ? `${Before}${Dot}${Escaped<After>}`
  : Key & string;

/** The text with the dots of its keys restored. */
export type Unescaped<Text> = Text extends `${infer Before}${Dot}${infer After}`
  ? `${Before}.${Unescaped<After> & string}`
  : Text;

/** In a list, `*` and the empty string are keys. Text cannot spell them, so they count as unknown. */
type SegmentOf<Key> =
  IsAny<Key> extends true
    ? string
    : Key extends '' | '*'
      ? string
      : Key extends string | number
        ? Escaped<`${Key}`>
        : never;

/** A list that is empty, or whose length is not known, ends in `''`, which names no field. */
type Joined<Keys> = Keys extends readonly [infer Only]
  ? SegmentOf<Only>
  : Keys extends readonly [infer First, ...infer Others]
    ? `${SegmentOf<First>}.${Joined<Others>}`
    : '';

/** The path as text. */
export type TextOf<Path> = Path extends string ? Path : Joined<Path>;

/** Whether each list has at least one key, and no optional or rest element. */
export type HasFixedLength<Keys> = Keys extends readonly [unknown]
  ? true
  : Keys extends readonly [unknown, ...infer Others]
    ? HasFixedLength<Others>
    : false;
