import { BaseModel } from '@adonisjs/lucid/orm';
import type { BelongsTo, HasMany } from '@adonisjs/lucid/types/relations';
import { model, type Writable } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

declare class Team extends BaseModel {
  plan: string;
  members: HasMany<typeof User>;
}
declare class User extends BaseModel {
  name: string;
  role: string;
  team: BelongsTo<typeof Team>;
}
declare const user: User;

const Users = model<User>().contexts({
  reader: {},
  self: { allow: ['name'] },
  support: { allow: ['*'], deny: ['role'] },
  admin: { allow: ['*'] },
});
const admin = Users.for('admin').view(user);
const self = Users.for('self').view(user);
const support = Users.for('support').view(user);
fits<Writable<typeof Users, 'self'>>(user);
fits<Writable<typeof Users, 'reader'>>(self);

// What can write any field is gone where one is locked, or takes the writable ones only.
admin.merge({ role: '' }).fill({ role: '' }).$setAttribute('role', '');
admin.$setRelated('team', some<Team>());
admin.team.$pushRelated('members', user);
admin.$consumeAdapterResult({ role: '' });
admin.team.members[0].merge({ role: '' });
await admin.lockForUpdate((row) => (row.role = ''));
self.merge({ name: '' }).$setAttribute('name', '');
// @ts-expect-error
self.merge({ role: '' });
// @ts-expect-error
support.fill({ role: '' });
// @ts-expect-error
support.$setAttribute('role', '');
// @ts-expect-error
self.$setRelated('team', some<Team>());
// @ts-expect-error
self.team.$pushRelated('members', user);
// @ts-expect-error
self.$consumeAdapterResult({ role: '' });
// @ts-expect-error
self.team.members[0].merge({ role: '' });
// @ts-expect-error
await self.lockForUpdate((row) => (row.role = ''));

// Reading and saving stay, and give the view again.
typeOf(self.team.members.map((member) => member.name)).is<string[]>();
(await self.save()).name = '';
// @ts-expect-error
(await self.save()).role = '';
