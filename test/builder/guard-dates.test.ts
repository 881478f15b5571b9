import { describe, expect, test, vi } from 'vitest';
import { deepFreeze, refusals, untyped } from '../support/fixtures.js';

const guarded = (guards: Record<string, (change: any) => unknown>, options?: object) =>
  untyped({ user: { allow: ['*'] } }, options)
    .guards(guards)
    .for('user');

const due = new Date('2025-06-01T00:00:00Z');
const notEarlier = (before: Date, after: Date) => (after < before ? 'Too early' : true);
const user = guarded({ due: ({ before, after }) => notEarlier(before, after) });

test.each([
  '2020-01-01T00:00:00Z',
  '2020-01-01T00:00:00.123456+02:00',
  '2020-01-01T00:00-0200',
  '2020-01-01t00:00z',
  '2020-01-01 00:00:00',
  '2020-01-01',
  '2020-01',
  '2020-01-01T00:00:00+01',
  '2020-01-01 00:00:00.5-03',
  '2020-01-01T00:00:00,5Z',
  '2020-01-01Z',
  ' 2020-01-01 ',
  '+002020-01-01T00:00:00.000Z',
])('%s is a date to the guard, and stays text in the result', (text) => {
  expect(refusals(() => user.edit({ due }).accept({ due: text }).build())).toEqual([
    'forbidden due',
  ]);
  const later = text.replace('2020', '2030');
  expect(user.edit({ due }).accept({ due: later }).build()).toEqual({ due: later });
});

test.each([
  [due, 'never'],
  [due, 'room 1'],
  [due, '2020-13-45'],
  [due, '20200101T000000Z'],
  [due, '2020-001'],
  [due, '2020-W01-3'],
  [null, '2020-01-01'],
  ['2025-06-01', '2020-01-01'],
])('over %j, %j stays text', (stored, text) => {
  const guard = vi.fn<(change: any) => boolean>(() => true);
  guarded({ due: guard }).edit({ due: stored }).setDue(text).build();
  expect(guard.mock.calls.map(([{ after }]) => after)).toEqual([text]);
});

test('the same moment as text is no change to a guard', () => {
  const edit = () => guarded({ due: () => false }).edit({ due });
  expect(edit().setDue(due.toJSON()).build()).toEqual({ due: due.toJSON() });
  expect(refusals(() => edit().setDue('2025-06-02').build())).toEqual(['forbidden due']);
});

describe.each<[string, (text: string) => object]>([
  ['task.due', (text) => ({ due: text })],
  ['task', (text) => ({ due: text })],
  ['task.steps', (text) => ({ steps: [{ due: text }] })],
])('a guard on %s', (path, bodyWith) => {
  const send = (stored: Date, text: string) => () =>
    guarded({ [path]: () => false })
      .edit({ task: { due: stored, steps: [{ due: stored }] } })
      .accept({ task: bodyWith(text) })
      .changes();

  test.each([
    '2026-06-01T00:00Z',
    '2026-06-01T00:00:00.000000Z',
    '2026-05-31 20:00:00-04',
    '2026-06-01T05:30+0530',
  ])('is skipped by %s, which is the stored instant', (text) => {
    expect(send(new Date('2026-06-01T00:00Z'), text)()).toMatchObject({ task: bodyWith(text) });
  });

  test.each([
    '2026',
    '2026-06',
    '2026-06-01',
    '2026-06-01T00:00',
    '2026-06-01 00:00:00',
    '2026-02-30T00:00Z',
    '2026-06-31T00:00:00+02:00',
    '2026-06-01T00:00:00.000900Z',
  ])('runs for %s, though JavaScript reads it as the stored date', (text) => {
    expect(refusals(send(new Date(text), text))).toEqual([`forbidden ${path}`]);
  });
});

test.each([
  ['0049-01-01 00:00:00+00', '0049-01-01T00:00:00.000Z'],
  ['0001-02-03 4:5:6+1', '0001-02-03T03:05:06.000Z'],
  ['0012-01-01Z', '0012-01-01T00:00:00.000Z'],
  ['2020-01-01 00:00:00.5-03', '2020-01-01T03:00:00.500Z'],
])('a guard reads %s as %s', (text, instant) => {
  const guard = vi.fn<(change: any) => boolean>(() => true);
  guarded({ due: guard }).edit({ due }).setDue(text).build();
  expect(guard.mock.calls.map(([{ after }]) => after)).toEqual([new Date(instant)]);
});

