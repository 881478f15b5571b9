// The option `ignoreUnchanged`. An echo is a value in a body that only repeats the record's, and is
// skipped.
import { isEcho, isMergeTarget, jsonForm } from '../../objects/index.js';
import type { Fields } from '../../input/reading.js';
import { isObject, isPlain, type Members } from '../../shape/values.js';
import { enter, isInNewObject, isReplaced, type Draft } from '../draft.js';
import { locate, obstacleToReplacing } from '../locate.js';
import type { Plan } from './plan.js';

/** A permitted value that happens to equal a default is still a write: it may create the object. */
export function echoesRecord(draft: Draft, value: unknown): boolean {
  return isEcho(value, draft.before) && (!!draft.access.refusal || !isInNewObject(draft.parent));
}

/**
 * In a merge patch, a `null` that may remove a stored key is a change even if the stored value is
 * `null`.
 */
function removesKey(parent: Draft, key: string, value: unknown): boolean {
  const located = locate(parent, key, []);
  if (!located.ok) return false;
  const { draft } = located;
  if (value === null) {
    const isField = !!parent.parent && !Array.isArray(parent.current);
    return isField && draft.before === null && !obstacleToReplacing(draft, undefined, []);
  }
  // A list without a key is one value, in which `null` stays.
  const isMerged = Array.isArray(value) ? draft.access.key !== undefined : isPlain(value);
  if (!isMerged || isReplaced(draft)) return false;
  return Object.entries(value as Members).some((entry) => removesKey(draft, ...entry));
}

/**
 * The fields that differ from the record. They are also compared with the object's `toJSON`, which
 * may give fields that it does not store.
 */
export function withoutEchoes(plan: Plan, parent: Draft, fields: Fields): Fields {
  if (!isMergeTarget(parent.current)) return fields;
  const form = jsonForm(parent.before);
  // An object from an earlier write or from a default is not part of the record that the client
  // saw.
  const shown: Members = isObject(form) && !isInNewObject(parent.parent) ? form : {};
  const isNews = ([key, value]: [string, unknown]): boolean => {
    if (value === undefined) return false;
    const isShown = Object.hasOwn(shown, key) && isEcho(value, shown[key]);
    const isUnchanged = isShown || echoesRecord(enter(parent, key), value);
    return !isUnchanged || (plan.isMergePatch && removesKey(parent, key, value));
  };
  return Object.fromEntries(Object.entries(fields).filter(isNews));
}
