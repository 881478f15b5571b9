import { stem } from '../shape/spelling.js';
import type { Members } from '../shape/values.js';

interface Settable {
  set(path: string, value: unknown): unknown;
}

const MAX_KEPT = 1000;

/**
 * Field names are unknown at run time, so each `setX` is made when it is first asked for, then kept
 * on the prototype, where it is as fast as any method. Other names, such as `then`, stay absent.
 */
export const withSetters = <Class extends { prototype: Settable }>(target: Class): Class => {
  let room = MAX_KEPT;
  const get = (inherited: Members, name: string): unknown => {
    // A symbol has no first letter, so it ends here too.
    const field = name[0] === 's' && stem(name);
    if (!field) return inherited[name];
    const setter = function (this: Settable, value: unknown): unknown {
      return this.set(field, value);
    };
    if (room-- > 0) (target.prototype as Settable & Members)[name] = setter;
    return setter;
  };
  Object.setPrototypeOf(target.prototype, new Proxy({}, { get }));
  return target;
};
