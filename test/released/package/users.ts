// A user's package, with what d015cbe offered. No export is annotated, so the compiler spells out each.
import { model, type Context, type ContextName, type Model, type Writable } from 'writable-by';

export interface User {
  id: number;
  name: string;
  role: 'member' | 'admin';
  address: { city: string; verified: boolean };
  tags: { label: string; pinned: boolean }[];
}

export declare class Account {
  protected role: string;
  name: string;
  setName(name: string): this;
  setRole(role: string): this;
  promote(): void;
}

export const Users = model<User>().contexts(
  {
    guest: {},
    self: { allow: ['name', 'address', 'tags.*.label'], deny: ['address.verified'] },
    auditor: { allow: ['address.verified'] },
    admin: { extends: ['self'], allow: ['*'] },
  },
  { immutable: ['id'] },
);

export const self = Users.for('self');
export const both = Users.for(['self', 'auditor']);
export const renaming = (name: 'guest' | 'self') => Users.for(name).require('name');

export const view = (user: User) => self.view(user);
export const addressOf = (user: User) => self.view(user).address;
export const tagsOf = (user: User) => self.view(user).tags;

export const edit = (user: User) => self.edit(user);
export const editAsBoth = (user: User) => both.edit(user).setName('');
export const editAsEither = (name: 'self' | 'admin', user: User) => Users.for(name).edit(user);
export const editRenaming = (user: User) => renaming('self').edit(user);

export const editAny = <Of extends Model<any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  row: Writable<Of, Name>,
) => context.edit(row);

const holder = model<Account>()
  .contexts({ holder: { allow: ['name'] } }, { mutators: { promote: ['role'] } })
  .for('holder');

export const viewAccount = (account: Account) => holder.view(account).setName('');
export const editAccount = (account: Account) => holder.edit(account);
