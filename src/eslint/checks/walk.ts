// A walk of two types side by side, which has to end where they refer to themselves.
import type ts from 'typescript';

export interface Walk {
  checker: ts.TypeChecker;
  seen: Map<ts.Type, Set<ts.Type>>;
  depth: number;
}

/** A generic type may unfold for ever. */
export const MAX_DEPTH = 8;

export const newWalk = (checker: ts.TypeChecker): Walk => ({ checker, seen: new Map(), depth: 0 });

export function isFirstVisit({ seen }: Walk, source: ts.Type, target: ts.Type): boolean {
  const targets = seen.get(source) ?? new Set();
  if (targets.has(target)) return false;
  seen.set(source, targets.add(target));
  return true;
}

export function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
