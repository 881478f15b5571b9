// MongoDB has no build that runs in a process. `$getChanges` is the update that `save` would send.
import mongoose, { Schema, Types } from 'mongoose';
import { expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';
import { expectRoleToHold } from './member-bodies.js';

const Category = mongoose.model('Category', new Schema({ name: String }));
const User = mongoose.model(
  'User',
  new Schema({
    name: String,
    role: { type: String, alias: 'rank' },
    address: { id: String, city: String, verified: Boolean },
    profile: new Schema({ bio: String, score: Number }),
    settings: Schema.Types.Mixed,
    labels: { type: Map, of: String },
    balance: Schema.Types.Decimal128,
    category: { type: Schema.Types.ObjectId, ref: 'Category' },
    items: [{ qty: Number, price: Number }],
  }),
);

const id = (digit: number) => new Types.ObjectId(String(digit).repeat(24));
const load = (): any =>
  User.hydrate({
    _id: id(9),
    __v: 0,
    name: 'Ada',
    role: 'member',
    address: { id: 'a', city: 'London', verified: true },
    profile: { _id: id(8), bio: '', score: 1 },
    settings: { theme: 'light', plan: 'free' },
    labels: { color: 'red', size: 'L' },
    balance: Types.Decimal128.fromString('1.5'),
    category: id(1),
    items: [{ _id: id(5), qty: 1, price: 9 }],
  });
const most = contextOf(['*'], ['role']);
const updateFor = (body: unknown, user = load()) =>
  most.edit(user).accept(body).apply().$getChanges();

test('fields, nested paths, subdocuments and Mixed are seen as changed', () => {
  const body = {
    name: 'Grace',
    address: { id: 'b' },
    profile: { bio: 'Hi' },
    settings: { theme: 'dark' },
  };
  expect(updateFor(body)).toEqual({
    $set: {
      name: 'Grace',
      'address.id': 'b',
      'profile.bio': 'Hi',
      settings: { theme: 'dark', plan: 'free' },
    },
  });
  expect(most.edit(load()).set('items.0.qty', 2).apply().$getChanges().$set).toEqual({
    'items.0.qty': 2,
  });
});

test.each([
  '_doc',
  '__v',
  'isNew',
  'errors',
  'schema',
  'rank',
  'address._doc',
  'profile._doc',
  'profile.$__parent',
])('a wildcard does not cover %s', (path) => {
  const body = path
    .split('.')
    .reduceRight<unknown>((inner, key) => ({ [key]: inner }), { role: 'admin' });
  const code = path === '__v' ? 'lookalike-key' : 'unsafe-key';
  expect(refusals(() => updateFor(body))).toEqual([`${code} ${path}`]);
});

test('a write into a map keeps its other entries', () => {
  expect(updateFor({ labels: { color: 'blue' } })).toEqual({ $set: { 'labels.color': 'blue' } });
  const user = contextOf(['labels.fit']).edit(load()).set('labels.fit', 'slim').apply();
  expect(user.toJSON().labels).toEqual({ color: 'red', size: 'L', fit: 'slim' });
});

test('another id replaces a reference, populated or not', () => {
  const populated = load();
  const old = Category.hydrate({ _id: id(1), name: 'Old' });
  populated.category = old;
  for (const user of [load(), populated]) {
    const { $set } = updateFor({ category: { _id: String(id(2)) } }, user);
    expect(String($set.category._id)).toBe(String(id(2)));
  }
  expect([old.id, old.name]).toEqual([String(id(1)), 'Old']);
});

test('the same id is no write', () => {
  expect(updateFor({ category: { _id: String(id(1)) }, profile: { _id: String(id(8)) } })).toEqual(
    {},
  );
  expect(
    most
      .edit(load())
      .merge({ category: id(1) })
      .changedPaths(),
  ).toEqual([]);
});

test('nothing is written into an ObjectId or a Decimal128', () => {
  const builder = most.edit(load());
  expect(refusals(() => builder.accept({ category: { i0: 1 }, balance: { bytes: [] } }))).toEqual([
    'absent-parent category.i0',
    'absent-parent balance.bytes',
  ]);
  expect(refusals(() => builder.set('category.id', 'x'))).toEqual(['absent-parent category.id']);
});

test('another version of a subdocument is a change, though its equals says no', () => {
  const next = load().profile;
  next.bio = 'Hi';
  expect(next.equals(load().profile)).toBe(true);
  expect(most.edit(load()).merge({ profile: next }).apply().profile.bio).toBe('Hi');
});

test('no body made of member names changes the role', () =>
  expectRoleToHold({
    load,
    savedRole(user) {
      const { $set, $unset } = user.$getChanges();
      return { role: 'member', ...$set, ...$unset }.role;
    },
  }));

const itemEditor = untyped(
  { user: { allow: ['name', 'items.*.qty'], resize: ['items'] } },
  { keys: { items: '_id' }, defaults: { 'items.*': () => ({ _id: id(6), qty: 0, price: 0 }) } },
).for('user');

test('subdocuments are matched by their ObjectId, and keep their protected fields', () => {
  const items = [{ qty: 3 }, { _id: String(id(5)), qty: 2 }];
  const user = itemEditor.edit(load()).accept({ items }).apply();
  expect(user.toObject().items).toEqual([
    { _id: id(6), qty: 3, price: 0 },
    { _id: id(5), qty: 2, price: 9 },
  ]);
  expect(Object.keys(user.$getChanges().$set)).toEqual(['items']);
});

test('a document that is posted back through JSON is no change', () => {
  const post = (change: object) =>
    itemEditor
      .edit(load())
      .accept({ ...JSON.parse(JSON.stringify(load())), ...change }, { ignoreUnchanged: true });
  expect(post({}).apply().$getChanges()).toEqual({});
  expect(post({ name: 'Grace' }).diff()).toEqual([
    { path: ['name'], before: 'Ada', after: 'Grace' },
  ]);
  expect(refusals(() => post({ category: String(id(2)) }))).toEqual(['forbidden category']);
});

test("a guard's result has the virtuals, computed from the pending writes", () => {
  const schema = new Schema({ stage: String, title: String });
  schema.virtual('isLocked').get(function () {
    return this.stage === 'locked';
  });
  const Page = mongoose.model('Page', schema);
  const user = untyped({ user: { allow: ['*'] } })
    .guards({ title: ({ result }: any) => !result.isLocked })
    .for('user');
  const send = (stage: string, body: object) => () =>
    user
      .edit(Page.hydrate({ stage }))
      .accept({ title: 'New', ...body })
      .apply();
  expect(refusals(send('locked', {}))).toEqual(['forbidden title']);
  expect(refusals(send('open', { stage: 'locked' }))).toEqual(['forbidden title']);
  expect(send('locked', { stage: 'open' })().title).toBe('New');
});

test(`Mongoose's own merge keeps the rest of a nested path and a subdocument, but not of Mixed or a map`, () => {
  const fields = {
    address: { city: 'Turin' },
    profile: { bio: 'Hi' },
    settings: { theme: 'dark' },
    labels: { color: 'blue' },
  };
  const { address, profile, settings, labels } = load().set(fields, undefined, { merge: true });
  expect([address.verified, profile.score]).toEqual([true, 1]);
  expect([settings.plan, labels.get('size')]).toEqual([undefined, undefined]);
});

test('nor of an item, or of a nested path inside a subdocument, unless the key leads to the field', () => {
  const Member = mongoose.model(
    'Member',
    new Schema({
      profile: new Schema({ address: { city: String, verified: Boolean } }),
      items: [{ qty: Number, price: Number }],
    }),
  );
  const protectedAfter = (fields: object) => {
    const stored = { profile: { address: { verified: true } }, items: [{ qty: 1, price: 9 }] };
    const member: any = Member.hydrate(stored).set(fields, undefined, { merge: true });
    return [member.profile.address.verified, member.items[0].price];
  };
  const city = 'Turin';
  expect(protectedAfter({ profile: { address: { city } } })).toEqual([undefined, 9]);
  expect(protectedAfter({ 'profile.address': { city } })).toEqual([undefined, 9]);
  expect(protectedAfter({ 'items.0': { qty: 2 } })).toEqual([true, undefined]);
  expect(protectedAfter({ profile: { 'address.city': city } })).toEqual([true, 9]);
  expect(protectedAfter({ 'profile.address.city': city, 'items.0.qty': 2 })).toEqual([true, 9]);
});

test('a keyed list of references takes an ObjectId where it is wholly writable', () => {
  const Post = mongoose.model('Post', new Schema({ tags: [Schema.Types.ObjectId] }));
  const context = untyped({ user: { allow: ['tags'] } }, { keys: { tags: '_id' } }).for('user');
  const edit = () => context.edit(Post.hydrate({ _id: id(9), tags: [id(1)] }));
  expect(
    edit()
      .merge({ tags: [id(1)] })
      .changedPaths(),
  ).toEqual([]);
  expect([
    ...edit()
      .merge({ tags: [id(2), id(1)] })
      .apply().tags,
  ]).toEqual([id(2), id(1)]);
  expect(refusals(() => edit().merge({ tags: [id(2), id(2)] }))).toEqual([
    'absent-parent tags.1._id',
  ]);
});
