// `map` passes an index after the value, which must not become the actor or the options.
import { model, type Context, type ContextName, type Model, type Writable } from 'writable-by';
import { some } from './exact.js';
import { Users, type User } from './models.js';

const self = Users.for('self');
const users = some<User[]>();

users.map((user) => self.edit(user));
// @ts-expect-error
users.map(self.edit);
users.map((user) => self.create(user));
// @ts-expect-error
users.map(self.create);
users.map((user) => self.check(user));
// @ts-expect-error
users.map(self.check);

const table = { self: { allow: ['name'] } } as const;
const byId = model<User, number>().contexts(table).for('self');
const byAnyone = model<User, unknown>().contexts(table).for('self');
const byLogin = model<User, { id: string }>().contexts(table).for('self');

users.map((user) => byId.edit(user, 7));
// @ts-expect-error
users.map(byId.edit);
users.map((user) => byId.create(user, 7));
// @ts-expect-error
users.map(byId.create);
users.map((user) => byAnyone.edit(user, 7));
// @ts-expect-error
users.map(byAnyone.edit);
users.map((user) => byLogin.edit(user, { id: '' }));
// @ts-expect-error
users.map(byLogin.edit);

function editAll<Of extends Model<any, any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  rows: Writable<Of, Name>[],
  actor?: unknown,
) {
  rows.map((row) => context.edit(row, actor));
  // @ts-expect-error
  rows.map(context.edit);
}
