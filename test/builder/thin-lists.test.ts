import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { thinBuilder, WriteDeniedError } from 'writable-by';
import { deepFreeze, untyped } from '../support/fixtures.js';

/** As JavaScript sees it, for what the types would stop. */
const plain: any = thinBuilder();
const template = deepFreeze({ id: 'new', text: '', meta: { by: 'ada', tags: ['a'] }, due: null });
const edit = plain.defaults({ 'todos.*': () => template });
const state = deepFreeze({
  todos: [{ id: '1' }, { id: '2' }, { id: '3' }],
  tags: ['a'],
  byId: { a: 1, b: 2 },
  note: 'Hi',
  profile: null,
});

describe('add', () => {
  test('stores the item as it is where there is no default', () => {
    const todo = { id: '4' };
    const built = plain(state).add('todos', todo).add('tags', 'b').build();
    expect(built.todos[3]).toBe(todo);
    expect(built.todos[0]).toBe(state.todos[0]);
    expect(built.tags).toEqual(['a', 'b']);
  });

  test('merges a patch over the default, and shares what the patch leaves', () => {
    const patch = { text: 'Tea', id: undefined, meta: { by: 'bob' }, due: new Date(0) };
    const [added] = edit({ todos: [] }).add('todos', patch).build().todos;
    expect(added).toEqual({ ...patch, id: 'new', meta: { by: 'bob', tags: ['a'] } });
    expect(added.meta.tags).toBe(template.meta.tags);
    expect(edit({ todos: [] }).add('todos', {}).build().todos[0]).toBe(template);
  });

  test('refuses a class instance as a patch, which would replace the default', () => {
    class NewTodo {
      text = 'Tea';
    }
    const builder = edit(state);
    expect(() => builder.add('todos', new NewTodo())).toThrow('"todos.3": a class instance');
    expect(builder.changes()).toStrictEqual({});
  });

  test('refuses __proto__ in a patch', () => {
    expect(() => edit(state).add('todos', JSON.parse('{ "__proto__": { "done": true } }'))).toThrow(
      '__proto__ is not a field',
    );
  });

  test.each(['note', 'byId', 'profile', 'missing'])('needs a list at %s', (path) => {
    expect(() => edit(state).add(path, 1)).toThrow(`Cannot write "${path}": there is no list.`);
  });
});

describe('remove', () => {
  test('takes out an item, an entry and a field', () => {
    const builder = edit(state).remove('todos.1').remove('byId.a').remove('note');
    const [todos, byId] = [[{ id: '1' }, { id: '3' }], { b: 2 }];
    expect(builder.build()).toStrictEqual({ todos, tags: ['a'], byId, profile: null });
    expect(builder.changes()).toStrictEqual({ todos, byId, note: undefined });
  });

  test('an index is that of the list as the earlier writes left it', () => {
    const builder = edit(state).set('todos.2.id', 'x').remove('todos.0').set('todos.0.id', 'y');
    expect(builder.build().todos).toEqual([{ id: 'y' }, { id: 'x' }]);
    expect(() => builder.remove('todos.2')).toThrow('there is no item 2');
    expect(() => builder.remove('todos.-1')).toThrow('there is no item -1');
  });

  test('what is absent, or was added and removed again, is no change', () => {
    const builder = edit(state).remove('byId.c').add('tags', 'b').remove('tags.1');
    expect(builder.changes()).toStrictEqual({});
    expect(builder.build().tags).toBe(state.tags);
  });
});

test('a later resize does not change an earlier result', () => {
  const builder = edit(state).add('tags', 'b');
  const first = builder.build();
  builder.add('tags', 'c').remove('tags.0');
  expect([first.tags, builder.build().tags]).toEqual([
    ['a', 'b'],
    ['b', 'c'],
  ]);
});

