/** The last eight signatures of a function. With fewer, the compiler repeats the first. */
export type Overloads<Method> = Method extends {
  (...parameters: infer Parameters1): infer Result1;
  (...parameters: infer Parameters2): infer Result2;
  (...parameters: infer Parameters3): infer Result3;
  (...parameters: infer Parameters4): infer Result4;
  (...parameters: infer Parameters5): infer Result5;
  (...parameters: infer Parameters6): infer Result6;
  (...parameters: infer Parameters7): infer Result7;
  (...parameters: infer Parameters8): infer Result8;
}
  ? [
      [Parameters1, Result1],
      [Parameters2, Result2],
      [Parameters3, Result3],
      [Parameters4, Result4],
      [Parameters5, Result5],
      [Parameters6, Result6],
      [Parameters7, Result7],
      [Parameters8, Result8],
    ]
  : [];

type Callable<Parameters, Result> = Parameters extends unknown[]
  ? (...parameters: Parameters) => Result
  : never;

/** The reverse: an intersection of functions is overloaded, and repeats fall together. */
export type FromOverloads<Signatures> = Signatures extends [
  [infer Parameters, infer Result],
  ...infer Others,
]
  ? Callable<Parameters, Result> & FromOverloads<Others>
  : unknown;
