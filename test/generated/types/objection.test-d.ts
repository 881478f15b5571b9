import type { Model } from 'objection';
import { model, type Writable } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

interface Pet extends Model {
  name: string;
  owner?: Person;
}
interface Person extends Model {
  id: number;
  name: string;
  role: string;
  pets?: Pet[];
}
declare const person: Person;

const People = model<Person>().contexts({
  reader: {},
  self: { allow: ['name'] },
  support: { allow: ['*'], deny: ['role'] },
  admin: { allow: ['*'] },
});
const admin = People.for('admin').view(person);
const self = People.for('self').view(person);
const support = People.for('support').view(person);
fits<Writable<typeof People, 'self'>>(person);
fits<Writable<typeof People, 'reader'>>(self);

// What can write any field is gone where one is locked.
admin.$set({ role: '' }).$setJson({ role: '' }).$setDatabaseJson({ role: '' });
admin.$setRelated('pets', []).$appendRelated('pets', []).$id(1);
admin.pets![0].$set({ name: '' });
await admin.$query().patch({ role: '' });
// @ts-expect-error
self.$set({ role: '' });
// @ts-expect-error
support.$setJson({ role: '' });
// @ts-expect-error
self.$setDatabaseJson({ role: '' });
// @ts-expect-error
self.$setRelated('pets', []);
// @ts-expect-error
self.$appendRelated('pets', []);
// @ts-expect-error
self.$id(1);
// @ts-expect-error
self.pets![0].$set({ name: '' });
// @ts-expect-error
await self.$query().patch({ role: '' });

// Reading stays.
fits<number>(self.$id());
typeOf(self.$clone().name).is<string>();
typeOf(self.toJSON().role).is<string>();

// Exact changes are the argument of a patch.
const builder = People.for('self').edit(person).accept(some<unknown>());
await person.$query().patch(builder.changes({ exact: true }));
// @ts-expect-error
await person.$query().patch(builder.changes());
