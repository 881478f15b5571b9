import type { Builder, Context, ContextName, Model, Patch, Writable } from 'writable-by';
import { some, typeOf } from './exact.js';
import { user, Users, type User } from './models.js';

// Generic over the name: the view can be read, and nothing can be written without `require`.
function greet<Name extends ContextName<Users>>(view: Writable<Users, Name>): string {
  // @ts-expect-error
  view.name = '';
  // @ts-expect-error
  view.address.city = '';
  return view.name + view.address.city;
}
greet(Users.for('self').view(user));

function viewAs<Name extends ContextName<Users>>(name: Name, data: User) {
  return Users.for(name).view(data);
}
viewAs('self', user).name = '';
// @ts-expect-error
viewAs('guest', user).name = '';

function editAs<Name extends ContextName<Users>>(name: Name, data: User, body: unknown) {
  // @ts-expect-error
  Users.for(name).edit(data).setName('');
  return Users.for(name).edit(data).accept(body);
}
typeOf(editAs('self', user, {}).setName('').build()).is<User>();

// Generic over the model.
function update<Of extends Model<any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  row: Writable<Of, Name>,
  body: unknown,
): Writable<Of, Name> {
  return context.check(body).ok ? context.edit(row).accept(body).build() : row;
}
update(Users.for('self'), user, {}).name = '';
// @ts-expect-error
update(Users.for('self'), user, {}).email = '';

function isAllowed<Of extends Model<any, any>>(of: Of, name: ContextName<Of>, path: string) {
  return of.for(name).can(path);
}
isAllowed(Users, 'self', some());
// @ts-expect-error
isAllowed(Users, 'slef', some());

function patchAny<Of extends Model<any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  row: Writable<Of, Name>,
  patch: Patch<Of, Name>,
) {
  context.edit(row).merge(patch);
  // @ts-expect-error
  context.edit(row).merge({ role: 'admin' });
}
patchAny(Users.for('self'), user, { name: '' });
// @ts-expect-error
patchAny(Users.for('self'), user, { role: 'admin' });

// A builder in a signature that is generic over the name.
function start<Name extends ContextName<Users>>(name: Name): Builder<Users, Name> {
  return Users.for(name).edit(user);
}
function resume<Name extends ContextName<Users>>(builder: Builder<Users, Name>, body: unknown) {
  return builder.accept(body);
}
resume(start('self'), {}).setName('');
// @ts-expect-error
resume(start('self'), {}).setEmail('');

// The model and the name are inferred from a view, whether it was annotated or handed out.
declare function partsOf<Of extends Model<any, any>, Name extends ContextName<Of>>(
  view: Writable<Of, Name>,
): [Of, Name];
typeOf(partsOf(some<Writable<Users, 'self'>>())).is<[Users, 'self']>();
typeOf(partsOf(Users.for('self').view(user))).is<[Users, 'self']>();

function labelOf<Of extends Model<any, any>>(name: ContextName<Of>): string {
  return name.length > 0 ? name : name.toUpperCase();
}
typeOf(some<ContextName<Model<any, any>>>()).is<string>();
