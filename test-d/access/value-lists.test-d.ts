import { model, type CanWrite, type Model, type Patch, type Writable } from 'writable-by';
import { fits, same, some, typeOf } from '../exact.js';

enum Level {
  Low,
  High,
}
interface Team {
  status: 'open' | 'shut';
  name: string;
  priority: 'low' | 'normal' | 'urgent';
  size?: number | string | null;
  level: Level;
  members: { id: string; role: 'agent' | 'owner' }[];
  tags: string[];
  flags: Record<string, boolean>;
}
declare const team: Team;

const Teams = model<Team>().contexts(
  {
    user: {
      allow: ['*'],
      values: { priority: ['low', 'normal'], size: [1.5, '2', null], level: [Level.Low] }, // strict only
      when: { shut: { values: { priority: ['normal', 'urgent'] } } },
    },
    admin: {
      append: ['tags'],
      resize: ['members'],
      values: { 'members.*.role': ['agent'], 'tags.*': ['a.b'], 'flags.*': [false] },
    },
    heir: { extends: ['user'] },
    freed: { extends: ['user'], allow: ['priority'] },
    narrowed: { extends: ['user', 'admin'], values: { priority: ['urgent'], 'tags.*': ['c'] } },
    denied: { extends: ['user'], deny: ['priority'] },
    emptied: { allow: ['*'], values: { priority: [] } },
  },
  {
    state: 'status',
    fields: team,
    keys: { members: 'id' },
    defaults: { 'members.*': () => ({ id: '', role: 'agent' }) },
  },
);
type Teams = typeof Teams;

// The builder takes the listed values, and no others.
const user = Teams.for('user').in('open').edit(team);
user.setName('').setPriority('low').set('priority', 'normal').merge({ priority: 'low' });
typeOf(user.setPriority).is<(value: 'low' | 'normal') => typeof user>();
user.setSize(1.5).setSize('2').setSize(null).setLevel(Level.Low);
// @ts-expect-error
user.set('priority', 'urgent');
// @ts-expect-error
user.merge({ priority: 'urgent' });
// @ts-expect-error
user.merge(some<{ priority?: Team['priority'] }>());
// @ts-expect-error
user.setSize(2);
// @ts-expect-error strict only
user.setSize(undefined);
// @ts-expect-error
user.remove('size');
// @ts-expect-error
user.setLevel(Level.High);
fits<Patch<Teams, 'user', 'open'>>({ priority: 'low' });
// @ts-expect-error
fits<Patch<Teams, 'user', 'open'>>({ priority: 'urgent' });
Teams.for('user').create({ status: 'open' }).setPriority('low');
// @ts-expect-error
Teams.for('user').create({ status: 'open' }).setPriority('urgent');
typeOf(Teams.for('user').check(team).patch.priority).is<'normal' | undefined>();

// A view keeps the field read-only.
same<CanWrite<Teams, 'user', 'priority'>, false>();
some<Writable<Teams, 'user'>>().name = '';
// @ts-expect-error
some<Writable<Teams, 'user'>>().priority = 'low';
// @ts-expect-error
some<Writable<Teams, 'admin'>>().tags[0] = 'a.b';

// Nested paths.
const admin = Teams.for('admin').edit(team);
admin.set('members.0.role', 'agent').set(`members.${some<number>()}.role`, 'agent');
admin.merge({ members: [{ id: '', role: 'agent' }], flags: { dark: false } });
admin.add('members', { role: 'agent' }).add('tags', 'a.b').set('flags.dark', false);
admin.merge(some<Patch<Teams, 'admin'>>());
// @ts-expect-error
admin.set('members.0.role', 'owner');
// @ts-expect-error
admin.merge({ members: [{ id: '', role: 'owner' }] });
// @ts-expect-error
admin.add('members', { role: 'owner' });
// @ts-expect-error
admin.set('members.0', { id: '', role: 'agent' });
// @ts-expect-error
admin.add('tags', 'a');
// @ts-expect-error
admin.merge({ flags: { dark: true } });
// @ts-expect-error
fits<Patch<Teams, 'admin'>>({ flags: { dark: true } });

// The nearest list counts. In an unknown state the lists intersect, and held together they unite.
type Priorities<Builder> = Builder extends { setPriority(value: infer Value): unknown }
  ? Value
  : never;
declare function prioritiesOf<Builder>(builder: Builder): Priorities<Builder>;
typeOf(prioritiesOf(Teams.for('user').in('shut').edit(team))).is<'normal' | 'urgent'>();
typeOf(prioritiesOf(Teams.for('user').edit(team))).is<'normal'>();
typeOf(prioritiesOf(Teams.for('heir').in('open').edit(team))).is<'low' | 'normal'>();
typeOf(prioritiesOf(Teams.for('freed').edit(team))).is<Team['priority']>();
typeOf(prioritiesOf(Teams.for(some<'freed' | 'narrowed'>()).edit(team))).is<'urgent'>();
typeOf(prioritiesOf(Teams.for(['user', 'narrowed']).edit(team))).is<'normal' | 'urgent'>();
// @ts-expect-error
Teams.for('denied').edit(team).setPriority('normal');
// @ts-expect-error
Teams.for('emptied').edit(team).set('priority', 'low');

// It takes no `append` away.
Teams.for('narrowed').edit(team).add('tags', 'c');
// @ts-expect-error
Teams.for('narrowed').edit(team).add('tags', 'a.b');

// A key with a list may also hold an object that is partly writable.
declare const badge: { icon: string | Record<string, string> };
const painter = model<typeof badge>()
  .contexts({ a: { values: { icon: ['none'] } }, b: { extends: ['a'], allow: ['icon.color'] } })
  .for('b')
  .edit(badge);
painter.merge({ icon: 'none' }).merge({ icon: { color: '' } });
// @ts-expect-error
painter.merge({ icon: 'star' });
// @ts-expect-error
painter.merge({ icon: { size: '' } });

// A `*` covers no other spelling of the field.
type Spelled = Model<
  { role: string; Role: string },
  { a: { allow: ['*']; values: { role: ['agent'] } } }
>;
same<CanWrite<Spelled, 'a', 'Role'>, false>();

// A transition may come with the fields of the member that it leaves.
type Post = { kind: 'draft'; notes: string } | { kind: 'live'; url: string } | { kind: 'gone' };
const author = model<Post>()
  .contexts({ a: { when: { draft: { allow: ['notes'], to: ['live'] } } } }, { state: 'kind' })
  .for('a')
  .in('draft');
author.edit(some<Post>()).merge({ kind: 'live', notes: '' }).setKind('live');
// @ts-expect-error
author.edit(some<Post>()).merge({ kind: 'gone', notes: '' });

// Mistakes.
const teams = model<Team>();
// @ts-expect-error
teams.contexts({ a: { values: { priority: ['lwo'] } } });
// @ts-expect-error
teams.contexts({ a: { values: { priorty: ['low'] } } });
// @ts-expect-error
teams.contexts({ a: { values: { tags: ['a'] } } });
// @ts-expect-error
teams.contexts({ a: { values: { priority: some<'low'[]>() } } });
// @ts-expect-error
teams.contexts({ a: { values: ['priority'] } });
teams.contexts({ a: { values: { status: ['open'] } } });
// @ts-expect-error
teams.contexts({ a: { values: { status: ['open'] } } }, { state: 'status' });
// @ts-expect-error
type Misspelled = Model<Team, { a: { values: { priority: ['lwo'] } } }>;
