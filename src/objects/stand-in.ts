// An instance cannot be copied, and must not change before `apply`. A guard sees its result all the same.
import { stem } from '../shape/spelling.js';
import { isData, shallowCopy, type Members } from '../shape/values.js';
import { read, type Holder } from './fields.js';
import { fieldNames } from './instances.js';
import { descriptorOf, memberNames } from './members.js';

/** A getter without a setter may be computed from other fields, and then has to see their new values. */
function computedFor(standIn: Members, instance: Members, key: string): unknown {
  const descriptor = descriptorOf(instance, key);
  try {
    return descriptor?.set ? undefined : descriptor?.get?.call(standIn);
  } catch {
    // It reads a private member, which only the instance has.
    return undefined;
  }
}

/** A plain object with the holder's fields. Each is read on first need, as a getter may load something. */
export function standInFor(holder: Holder): Members {
  const instance = holder.current as Members;
  if (isData(holder.current)) return shallowCopy(instance);
  const standIn: Members = {};
  const define = (key: string, descriptor: PropertyDescriptor): void =>
    void Object.defineProperty(standIn, key, {
      enumerable: true,
      configurable: true,
      ...descriptor,
    });
  const behindMethods = memberNames(instance).flatMap((name) => stem(name, 'get') ?? []);
  for (const key of new Set([...fieldNames(instance), ...behindMethods])) {
    define(key, {
      get: () => computedFor(standIn, instance, key) ?? read(holder, key),
      set: (value: unknown) => define(key, { value, writable: true }),
    });
  }
  return standIn;
}
