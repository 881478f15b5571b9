// The real text of common mistakes. After a change, read the snapshots as a newcomer would.
import { describe, expect, test } from 'vitest';
import { compile } from '../../scripts/compile.js';
import { prelude } from '../support/prelude.js';

/** Code with a `|` wherever the error may be, then what the error has to say. */
type Mistake = [code: string, ...words: (string | RegExp)[]];

// prettier-ignore
const short: Mistake[] = [
  [`thing.|setFoo(1);`, 'setFoo', 'public'],
  [`view.|email = '';`, 'email', 'read-only'],
  [`view.address.|postcode = '';`, 'postcode', 'read-only'],
  [`view.tags.|push('');`, 'push', 'readonly'],
  [`|view.createdAt.setFullYear(2000);`, 'may not change'],
  [`Users.for(|'suport');`, 'suport', 'support'],
  [`type View = Writable<Things, |'pubic'>;`, 'pubic', 'public'],
  [`builder.|setRole('admin');`, 'setRole', '"self"'],
  [`Users.for('admin').|edit(user);`, 'fields'],
  [`model<User>().contexts({ admin: { allow: ['*'], deny: ['passwordHash'] } }, { fields: ['name'] }).for('admin').edit(user).|setPasswordHash('');`, 'setPasswordHash', '"admin"'],
  [`Users.for('support').edit(user).|setLastLoginAt(null);`, 'setLastLoginAt', '"support"'],
  [`builder.setName(|1);`, `'number' is not assignable to parameter of type 'string'`],
  [`builder.set(|'role', 'admin');`, `'self' may not write 'role'`],
  [`builder.set(|'address.postcode', '');`, `'self' may not write 'address.postcode'`],
  [`builder.set(|'address', user.address);`, `'self' may not replace 'address'`],
  [`builder.set(|'address.cty', '');`, 'address.cty', 'address.city'],
  [`builder.set(|'nicknme', '');`, 'nicknme', 'nickname'],
  [`builder.set(|user.name, '');`, 'needs a literal path'],
  ['builder.set(|`phones.${user.name}.label`, "");', `may contain a dot: write the path as ['phones', key, 'label']`],
  ['builder.remove(|`phones.${user.id}.${user.name}`);', `as ['phones', index, key]`],
  [`builder.set(['address', |'cty'], '');`, `'"cty"' is not assignable to type '"city"'`],
  [`builder.set(|['phones', 0, 'number'], '');`, `'self' may not write 'phones.0.number'`],
  [`builder.set(|['address', user.id ? 'city' : 'postcode'], '');`, `this could be 'address.postcode', which is refused`],
  [`builder.set(|user.tags, '');`, 'needs a literal path'],
  [`const tags = model<{ of: Record<string, string> }>().contexts({ a: { allow: ['of'], deny: ['of.secret'] } }); tags.for('a').edit({ of: {} }).set(|['of', user.name], '');`, `the key could lead to the protected 'of.secret'`],
  [`const tags = model<{ of: Record<string, string> }>().contexts({ a: { allow: ['of'], deny: ['of.secret'] } }); tags.for('a').edit({ of: {} }).remove(|['of', user.name]);`, `the key could lead to the protected 'of.secret'`],
  [`const tags = model<{ of: Record<string, string> }>().contexts({ a: { deny: ['of.secret'] } }); tags.for('a').edit({ of: {} }).set(|['of', 'a.txt'], '');`, `'a' may not write 'of.a.txt'"`],
  [`model<{ to: [string, ...string[]] }>().contexts({ a: { allow: ['to'] } }).for('a').edit({ to: [''] }).remove(|'to.0');`, `'to' must keep its first items`],
  [`clerk.in('draft').edit(bill).remove(|'items');`, `'clerk' may not remove 'items', since part of it is protected`],
  [`interface Row extends Omit<User, 'createdAt'> { createdAt: string } (row: Row) => self.edit(|row);`, `parameter of type 'User'`, `'string' is not assignable to type 'Date'`],
  [`interface Row extends Omit<Bill, 'status'> { status: string } (row: Row) => clerk.edit(|row);`, `parameter of type 'Bill'`, `'status'`],
  [`builder.set('address.city', |1);`, `'number' is not assignable to parameter of type 'string'`],
  [`Users.for(['guest', 'self']).edit(user).set(|'role', 'admin');`, `'guest' with 'self' may not write 'role'`],
  [`builder.merge({ name: '', |role: 'admin' });`, `'self' may not write 'role'`],
  [`builder.merge({ address: { city: '', |verified: true } });`, `'self' may not write 'address.verified'`],
  [`const body = { name: '', email: '' }; builder.merge(|body);`, `'self' may not write 'email'`],
  [`const body = { address: { city: '', postcode: '' } }; builder.merge(|body);`, `'self' may not write 'address.postcode'`],
  [`const body = { name: '', email: '' }; builder.merge(|{ ...body });`, `'self' may not write 'email'`],
  [`builder.merge({ |phones: [] });`, `'self' may not replace 'phones'`],
  [`builder.merge({ |nicknme: '' });`, `no field 'nicknme'`],
  [`builder.merge({ |name: 1 });`, `Type 'number' is not assignable to type 'string'`],
  [`const patch: Patch<typeof Users, 'self'> = { |role: 'admin' };`, `'role' does not exist`],
  [`self.can(|'address.cty');`, 'address.cty', 'address.city'],
  [`model<User>().contexts({ a: { allow: ['name', |'emial', 'tags'] } });`, `Did you mean '"email"'?`],
  [`model<User>().contexts({ a: { allow: ['address.city', |'address.postcod'] } });`, `Did you mean '"address.postcode"'?`],
  [`model<User>().contexts({ a: { allow: ['*'], deny: [|'rolle'] } }, { fields: ['name'] }).for('a').edit(user).setName('');`, `Did you mean '"role"'?`],
  [`model<User>().contexts({ a: {} }, { immutable: [|'createAt'] });`, `Did you mean '"createdAt"'?`],
  [`model<User>().contexts({ editor: {}, owner: {}, a: { extends: [|'editr'] } });`, `Did you mean '"editor"'?`],
  [`model<User>().contexts({ a: { |alow: ['name'] } });`, `'alow' is unknown`, 'allow'],
  [`model<User>().contexts({ a: { allow: ['name'], |denny: ['name'] } });`, `'denny' is unknown`, 'deny'],
  [`model<User>().contexts({ a: {} }, { |imutable: ['id'] });`, `'imutable' is unknown`, 'immutable'],
  [`model<User>().contexts({ a: { |allow: 'name' } });`, 'string[]'],
  [`model<User>().contexts({ |a: ['name'] });`, 'a context is an object'],
  [`const table = { a: { allow: ['name'] } }; model<User>().contexts(|table);`, 'as const'],
  [`model<User>().contexts({ a: { |extends: ['b'] }, b: { |extends: ['a'] } });`, 'cycle in extends', 'a -> b', 'b -> a'],
  [`model<{ readonly id: number; name: string }>().contexts({ a: { allow: [|'*'] } });`, `readonly 'id'`, 'immutable'],
  [`model<Thing>().contexts({}, { mutators: { |rest: ['foo'] } });`, `no method 'rest'`],
  [`model<Order>().contexts({ a: { resize: [|'payment'] } });`, `'payment' is not a list`],
  [`model<Order>().contexts({}, { keys: { |line: 'id' } });`, `no field 'line'`],
  [`model<Order>().contexts({}, { keys: { |lines: 'uuid' } });`, 'uuid', 'qty'],
  [`model<Order>().contexts({}, { defaults: { |payment: () => |({ ref: '' }) } });`, `'cleared' is missing`],
  [`model<{ byId: Map<string, User> }>().contexts({ a: { allow: [|'byId.*.name'] } });`, `paths do not enter a Map or a Set: name 'byId'`],
  [`model<{ byId: Map<string, User> }>().contexts({ a: { values: { |'byId.*.name': [''] } } });`, 'paths do not enter a Map'],
  [`model<{ ids: Set<string> }>().contexts({ a: { allow: ['ids'] } }).for('a').edit({ ids: new Set('a') }).remove(|'ids.a');`, 'a Map or a Set'],
  [`Users.for(user.id ? 'guest' : 'self').edit(user).|setName('');`, 'UseAsToPickOneOf<'],
  [`Bills.for(user.tags as 'clerk'[]).edit(bill).|setNote('');`, 'UseAsToPickOneOf<'],
  [`Bills.for(user.tags as 'clerk'[]).edit(bill).set(|'note', '');`, 'use as() to pick one'],
  [`builder.add(|'phones', {});`, `'self' may not add items to 'phones'`],
  [`builder.remove(|'phones.0');`, `'self' may not remove items of 'phones'`],
  [`builder.remove(|'name');`, `'name' is required`],
  [`order.add('lines', { |discount: 1 });`, `'buyer' may not write 'lines.*.discount'`],
  [`order.merge({ |lines: [{ id: 'a', discount: 1 }] });`, `'buyer' may not write 'lines.*.discount'`],
  [`const lines = [{ id: 'a', discount: 1, price: 1 }]; order.merge({ |lines });`, `'lines.*.discount'`, `'lines.*.price'`],
  [`model<Bill>().contexts({ a: { when: { |drat: {} } } }, { state: 'status' });`, `no state 'drat'`],
  [`model<Bill>().contexts({ a: { when: { draft: { to: [|'snet'] } } } }, { state: 'status' });`, 'snet', '"sent"'],
  [`model<Bill>().contexts({ a: { when: { |draft: {} } } });`, 'needs the option state'],
  [`model<Bill>().contexts({ a: {} }, { |state: 'note' });`, 'string literals, an enum, a boolean or null'],
  [`model<Bill>().contexts({ a: { when: { draft: {} } } }, { |state: 'note' });`, 'string literals'],
  [`model<Bill>().contexts({ a: { when: { draft: {} } } }, { |state: 'status.phase' });`, 'a top-level field, not a path'],
  [`model<Bill>().contexts({ a: { when: { draft: {} } } }, { |state: ['status', 'note'] });`, 'one field, not a list'],
  [`clerk.in(|'drat');`, 'drat', '"draft"'],
  [`clerk.in('sent').edit(bill).set(|'customer', '');`, `'clerk' may not write 'customer' while 'sent': only while 'draft'`],
  [`clerk.in('sent').edit(bill).merge({ |status: 'paid' });`, `'clerk' may not write 'status' while 'sent': only while 'draft'`],
  [`clerk.in('sent').edit(bill).set(|'id', '');`, `'clerk' may not write 'id' while 'sent'"`],
  [`clerk.edit(bill).merge({ |customer: '' });`, `'clerk' may not write 'customer' in an unknown state: only while 'draft'`],
  [`clerk.in('draft').edit(bill).remove(|'status');`, `'status' takes only its listed values`],
  [`clerk.in('paid').edit(bill).remove(|'items.0');`, `items of 'items' while 'paid': only while 'draft'`],
  [`clerk.in('draft').edit(bill).setStatus(|'paid');`, `'"paid"' is not assignable to parameter of type '"sent"'`],
  [`clerk.create({ id: '', status: 'draft', items: [] }).|build();`, 'the new record lacks', `'customer'`, `'note'`],
  [`model<User>().contexts({}, { fields: ['name', |'emial'] });`, `Did you mean '"email"'?`],
  [`model<User>().contexts({ a: { values: { |rolle: ['member'] } } });`, `Did you mean 'role'?`],
  [`model<User>().contexts({ a: { values: { |'phnoes.*.label': ['home'] } } });`, `Did you mean 'phones.*.label'?`],
  [`model<User>().contexts({ a: { values: { role: [|'membr'] } } });`, `Did you mean '"member"'?`],
  [`model<User>().contexts({ a: { values: { |address: [''] } } });`, `'address' holds no string`],
  [`model<User>().contexts({ a: { values: { |tags: [''] } } });`, `write 'tags.*'`],
  [`const two = model<Bill>().contexts({ a: {}, b: { when: { draft: { allow: ['note'] } } }, c: { allow: ['note'] } }, { state: 'status' }); two.for(bill.id as ContextName<typeof two>).edit(bill).set(|'note', '');`, `'b' may not write 'note' in an unknown state: only while 'draft'`],
  [`model<Bill>().contexts({ a: { values: { |status: ['sent'] } } }, { state: 'status' });`, 'takes its values from to'],
  [`model<Bill>().contexts({}, { state: 'status', frozen: { paid: [|'custmer'] } });`, `Did you mean '"customer"'?`],
  [`model<Bill>().contexts({}, { state: 'status', frozen: { |piad: ['*'] } });`, `no state 'piad'`],
  [`model<Bill>().contexts({}, { frozen: { |paid: ['*'] } });`, 'needs the option state'],
  [`Users.guards({ |emial: ({ after }) => !!after });`, `Did you mean 'email'?`],
  [`Users.guards({ |'address.cty': ({ after }) => !!after });`, `Did you mean 'address.city'?`],
  [`Users.guards({ |colour: () => true });`, `no field 'colour'"`],
  [`tasks.setPriority(|'urgent');`, '"low"', '"normal"'],
  [`tasks.set('priority', |'urgent');`, '"low"', '"normal"'],
  [`tasks.merge({ |priority: 'urgent' });`, '"low"', '"normal"'],
  [`tasks.merge(|task);`, `may set 'priority' only to`, `'low'`, `'normal'`],
  [`enum Role { A, B } model<User>().contexts({ [Role.A]: { |extends: [Role.B] }, [Role.B]: { |extends: [Role.A] } });`, 'cycle in extends'],
  [`type Pin = CanWrite<typeof Users, 'self', |'rolle'>;`, 'rolle', 'keyof User'],
];

