// Typed code may give members under a symbol, such as a brand. No rule can name one, so it is
// written only into plain data that is wholly writable.
import { refuse, type Fields } from '../../input/reading.js';
import { isObject, isPlain, shallowCopy, symbolsIn } from '../../shape/values.js';
import { replaceUnderWrites, type Draft } from '../draft.js';
import type { Plan } from './plan.js';

export function planSymbols(plan: Plan, draft: Draft, fields: Fields, path: string[]): void {
  const { current, access } = draft;
  const isNews = (key: symbol): boolean =>
    fields[key] !== undefined && !(isObject(current) && Object.is(current[key], fields[key]));
  const keys = symbolsIn(fields).filter(isNews);
  if (keys.length === 0) return;
  if (access.refusal || !isPlain(current)) {
    for (const key of keys) refuse(plan, 'forbidden', [...path, String(key)]);
    return;
  }
  const copy = shallowCopy(current);
  for (const key of keys) copy[key] = fields[key];
  plan.writes.push(() => replaceUnderWrites(draft, copy));
}
