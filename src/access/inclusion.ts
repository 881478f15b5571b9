// The check behind `as`. A context includes another if it is that context, or extends it without
// losing any of its permissions.
import { isIndex, WILDCARD, type Path } from '../shape/paths.js';
import { joinRules, type ContextId, type Rule } from '../table/rules.js';
import { allStates, type StateName } from '../table/states.js';
import type { Table } from '../table/table.js';
import { accessOf } from './access-of.js';
import { isClosed, namedKeys, step, type Access } from './access.js';

/**
 * Whether a rule at this path limits resizing. One on an index or on whole items does, and one on a
 * field of the items does not.
 */
function limitsResizing(list: Access, [key = '', ...rest]: Path): boolean {
  const hasObjects = list.key !== undefined || !!step(list, '0').makeDefault;
  return isIndex(key) || (key === WILDCARD && (rest.length === 0 || !hasObjects));
}

/** Whether the access loses anything if the path may take only the `kept` values. */
function losesAt(access: Access, path: Path, kept: unknown[]): boolean {
  const [key, ...rest] = path;
  if (access.listed.some((target) => key !== undefined || !kept.includes(target))) return true;
  if (isClosed(access)) return false;
  if (key === undefined || !access.refusal) return true;
  if (access.mayAppend && limitsResizing(access, path)) return true;
  const keys = key === WILDCARD ? [key, ...namedKeys(access)] : [key];
  return keys.some((each) => losesAt(step(access, each), rest, kept));
}

/**
 * The contexts whose `deny` or `values` removes a permission of the wanted context in this state.
 */
function takersIn(table: Table, wanted: string, state: StateName): ContextId[] {
  const added = (state !== undefined && table.states?.when.get(state)) || [];
  const { denies, choices } = joinRules([table.rules, ...added]);
  const access = accessOf(table, [wanted], [state]);
  // `immutable` and `frozen` add the same path object to every context, so they make no difference
  // here.
  const shared = new Set(
    denies.filter(({ context }) => context === wanted).map(({ path }) => path),
  );
  const limits: (Rule & { values?: unknown[] })[] = [
    ...denies.filter(({ path }) => !shared.has(path)),
    // A `to` only adds permissions.
    ...choices.filter(({ path }) => path[0] !== table.states?.field),
  ];
  return limits
    .filter(({ path, values = [] }) => losesAt(access, path, values))
    .map(({ context }) => context);
}

/**
 * Whether one of the held contexts is the wanted one, or extends it and keeps all its permissions.
 */
export function includes(table: Table, held: readonly string[], wanted: string): boolean {
  const ruledOut = new Set(
    allStates(table.states).flatMap((state) => takersIn(table, wanted, state)),
  );
  const leadsThere = (context: ContextId): boolean => {
    if (context === wanted) return true;
    if (ruledOut.has(context)) return false;
    // Each context is tried once, however many ways lead to it.
    ruledOut.add(context);
    return table.parents.get(context)?.some(leadsThere) === true;
  };
  return held.some(leadsThere);
}
