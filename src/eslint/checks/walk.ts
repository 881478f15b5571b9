// The state of a recursive comparison of two types, which stops it from looping on recursive types.
import type ts from 'typescript';

export interface Walk {
  checker: ts.TypeChecker;
  seen: Map<ts.Type, Set<ts.Type>>;
  depth: number;
}

/** A recursive generic type can produce a new type at every level, so the depth is limited too. */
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
