// Where an object keeps a field that is behind a getter, such as `_qty` or `props.qty` for `qty`.
// This is found by running the getter, so it does not depend on names or on source text.
import { isPlain, type Members } from '../shape/values.js';
import { getterOf, type Holder } from './fields.js';
import { holdsItself } from './openings.js';
import { disarm } from './setter-calls.js';

/** For each property that backs a field, what it would be if the field had a new value. */
export type Backing = Map<string, ((next: unknown, stored: unknown) => unknown) | 'unknown'>;

/** Runs the getter on the object, with each own property passed through `see`. */
function runThrough(
  getter: () => unknown,
  object: Members,
  see: (key: string, value: unknown) => unknown,
): unknown {
  const get = (_: object, key: string | symbol, watched: object): unknown => {
    const value: unknown = Reflect.get(object, key, watched);
    const isStored = typeof key === 'string' && typeof value !== 'function';
    return isStored && holdsItself(object, key) ? see(key, value) : value;
  };
  try {
    const result = getter.call(new Proxy({}, { get }));
    disarm(result);
    return result;
  } catch {
    // It reads a `#` field, or cannot work with what `see` gave it.
    return undefined;
  }
}

/** The result is `undefined` for a field without a getter, which could be kept anywhere. */
export function backingOf(holder: Holder, name: string): Backing | undefined {
  const object = holder.current as Members;
  if (holdsItself(object, name)) return new Map();
  const getter = getterOf(holder, name);
  if (!getter) return undefined;
  const read = new Map<string, unknown>();
  runThrough(getter, object, (key, value) => read.set(key, value).get(key));
  const probe = Symbol();
  const asItself = (next: unknown): unknown => next;
  const asMember = (next: unknown, stored: unknown): unknown => ({
    ...(stored as Members),
    [name]: next,
  });
  for (const [key, stored] of read) {
    const holding = (isPlain(stored) ? [asItself, asMember] : [asItself]).find(
      (each) =>
        runThrough(getter, object, (at, value) => (at === key ? each(probe, value) : value)) ===
        probe,
    );
    if (holding) return new Map([[key, holding]]);
  }
  return new Map([...read.keys()].map((key) => [key, 'unknown']));
}
