// `ignoreUnchanged`: what a body only repeats from the record is no write.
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

/** In a merge patch, a `null` that may remove a stored key is news even where the key holds `null`. */
function removesKey(parent: Draft, key: string, value: unknown): boolean {
  const located = locate(parent, key, value, []);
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

/** The fields that say something new. The object's `toJSON` may have shown more than it stores. */
export function withoutEchoes(plan: Plan, parent: Draft, fields: Fields): Fields {
  if (!isMergeTarget(parent.current)) return fields;
  const form = jsonForm(parent.before);
  // What an earlier write or a default put in is not the record's.
  const shown: Members = isObject(form) && !isInNewObject(parent.parent) ? form : {};
  const isNews = ([key, value]: [string, unknown]): boolean => {
    if (value === undefined) return false;
    const isShown = Object.hasOwn(shown, key) && isEcho(value, shown[key]);
    const isUnchanged = isShown || echoesRecord(enter(parent, key), value);
    return !isUnchanged || (plan.isMergePatch && removesKey(parent, key, value));
  };
  return Object.fromEntries(Object.entries(fields).filter(isNews));
}
