// Finds the names that a typo may have meant. The compiler suggests a spelling for a wrong string,
// but not for a wrong key, so our messages have to.

/** Whether the texts differ by at most one letter that is added, dropped, changed or swapped. */
type IsSlip<Left, Right> = [Left, Right] extends [
  `${infer LeftFirst}${infer LeftRest}`,
  `${infer RightFirst}${infer RightRest}`,
]
  ? LeftFirst extends RightFirst
    ? IsSlip<LeftRest, RightRest>
    : LeftRest extends Right | RightRest
      ? true
      : RightRest extends Left
        ? true
        : LeftRest extends `${RightFirst}${infer After}`
          ? RightRest extends `${LeftFirst}${After}`
            ? true
            : false
          : false
  : `${string & Left}${string & Right}` extends `${string}${infer Rest}`
    ? Rest extends ''
      ? true
      : false
    : true;

/** The names that are at most one typo away from the text: `'status'` for `'stauts'`. */
export type NearNames<Text extends string, Names> = Names extends string
  ? IsSlip<Lowercase<Text>, Lowercase<Names>> extends true
    ? Names
    : never
  : never;
