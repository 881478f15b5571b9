import {
  model,
  thinBuilder,
  type ContextName,
  type Model,
  type ThinBuilder,
  type ThinEdit,
} from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

interface Todo {
  id: string;
  text: string;
  kind: 'task' | 'note';
  tags: string[];
  meta: { label: string; by: string };
  due: { at: string; by: string } | null;
}

interface App {
  todos: Todo[];
  archive: Todo[];
  log: string[];
  roles: string[];
  scores: Record<string, number>;
  draft?: string;
  title: string;
  profile?: { bio: string; verified: boolean };
}

type Table = {
  ui: {
    allow: [
      'todos.*.text',
      'todos.*.meta.label',
      'todos.*.due.at',
      'archive',
      'scores.*',
      'draft',
      'title',
      'profile.bio',
    ];
    resize: ['todos', 'roles'];
    append: ['log', 'todos.*.tags'];
    values: { 'roles.*': ['editor']; 'todos.*.kind': ['note'] };
  };
  guest: {};
};
type Apps = Model<App, Table>;

declare const app: App;
declare const todo: Todo;
declare const index: number;

const plain = thinBuilder<Apps, 'ui'>();
const edit = plain.defaults({
  'todos.*': () => ({ id: '', text: '', kind: 'task', tags: [], meta: todo.meta, due: null }),
});

// Without a default, a new item is wholly writable or a primitive.
{
  typeOf(plain(app).add('archive', todo).add('log', '').add('roles', 'editor').build()).is<App>();
  // @ts-expect-error
  plain(app).add('archive', { text: '' });
  // @ts-expect-error
  plain(app).add('roles', 'admin');
  // @ts-expect-error
  plain(app).add('todos', todo);
  // @ts-expect-error
  plain(app).add('todos', { text: '' });
  // @ts-expect-error
  thinBuilder<Apps, 'guest'>()(app).add('log', '');
}

// With a default, it is a patch of what the context may write.
{
  edit(app)
    .add('todos', { text: '', kind: 'note', meta: { label: '' } })
    .setTitle('');
  // @ts-expect-error
  edit(app).add('todos', { text: '', id: '' });
  // @ts-expect-error
  edit(app).add('todos', { kind: 'task' });
  // @ts-expect-error
  edit(app).add('todos', { meta: { by: '' } });
  edit(app).add('todos', some<{ text: string }>());
  // @ts-expect-error
  edit(app).add('todos', some<{ text: string; id: string }>());
  edit(app).add('archive', some<any>());
  // @ts-expect-error
  edit(app).add('todos', some<any>());
  edit(app).add('todos', { text: some<any>() });
  // @ts-expect-error
  edit(app).add('todos', { meta: some<any>() });
}

// A patch holds nothing that would be stored whole in a place that is partly protected.
{
  edit
    .defaults({ 'todos.*.due': () => ({ at: '', by: '' }) })(app)
    .add('todos', { due: { at: '' } });
  // @ts-expect-error strict only
  edit(app).add('todos', { due: { at: '' } });
  edit(app).add('todos', {}).add(`todos.${index}.tags`, '');
  // @ts-expect-error
  edit(app).add('todos', { tags: [''] });
}

// remove
{
  plain(app).remove(`todos.${index}`).remove('archive.0').remove('scores.a').remove('draft');
  // @ts-expect-error
  plain(app).remove('log.0');
  // @ts-expect-error
  plain(app).remove('title');
  // @ts-expect-error
  plain(app).remove('profile');
  // @ts-expect-error
  plain(app).remove(some<string>());
}

// A rule for one index protects the item that is there, so no item of that list is removed.
{
  const denied = thinBuilder<
    Model<App, { ui: { resize: ['log', 'roles']; deny: ['log.0'] } }>,
    'ui'
  >();
  denied(app).remove('roles.1');
  // @ts-expect-error
  denied(app).remove('log.1');
  const listed = thinBuilder<
    Model<App, { ui: { resize: ['log', 'roles']; values: { 'log.0': [] } } }>,
    'ui'
  >();
  listed(app).remove('roles.0');
  // @ts-expect-error
  listed(app).remove('log.0');
}

// A guard in a list, on it or above it has to see each new and each removed item.
{
  type Guarded<Path extends string> = Model<App, Table, { guarded: Record<Path, true> }>;
  const inside = thinBuilder<Guarded<'archive.*.id' | 'profile.verified'>, 'ui'>();
  inside(app).remove('todos.0').add('log', '').set('archive.0.text', '');
  // @ts-expect-error
  inside(app).remove('archive.0');
  // @ts-expect-error
  inside(app).add('archive', todo);
  // @ts-expect-error
  thinBuilder<Guarded<'todos.*.id'>, 'ui'>()(app).remove('todos.0');
  // @ts-expect-error
  thinBuilder<Guarded<'todos.0.tags'>, 'ui'>()(app).add(`todos.${index}.tags`, '');
  thinBuilder<Guarded<'todos.0.tags'>, 'ui'>()(app).add('todos.1.tags', '');
  // @ts-expect-error
  thinBuilder<Guarded<'log'>, 'ui'>()(app).add('log', '');

  plain.defaults({ profile: () => ({ bio: '', verified: false }) });
  // @ts-expect-error
  inside.defaults({ profile: () => ({ bio: '', verified: false }) });
}

