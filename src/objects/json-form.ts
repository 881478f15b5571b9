// A client gets a record as JSON, and posts it back. A posted value that only repeats the stored
// one, or its JSON form, is called an echo.
import { isSame } from './equality.js';
import {
  isData,
  isObject,
  isPlain,
  MAX_DEPTH,
  throughToJson,
  type Members,
} from '../shape/values.js';

/**
 * What `JSON.stringify` makes of a value, one level deep. It is `undefined` for what is left out.
 */
export function jsonForm(value: unknown): unknown {
  const form = throughToJson(value);
  if (typeof form === 'number') return Number.isFinite(form) ? form : null;
  if (typeof form === 'bigint') return String(form);
  return typeof form === 'function' || typeof form === 'symbol' ? undefined : form;
}

function echoesList(given: unknown[], form: unknown[], depth: number): boolean {
  const echoesItem = (item: unknown, index: number): boolean =>
    isEcho(given[index], item, depth + 1) ||
    (given[index] === null && jsonForm(item) === undefined);
  return given.length === form.length && Array.from(form).every(echoesItem);
}

function echoesObject(given: Members, form: Members, depth: number): boolean {
  const keys = Object.keys(given).filter((key) => given[key] !== undefined);
  return (
    keys.every((key) => Object.hasOwn(form, key) && isEcho(given[key], form[key], depth + 1)) &&
    Object.keys(form).every((key) => given[key] !== undefined || jsonForm(form[key]) === undefined)
  );
}

/** Whether the given value is the stored one, or its JSON form: a date equals its string. */
export function isEcho(given: unknown, stored: unknown, depth = 0): boolean {
  // A client may list the entries of a set or a map in any order.
  if (!isData(given))
    return isSame(given, stored, true) || (!isObject(given) && given === jsonForm(stored));
  const form = jsonForm(stored);
  if (!isObject(form) || depth > MAX_DEPTH) return false;
  if (Array.isArray(given)) return Array.isArray(form) && echoesList(given, form, depth);
  return !Array.isArray(form) && echoesObject(given, form, depth);
}

/** Puts the stored values back into a copy of the input, where it only echoes them. */
export function restoreEchoes(copy: unknown, stored: unknown): unknown {
  if (isEcho(copy, stored)) return stored;
  const isAlike = Array.isArray(copy) ? Array.isArray(stored) : isPlain(copy) && isPlain(stored);
  if (!isAlike) return copy;
  const [target, source] = [copy as Members, stored as Members];
  for (const key of Object.keys(target)) {
    if (Object.hasOwn(source, key)) target[key] = restoreEchoes(target[key], source[key]);
  }
  return copy;
}
