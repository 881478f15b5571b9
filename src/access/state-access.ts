// The access of some contexts in each state of a record.
import { memoize } from '../shape/memoize.js';
import { isIndex, type Path } from '../shape/paths.js';
import { allStates, ANY_STATE, stateOf, type StateName } from '../table/states.js';
import type { Table } from '../table/table.js';
import { accessOf } from './access-of.js';
import { accessAlong, isClosed, type Access } from './access.js';

export interface StateAccess {
  /** The access to a record whose state field has this value. `undefined` may be any state. */
  inState(value: unknown): Access;
  /** Whether some state grants more at the path than the given access does. */
  isWiderElsewhere(access: Access, path: Path): boolean;
}

function resizesMore(other: Access, own: Access): boolean {
  return (other.mayResize && !own.mayResize) || (other.mayAppend && !own.mayAppend);
}

function grantsMore(other: Access, own: Access): boolean {
  if (!own.refusal) return false;
  return (
    resizesMore(other, own) ||
    (isClosed(own) && !isClosed(other)) ||
    other.targets.some((target) => !own.targets.includes(target))
  );
}

export function stateAccess(
  table: Table,
  held: readonly string[],
  limit?: readonly string[],
): StateAccess {
  const { states } = table;
  const accessIn = memoize((state: StateName | typeof ANY_STATE) =>
    accessOf(table, held, state === ANY_STATE ? allStates(states) : [state], limit),
  );
  return {
    inState: (value) => accessIn(states ? stateOf(states, value) : ANY_STATE),
    isWiderElsewhere(own, path) {
      // A refused removal has the item's path, but the rule that would permit it is on the list.
      const list = isIndex(path.at(-1) ?? '') ? path.slice(0, -1) : path;
      return allStates(states)
        .map(accessIn)
        .some(
          (other) =>
            grantsMore(accessAlong(other, path), accessAlong(own, path)) ||
            resizesMore(accessAlong(other, list), accessAlong(own, list)),
        );
    },
  };
}
