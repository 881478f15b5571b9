import { expect, test, vi } from 'vitest';
import { abilitiesOf } from 'writable-by';
import { contextOf, deepFreeze, refusals, untyped } from '../support/fixtures.js';
import { newTicket, Tickets } from './help-desk.js';

const abilities: (context: unknown, record: unknown) => any = abilitiesOf as any;
const [yes, no] = [{ write: true }, { write: false }];

test('a customer sees what to enable on an open ticket', () => {
  expect(abilitiesOf(Tickets.for('customer'), deepFreeze(newTicket('open')))).toStrictEqual({
    id: no,
    status: no,
    subject: yes,
    priority: { write: true, values: ['low', 'normal'] },
    resolution: no,
    comments: { write: false, add: true, remove: false, guarded: true },
    'comments.*': no,
    'comments.*.body': { write: true, guarded: true },
  });
});

test('the state of the record decides', () => {
  const agent = Tickets.for('agent');
  expect(abilitiesOf(agent, newTicket('solved'))).toMatchObject({
    status: { write: true, values: ['open', 'closed'], guarded: true },
    subject: no,
    priority: yes,
  });
  expect(JSON.stringify(abilitiesOf(agent, newTicket('closed')))).not.toContain('true');
  expect(refusals(() => abilitiesOf(agent.in('open'), newTicket('closed')))).toEqual([
    'forbidden status',
  ]);
});

test('a field that the record lacks has an entry if fields or a rule names it', () => {
  const Users = untyped({ user: { allow: ['*', 'geo.lat'] } }, { fields: ['name', 'nick'] });
  expect(abilities(Users.for('user'), { name: '', extra: 1 })).toEqual({
    name: yes,
    extra: no,
    nick: yes,
    geo: no,
    'geo.lat': no,
  });
});

test('a path under an absent parent needs a default, which is not run', () => {
  const address = vi.fn(() => ({ city: '', zip: '' }));
  const table = { user: { allow: ['address.city'] } };
  const cityOf = (Users: any) => abilities(Users.for('user'), { address: null })['address.city'];
  expect(cityOf(untyped(table))).toEqual(no);
  expect(cityOf(untyped(table, { defaults: { address } }))).toEqual(yes);
  const guarded = untyped(table, { defaults: { address } }).guards({ 'address.zip': address });
  expect(cityOf(guarded)).toEqual({ write: true, guarded: true });
  expect(address).not.toHaveBeenCalled();
});

test('a new key makes another item, which a guard on any of its fields may refuse', () => {
  const Orders = untyped(
    { user: { allow: ['lines.*.id', 'lines.*.note'] } },
    { keys: { lines: 'id' } },
  );
  const user = Orders.guards({ 'lines.*.qty': () => false }).for('user');
  expect(abilities(user, { lines: [{ id: 'a', note: '', qty: 1 }] })).toMatchObject({
    'lines.*.id': { write: true, guarded: true },
    'lines.*.note': expect.not.objectContaining({ guarded: true }),
  });
});

test('a * in a path holds for every item, and a list inside an item is a list', () => {
  const record = { lines: [{ qty: 1, tags: ['a'] }] };
  expect(abilities(contextOf(['lines.*.qty', 'lines.*.tags'], ['lines.0.qty']), record)).toEqual({
    lines: { write: false, add: false, remove: false },
    'lines.*.qty': no,
    'lines.0.qty': no,
    'lines.*.tags': { write: true, add: true, remove: true },
  });
});

test('an instance offers its fields, and no method, backing field or lone getter', () => {
  class User {
    name = 'Ada';
    _role = 'member';
    get role() {
      return this._role;
    }
    get initial() {
      return this.name[0];
    }
    save() {}
  }
  expect(abilities(contextOf(['*'], ['role'], ['name', '_role', 'initial']), new User())).toEqual({
    name: yes,
    _role: no,
    role: no,
    initial: no,
  });
});

test('a key of the record is a key, whatever it looks like', () => {
  const record = JSON.parse('{ "example.com": 1, "__proto__": 1, "constructor": 1 }');
  expect(Object.entries(abilities(contextOf(['*']), record))).toEqual([
    ['example.com', yes],
    ['__proto__', no],
    ['constructor', yes],
  ]);
});

test('a wrong argument is a TypeError that says what to pass', () => {
  expect(() => abilities(Tickets, newTicket('open'))).toThrow(/takes a context/);
  expect(() => abilities(Tickets.for('agent'), undefined)).toThrow(/a loaded record/);
});

test('lists under a wildcard take no new item where they have objects and no default', () => {
  const outcome = (subs: unknown[], item: unknown, defaults = {}) => {
    const context = untyped({ user: { append: ['lines.*.subs'] } }, { defaults }).for('user');
    const record = { lines: [{ subs: [] }, { subs }] };
    const add = () => context.edit(record).add('lines.1.subs', item).build().lines[1].subs;
    return { add, isOffered: abilities(context, record)['lines.*.subs'].add };
  };
  const objects = outcome([{ n: 1 }], { n: 2 });
  expect(objects.isOffered).toBe(false);
  expect(refusals(objects.add)).toEqual(['forbidden lines.1.subs.1']);

  const withDefault = outcome([{ n: 1 }], {}, { 'lines.*.subs.*': () => ({ n: 0 }) });
  expect([withDefault.isOffered, withDefault.add()]).toEqual([true, [{ n: 1 }, { n: 0 }]]);
  const strings = outcome(['a'], 'b');
  expect([strings.isOffered, strings.add()]).toEqual([true, ['a', 'b']]);
});

test('the fields beside a protected one have entries, where an allow covers their object', () => {
  const editor = contextOf(['publisher', 'lines'], ['publisher.verified', 'lines.*.price']);
  const record = { publisher: { name: 'Acme', verified: true }, lines: [{ qty: 1, price: 2 }] };
  expect(abilities(editor, record)).toEqual({
    publisher: no,
    'publisher.name': yes,
    'publisher.verified': no,
    lines: { ...no, add: false, remove: false },
    'lines.*.qty': yes,
    'lines.*.price': no,
  });
});

test('a list that values limits offers its values, and only the changes that are permitted', () => {
  const of = (rule: string, roles: string[]) =>
    abilities(
      untyped({ user: { [rule]: ['roles'], values: { 'roles.*': ['editor'] } } }).for('user'),
      { roles },
    );
  const expected = (mayReplace: boolean) => ({
    roles: { write: false, add: true, remove: mayReplace },
    'roles.*': { write: mayReplace, values: ['editor'] },
  });
  expect(of('resize', ['admin', 'editor'])).toEqual(expected(true));
  expect(of('resize', ['admin'])).toEqual(expected(false));
  expect(of('append', ['editor'])).toEqual(expected(false));
});
