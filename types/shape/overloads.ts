/** An alias, so that repeats of one signature are the same type and are processed only once. */
type Signature<Parameters, Result> = [Parameters, Result];

/**
 * The last eight overloads of a function, each as `[parameters, result]`. If there are fewer, the
 * compiler fills the list by repeating the first.
 */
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
      Signature<Parameters1, Result1>,
      Signature<Parameters2, Result2>,
      Signature<Parameters3, Result3>,
      Signature<Parameters4, Result4>,
      Signature<Parameters5, Result5>,
      Signature<Parameters6, Result6>,
      Signature<Parameters7, Result7>,
      Signature<Parameters8, Result8>,
    ]
  : [];

/** Whether the function has one signature and no type parameters, so that a copy loses nothing. */
export type IsRebuildable<Method> = Method extends (...parameters: infer Parameters) => infer Result
  ? ((...parameters: Parameters) => Result) extends Method
    ? true
    : false
  : false;