// Here the compiler prints the user's own types in full, then explains level by level.
// prettier-ignore
const long: Mistake[] = [
  [`Users.guards({ |name: async () => |1 });`, 'Promise<number>'],
  [`Users.guards({ |name: () => |1 });`, 'number'],
  [`[user].map(|self.edit);`, 'this model has no actor'],
  [`self.edit(|Users.for('guest').view(user));`, 'this view locks something that the builder may write'],
  [`self.edit(|'user');`, `'string'`, 'User'],
  [`type Table = Model<User, |{ a: { allow: ['name', 'emial'] } }>;`, `Did you mean '"email"'?`],
  [`const |stronger: Writable<Things, 'api'> = thing;`, '"public"', '"api"', `'setFoo' is missing`],
  [`const |stronger: Writable<typeof Users, 'admin'> = view;`, '"self"', '"admin"'],
];

// These are long too, but say their cause in the first 100 characters.
// prettier-ignore
const early: Mistake[] = [
  [`clerk.edit(bill).|setCustomer('');`, 'setCustomer', 'KnownStateWouldAdd<"clerk", { only: "set'],
  [`clerk.in('sent').edit(bill).|setCustomer('');`, 'setCustomer', 'WhileStateIs<"sent", "clerk">'],
  [`Bills.for(['clerk', 'clerk']).in('paid').edit(bill).|setCustomer('');`, 'WhileStateIs<"paid"'],
  [`((_: User) => 0)(|view);`, 'WritableBy<"self"'],
  [`((_: Writable<typeof Users, 'self'>) => 0)(|Users.for('guest').view(user));`, 'WritableBy<"guest"'],
  [`(given: Writable<typeof Users, 'guest'>): Writable<typeof Users, 'self'> => |given;`, 'WritableBy<"guest"'],
  [`((_: Sealed<Bill>) => 0)(|clerk.view(bill));`, 'WritableByState<"clerk"'],
  [`|Tasks.for('user').|edit(task);`, 'Expected 2 arguments'],
  [`|Tasks.for('user').|create(task);`, 'Expected 2 arguments'],
  [`self.edit(|user as Omit<User, 'email'>);`, /RowLacks<"email"|'email' is missing/],
  [`clerk.edit(|{ id: '', status: 'draft', note: '', items: [] } as Omit<Bill, 'customer'>);`, /RowLacks<"cus|'customer' is missing/],
  [`|abilitiesOf(Users);`, 'NeedsAContextNotTheModel'],
  [`abilitiesOf(Users, |user);`, 'NeedsAContextNotTheModel'],
];

describe.each(['6.0', '7.1'] as const)('TypeScript %s', (version) => {
  const mistakes = [...short, ...long, ...early];
  const blocks = mistakes.map(([code]) => `{ ${code} }`);
  const { errors } = compile(version, {
    'main.ts':
      `import { abilitiesOf, type ContextName, type Sealed } from 'writable-by';` +
      prelude +
      blocks.join('\n').replaceAll('|', ''),
  });
  const errorsOf = (index: number) =>
    errors.filter(({ line }) => line === prelude.split('\n').length + index);

  test.each(mistakes.map(([code], index) => [code, index] as const))('%s', (_, index) => {
    expect(errorsOf(index)).toHaveLength(1);
    const [{ column, message }] = errorsOf(index);
    const marked = [...blocks[index].matchAll(/\|/g)].map(
      (mark, earlier) => mark.index + 1 - earlier,
    );
    expect(marked).toContain(column);
    const start = early.includes(mistakes[index]) ? message.slice(0, 100) : message;
    for (const words of mistakes[index].slice(1)) expect(start).toMatch(words);
    expect(message).not.toMatch(/\w\$\d|Rank|\[rank]/);
    if (index < short.length) expect(message.length).toBeLessThanOrEqual(300);
  });

  test('the text is as last read', async () => {
    expect(errors).toHaveLength(mistakes.length);
    const report = mistakes.map(
      ([code], index) => `${code.replaceAll('|', '')}\n${errors[index].message}\n`,
    );
    await expect(report.join('\n')).toMatchFileSnapshot(`snapshots/errors-${version}.txt`);
  });
});
