// Lists of strings and numbers. Such an item has no parts to protect, so `append` and `resize` are
// enough to add one.
import { memoizeWeakly } from '../shape/memoize.js';
import { isIndex, overlap, WILDCARD, type Path } from '../shape/paths.js';
import { rulePaths } from '../table/all-rules.js';
import type { Deny, Resize } from '../table/rules.js';
import type { Table } from '../table/table.js';
import { accessFrom, namedKeys, step, type Access } from './access.js';
import { covers, grantsOf, reaching, stepGrants, type Granted } from './grants.js';

/** Where a rule has a `*` among the fields of an object, it may be about any one of them. */
function isSurelyAbout(list: Path, path: Path): boolean {
  return list.every(
    (key, at) => path[at] !== WILDCARD || (at > 0 && (key === WILDCARD || isIndex(key))),
  );
}

/**
 * The resize rules, each with its lists in whose items some context has a rule. Such a list takes
 * no primitive, which a database could read as the id of an object.
 */
export function markedResizes(table: Table): Resize[] {
  return table.rules.resizes.map((rule) => ({
    ...rule,
    objectLists: rulePaths(table)
      .filter((path) => path.length > rule.path.length + 1 && overlap(rule.path, path))
      .filter((path) => isSurelyAbout(rule.path, path))
      .map((path) => ({ path: rule.path.map((key, at) => (at > 0 ? key : (path[0] as string))) })),
  }));
}

/**
 * The access to the items that the list may gain or lose. A context may change any item if it has
 * a rule that `counts`, and neither has nor inherits `values` for them.
 */
function itemAccess(list: Access, counts: (rule: Resize) => boolean): Access {
  const isUnlimited = (grants: Granted, name: string): boolean => {
    const { resizes, denies } = grantsOf({
      ...grants,
      lineage: { ...grants.lineage, held: [name] },
    });
    const isListed = denies.some(
      ({ isForValues, path }) => isForValues && path.length === 1 && path[0] === WILDCARD,
    );
    return resizes.some(counts) && !isListed;
  };
  const limited = list.cases.filter(
    (grants) => !grants.lineage.held.some((name) => isUnlimited(grants, name)),
  );
  return accessFrom(
    limited.map((grants) => stepGrants(grants, WILDCARD)),
    [],
  );
}

/** Whether a stored item may leave a list that may be resized, as far as `values` goes. */
export const removalTest = memoizeWeakly((list: Access): ((item: unknown) => boolean) => {
  const { refusal, listed } = itemAccess(list, (rule) => covers(rule) && !rule.isAppendOnly);
  const removable = new Set(listed);
  return (item) => !refusal || removable.has(item);
});

/** Drops each deny of a context that has no grant here for it to limit. */
function withoutIdleDenies(grants: Granted): Granted {
  const { lineage, allows, resizes, choices, denies } = grants;
  const granting = [...allows, ...resizes, ...choices];
  const limitsGrant = ({ context, isForValues }: Deny): boolean =>
    !!isForValues || reaching({ ...lineage, held: [context as string] }, granting).length > 0;
  return { ...grants, denies: denies.filter(limitsGrant) };
}

/** Whether the table shows that the items are objects, or treats some index apart. */
function hasItemRules({ cases, layout }: Access): boolean {
  const list = accessFrom(cases.map(withoutIdleDenies), layout);
  const item = step(list, WILDCARD);
  return (
    (list.key ?? item.key ?? item.makeDefault) !== undefined ||
    namedKeys(item).length > 0 ||
    namedKeys(list).some(isIndex) ||
    cases.some(({ resizes }) => resizes.some(({ objectLists }) => objectLists.some(covers)))
  );
}

const plainItemAccess = memoizeWeakly((list: Access) =>
  hasItemRules(list) ? undefined : itemAccess(list, covers),
);

/**
 * The access to a new item, where the table lets primitives be added to a list that may not be
 * replaced. The types do the same in `NewValue`.
 */
export function newValueAccess(list: Access): Access | undefined {
  return list.refusal && list.mayAppend ? plainItemAccess(list) : undefined;
}
