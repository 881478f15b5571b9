// A guard needs to see a class instance with the pending writes, but an instance cannot be copied
// and must not change before `apply`. So the guard gets a stand-in: a Proxy that previews the
// pending writes, and reads everything else from the instance.
import { quote } from '../shape/paths.js';
import { fold, stem } from '../shape/spelling.js';
import { isData, shallowCopy, type Members } from '../shape/values.js';
import { isBackingOf } from './bags.js';
import { getterOf, hasSetter, read, type Holder } from './fields.js';
import { fieldNames } from './instances.js';
import { memberKind } from './libraries/index.js';
import { descriptorOf } from './members.js';

type Written = Map<string, unknown>;

/** A member as the setters would leave it: `_qty` or `props.qty` follows a write to `qty`. */
function withWrites(holder: Holder, written: Written, key: string): unknown {
  let value = read(holder, key);
  // A getter may use a value on the prototype, which `read` does not count as a field.
  if (value === undefined) value = descriptorOf(holder.current as Members, key)?.value;
  for (const [name, next] of written) {
    if (typeof value === 'function') {
      if (fold(stem(key, 'get') ?? '') === fold(name)) return () => next;
    } else if (hasSetter(holder, name) && isBackingOf(holder, key, name, read(holder, name))) {
      value = fold(key).endsWith(fold(name)) ? next : { ...(value as Members), [name]: next };
    }
  }
  return value;
}

/** A getter may be computed from other fields, so it is run on their new values. */
function valueIn(standIn: Members, holder: Holder, written: Written, key: string): unknown {
  if (written.has(key)) return written.get(key);
  const kind = memberKind(holder.current as Members, key);
  // An ORM's own accessors only read its store, and may cache what they are called on.
  const getter = kind === undefined || kind === 'virtual' ? getterOf(holder, key) : undefined;
  if (!getter) return withWrites(holder, written, key);
  try {
    return getter.call(standIn);
  } catch (cause) {
    // The getter probably reads a `#` field, which only the instance has. The instance's answer is
    // right unless that field is being written. The source text shows this only if the code was
    // neither minified nor compiled for a target before ES2022.
    const names: string[] = String(getter).match(/#[\w$]+/g) ?? [];
    const isStale = [...written.keys()].some((name) => names.includes(`#${name}`));
    if (!isStale) return read(holder, key);
    throw new TypeError(
      `${quote([key])} is computed from a private field that is being written. Compute it in the guard.`,
      { cause },
    );
  }
}

/** A shallow copy of plain data, or a stand-in for an instance. */
export function standInFor(holder: Holder): Members {
  const instance = holder.current as Members;
  if (isData(holder.current)) return shallowCopy(instance);
  const written: Written = new Map();
  let listed: string[] | undefined;
  const ownFields = (): string[] => (listed ??= fieldNames(instance));
  const get = (_: object, key: string | symbol): unknown =>
    typeof key === 'symbol' ? Reflect.get(instance, key) : valueIn(standIn, holder, written, key);
  const set = (_: object, key: string, value?: unknown): boolean => {
    written.set(key, value);
    return true;
  };
  const has = (_: object, key: string): boolean => written.has(key) || ownFields().includes(key);
  const standIn: Members = new Proxy(
    {},
    {
      get,
      set,
      has,
      deleteProperty: set,
      ownKeys: () => [...new Set([...ownFields(), ...written.keys()])],
      getOwnPropertyDescriptor: (target, key: string) =>
        has(target, key)
          ? { get: () => get(target, key), enumerable: true, configurable: true }
          : undefined,
    },
  );
  return standIn;
}
