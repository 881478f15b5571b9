// What a programmer can get wrong from JavaScript. Each error says what to write instead.
import { quote, type Path } from '../shape/paths.js';
import { hasFields, kindOf, type Members } from '../shape/values.js';

export function expectKnown(name: unknown, what: string, known: readonly unknown[]): void {
  if (known.includes(name)) return;
  throw new TypeError(`${quote([String(name)])} is not ${what}. Use one of: ${known.join(', ')}.`);
}

/** A numeric enum names a context by a number, which the table has as a key. */
export function contextName<Given>(given: Given): Given | string {
  return typeof given === 'number' ? String(given) : given;
}

/**
 * One name, or a list in the table's order without repeats, so that equal sets give equal lists.
 */
export function expectContexts(given: unknown, contexts: Map<unknown, unknown>): string | string[] {
  const known = [...contexts.keys()].map(String);
  const names = [given].flat().map(contextName);
  for (const name of names) expectKnown(name, 'a context of this model', known);
  return Array.isArray(given) ? known.filter((name) => names.includes(name)) : String(given);
}

export function expectObject(value: unknown, subject: string, example: string): Members {
  if (hasFields(value)) return value;
  throw new TypeError(`${subject} must be an object, such as ${example}, but is ${kindOf(value)}.`);
}

export function expectKeys(object: Members, what: string, known: readonly string[]): void {
  for (const key in object) expectKnown(key, what, known);
}

export function expectStrings(list: unknown = [], place: string): string[] {
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return [...list];
  throw new TypeError(`${place} must be a list of strings, such as ['name'].`);
}

/** The types do the same in `TooLong`. */
const MAX_SEGMENTS = 12;

export function expectPath(text: string, place: string): Path {
  const path = text.split('.');
  if (path.length > MAX_SEGMENTS) {
    throw new TypeError(
      `${place} has more than ${MAX_SEGMENTS} segments in "${text}". Name a parent, or give the inner object a model of its own.`,
    );
  }
  if (!path.includes('')) return path;
  throw new TypeError(
    `${place} has an empty segment in "${text}". Write a path such as 'address.city'.`,
  );
}

export function expectPaths(list: unknown, place: string): Path[] {
  return expectStrings(list, place).map((text) => expectPath(text, place));
}

export function expectField(name: unknown, place: string, example: string): string {
  if (typeof name === 'string' && /^[^.*]+$/.test(name) && name !== '__proto__') return name;
  throw new TypeError(`${place} must be the name of one field, such as '${example}'.`);
}

export type Flags<Name extends string> = Partial<Record<Name, boolean>>;

const NO_FLAGS = {};

/** The options of a method, each of which is a boolean. A misspelled one must not go unnoticed. */
export function expectFlags<Name extends string>(
  given: unknown,
  method: string,
  known: readonly Name[],
): Flags<Name> {
  if (given === undefined) return NO_FLAGS;
  const flags = expectObject(given, `The options of ${method}()`, '{ partialLists: true }');
  for (const name in flags) {
    expectKnown(name, `an option of ${method}()`, known);
    if (flags[name] !== undefined && typeof flags[name] !== 'boolean')
      throw new TypeError(`The option ${name} of ${method}() must be true or false.`);
  }
  return flags as Flags<Name>;
}
