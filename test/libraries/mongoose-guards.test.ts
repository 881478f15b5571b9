// Mongoose casts what it is given, so a guard has to check what will be stored.
import mongoose, { Schema, Types } from 'mongoose';
import { expect, test } from 'vitest';
import { refusals, untyped } from '../support/fixtures.js';

const Project = mongoose.model(
  'Project',
  new Schema({
    due: Date,
    plan: { due: Date },
    phase: new Schema({ due: Date }),
    tasks: [{ due: Date, text: { type: String, trim: true } }],
    dates: { type: Map, of: Date },
  }),
);

const due = new Date('2025-06-01T00:00:00Z');
const id = (digit: number) => new Types.ObjectId(String(digit).repeat(24));
const load = (): any =>
  Project.hydrate({
    due,
    plan: { due },
    phase: { _id: id(3), due },
    tasks: [1, 2].map((digit) => ({ _id: id(digit), due, text: '' })),
    dates: { launch: due },
  });
const guarded = (guards: object) =>
  untyped({ user: { allow: ['*'] } }, { keys: { tasks: '_id' } })
    .guards(guards)
    .for('user');

const notEarlier = ({ before, after }: any) => (after < before ? 'Too early' : true);
const dueNotEarlier = ({ before, after }: any) =>
  notEarlier({ before: before.due, after: after.due });

test.each([
  ['due', 'due', notEarlier],
  ['plan.due', 'plan.due', notEarlier],
  ['plan.due', 'plan', dueNotEarlier],
  ['phase.due', 'phase', dueNotEarlier],
  ['tasks.1.due', 'tasks.*.due', notEarlier],
  ['tasks.1.due', 'tasks.*', dueNotEarlier],
  ['dates.launch', 'dates.*', notEarlier],
])('%s takes a date and no text, with a guard on %s', (path, guardedPath, guard) => {
  const project = load();
  const edit = () => guarded({ [guardedPath]: guard }).edit(project);
  const [field, ...inner] = path.split('.');
  const bodyWith = (value: unknown) => {
    if (field === 'tasks') return { tasks: [{ _id: id(1) }, { _id: id(2), due: value }] };
    return { [field]: inner.length > 0 ? { [inner[0]]: value } : value };
  };
  const send = (value: unknown) => () => edit().accept(bodyWith(value)).apply();
  expect(refusals(send('2020-01-01T00:00:00Z'))).toEqual([`wrong-type ${path}`]);
  expect(send(new Date('2020-01-01'))).toThrow('Too early');
  expect(project.$getChanges()).toEqual({});
  const later = new Date('2030-01-01');
  expect(send(later)().$getChanges().$set).toEqual({ [path]: later });
});

test('a virtual in the result is computed from the pending writes', () => {
  const schema = new Schema({ qty: Number });
  schema.virtual('total').get(function () {
    return Number(this.get('qty')) * 10;
  });
  const line = mongoose.model('Line', schema).hydrate({ qty: 1 });
  const user = guarded({ qty: ({ result }: any) => result.total <= 20 });
  expect(refusals(() => user.edit(line).setQty(5).apply())).toEqual(['forbidden qty']);
  expect(user.edit(line).setQty(2).apply().total).toBe(20);
});

test('a body is verified and applied, with the casts of its schema', async () => {
  let calls = 0;
  const once = async () => await Promise.resolve(++calls <= 3);
  const body = {
    due: new Date('2030-01-01'),
    tasks: [{ _id: String(id(2)), text: ' Hi ' }, { text: 'New' }],
  };
  const builder = guarded({ due: once, 'tasks.*': once }).edit(load());
  await builder.accept(body, { partialLists: true }).verify();
  expect(builder.apply().tasks.map(({ text }: any) => text)).toEqual(['', 'Hi', 'New']);
  expect(calls).toBe(3);
});

test('a subdocument that was pulled meanwhile leaves its neighbour alone', async () => {
  const project = load();
  const builder = guarded({ 'tasks.*': () => Promise.resolve(true) }).edit(project);
  await builder.set('tasks.0.text', 'Mine').verify();
  project.tasks.pull(id(1));
  expect(refusals(() => builder.apply())).toEqual(['absent-parent tasks']);
  expect(project.tasks[0].text).toBe('');
});
