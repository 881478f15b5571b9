// From a table and the held contexts to access.
import { stem } from '../shape/spelling.js';
import type { Mutator, Table } from '../table/table.js';
import { accessFrom, refusalAt, type Access } from './access.js';
import { grantsOf } from './grants.js';

/**
 * `apply` would call a setter that `mutators` forbids, so its field is denied with it. Twin of
 * `FieldsOfForbidden`.
 */
function fieldsOfForbidden(mutators: Mutator[], access: Access): string[] {
  return mutators
    .filter(({ paths }) => paths.some((path) => refusalAt(access, path)))
    .flatMap(({ method }) => stem(method, 'set') ?? []);
}

/** The access to the model itself. Twin of `AccessOf`. */
export function accessOf(table: Table, held: readonly string[]): Access {
  const lineage = { held, parents: table.parents };
  const written = grantsOf(lineage, table.allows, table.denies);
  const setterDenies = fieldsOfForbidden(table.mutators, accessFrom(written)).flatMap((field) =>
    held.map((context) => ({ context, path: [field] })),
  );
  return accessFrom(grantsOf(lineage, written.allows, [...written.denies, ...setterDenies]));
}
