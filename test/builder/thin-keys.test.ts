// Paths as lists of keys, `remove` with a test, and unusual values in `add`.
import { describe, expect, test } from 'vitest';
import { thinBuilder } from 'writable-by';
import { deepFreeze } from '../support/fixtures.js';

/** As JavaScript sees it, for what the types would stop. */
const edit: any = thinBuilder();

describe('a list of keys', () => {
  const folder = deepFreeze({ files: { a: { txt: 1 }, 'a.txt': { tags: ['x', 'y'] } } });

  test.each(['b.txt', '*', '', '0', 'constructor'])('writes %j as one key', (key) => {
    const built = edit(folder).set(['files', key], 2).build();
    expect(built.files).toEqual({ ...folder.files, [key]: 2 });
    expect(edit(built).remove(['files', key]).build()).toStrictEqual(folder);
  });

  test('adds and removes behind a key with a dot', () => {
    const tags = ['files', 'a.txt', 'tags'];
    const built = edit(folder)
      .add(tags, 'z')
      .remove([...tags, 0])
      .build();
    expect(built.files).toEqual({ a: { txt: 1 }, 'a.txt': { tags: ['y', 'z'] } });
    expect(built.files.a).toBe(folder.files.a);
  });

  test('a number and its text name the same key', () => {
    const built = edit({ rows: [{}] })
      .set(['rows', 0, 'a'], 1)
      .set('rows.0.b', 2)
      .build();
    expect(built).toEqual({ rows: [{ a: 1, b: 2 }] });
  });

  test('finds the default of a key with a dot, and of an index', () => {
    const started = edit.defaults({ 'files.*': () => ({ by: 'ada' }), 'rows.0': () => ({ a: 1 }) });
    const builder = started({ files: {}, rows: [null] });
    expect(builder.set(['files', 'b.txt', 'note'], '').set(['rows', 0, 'b'], 2).build()).toEqual({
      files: { 'b.txt': { by: 'ada', note: '' } },
      rows: [{ a: 1, b: 2 }],
    });
  });

  test.each([[['__proto__', 'x']], [[['__proto__'], 'x']], [['rows', -1]], [['rows', 0.5]], [[]]])(
    'refuses %j',
    (path) => {
      const builder = edit({ rows: [1] });
      expect(() => builder.set(path, 1)).toThrow(TypeError);
      expect(() => builder.remove(path)).toThrow(TypeError);
      expect(builder.build()).toEqual({ rows: [1] });
    },
  );
});

describe('remove with a test', () => {
  const app = deepFreeze({ todos: [true, true, false, true].map((done, id) => ({ id, done })) });
  const isDone = (todo: { done: boolean }) => todo.done;

  test('removes neighbours too, and shares the items that stay', () => {
    const { todos } = edit(app).remove('todos', isDone).build();
    expect(todos).toHaveLength(1);
    expect(todos[0]).toBe(app.todos[2]);
  });

  test('sees earlier writes and indices, and later writes see the shorter list', () => {
    const builder = edit(app).set('todos.0.done', false).add('todos', { id: 4, done: true });
    builder.remove(['todos'], isDone).set('todos.1.id', 9);
    expect(builder.build().todos.map(({ id }: any) => id)).toEqual([0, 9]);
    builder.remove('todos', (_: unknown, index: number) => index === 0);
    expect(builder.build().todos).toEqual([{ id: 9, done: false }]);
  });

  test('changes nothing if no item matches, or if the list is absent', () => {
    expect(
      edit(app)
        .remove('todos', () => false)
        .changes(),
    ).toEqual({});
    expect(edit({ todos: null }).remove('todos', isDone).build()).toEqual({ todos: null });
    expect(edit({}).remove('todos', isDone).build()).toStrictEqual({});
  });

  test('changes nothing if the test throws or is missing, or if there is no list', () => {
    const builder = edit(app);
    const failing = ({ id }: { id: number }) => id < 2 || JSON.parse('{');
    expect(() => builder.remove('todos', failing)).toThrow(SyntaxError);
    expect(() => builder.remove('todos', undefined)).toThrow(TypeError);
    expect(() => builder.remove('todos.0', isDone)).toThrow('"todos.0": there is no list');
    expect(builder.changes()).toEqual({});
  });
});

describe('add over a default', () => {
  const addedOver = (made: object, item: object) =>
    edit
      .defaults({ 'rows.*': () => made })({ rows: [] })
      .add('rows', item)
      .build().rows[0];

  function cyclic(name: string): object {
    const user = { name, team: {} };
    user.team = { lead: user };
    return user;
  }

  test('stores a cyclic value as it is', () => {
    const author = cyclic('Ada');
    expect(addedOver({ id: 1, author: null }, { author }).author).toBe(author);
    expect(addedOver({ author: { id: 1 } }, { author }).author.team.lead).toBe(author);
  });

  test('says so if the default has the same cycle', () => {
    expect(() => addedOver({ author: cyclic('Bob') }, { author: cyclic('Ada') })).toThrow(
      'the item and its default are cyclic',
    );
  });

  test('keeps symbol keys at every depth, and leaves the default as it was', () => {
    const [mark, other] = [Symbol('mark'), Symbol('other')];
    const made = deepFreeze({ [other]: 0, meta: { by: 'ada' }, due: null });
    const added = addedOver(made, { [mark]: 1, meta: { [mark]: 2 }, due: { [mark]: 3 } });
    expect(added).toStrictEqual({
      [other]: 0,
      [mark]: 1,
      meta: { by: 'ada', [mark]: 2 },
      due: { [mark]: 3 },
    });
  });
});
