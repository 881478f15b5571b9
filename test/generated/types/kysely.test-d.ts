import type { ColumnType, Generated, Kysely, Selectable } from 'kysely';
import { model } from 'writable-by';
import { some } from '../../../test-d/exact.js';

interface UserTable {
  id: Generated<number>;
  name: string;
  createdAt: ColumnType<Date, string | undefined, never>;
}
type User = Selectable<UserTable>;
declare const db: Kysely<{ users: UserTable }>;

// Exact changes leave out a column that cannot be updated.
const Users = model<User>().contexts(
  { self: { allow: ['name'] }, admin: { allow: ['*'] } },
  { immutable: ['createdAt'], fields: ['id', 'name', 'createdAt'] },
);
const builder = Users.for(some<'self' | 'admin'>()).edit(some<User>()).accept({});
db.updateTable('users').set(builder.changes({ exact: true }));
// @ts-expect-error
db.updateTable('users').set(builder.changes());
