import { stem } from '../shape/spelling.js';

interface Settable {
  set(path: string, value: unknown): unknown;
}

/** Callers may compute the names, so the prototype must not grow for ever. */
const MAX_KEPT = 1000;

/**
 * Field names are unknown at run time, so each `setX` is made when it is first asked for, then kept
 * on the prototype, where it is as fast as any method. Other names, such as `then`, stay absent.
 * Twin of `Setters`.
 */
export function addSetters(prototype: Settable): void {
  let kept = 0;
  const get = (inherited: object, name: string | symbol): unknown => {
    const field = typeof name === 'string' ? stem(name, 'set') : undefined;
    if (field === undefined) return Reflect.get(inherited, name);
    const setter = function (this: Settable, value: unknown): unknown {
      return this.set(field, value);
    };
    if (kept++ < MAX_KEPT) Reflect.set(prototype, name, setter);
    return setter;
  };
  Object.setPrototypeOf(prototype, new Proxy({}, { get }));
}
