import { expect, test, vi } from 'vitest';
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