describe('defaults', () => {
  test('start an absent parent for set and add, and not for remove', () => {
    const start = plain.defaults({ profile: () => ({ bio: '' }), 'profile.links': () => ['home'] });
    expect(start(state).set('profile.name', 'Ada').build().profile).toEqual({
      bio: '',
      name: 'Ada',
    });
    expect(start(state).add('profile.links', 'blog').build().profile.links).toEqual([
      'home',
      'blog',
    ]);
    expect(() => start(state).remove('profile.bio')).toThrow('a parent is absent');
  });

  test('a write that fails leaves no new parent behind', () => {
    const builder = plain.defaults({ profile: () => ({}) })(state);
    expect(() => builder.set('profile.address.city', '')).toThrow('a parent is absent');
    expect(() => builder.add('profile.links', '')).toThrow('there is no list');
    expect(builder.changes()).toStrictEqual({});
  });

  test('give a new edit, which keeps the earlier defaults', () => {
    const more = edit.defaults({ profile: () => ({}) });
    expect(more(state).set('profile.a', 1).add('todos', {}).build().todos[3].id).toBe('new');
    expect(() => edit(state).set('profile.a', 1)).toThrow('a parent is absent');
  });

  test('are called once for each new value, with no argument', () => {
    const make = vi.fn(() => ({}));
    [state]
      .map<any>(plain.defaults({ 'todos.*': make }))[0]
      .add('todos', {})
      .add('todos', {})
      .build();
    expect(make.mock.calls).toEqual([[], []]);
  });

  test('the one with the fewest wildcards wins', () => {
    const start = plain.defaults({ '*.*': () => ({ by: 2 }), 'todos.*': () => ({ by: 1 }) });
    expect(start({ todos: [], others: [] }).add('todos', {}).add('others', {}).build()).toEqual({
      todos: [{ by: 1 }],
      others: [{ by: 2 }],
    });
  });

  test.each([undefined, 1, new Map(), Promise.resolve({})])('may not return %o', (made) => {
    expect(() =>
      plain
        .defaults({ 'todos.*': () => made })(state)
        .add('todos', {}),
    ).toThrow(new TypeError('Cannot write "todos.3": the default is not plain data.'));
  });
});

test('any run of set, add and remove gives what the full builder gives, and the same refusals', () => {
  const defaults = {
    b: () => [],
    'a.*': () => deepFreeze({ a: 1, b: { a: 2 } }),
    'a.*.b': () => ({ b: 3 }),
  };
  const leaf = fc.constantFrom(1, 'x', null);
  const patch = fc.record(
    { a: leaf, b: fc.oneof(leaf, fc.record({ a: leaf })) },
    { requiredKeys: [] },
  );
  const path = fc.constantFrom(
    'a.0',
    'a.1.a',
    'a.0.b',
    'a.1.b.a',
    'a.2.b.b',
    'b.0',
    'b.1',
    'b',
    'c',
  );
  const step = fc.oneof(
    fc.tuple(fc.constant('set'), path, leaf),
    fc.tuple(fc.constant('add'), fc.constant('a'), patch),
    fc.tuple(fc.constant('add'), fc.constantFrom('b', 'c'), leaf),
    fc.tuple(fc.constant('remove'), path),
  );
  const record = fc.record({
    a: fc.array(patch, { maxLength: 3 }),
    b: fc.constantFrom(null, [1, 2]),
  });
  const all = untyped({ all: { allow: ['*'] } }, { defaults }).for('all');
  const done = { set: 0, add: 0, remove: 0 };
  fc.assert(
    fc.property(record, fc.array(step, { maxLength: 12, size: 'max' }), (source, steps) => {
      const [thin, full] = [plain.defaults(defaults)(deepFreeze(source)), all.edit(source)];
      for (const [method, ...given] of deepFreeze(steps)) {
        try {
          full[method](...given);
        } catch (error) {
          expect(error).toBeInstanceOf(WriteDeniedError);
          expect(() => thin[method](...given)).toThrow(`"${given[0]}"`);
          continue;
        }
        thin[method](...given);
        done[method]++;
      }
      expect(thin.build()).toEqual(full.build());
      expect(thin.changes()).toMatchObject(full.changes());
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(Math.min(...Object.values(done))).toBeGreaterThan(500);
});
