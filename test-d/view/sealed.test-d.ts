import { model, type Model, type Sealed, type Writable } from 'writable-by';
import { fits, same, some } from '../exact.js';

type Table = {
  self: { allow: ['name'] };
  admin: { allow: ['*'] };
  named: { allow: ['name', 'role'] };
};
interface Declared {
  name: string;
  role: string;
}
type Aliased = { name: string; role: string };
declare class Entity {
  name: string;
  role: string;
  describe(): string;
}

// Whether the model is declared over the sealed type or over the bare one.
fits<Sealed<Declared>>(some<Writable<Model<Sealed<Declared>, Table>, 'admin'>>());
fits<Sealed<Declared>>(some<Writable<Model<Declared, Table>, 'named'>>());
// @ts-expect-error
fits<Sealed<Declared>>(some<Writable<Model<Sealed<Declared>, Table>, 'self'>>());
// @ts-expect-error
fits<Sealed<Declared>>(some<Writable<Model<Declared, Table>, 'self'>>());
fits<Sealed<Aliased>>(some<Writable<Model<Sealed<Aliased>, Table>, 'admin'>>());
// @ts-expect-error
fits<Sealed<Aliased>>(some<Writable<Model<Sealed<Aliased>, Table>, 'self'>>());
// @ts-expect-error
fits<Sealed<Aliased>>(some<Writable<Model<Aliased, Table>, 'self'>>());
fits<Sealed<Entity>>(some<Writable<Model<Sealed<Entity>, Table>, 'admin'>>());
// @ts-expect-error
fits<Sealed<Entity>>(some<Writable<Model<Sealed<Entity>, Table>, 'self'>>());

// Data passes both ways, and the keys stay.
type User = Sealed<Aliased>;
fits<User>({ name: '', role: '' });
fits<User>(some<Declared>());
fits<Sealed<Entity>>(new Entity());
fits<Aliased>(some<User>());
fits<Record<string, string>>(some<User>());
same<keyof User, 'name' | 'role'>();

const self = model<User>()
  .contexts({ self: { allow: ['name'] } })
  .for('self');
const view = self.view(some<User>());
fits<Readonly<User>>(view);
fits<User>(self.edit(some<User>()).setName('').build());
fits<User>(self.edit({ name: '', role: '' }).merge({ name: '' }).build());
// @ts-expect-error
fits<User>(self.edit(view).build());

// An interface can be sealed under its own name, and so can a union.
interface Named extends Sealed<Declared> {}
fits<Named>(some<Declared>());
// @ts-expect-error
fits<Named>(some<Writable<Model<Named, Table>, 'self'>>());
type Either = Sealed<(Aliased & { kind: 'a' }) | (Aliased & { kind: 'b' })>;
fits<Either>({ kind: 'b', name: '', role: '' });
// @ts-expect-error
fits<Either>(some<Writable<Model<Either, Table>, 'self'>>());
