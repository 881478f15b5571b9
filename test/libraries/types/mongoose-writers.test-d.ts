// The methods of a Mongoose document that write what they are given, on a partly writable view.
import mongoose, { Schema, type HydratedDocument } from 'mongoose';
import { model } from 'writable-by';
import { fits, some } from '../../../test-d/exact.js';

const user = some<
  HydratedDocument<{
    name: string;
    visits: number;
    role: string;
    address: { city: string; verified: boolean };
    labels: Record<string, string>;
    items: { qty: number; price: number }[];
  }>
>();
const Users = model<typeof user>().contexts({
  self: { allow: ['name', 'visits', 'address.city', 'labels.color', 'items.*.qty'] },
  support: { allow: ['*'], deny: ['role', 'address.verified'] },
});
const self = Users.for('self').view(user);
const support = Users.for('support').view(user);
fits<typeof self>(user);

await self.updateOne({ name: '' });
// @ts-expect-error
await self.updateOne({ name: '', role: '' });
await self.updateOne({ $set: { 'address.city': '' }, $inc: { visits: 1 } }, { timestamps: false });
// @ts-expect-error
await self.updateOne({ $set: { address: { city: '' } } });
await support.updateOne({ $unset: { name: 1 } });
// @ts-expect-error
await support.updateOne({ $unset: { role: 1 } });
// @ts-expect-error
await support.updateOne({ $rename: { name: 'role' } });
// @ts-expect-error
await support.updateOne([{ $set: { role: '' } }]);
// @ts-expect-error
await support.updateOne(some<Record<string, string>>());
// @ts-expect-error
await support.updateOne({ $set: some<object>() });
await self.updateOne({ name: '' }).session(null).exec();
// @ts-expect-error
await self.updateOne({ name: '' }).session(null).set('role', '');

const merging = { merge: true } as const;
self.set({ name: '', address: { city: '' } }, undefined, { merge: true }).name = '';
support.$set({ address: { city: '' } }, undefined, merging);
// @ts-expect-error
self.set({ address: { city: '' } });
// @ts-expect-error
self.set({ address: { city: '' } }, undefined, { merge: false });
// @ts-expect-error
support.set({ address: { verified: true } }, undefined, merging);
// @ts-expect-error
support.set({ role: '' }, undefined, merging);
// @ts-expect-error
support.set({ address: null }, undefined, merging);
// @ts-expect-error
support.set({ address: some<object>() }, undefined, merging);
// @ts-expect-error
support.set({ address: some<any>() }, undefined, merging);
// @ts-expect-error
support.set(some<object>(), undefined, merging);

// Even then, a map and a list are replaced whole.
self.set({ 'labels.color': '', 'items.0.qty': 1 }, undefined, merging);
// @ts-expect-error
self.set({ labels: { color: '' } }, undefined, merging);
// @ts-expect-error
self.set({ items: [{ qty: 1 }] }, undefined, merging);

// A dotted key replaces an item whole.
self.set({ 'items.0.qty': 1 }, undefined, merging);
// @ts-expect-error
self.set({ 'items.0': { qty: 1 } }, undefined, merging);

// Inside a subdocument, so does an object. The type does not show whether `profile` is one.
{
  type Profile = {
    bio: string;
    tags: { main: string };
    address: { city: string; verified: boolean };
  };
  const member = some<HydratedDocument<{ profile: Profile }>>();
  const owner = model<typeof member>()
    .contexts({ owner: { allow: ['*'], deny: ['profile.address.verified'] } })
    .for('owner')
    .view(member);
  owner.set({ profile: { bio: '', tags: { main: '' } } }, undefined, merging);
  owner.set({ profile: { 'address.city': '' } }, undefined, merging);
  // @ts-expect-error
  owner.set({ profile: { address: { city: '' } } }, undefined, merging);
  owner.set({ 'profile.address.city': '' }, undefined, merging);
  // @ts-expect-error
  owner.set({ 'profile.address': { city: '' } }, undefined, merging);
}

// Changes could be those of any body.
self.set(some<{ name?: string }>());
// @ts-expect-error
self.set(Users.for('self').edit(user).changes());

// With a type that Mongoose infers from a schema, a builder takes the view as it takes the document.
{
  const schema = new Schema({ name: String, address: { city: String }, items: [{ qty: Number }] });
  const document = new (mongoose.model('User', schema))();
  const owner = model<typeof document>()
    .contexts({ owner: { allow: ['name'] } })
    .for('owner');
  const view = owner.view(document);
  const changes = owner.edit(view).setName('').changes();
  view.set({ name: changes.name });
  // @ts-expect-error
  view.set(changes);
}
