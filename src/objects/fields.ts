// Reading and writing one field of one object, through its getter or setter where it has one.
import { isClosed, protectedNames, step, type Access } from '../access/access.js';
import { quote } from '../shape/paths.js';
import { fold, stem, type Verb } from '../shape/spelling.js';
import { isData, isObject, isPlain, isThenable, kindOf, type Members } from '../shape/values.js';
import { isSame } from './equality.js';
import { isFieldMap } from './instances.js';
import { assignable, entriesWith, falseAccessors, mayReplaceOwner } from './libraries/index.js';
import type { Entries } from './libraries/library.js';
import { descriptorOf, memberNames } from './members.js';
import { asynchronousSetter, disarm, runSetter } from './setter-calls.js';

/** An object of the record, with what is needed to read and write its fields. */
export interface Holder {
  current: unknown;
  access: Access;
  /** Its methods that are named like a getter or a setter, listed on first need. */
  methods: string[] | undefined;
  /** The caches of `holdsPlain` and `hidesProtected`. */
  isPlain: boolean | undefined;
  hidesProtected: boolean | undefined;
}

export function holderOf(current: unknown, access: Access): Holder {
  return { current, access, methods: undefined, isPlain: undefined, hidesProtected: undefined };
}

/** Each write asks this of its parent several times, so it is decided once. */
export function holdsPlain(holder: Holder): boolean {
  return (holder.isPlain ??= isPlain(holder.current));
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

/** Whether the key is another spelling of a protected one, as `_role` is of `role`. */
export function spellsProtected(access: Access, key: string): boolean {
  return protectedNames(access).some((name) => name !== key && fold(name) === fold(key));
}

/** The name of the field's `getX` or `setX`. The types go from method to field in `FieldsNamed`. */
function methodFor(holder: Holder, verb: Verb, key: string): string | undefined {
  const object = holder.current as Members;
  holder.methods ??= gettersAndSetters(object);
  const candidates = holder.methods.filter(
    (method) => fold(method) === fold(verb + key) && !needsSeveralValues(object, method, key),
  );
  // The method might belong to the denied field.
  if (candidates.length === 0 || spellsProtected(holder.access, key)) return undefined;
  const exact = candidates.find((method) => stem(method, verb) === key);
  return exact ?? (hasNamesake(object, key) ? undefined : candidates[0]);
}

/**
 * Own properties and inherited accessors count, and so do inherited methods, which must be found so
 * that they are not overwritten. Plain data inherits nothing: `constructor` there is just a key.
 */
function hasProperty(object: Members, key: string): boolean {
  if (Object.hasOwn(object, key)) return true;
  const inherited = isData(object) ? undefined : descriptorOf(object, key);
  return inherited?.get !== undefined || typeof inherited?.value === 'function';
}

/** A getter that returns a promise loads data, so the field's value counts as unknown. */
function callGetter(object: Members, getter: string): unknown {
  const value = isAsync(object[getter]) ? undefined : (object[getter] as Method)();
  if (value === object || !isThenable(value)) return value;
  disarm(value);
  return undefined;
}

/** The map-like store of the field, if it has one and the class has no getter or setter for it. */
function entriesFor(holder: Holder, verb: Verb, key: string): Entries | undefined {
  const object = holder.current as Members;
  if (isData(object)) return undefined;
  if (isFieldMap(object)) return object;
  const entries = entriesWith(object, key);
  return entries && methodFor(holder, verb, key) === undefined ? entries : undefined;
}

function readField(holder: Holder, key: string): unknown {
  const object = holder.current as Members;
  // This is the usual case, and `Object.hasOwn` is slower.
  if (holdsPlain(holder) && Object.prototype.hasOwnProperty.call(object, key)) return object[key];
  const entries = entriesFor(holder, 'get', key);
  if (entries) return entries.get(key);
  if (hasProperty(object, key)) return object[key];
  const getter = methodFor(holder, 'get', key);
  if (getter !== undefined) return callGetter(object, getter);
  // A Proxy may serve a field that it does not list.
  return descriptorOf(object, key) ? undefined : object[key];
}

/**
 * Whether treating an unreadable field as unset could reset a protected part of it, or mislead a
 * guard.
 */
function mustBeKnown(access: Access, key: string): boolean {
  const inner = step(access, key);
  return !isClosed(inner) && (!!inner.refusal || protectedNames(access).includes(key));
}

export function read(holder: Holder, key: string): unknown {
  try {
    return readField(holder, key);
  } catch (error) {
    if (mustBeKnown(holder.access, key)) throw error;
    // A getter may throw while its field is unset, which must not stop the field from being set.
    return undefined;
  }
}

/** Reads the fields of a value. One that is not an object has none. */
export function readerOf(current: unknown, access: Access): (key: string) => unknown {
  const holder = holderOf(current, access);
  return (key) => (isObject(current) ? read(holder, key) : undefined);
}

function isServedByProxy(holder: Holder, key: string): boolean {
  return (
    !descriptorOf(holder.current as Members, key) &&
    !isBehindGetter(holder, key) &&
    !entriesFor(holder, 'get', key) &&
    read(holder, key) !== undefined
  );
}

/** Whether the field is read through an accessor or a `getX`, and so is stored somewhere else. */
export function isBehindGetter(holder: Holder, key: string): boolean {
  const descriptor = descriptorOf(holder.current as Members, key);
  return descriptor ? descriptor.get !== undefined : methodFor(holder, 'get', key) !== undefined;
}

/** The field's accessor or `getX`, unless it is asynchronous. */
export function getterOf(holder: Holder, key: string): Method | undefined {
  const object = holder.current as Members;
  const descriptor: { get?: Method } | undefined = descriptorOf(object, key);
  if (descriptor) return descriptor.get;
  const name = methodFor(holder, 'get', key);
  return name === undefined || isAsync(object[name]) ? undefined : (object[name] as Method);
}

function declaresSetter(holder: Holder, key: string): boolean {
  return (
    methodFor(holder, 'set', key) !== undefined ||
    descriptorOf(holder.current as Members, key)?.set !== undefined
  );
}

/**
 * Whether a write to the field runs code. That code needs a new value, not a mutation of the old
 * one.
 */
export function hasSetter(holder: Holder, key: string): boolean {
  const object = holder.current as Members;
  return (
    declaresSetter(holder, key) ||
    isServedByProxy(holder, key) ||
    (!isData(object) && entriesWith(object, key) !== undefined)
  );
}

/**
 * Whether the field's setter may be a store's action, which replaces the state object by a new one.
 */
export function isAction(holder: Holder, key: string): boolean {
  const setter = methodFor(holder, 'set', key);
  return setter !== undefined && mayReplaceOwner(holder.current as Members, setter);
}

export function expectWritable(holder: Holder, key: string): void {
  const object = holder.current as Members;
  const setter = methodFor(holder, 'set', key);
  if (setter !== undefined && isAsync(object[setter])) throw asynchronousSetter(key);
  if (
    isData(object) ||
    isFieldMap(object) ||
    declaresSetter(holder, key) ||
    !descriptorOf(object, key)?.get
  )
    return;
  throw new TypeError(`${quote([key])} has a getter but no setter. List it in immutable or deny.`);
}

export function write(holder: Holder, key: string, value: unknown): void {
  const object = holder.current as Members;
  const setter = methodFor(holder, 'set', key);
  // A private field without a getter always reads as `undefined`, so clearing it may still be a
  // change.
  const clearsHiddenField = setter !== undefined && value === undefined;
  if (isSame(read(holder, key), value) && !clearsHiddenField) return;
  const entries = entriesFor(holder, 'set', key);
  const assign = (): void => {
    object[key] = isData(object) ? value : assignable(object, key, value);
  };
  if (entries) entries.set(key, value);
  else if (setter !== undefined) runSetter(object, key, () => (object[setter] as Method)(value));
  else if (declaresSetter(holder, key)) runSetter(object, key, assign);
  else assign();
}

/** A field that has a setter is given `undefined`, and any other is deleted. */
export function unset(holder: Holder, key: string): void {
  const object = holder.current as Members;
  const entries = entriesFor(holder, 'set', key);
  // MobX makes each key of plain data an accessor, and still expects it to be deleted.
  const isPlainKey = isData(object) && methodFor(holder, 'set', key) === undefined;
  if (entries) entries.delete(key);
  else if (declaresSetter(holder, key) && !isPlainKey) write(holder, key, undefined);
  else if (delete object[key] && isServedByProxy(holder, key)) write(holder, key, undefined);
}
