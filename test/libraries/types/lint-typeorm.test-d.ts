// A body that TypeORM merges while it makes the entity. test/lint/cases.test.ts checks the comments.
import type { BaseEntity, EntityManager, Repository } from 'typeorm';
import { model } from 'writable-by';
import { some } from '../../../test-d/exact.js';

interface User {
  id: string;
  name: string;
  role: string;
}
const self = model<User>()
  .contexts({ self: { allow: ['name'] } })
  .for('self');
const [repository, db] = [some<Repository<User>>(), some<EntityManager>()];

async function preloaded(id: string, row: User, body: Partial<User>, flag: boolean) {
  // reported: role
  self.edit((await repository.preload({ id, ...body }))!);
  // reported: role
  self.edit((await repository.preload(body)) ?? row);
  // reported: role
  const values = { ...body, id };
  const user = await db.preload<User>('User', values);
  if (user) self.edit(user);

  self.edit((await repository.preload({ id }))!).accept(body);
  self.edit((await repository.preload({ ...some<{ id: string }>(), ...(flag && { id }) }))!);
  self.edit((await repository.preload({ id, ...self.edit(row).accept(body).changes() }))!);
  await repository.preload({ id, ...body });
}

function created(row: User, body: Partial<User>) {
  // reported: id
  self.edit(repository.create({ ...row, ...body }));
  // reported: id
  const values = { ...row, ...body };
  const user = db.create<User, User>('User', values);
  self.edit(user);

  self.edit(repository.create({ ...row })).accept(body);
  self.edit(repository.create({ ...body, ...row }));
  self.edit(repository.create()).accept(body);
  repository.create({ ...row, ...body });
}

async function activeRecord(body: { role?: string }) {
  type Account = BaseEntity & User;
  const Account = some<typeof BaseEntity & (new () => Account)>();
  const owner = model<Account>()
    .contexts({ owner: { allow: ['name'] } })
    .for('owner');
  // reported: role
  owner.edit((await Account.preload<Account>({ id: '', ...body }))!);
}
