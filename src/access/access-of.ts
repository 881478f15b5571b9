// From a table and the held contexts to access.
import type { Path } from '../shape/paths.js';
import { stem } from '../shape/spelling.js';
import type { Mutator, Table } from '../table/table.js';
import { accessFrom, refusalAt, type Access } from './access.js';
import { grantsOf } from './grants.js';

/**
 * `apply` would call a setter that `mutators` forbids, so its field is denied with it. A method of a
 * nested object is denied itself, since a wholly writable object would keep it. Twin of
 * `DeniedByMutators`.
 */
function deniedByMutators(mutators: Mutator[], access: Access): Path[] {
  const forbidden = mutators.filter(({ paths }) => paths.some((path) => refusalAt(access, path)));
  return forbidden.flatMap(({ owner, method }) => {
    const names = [stem(method, 'set'), owner.length > 0 ? method : undefined];
    return names.filter((name) => name !== undefined).map((name) => [...owner, name]);
  });
}

/** The access to the model itself. Twin of `AccessOf`. */
export function accessOf(table: Table, held: readonly string[]): Access {
  const lineage = { held, parents: table.parents };
  const written = grantsOf({ ...table, lineage });
  const methodDenies = deniedByMutators(table.mutators, accessFrom(written, [])).flatMap((path) =>
    held.map((context) => ({ context, path })),
  );
  const grants = grantsOf({ ...written, denies: [...written.denies, ...methodDenies] });
  return accessFrom(grants, table.layout);
}
