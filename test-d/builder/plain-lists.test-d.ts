// Lists of strings and numbers, under append, resize and values.
import { model, type Patch } from 'writable-by';

type Role = 'user' | 'editor' | 'admin';
interface User {
  status: 'open' | 'locked';
  roles: Role[];
  likes: string[] | null;
  friends: (string | { id: string; since: number })[];
  pair: [number, number];
  groups: Record<string, number[]>;
  posts: { id: number; likes: string[] }[];
}

const Users = model<User>().contexts(
  {
    granter: { values: { 'roles.*': ['user', 'editor'] }, resize: ['roles'] },
    liker: { append: ['likes', 'friends', 'pair', 'groups.*', 'posts.*.likes'] },
    lister: { values: { 'roles.*': ['user'] } },
    heir: { extends: ['lister'], append: ['roles'] },
    revoker: { values: { 'roles.*': [] }, resize: ['roles'] },
    emptied: { extends: ['granter'], values: { 'roles.*': [] } },
    pinned: { resize: ['roles'], deny: ['roles.0'] },
    staged: { append: ['roles'], when: { locked: { values: { 'roles.*': ['user'] } } } },
  },
  { state: 'status', keys: { posts: 'id' } },
);
declare const user: User;

const granter = Users.for('granter').edit(user);
granter.add('roles', 'editor').merge({ roles: ['user', 'editor'] });
granter.merge({ roles: [] }).merge({ roles: undefined });
// @ts-expect-error
granter.add('roles', 'admin');
// @ts-expect-error
granter.merge({ roles: ['user', 'admin'] });
// @ts-expect-error
granter.merge({ roles: user.roles });
// @ts-expect-error
granter.set('roles', ['user']);

export const grant: Patch<typeof Users, 'granter'> = { roles: ['editor'] };
// @ts-expect-error
export const promote: Patch<typeof Users, 'granter'> = { roles: ['admin'] };

const liker = Users.for('liker').edit(user);
liker.add('likes', 'u2').merge({ likes: ['u1', 'u2'] });
liker.add('groups.a', 1).merge({ groups: { a: [1] }, posts: [{ id: 1, likes: ['u1'] }] });
// @ts-expect-error
liker.add('likes', 2);
// @ts-expect-error
liker.merge({ likes: [2] });
// @ts-expect-error strict only
liker.merge({ likes: null });
// @ts-expect-error
liker.set('likes.0', 'u2');
// @ts-expect-error
liker.remove('likes.0');
// @ts-expect-error
liker.merge({ pair: [1, 2] });

// A bare id does not stand in for an object.
// @ts-expect-error
liker.add('friends', 'u2');
// @ts-expect-error
liker.merge({ friends: ['u2'] });

// Listed values alone do not resize, and they limit an heir that may.
const lister = Users.for('lister').edit(user);
lister.set('roles.0', 'user');
// @ts-expect-error
lister.merge({ roles: ['user'] });
Users.for('heir').edit(user).add('roles', 'user');
// @ts-expect-error
Users.for('heir').edit(user).add('roles', 'admin');

// An empty list of values permits none.
const revoker = Users.for('revoker').edit(user);
revoker.remove('roles.0').merge({ roles: [] }); // strict only
// @ts-expect-error
revoker.add('roles', 'user');
// @ts-expect-error
revoker.merge({ roles: ['user'] });
// @ts-expect-error
Users.for('emptied').edit(user).add('roles', 'user');

// @ts-expect-error
Users.for('pinned').edit(user).add('roles', 'user');

// In an unknown state, a value has to be permitted in each.
const staged = Users.for('staged');
staged.in('open').edit(user).add('roles', 'admin');
staged.edit(user).add('roles', 'user');
// @ts-expect-error
staged.edit(user).add('roles', 'admin');

// What `check` lets through keeps the list.
const { patch } = Users.for('liker').check({ likes: ['u1'], roles: user.roles });
export const likes: readonly string[] | undefined = patch.likes;
liker.merge(patch);
granter.merge(Users.for('granter').check({ roles: user.roles }).patch);
export const kept: typeof patch = { likes: ['u1'] };
// @ts-expect-error
export const roles = patch.roles;

// A nearer list that erases the values for the items does not leave `resize` free to add any.
{
  interface Member {
    status: 'open' | 'closed';
    roles: string[] | null;
    labels: string[];
  }
  const Members = model<Member>().contexts(
    {
      admin: {
        resize: ['roles', 'labels'],
        values: { 'roles.*': ['user'] },
        when: { closed: { values: { roles: [null] } } }, // strict only
      },
      clearer: { extends: ['admin'], values: { roles: [null] } }, // strict only
      labeller: { extends: ['admin'], values: { 'labels.*': ['new'] } },
    },
    { state: 'status' },
  );
  const member = {} as Member;
  const clearer = Members.for('clearer').in('open').edit(member);
  clearer.setRoles(null).add('labels', 'any'); // strict only
  // @ts-expect-error
  clearer.add('roles', 'root');
  // @ts-expect-error
  clearer.merge({ roles: ['root'] });

  Members.for('admin').in('open').edit(member).add('roles', 'user');
  // @ts-expect-error
  Members.for('admin').in('closed').edit(member).add('roles', 'root');

  const labeller = Members.for('labeller').in('open').edit(member);
  labeller.add('roles', 'user').merge({ roles: ['user'], labels: ['new'] });
  // @ts-expect-error
  labeller.add('roles', 'root');
}

// Values that a deny on the way took still keep an heir's `append` from permitting any.
const Heirs = model<{ roles: string[] }>().contexts({
  lister: { values: { 'roles.*': ['user'] } },
  denier: { extends: ['lister'], deny: ['roles'] },
  heir: { extends: ['denier'], append: ['roles'] },
  direct: { extends: ['lister'], append: ['roles'] },
});
Heirs.for('direct').edit({ roles: [] }).add('roles', 'user');
// @ts-expect-error
Heirs.for('heir').edit({ roles: [] }).add('roles', 'user');