describe('where a default has a date', () => {
  const isRecent = ({ after }: any) => after.getUTCFullYear() > 2025;
  class Task {
    id = 1;
    due = due;
    get owner(): never {
      throw new Error('Not loaded');
    }
  }

  test.each([() => ({ id: 1, due }), () => new Task()])('a new item shows one', (make) => {
    const options = { keys: { tasks: 'id' }, defaults: { 'tasks.*': make, tasks: () => [] } };
    const planner = guarded({ 'tasks.*.due': isRecent }, options);
    for (const start of [() => ({ tasks: [] }), () => ({})]) {
      for (const write of [
        (text: string) => planner.edit(start()).accept({ tasks: [{ due: text }] }),
        (text: string) => planner.edit(start()).add('tasks', { due: text }),
      ]) {
        expect(refusals(() => write('2020-01-01').apply())).toEqual(['forbidden tasks.0.due']);
        expect(write('2030-01-01').apply().tasks[0].due).toBe('2030-01-01');
      }
    }
  });

  test('so does a new parent, at any depth', () => {
    const defaults = { plan: () => ({ first: { due } }) };
    const planner = guarded({ 'plan.first.due': isRecent }, { defaults });
    for (const write of [
      (text: string) => planner.edit({ plan: null }).set('plan.first.due', text),
      (text: string) => planner.edit({ plan: null }).set('plan.first', { due: text }),
    ]) {
      expect(refusals(() => write('2020-01-01').build())).toEqual(['forbidden plan.first.due']);
      expect(write('2030-01-01').build().plan.first.due).toBe('2030-01-01');
    }
  });
});

test('two dates that are both sent compare with each other', () => {
  const planner = guarded({ end: ({ after, result }) => notEarlier(result.start, after) });
  const send = (end: string) => () =>
    planner.edit({ start: due, end: due }).accept({ start: '2030-01-01', end }).changes();
  expect(refusals(send('2029-01-01'))).toEqual(['forbidden end']);
  expect(send('2031-01-01')()).toEqual({ start: '2030-01-01', end: '2031-01-01' });
});

test('a date inside the guarded value, whose item is found by its key', () => {
  const planner = guarded(
    { 'tasks.*': ({ before, after }) => notEarlier(before.due, after.due) },
    { keys: { tasks: 'id' } },
  );
  const record = deepFreeze({
    tasks: [
      { id: 1, due },
      { id: 2, due: null },
    ],
  });
  const reordered = (text: string) => deepFreeze([record.tasks[1], { id: 1, due: text }]);
  for (const write of [
    (text: string) => planner.edit(record).setTasks(reordered(text)),
    (text: string) => planner.edit(record).accept({ tasks: reordered(text) }),
  ]) {
    expect(refusals(() => write('2020-01-01').build())).toEqual(['forbidden tasks.1']);
    expect(write('2030-01-01').build().tasks).toEqual(reordered('2030-01-01'));
  }
});

test('one object that is given for two places has its date in each', () => {
  const planner = guarded({ 'second.due': ({ before, after }) => notEarlier(before, after) });
  const second = { due };
  for (const first of [second, { due }, { due: null }]) {
    const send = (given: object) => () =>
      planner.edit({ first, second }).setFirst(given).setSecond(given).build();
    expect(refusals(send({ due: '2020-01-01' }))).toEqual(['forbidden second.due']);
    expect(send({ due: '2030-01-01' })().second).toEqual({ due: '2030-01-01' });
  }
});

test("an instance's getters see the date", () => {
  class Task {
    due = due;
    get year() {
      return this.due.getUTCFullYear();
    }
  }
  const planner = guarded({ due: ({ result }) => result.year > 2025 });
  const send = (text: string) => () => planner.edit(new Task()).setDue(text).apply().due;
  expect(refusals(send('2020-01-01'))).toEqual(['forbidden due']);
  expect(send('2030-01-01')()).toBe('2030-01-01');
});

test('the search for dates ends in values that contain themselves', () => {
  const teamOf = (name: string) => {
    const team: any = { name };
    team.members = [{ team }, { team }];
    return team;
  };
  const builder = user.edit({ due, team: teamOf('Old') }).setTeam(teamOf('New'));
  expect(builder.changedPaths()).toEqual(['team']);
});
