// Setters are the user's code, and `apply` is synchronous.
import { quote } from '../shape/paths.js';
import { isThenable } from '../shape/values.js';

/** The fields whose setter is running right now. */
const running: { object: object; key: string }[] = [];

/** Keeps a promise that nobody awaits from ending the process when it rejects. */
export function disarm(promise: unknown): void {
  // `then` would start a lazy query, which never rejects if it is left alone.
  if (promise instanceof Promise) promise.catch(() => undefined);
}

export function asynchronousSetter(key: string, cause?: unknown): TypeError {
  return new TypeError(
    `The setter of ${quote([key])} returns a promise, which apply() cannot wait for. Call and await it yourself.`,
    { cause },
  );
}

export function runSetter(object: object, key: string, setter: () => unknown): void {
  if (running.some((call) => call.object === object && call.key === key)) {
    throw new TypeError(
      `The setter of ${quote([key])} calls apply(), which calls that setter again. Inside it, assign the result of changes() instead.`,
    );
  }
  running.push({ object, key });
  try {
    const result = setter();
    if (result === object || !isThenable(result)) return;
    disarm(result);
    throw asynchronousSetter(key, result);
  } finally {
    running.pop();
  }
}
