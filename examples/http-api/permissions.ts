import { model, type ContextName } from 'writable-by';
import type { User } from './database.js';

export const Users = model<User>().contexts(
  {
    viewer: {},
    support: { allow: ['name', 'bio', 'settings'], deny: ['settings.plan'] },
    admin: { allow: ['*'] },
  },
  { immutable: ['id'] },
);

export type Role = ContextName<typeof Users>;

/** Stands in for a login. */
export const demoTokens: Record<string, Role> = {
  'viewer-token': 'viewer',
  'support-token': 'support',
  'admin-token': 'admin',
};