// A default is checked against the model, and the model's own defaults count for nothing.
{
  // @ts-expect-error
  plain.defaults({ 'todos.*': () => ({ id: '' }) });
  // @ts-expect-error
  plain.defaults({ title: () => '' });
  // @ts-expect-error
  plain.defaults({ 'todos.*': (actor: string) => todo });

  const Server = model<App>().contexts(
    { ui: { allow: ['todos.*.text'], resize: ['todos'] } },
    { keys: { todos: 'id' }, defaults: { 'todos.*': () => todo } },
  );
  Server.for('ui').edit(app).add('todos', { text: '' });
  // @ts-expect-error
  thinBuilder<typeof Server, 'ui'>()(app).add('todos', { text: '' });
  const own = thinBuilder<typeof Server, 'ui'>().defaults({ 'todos.*': () => todo });
  own(app).add('todos', { text: '' });
  // @ts-expect-error
  own(app).add('todos', { id: '' });
}

// More defaults pass for fewer, and never the reverse.
{
  fits<ThinEdit<Apps, 'ui'>>(edit);
  fits<typeof plain>(edit);
  // @ts-expect-error
  fits<typeof edit>(plain);
  fits<ThinBuilder<Apps, 'ui'>>(edit(app));
  fits<ThinBuilder<Apps, 'ui', App, 'todos.*'>>(edit(app));
  // @ts-expect-error
  fits<ThinBuilder<Apps, 'ui', App, 'todos.*'>>(plain(app));

  const partsOf = <Of extends Model<any, any>, Name extends ContextName<Of>>(
    start: ThinEdit<Of, Name>,
  ) => some<[Of, Name]>();
  typeOf(partsOf(edit)).is<[Apps, 'ui']>();
}

// A limit: the compiler does not see a field that the type of a variable leaves out.
{
  const text: { text: string } = todo;
  edit(app).add('todos', text);
}

// A required key cannot be removed, even beside an index signature.
{
  type Prefs = { prefs: { theme: string; [key: string]: string } };
  const builder = thinBuilder<Model<Prefs, { ui: { allow: ['prefs'] } }>, 'ui'>()(some<Prefs>());
  builder.remove('prefs.other');
  // @ts-expect-error
  builder.remove('prefs.theme');
}

// A guard inside a list is found whether the keys on the way to that list are literal or computed.
{
  type Members = { name: string; role: string }[];
  type Teams = { groups: { members: Members }[]; byId: Record<string, { members: Members }> };
  type Resizing = { ui: { resize: ['groups.*.members', 'byId.*.members'] } };
  const id = some<string>();
  const teams = some<Teams>();

  type Elsewhere = { guarded: { 'groups.0.members.*.role': true } };
  const first = thinBuilder<Model<Teams, Resizing, Elsewhere>, 'ui'>()(teams);
  first.remove('groups.1.members.0').remove(['byId', id, 'members', index]);
  // @ts-expect-error
  first.remove(`groups.${index}.members.0`);

  type Everywhere = { guarded: { 'groups.*.members.*.role': true; 'byId.a.members.*.role': true } };
  const each = thinBuilder<Model<Teams, Resizing, Everywhere>, 'ui'>()(teams);
  each.remove('byId.b.members.0');
  // @ts-expect-error
  each.remove(`groups.${index}.members.${index}`);
  // @ts-expect-error
  each.remove(['byId', id, 'members', 0]);
}

// A stored value that `values` does not list has to stay, and only the full builder can look at it.
{
  type Member = { roles: ('admin' | 'editor')[]; byTeam: Record<string, string[]> };
  type Members = Model<
    Member,
    {
      some: { resize: ['roles']; values: { 'roles.*': ['editor'] } };
      every: { resize: ['roles']; values: { 'roles.*': ['admin', 'editor'] } };
      adding: { append: ['roles']; values: { 'roles.*': ['admin', 'editor'] } };
      teams: { resize: ['byTeam.*']; values: { 'byTeam.staff.*': ['editor'] } };
    }
  >;
  const member = some<Member>();
  const every = thinBuilder<Members, 'every'>()(member);
  every
    .remove('roles.0')
    .set('roles.0', 'editor')
    .remove('roles', () => true);
  const limited = thinBuilder<Members, 'some'>()(member).add('roles', 'editor');
  // @ts-expect-error
  limited.remove('roles.0');
  // @ts-expect-error
  limited.remove('roles', (role) => role === 'editor');
  // @ts-expect-error
  limited.set(['roles', index], 'editor');
  // @ts-expect-error
  thinBuilder<Members, 'adding'>()(member).set('roles.0', 'editor');

  // A computed key could name the one list that is limited.
  const teams = thinBuilder<Members, 'teams'>()(member);
  teams.add(['byTeam', 'other'], 'admin').remove(['byTeam', 'other', 0]);
  // @ts-expect-error
  teams.add(['byTeam', some<string>()], 'admin');
  // @ts-expect-error
  teams.remove(['byTeam', some<string>(), 0]);
}
