// The calls of a context serve as callbacks, which get an index after the value.
import type { Context, ContextName, Model, Writable } from 'writable-by';
import { fits, some } from './exact.js';
import { Users, type User } from './models.js';

const self = Users.for('self');
fits<boolean>(some<unknown[]>().map(self.check)[0].ok);
fits<User>(some<User[]>().map(self.edit)[0].build());

function editAll<Of extends Model<any, any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  rows: Writable<Of, Name>[],
) {
  return rows.map(context.edit);
}
