// A hole is the computed part of a key or a path, such as `${number}` in `lines.${number}.qty`.
import type { IsPattern } from './literals.js';

/**
 * One character, or the widest type of one hole. A hole of type `any` is assignable to a number,
 * and is told apart by accepting a letter.
 */
type Widest<Piece extends string> =
  IsPattern<Piece> extends false
    ? Piece
    : 'a' extends Piece
      ? string
      : Piece extends `${number}` | `${bigint}`
        ? `${number}`
        : string;

/** Inference into `First` takes one character, or one whole hole. */
type WithWidestHoles<Text, Done extends string = ''> = Text extends ''
  ? Done
  : Text extends `${infer First}${infer Rest}`
    ? WithWidestHoles<Rest, `${Done}${Widest<First>}`>
    : `${Done}${string}`;

/**
 * All the names that a key may have at run time. No literal is assignable to a branded string,
 * though its value may be any text, so a brand has to go before the key is compared with a rule.
 */
export type Unbranded<Key> = Key extends string | number
  ? IsPattern<Key> extends true
    ? WithWidestHoles<`${Key}`>
    : Key
  : Key;

type FindStringHole<Text> = Text extends ''
  ? false
  : Text extends `${infer First}${infer Rest}`
    ? string extends Widest<First>
      ? true
      : FindStringHole<Rest>
    : true;

/** Whether the text has a hole that is not a number, and so may contain anything. */
export type HasStringHole<Text> = Text extends string
  ? IsPattern<Text> extends true
    ? FindStringHole<`${Text}`>
    : false
  : never;
