// A guard compares values of the model's types. `after !== 'admin'` would let `{ set: 'admin' }`
// pass, and a `Date` is neither before nor after text. So `accept` keeps the kind of what is guarded.
import { isGuarded, step, type Access } from '../../access/access.js';
import { wrongType } from '../../input/issues.js';
import { countValue, expectRoom, report } from '../../input/reading.js';
import { fieldNames, isEnterable, readerOf } from '../../objects/index.js';
import { isAbsent, isData, isObject, kindOf } from '../../shape/values.js';
import type { Draft } from '../draft.js';
import { idIn, keyText } from '../keys.js';
import type { Plan } from './plan.js';

const DATE = 'a Date';

function kindName(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return kindOf(value) === 'Date' ? DATE : 'an object';
  return typeof value === 'bigint' ? 'a number' : `a ${typeof value}`;
}

/** One value of a body, with the stored value that it replaces. */
interface Pair {
  given: unknown;
  stored: unknown;
  access: Access;
  path: string[];
  /** Whether a guard watches a value that contains this one. */
  isInGuarded: boolean;
}

/** Finds the stored counterpart of a member, as guards do: by key in a list that has one. */
function counterpartFinder({ stored, access }: Pair): (name: string, member: unknown) => unknown {
  const { key } = access;
  if (key === undefined || !Array.isArray(stored)) return readerOf(stored, access);
  const textOf = (item: unknown): string | undefined => keyText(idIn(item, key, step(access, '0')));
  const byKey = new Map(stored.map((item: unknown) => [textOf(item), item]));
  byKey.delete(undefined);
  return (_, member) => byKey.get(textOf(member));
}

function compareKinds(plan: Plan, pair: Pair): void {
  const { given, stored, access, path } = pair;
  if (isAbsent(given) || isAbsent(stored) || given === stored) return;
  const kind = kindName(stored);
  const isWrong = isGuarded(access)
    ? kindName(given) !== kind
    : pair.isInGuarded && kind === DATE && typeof given === 'string';
  if (isWrong) return report(plan, wrongType(path, kind));

  const isInGuarded = pair.isInGuarded || isGuarded(access);
  const leadsToGuard = access.layout.some((entry) => entry.isGuarded && entry.path.length > 0);
  const isEntered = isData(given)
    ? isInGuarded || leadsToGuard
    : leadsToGuard && isEnterable(given);
  if (!isEntered || !isObject(given) || !isObject(stored)) return;
  expectRoom(plan, given, path);
  const [readGiven, counterpartOf] = [readerOf(given, access), counterpartFinder(pair)];
  for (const key of isData(given) ? Object.keys(given) : fieldNames(given)) {
    countValue(plan);
    const member = readGiven(key);
    compareKinds(plan, {
      given: member,
      stored: counterpartOf(key, member),
      access: step(access, key),
      path: [...path, key],
      isInGuarded,
    });
  }
}

function hasGuardedParent({ parent }: Draft): boolean {
  return !!parent && (isGuarded(parent.access) || hasGuardedParent(parent));
}

/** Whether the value that takes the draft's place keeps each guarded kind. If not, that is reported. */
export function keepsKinds(plan: Plan, draft: Draft, given: unknown, path: string[]): boolean {
  if (!plan.checksKinds) return true;
  const { access, before, current } = draft;
  const reported = plan.issues.length;
  const stored = isAbsent(current) ? before : current;
  compareKinds(plan, { given, stored, access, path, isInGuarded: hasGuardedParent(draft) });
  return plan.issues.length === reported;
}
