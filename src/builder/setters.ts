import { stem } from '../shape/spelling.js';

interface Settable {
  set(path: readonly string[], value: unknown): unknown;
}

/** Callers may compute setter names, so there is a limit on how many are cached. */
const MAX_KEPT = 1000;

/**
 * Gives a builder class its `setX` methods. Field names are unknown at run time, so a Proxy behind
 * the prototype creates each setter on first use, and caches it on the prototype, where it is as
 * fast as any method. Other names, such as `then`, stay undefined. The types declare these methods
 * in `Setters` and `ThinSetters`.
 */
export function addSetters(prototype: Settable): void {
  let kept = 0;
  const get = (inherited: object, name: string | symbol): unknown => {
    const field = typeof name === 'string' ? stem(name, 'set') : undefined;
    if (field === undefined) return Reflect.get(inherited, name);
    // A list needs no splitting.
    const path = [field];
    const setter = function (this: Settable, value: unknown): unknown {
      return this.set(path, value);
    };
    if (kept++ < MAX_KEPT) Reflect.set(prototype, name, setter);
    return setter;
  };
  Object.setPrototypeOf(prototype, new Proxy({}, { get }));
}
