import { computed, type Signal, type WritableSignal } from '@angular/core';
import type { Model, Writable } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

declare class Profile {
  readonly name: WritableSignal<string>;
  readonly role: WritableSignal<'member' | 'admin'>;
  readonly label: Signal<string>;
}

type Profiles = Model<
  Profile,
  { self: { allow: ['name'] }; admin: { allow: ['name', 'role'] } },
  { mutators: { 'role.set': ['role']; 'role.update': ['role'] } }
>;
const self: Writable<Profiles, 'self'> = some<Profile>();
const admin: Writable<Profiles, 'admin'> = some<Profile>();

admin.role.set('admin');
admin.role.update((role) => role);
// @ts-expect-error
self.role.set('admin');
// @ts-expect-error
self.role.update((role) => role);
self.name.set('Ada');

// A locked signal can still be read.
typeOf(self.role()).is<'member' | 'admin'>();
fits<Signal<string>>(self.role);
fits<Signal<string>>(self.role.asReadonly());
fits<Signal<string>>(self.label);
fits<Signal<string>>(computed(() => self.role() + self.label()));
fits<WritableSignal<'member' | 'admin'>>(admin.role);
// @ts-expect-error
fits<WritableSignal<'member' | 'admin'>>(self.role);
