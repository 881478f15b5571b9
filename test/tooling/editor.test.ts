import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, type Version } from '../../scripts/compile.js';
import { editors, type Editor } from '../support/editors.js';
import { prelude } from '../support/prelude.js';

const fields =
  'id name email role passwordHash nickname address phones tags createdAt lastLoginAt manager';
const contexts = 'guest self support admin';
const methods = 'set add remove merge accept changes changedPaths diff verify build apply';
const under = (parent: string, names: string) => names.replace(/\S+/g, `${parent}.$&`);
const address = under('address', 'city postcode verified *');
const objects = 'address phones phones.* tags manager';
const states = 'draft sent paid';
const withState = (when: string) =>
  `model<Bill>().contexts({ a: { when: ${when} } }, { state: 'status' })`;

describe.each(Object.keys(editors))('TypeScript %s', (version) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await editors[version]();
  });
  afterAll(() => editor.close());

  /** Types the code after the prelude, and gives the offset of its `|`. */
  function type(code: string): number {
    editor.setText(prelude + code.replace('|', ''));
    return prelude.length + code.indexOf('|');
  }

  test.each([
    [`Users.for('|')`, contexts],
    [`Users.for(['self', '|'])`, contexts],
    [`type View = Writable<typeof Users, '|'>`, contexts],
    [`model<User>().contexts({ a: {}, b: {}, c: { extends: ['|'] } })`, 'a b'],
    [`model<User>().contexts({ a: { | } })`, 'allow deny extends resize append values when'],
    [`model<User>().contexts({ a: { allow: ['|'] } })`, `${fields} *`],
    [`model<User>().contexts({ a: { allow: ['name', 'em|'] } })`, `${fields} *`],
    [`model<User>().contexts({ a: { deny: ['address.|'] } })`, address],
    [`model<User>().contexts({ a: { allow: ['phones.|'] } })`, 'phones.* phones.0'],
    [
      `model<User>().contexts({ a: { allow: ['phones.*.|'] } })`,
      under('phones.*', 'label number *'),
    ],
    [
      `model<User>().contexts({ a: { allow: ['manager.manager.|'] } })`,
      under('manager.manager', `${fields} *`),
    ],
    [`model<User>().contexts({}, { | })`, 'immutable mutators state frozen fields keys defaults'],
    [`model<Order>().contexts({ a: { resize: ['|'] } })`, 'id lines payment *'],
    [`model<Order>().contexts({}, { keys: { | } })`, 'lines lines.* payment'],
    [
      `model<User>().contexts({}, { keys: { 'manager.|': 'id' } })`,
      `${objects} ${under('manager', objects)}`,
    ],
    [`model<Order>().contexts({}, { keys: { lines: '|' } })`, 'id qty discount'],
    [`model<Order>().contexts({}, { defaults: { | } })`, 'lines lines.* payment'],
    [`model<Order>().contexts({}, { defaults: { payment: () => ({ | }) } })`, 'ref cleared'],
    [`order.add('|')`, 'lines'],
    [`order.add('lines', { | })`, 'qty'],
    [`order.merge({ lines: [{ | }] })`, 'id qty'],
    [`model<User>().contexts({}, { immutable: ['address.|'] })`, address],
    [`model<Thing>().contexts({}, { mutators: { | } })`, 'setFoo setBar reset'],
    [`model<Thing>().contexts({}, { mutators: { reset: ['|'] } })`, 'foo bar *'],
    [`type Pin = CanWrite<typeof Users, 'self', 'address.|'>`, address],
    [`self.can('address.|')`, address],
    [`Users.|`, 'for guards withData'],
    [`model<User>().contexts({}, { fields: ['|'] })`, fields],
    [`model<User>().contexts({ a: { values: { | } } })`, `${fields} *`],
    [
      `model<User>().contexts({ a: { values: { 'address.|': [] } } })`,
      `${fields} * address. ${address}`,
    ],
    [`model<User>().contexts({ a: { values: { role: ['|'] } } })`, 'member admin'],
    [`model<Bill>().contexts({}, { state: 'status', frozen: { | } })`, states],
    [
      `model<Bill>().contexts({}, { state: 'status', frozen: { paid: ['|'] } })`,
      'id status customer note items *',
    ],
    [`Users.guards({ | })`, `${fields} *`],
    [`Users.guards({ 'address.|': () => true })`, `${fields} * address. ${address}`],
    [`Users.guards({ name: ({ | }) => true })`, 'before after record result actor path isNew'],
    [`Users.guards({ address: ({ after }) => after.| })`, 'city postcode verified'],
    [`tasks.setPriority('|')`, 'low normal'],
    [`tasks.merge({ priority: '|' })`, 'low normal'],
    [`self.|`, 'as in view can require check edit create'],
    [`model<Bill>().contexts({}, { state: '|' })`, 'status'],
    [withState(`{ | }`), states],
    [withState(`{ draft: {}, | }`), 'sent paid'],
    [withState(`{ draft: { | } }`), 'allow deny resize append values to'],
    [withState(`{ draft: { to: ['|'] } }`), states],
    [withState(`{ draft: { allow: ['|'] } }`), 'id status customer note items *'],
    [`self.as('|')`, contexts],
    [
      `declare const saved: Builder<typeof Users>; saved.|`,
      'build apply changes changedPaths diff verify',
    ],
    [`clerk.in('|')`, states],
    [`type View = Writable<typeof Bills, 'clerk', '|'>`, states],
    [`clerk.edit(bill).|`, `${methods} setNote`],
    [
      `if (bill.status === 'draft') clerk.in(bill.status).edit(bill).|`,
      `${methods} setNote setCustomer setStatus`,
    ],
    [
      `const seen = clerk.view(bill); if (seen.status === 'draft') clerk.edit(seen).|`,
      `${methods} setNote setCustomer setStatus`,
    ],
    [`clerk.in('draft').edit(bill).setStatus('|')`, 'sent'],
    [`clerk.create({ | })`, 'id status customer note items'],
    [`builder.|`, `${methods} setName setNickname`],
    [`builder.set('|')`, 'name nickname address phones'],
    [`builder.set('address.|')`, 'address.city'],
    [`builder.set('phones.0.|', '')`, 'phones.0.label'],
    [`builder.set(['|'])`, 'name nickname address phones'],
    [`builder.set(['phones', 0, '|'], '')`, 'label'],
    [`builder.merge({ | })`, 'name nickname address'],
    [`builder.merge({ name: '', ni| })`, 'nickname address'],
    [`builder.merge({ address: { | } })`, 'city'],
    [`view.|`, fields],
    [`view.address.|`, 'city postcode verified'],
    [`thing.|`, 'setBar reset'],
  ])('completes %s', async (code, expected) => {
    const labels = await editor.completions(type(code));
    // The two services quote a dotted key differently.
    const offered = labels.map((label) => label.replace(/['"]/g, ''));
    expect(offered.toSorted().join(' ')).toBe(expected.split(' ').toSorted().join(' '));
  });

  test.each([
    ['view.na|me', 'name', 'What to call them.'],
    ['view.em|ail', 'email', 'Where to write.'],
    ['view.address.ci|ty', 'city', 'The town.'],
  ])('%s keeps its doc comment, its definition and a rename', async (code, field, doc) => {
    const offset = type(code);
    const declared = prelude.indexOf(`${field}: string`);
    expect(await editor.hover(offset)).toContain(doc);
    expect(await editor.definition(offset)).toEqual([declared]);

    const renamed = await editor.rename(declared);
    expect(renamed).toEqual([declared, offset - 2]);
    const text = renamed.reduceRight(
      (text, start) => `${text.slice(0, start)}renamed${text.slice(start + field.length)}`,
      prelude + code.replace('|', ''),
    );
    const { errors } = compile(version as Version, { 'main.ts': text });
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(`^Type '"(address.)?${field}"'`),
    ]);
  });

  test.each([
    [
      'builder.set(|)',
      /^set\(path: PathStartingWith<("(name|nickname|address|phones)"( \| )?){4}>, value: unknown/,
    ],
    [`builder.set('name', |)`, /^set\(path: "name", value: string\)/],
    ['self.create(user).set(|)', /^set\(path: PathStartingWith</],
    ['order.add(|)', /^add\(path: PathStartingWith<"lines">, item: unknown/],
    ['order.remove(|)', /^remove\(path: PathStartingWith<"lines">\)/],
  ])('signature help at %s shows what to type', async (code, expected) => {
    expect(await editor.signature(type(code))).toMatch(expected);
  });

  test('a builder in an unknown state names the setters that need one, and no marker', async () => {
    const hover = await editor.hover(type('const ma|de = clerk.edit(bill)'));
    expect(hover).toMatch(/^const made: BuilderFor<KnownStateWouldAdd<"clerk", \{/);
    expect(hover.match(/"set\w+"/g)?.toSorted()).toEqual(['"setCustomer"', '"setStatus"']);
    expect(hover).not.toMatch(/\.</);
  });

  test('the state is not mentioned for a context to which it makes no difference', async () => {
    const table = `model<Bill>().contexts({ a: { allow: ['note'] } }, { state: 'status' })`;
    const hover = await editor.hover(type(`const ma|de = ${table}.for('a').edit(bill)`));
    expect(hover).toMatch(/^const made: BuilderFor<"a", Bill/);
  });

  test.each([
    ['th|ing', /^const thing: WritableBy<"public", Things, any>/],
    ['vi|ew', /^const view: WritableBy<"self", Model<User, \{.*\}>, any>/s],
    [
      'const se|en = clerk.view(bill)',
      /^const seen: WritableByState<"clerk", Model<Bill, \{.*\}>, any>/s,
    ],
    ['se|lf', /^const self: Context<Model<User, \{.*\}>, "self">/s],
    [
      'bui|lder',
      /^const builder: BuilderFor<"self", User, \[\{\s+allow: .*\}\], User, \{\}, never>/s,
    ],
    ['view.addr|ess', /address: View<\{.*\}, \[\{\s+allow: "city";\s+deny: never;\s+\}\]>/s],
    [
      'type Tab|le = Writers<Things>',
      /^type Table = \{\s+(foo: "api";\s+bar: "public"|bar: "public";\s+foo: "api");\s+\}/,
    ],
    ['view.ta|gs', /tags: readonly string\[\]/],
    ['view.mana|ger', /manager\?: View<User, \[never\]>/],
  ])('a hover on %s shows public names', async (code, expected) => {
    expect(await editor.hover(type(code))).toMatch(expected);
  });
});
