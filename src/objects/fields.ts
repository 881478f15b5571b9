// Reading and writing one field of one object, through its getter or setter where it has one.
import { resemblesDenied, type Access } from '../access/access.js';
import { quote } from '../shape/paths.js';
import { fold, stem, type Verb } from '../shape/spelling.js';
import { isData, isThenable, kindOf, type Members } from '../shape/values.js';
import { isSame } from './equality.js';
import { isFieldMap } from './instances.js';
import { assignable, falseAccessors } from './libraries/index.js';
import { descriptorOf, memberNames } from './members.js';
import { asynchronousSetter, disarm, runSetter } from './setter-calls.js';

/** One object of the source, as far as reading and writing its fields needs it. */
export interface Holder {
  current: unknown;
  access: Access;
  /** Its methods that are named like a getter or a setter, listed on first need. */
  methods: string[] | undefined;
}

type Method = (value?: unknown) => unknown;

function gettersAndSetters(object: Members): string[] {
  const foreign = falseAccessors(object);
  return memberNames(object)
    .filter((name) => (stem(name, 'get') ?? stem(name, 'set')) && !foreign.includes(name))
    .filter((name) => typeof object[name] === 'function');
}

function isAsync(method: unknown): boolean {
  return kindOf(method) === 'AsyncFunction';
}

/** `setPosition(x, y)` cannot take the one value of a field `position`. */
function needsSeveralValues(object: Members, method: string, key: string): boolean {
  return key in object && (object[method] as Method).length > 1;
}

/** Whether another member spells the same name. A backing field such as `_name` does not count. */
function hasNamesake(object: Members, key: string): boolean {
  return memberNames(object).some(
    (name) => name !== key && !name.startsWith('_') && fold(name) === fold(key),
  );
}

/** The name of the field's `getX` or `setX`. Twin of `FieldsNamed`, read from the other end. */
function methodFor(holder: Holder, verb: Verb, key: string): string | undefined {
  const object = holder.current as Members;
  holder.methods ??= gettersAndSetters(object);
  const candidates = holder.methods.filter(
    (method) => fold(method) === fold(verb + key) && !needsSeveralValues(object, method, key),
  );
  // The method might belong to the denied field.
  if (candidates.length === 0 || resemblesDenied(holder.access, key)) return undefined;
  const exact = candidates.find((method) => stem(method, verb) === key);
  return exact ?? (hasNamesake(object, key) ? undefined : candidates[0]);
}

/**
 * A class's accessors are its fields, and its methods are seen so that they can be protected. Any
 * other inherited value is shared, and counts as absent: `constructor` in plain data is just a key.
 */
function hasProperty(object: Members, key: string): boolean {
  if (Object.hasOwn(object, key)) return true;
  const inherited = isData(object) ? undefined : descriptorOf(object, key);
  return inherited?.get !== undefined || typeof inherited?.value === 'function';
}

/** A getter that returns a promise loads something, and does not tell what the field holds. */
function callGetter(object: Members, getter: string): unknown {
  const value = isAsync(object[getter]) ? undefined : (object[getter] as Method)();
  if (value === object || !isThenable(value)) return value;
  disarm(value);
  return undefined;
}

export function read(holder: Holder, key: string): unknown {
  const object = holder.current as Members;
  if (isFieldMap(object)) return object.get(key);
  try {
    if (hasProperty(object, key)) return object[key];
    const getter = methodFor(holder, 'get', key);
    return getter === undefined ? undefined : callGetter(object, getter);
  } catch {
    // A getter may throw while its field is unset, which must not stop the field from being set.
    return undefined;
  }
}

/** Whether the field is served by an accessor or a `getX`, and so is kept somewhere else. */
export function isBehindGetter(holder: Holder, key: string): boolean {
  const descriptor = descriptorOf(holder.current as Members, key);
  return descriptor ? descriptor.get !== undefined : methodFor(holder, 'get', key) !== undefined;
}

export function hasSetter(holder: Holder, key: string): boolean {
  return (
    methodFor(holder, 'set', key) !== undefined ||
    descriptorOf(holder.current as Members, key)?.set !== undefined
  );
}

export function expectWritable(holder: Holder, key: string): void {
  const object = holder.current as Members;
  const setter = methodFor(holder, 'set', key);
  if (setter !== undefined && isAsync(object[setter])) throw asynchronousSetter(key);
  if (
    isData(object) ||
    isFieldMap(object) ||
    hasSetter(holder, key) ||
    !descriptorOf(object, key)?.get
  )
    return;
  throw new TypeError(`${quote([key])} has a getter but no setter. List it in immutable or deny.`);
}

export function write(holder: Holder, key: string, value: unknown): void {
  const object = holder.current as Members;
  const setter = methodFor(holder, 'set', key);
  // A private field without a getter reads as `undefined`, whatever it holds.
  const clearsHiddenField = setter !== undefined && value === undefined;
  if (isSame(read(holder, key), value) && !clearsHiddenField) return;
  if (isFieldMap(object)) object.set(key, value);
  else if (setter !== undefined) runSetter(object, key, () => (object[setter] as Method)(value));
  else if (hasSetter(holder, key))
    runSetter(object, key, () => void (object[key] = assignable(object, key, value)));
  else object[key] = value;
}

/** A field that has a setter is given `undefined`, and any other is deleted. */
export function unset(holder: Holder, key: string): void {
  const object = holder.current as Members;
  // MobX makes each key of plain data an accessor, and still expects it to be deleted.
  const isPlainKey = isData(object) && methodFor(holder, 'set', key) === undefined;
  if (isFieldMap(object)) object.delete(key);
  else if (hasSetter(holder, key) && !isPlainKey) write(holder, key, undefined);
  else delete object[key];
}
