// A guard can only check a value of the model's type, so `accept` keeps the kind of a guarded one.
import { describe, expect, test } from 'vitest';
import { deepFreeze, denial, refusals, untyped, WHOLE_LISTS } from '../support/fixtures.js';

const watching = (path: string, options?: object) =>
  untyped({ user: { allow: ['*'] } }, options)
    .guards({ [path]: () => true })
    .for('user');

const due = new Date('2026-06-01T00:00:00Z');
const kinds = { string: 'a', number: 1, boolean: true, Date: due, list: [1], object: { set: 'a' } };

describe.each(Object.entries(kinds))('over a stored %s', (kind, stored) => {
  const edit = () => watching('value').edit(deepFreeze({ value: stored }));

  test.each(Object.entries(kinds))('accept takes a %s only if that is its kind', (other, given) => {
    const value = structuredClone(given);
    if (other === kind) expect(edit().accept({ value }).build()).toEqual({ value });
    else expect(refusals(() => edit().accept({ value }))).toEqual(['wrong-type value']);
    expect(edit().setValue(value).build()).toEqual({ value });
    expect(edit().merge({ value }).build()).toEqual({ value });
  });

  test('null and absence fit, and so does anything where there is no guard', () => {
    expect(edit().accept({ value: null }).build()).toEqual({ value: null });
    for (const record of [{}, { value: null }])
      expect(watching('value').edit(record).accept({ value: stored }).build()).toEqual({
        value: stored,
      });
    const unguarded = watching('other').edit({ value: stored });
    expect(unguarded.accept({ value: 5n }).build()).toEqual({ value: 5n });
  });
});

test('the message names the stored kind', () => {
  const write = () =>
    watching('role')
      .edit({ role: 'member' })
      .accept({ role: { set: 'admin' } });
  expect(denial(write).issues).toEqual([
    { code: 'wrong-type', path: ['role'], message: '"role" must be a string' },
  ]);
});

describe.each(['task.due', 'task', '*'])('with a guard on %s', (path) => {
  const edit = () => watching(path).edit({ task: { due, title: 'Old' } });

  test.each([
    '2026-06-01T14:00+14:00',
    '2026-06-01T00:00:00.000Z',
    '2020-01-01 00:00:00',
    '2020-01-01',
    '2026-02-30T00:00Z',
    '20200101T000000Z',
    'never',
  ])('the text %s does not replace a Date', (text) => {
    expect(refusals(() => edit().accept({ task: { due: text } }))).toEqual(['wrong-type task.due']);
  });

  test('ignoreUnchanged comes first, and other fields may change their kind', () => {
    const body = { task: { due: due.toJSON(), title: 5 } };
    expect(edit().accept(body, { ignoreUnchanged: true }).changes()).toEqual({
      task: { due, title: 5 },
    });
  });
});

describe('the stored value is found on each route', () => {
  const record = deepFreeze({
    tasks: [
      { id: 1, due: null },
      { id: 2, due },
    ],
  });
  const keyed = { keys: { tasks: 'id' } };
  const text = '2020-01-01';

  test.each(['tasks.*.due', 'tasks.*', 'tasks'])('in a list, with a guard on %s', (path) => {
    const [first, second] = [
      { id: 1, due: text },
      { id: 2, due: text },
    ];
    const byKey = () => watching(path, keyed).edit(record);
    for (const builder of [byKey(), byKey().accept({ tasks: null })]) {
      expect(refusals(() => builder.accept({ tasks: [second, first] }))).toEqual([
        'wrong-type tasks.0.due',
      ]);
    }
    const byIndex = watching(path).edit(record);
    expect(refusals(() => byIndex.accept({ tasks: [second, first] }))).toEqual([
      'wrong-type tasks.1.due',
    ]);
  });

  test('in a list of primitives that may only be resized', () => {
    const Posts = untyped({ user: { resize: ['tags'] } }).guards({ 'tags.*': () => true });
    const builder = Posts.for('user').edit({ tags: ['a'] });
    expect(refusals(() => builder.accept({ tags: [1] }))).toEqual(['wrong-type tags.0']);
  });

  test('in the default of a new item', () => {
    const planner = watching('tasks.*.due', {
      ...keyed,
      defaults: { 'tasks.*': () => ({ id: 3, due }) },
    });
    const write = () => planner.edit(record).accept({ tasks: [{ due: text }] }, WHOLE_LISTS);
    expect(refusals(write)).toEqual(['wrong-type tasks.0.due']);
  });

  test('in an object that another one replaces', () => {
    const builder = watching('task.due', { keys: { task: 'id' } }).edit({ task: { id: 1, due } });
    expect(refusals(() => builder.accept({ task: { id: 2, due: text } }))).toEqual([
      'wrong-type task.due',
    ]);
  });

  test('in an instance that replaces one of its class', () => {
    class Task {
      constructor(public due: unknown) {}
    }
    const builder = watching('task.due').edit({ task: new Task(due) });
    expect(refusals(() => builder.accept({ task: new Task(text) }))).toEqual([
      'wrong-type task.due',
    ]);
  });
});

test('a list that is posted back keeps its dates', () => {
  const record = { log: [{ due, count: 1 }] };
  const body = { log: [{ due: due.toJSON(), count: 2 }] };
  const builder = watching('log').edit(record).accept(body, { ignoreUnchanged: true });
  expect(builder.build()).toEqual({ log: [{ due, count: 2 }] });
});

test('the comparison ends in values that contain themselves', () => {
  const newTeam = (id: number) => {
    const team: any = { id };
    team.members = [{ team }, { team }];
    return team;
  };
  const builder = watching('team', { keys: { team: 'id' } }).edit({ team: newTeam(1) });
  expect(refusals(() => builder.accept({ team: newTeam(2) }))).toEqual(['too-deep']);
});
