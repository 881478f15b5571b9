// Lists of strings and numbers. Such an item has no parts to protect, so `append` and `resize` are
// enough to add one.
import { isIndex, overlap, WILDCARD } from '../shape/paths.js';
import { rulePaths } from '../table/all-rules.js';
import type { Resize } from '../table/rules.js';
import type { Table } from '../table/table.js';
import { accessFrom, namedKeys, step, type Access } from './access.js';
import { covers, grantsOf, stepGrants, type Granted } from './grants.js';

/**
 * The resize rules, with `holdsObjects` set where any context has a rule inside the items. Such a
 * list takes no primitive, which a database could read as the id of an object.
 */
export function markedResizes(table: Table): Resize[] {
  return table.rules.resizes.map((rule) => ({
    ...rule,
    holdsObjects: rulePaths(table).some(
      (path) => path.length > rule.path.length + 1 && overlap(rule.path, path),
    ),
  }));
}

/** Whether one of the contexts may add items, and neither has nor inherits `values` for them. */
function addsAnyValue(grants: Granted): boolean {
  return grants.lineage.held.some((name) => {
    const { resizes, denies } = grantsOf({
      ...grants,
      lineage: { ...grants.lineage, held: [name] },
    });
    const isListed = denies.some(({ isForValues, path }) => isForValues && path[0] === WILDCARD);
    return resizes.some(covers) && !isListed;
  });
}

/**
 * The access to a new item, where the table lets primitives be added to a list that may not be
 * replaced. The types do the same in `NewValue`.
 */
export function newValueAccess(list: Access): Access | undefined {
  if (!list.refusal || !list.mayAppend) return undefined;
  const item = step(list, WILDCARD);
  const hasParts =
    (list.key ?? item.key ?? item.makeDefault) !== undefined ||
    namedKeys(item).length > 0 ||
    namedKeys(list).some(isIndex) ||
    list.cases.some(({ resizes }) => resizes.some((rule) => covers(rule) && rule.holdsObjects));
  if (hasParts) return undefined;
  const limited = list.cases.filter((grants) => !addsAnyValue(grants));
  return accessFrom(
    limited.map((grants) => stepGrants(grants, WILDCARD)),
    [],
  );
}
