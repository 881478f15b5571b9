// What everyday code does with computed keys, branded keys, generic handlers and optional fields.
import { model, type Model, type Patch, type Writable } from 'writable-by';
import { fits, same, some } from './exact.js';
import { user, Users, type User } from './models.js';

type Sku = string & { readonly brand: 'Sku' };
type Index = number & { readonly brand: 'Index' };
interface Item {
  qty: number;
  price: number;
}
interface Order {
  note: string;
  total: number;
  items: Record<string, Item>;
  bySku: Record<Sku, Item>;
  byNumber: Record<Index, Item>;
  lines: Item[];
}
const Orders = model<Order>().contexts({
  guest: {},
  buyer: { allow: ['items.*.qty', 'bySku.*.qty', 'byNumber.*.qty', 'lines.*.qty'] },
  most: { allow: ['items'], deny: ['items.gift'] },
});
declare const order: Order, key: string, sku: Sku, index: Index, position: number;
const buyer = Orders.for('buyer');
const edit = buyer.edit(order);

// Computed keys in merge.
edit.merge({ items: { [key]: { qty: 2 } } });
edit.merge({ items: { [position]: { qty: 2 } } });
edit.merge({ bySku: { [sku]: { qty: 2 } }, byNumber: { [index]: { qty: 2 } } });
edit.merge({ items: Object.fromEntries([key].map((each) => [each, { qty: 2 }])) });
// @ts-expect-error
edit.merge({ items: { [key]: { qty: 2, price: 0 } } });
// @ts-expect-error
edit.merge({ bySku: { [sku]: { qty: 2, price: 0 } } });
// @ts-expect-error
edit.merge({ items: Object.fromEntries([key].map((each) => [each, { qty: 2, price: 0 }])) });
const most = Orders.for('most').edit(order);
most.merge({ items: { other: some<Item>() } });
// @ts-expect-error
most.merge({ items: { [key]: some<Item>() } });

// Branded keys and indices in a template.
edit.set(['bySku', sku, 'qty'], 2).set(['items', sku, 'qty'], 2);
edit.set(`byNumber.${index}.qty`, 2).set(`lines.${index}.qty`, 2);
buyer.can(`bySku.${sku}.price`);
buyer.can(`lines.${index}.price`);
// @ts-expect-error
edit.set(['bySku', sku, 'price'], 2);
// @ts-expect-error
edit.set(`lines.${index}.price`, 2);
// @ts-expect-error
edit.set(['bySku', sku, 'qty'], '2');
// @ts-expect-error
buyer.can(`bySku.${sku}.prize`);

// require with a template, and with several paths.
const anyone = Orders.for(some<'guest' | 'buyer'>());
const proved = anyone.require(`lines.${position}.qty`);
proved.edit(order).set(`lines.${position}.qty`, 2);
proved.require('note').edit(order).set(`lines.${position}.qty`, 2).setNote('');
// @ts-expect-error
anyone.edit(order).set(`lines.${position}.qty`, 2);
// @ts-expect-error
proved.edit(order).set(`lines.${position}.price`, 2);
// @ts-expect-error
proved.view(order).lines[0].qty = 2;
anyone
  .require('note', 'total', `items.${key}.qty`)
  .edit(order)
  .setNote('')
  .setTotal(1)
  .set(['items', key, 'qty'], 1);
// @ts-expect-error
anyone.require('note', 'totl');
const perhaps = anyone
  .require('note', ...some<'total'[]>())
  .edit(order)
  .setNote('');
// @ts-expect-error
perhaps.setTotal(1);
// @ts-expect-error
anyone.require('note', some<'total' | 'lines'>()).edit(order).setTotal(1);

// A form's field handler.
const self = Users.for('self');
const onChange = <Key extends 'name' | 'nickname'>(field: Key, value: User[Key]) =>
  void self.edit(user).set(field, value);
const onRole = <Key extends 'name' | 'role'>(field: Key, value: User[Key]) =>
  // @ts-expect-error
  void self.edit(user).set(field, value);
const onNumber = <Key extends 'name' | 'nickname'>(field: Key, value: number) =>
  // @ts-expect-error
  void self.edit(user).set(field, value);

// The changes of a view are those of the data.
fits<Partial<User>>(self.edit(self.view(user)).changes());

// A wholly locked inline object has its own keys and no more.
same<keyof Writable<Model<{ a: { x: 1 } }, { none: {} }>, 'none'>['a'], 'x'>();
same<keyof Writable<Model<{ a: { x: 1 } }, { none: {} }>, 'none'>, 'a'>();

// A named key of a record may hold more than the others, and merge takes every Patch.
{
  type Page = { props: Record<string, { a: number; b: number }> };
  const Pages = model<Page>().contexts({ user: { allow: ['props.*.a', 'props.main.b'] } });
  type Edit = Patch<typeof Pages, 'user'>;
  fits<Edit>({ props: { other: { a: 1 }, main: { a: 1, b: 1 } } });
  // @ts-expect-error
  fits<Edit>({ props: { other: { a: 1, b: 1 } } });
  const page = Pages.for('user').edit(some<Page>());
  page.merge(some<Edit>()).merge({ props: { other: { a: 1 }, main: { b: 1 } } });
  // @ts-expect-error
  page.merge({ props: { other: { a: 1, b: 1 } } });
}

// An object whose keys are all optional is still an object, whatever the compiler's flags.
{
  type Member = { perms: { admin?: boolean; theme?: string } };
  const Members = model<Member>().contexts({ guest: {}, self: { allow: ['perms.theme'] } });
  Members.for('self').view(some<Member>()).perms.theme = 'dark';
  Members.for('self').edit(some<Member>()).set('perms.theme', 'dark');
  // @ts-expect-error
  Members.for('guest').view(some<Member>()).perms.admin = true;
  const member = Members.for('self')
    .edit(some<Member>())
    .merge({ perms: { theme: '' } });
  // @ts-expect-error
  member.merge({ perms: { admin: true } });
  model<Member>().contexts({ self: { allow: ['*'], deny: ['perms.admin'] } });
  // @ts-expect-error
  model<Member>().contexts({ self: { allow: ['*'], deny: ['perms.admn'] } });
}

// An annotation, as isolatedDeclarations asks for.
{
  const table = { self: { allow: ['name'] } } as const;
  const options = { immutable: ['id'] } as const;
  const Annotated: Model<User, typeof table, typeof options> = model<User>().contexts(
    table,
    options,
  );
  const Written: Model<User, { self: { allow: ['name'] } }> = model<User>().contexts(table);
  Annotated.for('self').edit(user).setName('');
  // @ts-expect-error
  const Wider: Model<User, { readonly self: { readonly allow: readonly ['*'] } }> =
    model<User>().contexts(table);
}

// A record of anything is not taken for a value type by its shape.
{
  type Bag = { extra: Record<string, any> };
  const Bags = model<Bag>().contexts({ self: { allow: ['extra.a'] } });
  Bags.for('self').view(some<Bag>()).extra.a = 1;
  // @ts-expect-error
  Bags.for('self').view(some<Bag>()).extra.b = 1;
}
