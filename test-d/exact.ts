// tsd's `expectType` is exact only under tsd. These are exact under every compiler.

type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2
    ? []
    : [mismatch: Left];

export declare function same<Actual, Expected>(...identical: Identical<Actual, Expected>): void;

export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...identical: Identical<Actual, Expected>): void;
};

/** A value of the type, for a test that needs no real one. */
export declare function some<Value>(): Value;

/** Compiles only if the value is assignable to the type. */
export declare function fits<Value>(value: Value): void;
