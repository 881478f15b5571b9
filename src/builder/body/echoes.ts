// `ignoreUnchanged`: what a body only repeats from the record is no write.
import { isEcho, isMergeTarget, jsonForm } from '../../objects/index.js';
import type { Fields } from '../../input/reading.js';
import { isObject, type Members } from '../../shape/values.js';
import { enter, isInNewObject, type Draft } from '../draft.js';

/** A permitted value that happens to equal a default is still a write: it may create the object. */
export function echoesRecord(draft: Draft, value: unknown): boolean {
  return isEcho(value, draft.before) && (!!draft.access.refusal || !isInNewObject(draft.parent));
}

/** The fields that say something new. The object's `toJSON` may have shown more than it stores. */
export function withoutEchoes(parent: Draft, fields: Fields): Fields {
  if (!isMergeTarget(parent.current)) return fields;
  const form = jsonForm(parent.before);
  const shown: Members = isObject(form) ? form : {};
  const isNews = ([key, value]: [string, unknown]): boolean =>
    value !== undefined &&
    !(Object.hasOwn(shown, key) && isEcho(value, shown[key])) &&
    !echoesRecord(enter(parent, key), value);
  return Object.fromEntries(Object.entries(fields).filter(isNews));
}
