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

// A second argument is a prefix for each field, and `merge` replaces more than its types show.
self.set({ name: '', 'address.city': '', 'labels.color': '', 'items.0.qty': 1 }).name = '';
// @ts-expect-error
self.set({ name: '' }, 'billing');
// @ts-expect-error
self.$set({ name: '' }, 'billing');
// @ts-expect-error
self.set({ address: { city: '' } });
// @ts-expect-error
self.set({ address: { city: '' } }, undefined, { merge: true });
// @ts-expect-error
self.set({ 'items.0': { qty: 1 } });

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
