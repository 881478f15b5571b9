// A guard needs to see an object with the pending writes, but a class instance cannot be copied, and
// a copy would freeze what a getter gives. So the guard gets a stand-in: a Proxy that previews the
// pending writes, runs getters on them, and reads everything else from the object.
import { quote } from '../shape/paths.js';
import { fold, stem } from '../shape/spelling.js';
import { isPlain, shallowCopy, type Members } from '../shape/values.js';
import { backingOf, type Backing } from './backing.js';
import { getterOf, hasSetter, read, type Holder } from './fields.js';
import { fieldNames, isObservable } from './instances.js';
import { isComputed, memberKind } from './libraries/index.js';
import { descriptorOf } from './members.js';
import { holdsItself } from './openings.js';
import { disarm } from './setter-calls.js';

/** A getter's value is unknown until the writes are applied. */
export class NotPreviewable extends TypeError {
  constructor(key: string, cause?: unknown) {
    super(
      `The getter ${quote([key])} cannot be run on the pending writes. Read its old value from record, or use the fields that it is computed from.`,
      { cause },
    );
  }
}

class Preview implements ProxyHandler<Members> {
  readonly standIn: Members = new Proxy({}, this);
  #holder: Holder;
  #object: Members;
  #written = new Map<string, unknown>();
  #removed = new Set<string>();
  #backings = new Map<string, Backing | undefined>();
  #fields: Set<string> | undefined;
  /** How many members have been read, which shows whether a getter looked at the stand-in. */
  #reads = 0;
  #runningGetters = 0;

  constructor(holder: Holder) {
    this.#holder = holder;
    this.#object = holder.current as Members;
  }

  get(_: object, key: string | symbol): unknown {
    if (typeof key === 'symbol') return Reflect.get(this.#object, key);
    this.#reads++;
    if (this.#written.has(key)) return this.#written.get(key);
    const [holder, object] = [this.#holder, this.#object];
    if (isComputed(object, key)) {
      // MobX leaves the getter that it wraps on the prototype.
      const declared: { get?: () => unknown } | undefined = descriptorOf(
        Object.getPrototypeOf(object) as object | null,
        key,
      );
      return this.#compute(key, declared?.get);
    }
    const kind = memberKind(object, key);
    // An ORM's own accessors only read its store, and may cache what they are called on.
    const getter = kind === undefined || kind === 'virtual' ? getterOf(holder, key) : undefined;
    if (!getter || holdsItself(object, key)) return this.#stored(key);
    try {
      return this.#compute(key, getter);
    } catch (error) {
      // With a setter it is a field, and no write to it is pending.
      if (kind === undefined && hasSetter(holder, key)) return read(holder, key);
      throw error;
    }
  }

  set(_: object, key: string, value: unknown): boolean {
    this.#written.set(key, value);
    return true;
  }

  deleteProperty(target: object, key: string): boolean {
    this.#removed.add(key);
    return this.set(target, key, undefined);
  }

  has(_: object, key: string): boolean {
    return !this.#removed.has(key) && (this.#written.has(key) || this.#ownFields().has(key));
  }

  ownKeys(target: object): string[] {
    const keys = new Set([...this.#ownFields(), ...this.#written.keys()]);
    return [...keys].filter((key) => this.has(target, key));
  }

  /** A getter that throws is not enumerable, so that the stand-in can be copied and compared. */
  getOwnPropertyDescriptor(target: object, key: string): PropertyDescriptor | undefined {
    if (!this.has(target, key)) return undefined;
    const get = (): unknown => this.get(target, key);
    try {
      disarm(get());
      return { get, enumerable: true, configurable: true };
    } catch {
      return { get, configurable: true };
    }
  }

  #ownFields(): Set<string> {
    const object = this.#object;
    return (this.#fields ??= new Set(isPlain(object) ? Object.keys(object) : fieldNames(object)));
  }

  /** A getter that reads nothing from `this` has its data from elsewhere, where no write is seen. */
  #compute(key: string, getter: (() => unknown) | undefined): unknown {
    const reads = this.#reads;
    let value: unknown;
    this.#runningGetters++;
    try {
      value = getter?.call(this.standIn);
    } catch (cause) {
      throw new NotPreviewable(key, cause);
    } finally {
      this.#runningGetters--;
    }
    if (this.#reads === reads) throw new NotPreviewable(key);
    return value;
  }

  /** A member as the setters would leave it: `_qty` or `props.qty` follows a write to `qty`. */
  #stored(key: string): unknown {
    const [holder, object] = [this.#holder, this.#object];
    let value = read(holder, key);
    // A getter may use a value on the prototype, which `read` does not count as a field.
    if (value === undefined) value = descriptorOf(object, key)?.value;
    if (typeof value === 'function') return this.#method(key, value);
    if (!holdsItself(object, key)) return value;
    for (const [name, next] of this.#written) {
      const backing = this.#backingOf(name);
      const holding = backing ? backing.get(key) : 'unknown';
      if (typeof holding === 'function') value = holding(next, value);
      else if (holding && this.#runningGetters > 0) throw new NotPreviewable(key);
    }
    return value;
  }

  /** A `getX` is the getter of its field. */
  #method(key: string, method: unknown): unknown {
    const field = stem(key, 'get');
    if (field === undefined) return method;
    const written = [...this.#written.keys()].find((name) => fold(name) === fold(field));
    if (written !== undefined) return () => this.#written.get(written);
    const isGetter =
      getterOf(this.#holder, field) === method && (method as () => unknown).length === 0;
    return isGetter ? () => this.standIn[field] : method;
  }

  #backingOf(name: string): Backing | undefined {
    const holder = this.#holder;
    if (!this.#backings.has(name)) {
      const isNewProperty = !hasSetter(holder, name) && !getterOf(holder, name);
      this.#backings.set(name, isNewProperty ? new Map() : backingOf(holder, name));
    }
    return this.#backings.get(name);
  }
}

/** Whether a copy would lose a member, or keep the value that a getter has now. */
function hasGetters(data: Members): boolean {
  const isStore = isObservable(data);
  return Object.getOwnPropertyNames(data).some((key) => {
    const own = Object.getOwnPropertyDescriptor(data, key) as PropertyDescriptor;
    return 'get' in own || !own.enumerable || (isStore && isComputed(data, key));
  });
}

/** A shallow copy of data that computes nothing, or else a stand-in. */
export function standInFor(holder: Holder): Members {
  const object = holder.current as Members;
  const isCopied = Array.isArray(object) || (isPlain(object) && !hasGetters(object));
  return isCopied ? shallowCopy(object) : new Preview(holder).standIn;
}
