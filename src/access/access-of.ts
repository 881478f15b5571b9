// Computes the access to a record from a table and the contexts that were given to `for`.
import type { Path } from '../shape/paths.js';
import { stem } from '../shape/spelling.js';
import type { Placed } from '../table/rules.js';
import { tableIn } from '../table/state-tables.js';
import type { StateName } from '../table/states.js';
import type { Mutator, Table } from '../table/table.js';
import { accessFrom, refusalAt, type Access } from './access.js';
import { denyAlso, grantsOf, type Granted } from './grants.js';
import { markedResizes } from './plain-lists.js';

/**
 * The paths to deny because of `mutators`. A forbidden setter denies its field, since `apply` would
 * call it. A forbidden method of a nested object is denied as a path, so that the object is not
 * wholly writable. The types do the same in `DeniedByMutators`.
 */
function deniedByMutators(mutators: Mutator[], access: Access): Path[] {
  const forbidden = mutators.filter(({ paths }) => paths.some((path) => refusalAt(access, path)));
  return forbidden.flatMap(({ owner, method }) => {
    const names = [stem(method, 'set'), owner.length > 0 ? method : undefined];
    return names.filter((name) => name !== undefined).map((name) => [...owner, name]);
  });
}

function grantsFor(table: Table, held: readonly string[]): Granted {
  const { rules, parents, mutators } = table;
  const written = grantsOf({ ...rules, resizes: markedResizes(table), lineage: { held, parents } });
  return denyAlso(written, deniedByMutators(mutators, accessFrom([written], [])));
}

function asNested<Entry extends Placed>(entry: Entry): Entry {
  return { ...entry, isNested: true };
}

/**
 * The access to a record that is in one of the states. With a `limit`, a write must be permitted to
 * those contexts too. The types do the same in `AccessOf`.
 */
export function accessOf(
  table: Table,
  held: readonly string[],
  states: StateName[],
  limit?: readonly string[],
): Access {
  const cases = states.flatMap((state) =>
    (limit ? [held, limit] : [held]).map((names) => grantsFor(tableIn(table, state), names)),
  );
  if (!table.takesAnyField) return accessFrom(cases, table.layout);
  return accessFrom(
    cases.map((grants) => ({ ...grants, denies: grants.denies.map(asNested) })),
    table.layout.map(asNested),
  );
}
