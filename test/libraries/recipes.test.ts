// Compiles the blocks of docs/recipes.md, and runs them against TypeORM. Each trap that the page
// warns of is shown to be real.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';
import { WriteDeniedError } from 'writable-by';
import { compile, runCompiler, versions, writeProject } from '../../scripts/compile.js';
import { blocksOf, expectMarkedErrors, RECIPES } from '../docs/manual.js';
import { contextOf, refusals, summary, untyped, WHOLE_LISTS } from '../support/fixtures.js';

const files = blocksOf([RECIPES]);
const options = { types: ['node'], experimentalDecorators: true };

test.each(versions)('the blocks compile as shown on %s', (version) => {
  expectMarkedErrors(files, compile(version, files, options, import.meta.dirname).errors);
});

const folder = writeProject(files, { ...options, noEmit: false }, import.meta.dirname);
runCompiler('7.1', folder);
afterAll(() => rmSync(folder, { recursive: true }));

const block = (name: string): Promise<any> => import(join(folder, RECIPES, `${name}.js`));
const { Customer, Order } = await block('entities');
const { inSession, Orders } = await block('orders');
const { insert, load, save } = await block('store');
const { contextFor } = await block('contexts');
const { createOrder } = await block('create');
const { updateOrder } = await block('update');
const { AuditEntry } = await block('audit');
const { StaleOrderError } = await block('versions');
const { updateOrders } = await block('bulk');
const { WithDefault, WithGuard } = await block('addresses');
const { Cart, Carts, saveEntity } = await block('carts');

const loginOf = (role: string, tenantId = 'acme') => ({ userId: `${role}-1`, tenantId, role });
const [viewer, clerk, manager] = ['viewer', 'clerk', 'manager'].map((role) => loginOf(role));
const outsider = loginOf('manager', 'other');

const customers = [
  { id: 'ada', tenantId: 'acme', name: 'Ada' },
  { id: 'bob', tenantId: 'acme', name: 'Bob' },
  { id: 'eve', tenantId: 'other', name: 'Eve' },
];
const draft = {
  tenantId: 'acme',
  status: 'draft',
  note: '',
  lines: [
    { id: 'tea', qty: 1, price: 2 },
    { id: 'mug', qty: 1, price: 10 },
  ],
  total: 12,
  customerId: 'ada',
  updatedAt: new Date(0),
};

let source: DataSource;
beforeEach(async () => {
  const entities = [Customer, Order, AuditEntry, Cart];
  source = await new DataSource({ type: 'sqljs', entities, synchronize: true }).initialize();
  await source.manager.insert(Customer, structuredClone(customers));
  await source.manager.insert(Order, [
    { ...draft, id: 'a' },
    { ...draft, id: 'b' },
    { ...draft, id: 'signed', status: 'signed' },
  ]);
});
afterEach(() => source.destroy());

const stored = (id = 'a', relations = {}): Promise<any> =>
  source.manager.findOneOrFail<any>(Order, { where: { id }, withDeleted: true, relations });
const logged = () => source.manager.find<any>(AuditEntry, { order: { id: 'ASC' } });

const request = (login: object, work: (session: any) => unknown): Promise<any> =>
  inSession(source, login, work);
const patch = (login: object, body: object, id = 'a') =>
  request(login, (session) => updateOrder(session, id, body));

/** Saves a body over an order that was loaded earlier, and not by the store. */
const patchLoaded = (login: object, order: object, body: object) =>
  request(login, (session) =>
    save(session, contextFor(login, order).edit(order, session).accept(body)),
  );

async function refusalsOf(pending: Promise<unknown>): Promise<string[]> {
  const error: any = await pending.catch((reason: unknown) => reason);
  expect(error).toBeInstanceOf(WriteDeniedError);
  return summary(error.issues);
}

describe('a store for entities', () => {
  test('saves an entity, which build cannot copy', async () => {
    expect(await patch(clerk, { note: 'Hi' })).toBeInstanceOf(Order);
    expect(await stored()).toMatchObject({ note: 'Hi', version: 2 });
    const edit = await Orders.for('clerk')
      .edit(await stored(), clerk)
      .verify();
    expect(() => edit.build()).toThrow('class instance');
  });

  test('saves a direct assignment too, unchecked and unlogged', async () => {
    const order = await stored();
    order.status = 'signed';
    await patchLoaded(clerk, order, { note: 'Hi' });
    expect((await stored()).status).toBe('signed');
    expect(await logged()).toMatchObject([{ change: { path: ['note'] } }]);
  });
});

describe('tenants and soft delete', () => {
  test("another tenant's order can be neither written nor loaded", async () => {
    const written = patchLoaded(outsider, await stored(), { note: 'Mine' });
    expect(await refusalsOf(written)).toEqual(['forbidden note']);
    await expect(patch(outsider, {})).rejects.toThrow('Could not find');
  });

  test('without the read check, an empty body reveals the order', async () => {
    expect(await patchLoaded(outsider, await stored(), {})).toMatchObject({ tenantId: 'acme' });
  });

  test('a deleted order can only be restored, and only by a manager', async () => {
    await patch(manager, { deletedAt: new Date() });
    expect(await source.manager.existsBy(Order, { id: 'a' })).toBe(false);

    const restore = { deletedAt: null };
    expect(await refusalsOf(patch(manager, { ...restore, note: 'Hi' }))).toEqual([
      'forbidden note',
    ]);
    for (const refused of [
      () => patch(manager, { deletedAt: new Date(0) }),
      () => patch(clerk, restore),
    ]) {
      expect(await refusalsOf(refused())).toEqual(['forbidden deletedAt']);
    }

    await patch(manager, restore);
    expect(await source.manager.existsBy(Order, { id: 'a' })).toBe(true);
    expect(await patch(clerk, { note: 'Back' })).toMatchObject({ note: 'Back' });
  });
});

describe('who may create', () => {
  test.each([clerk, manager])('a $role may', async (login) => {
    const { id } = await request(login, (session) => createOrder(session, { note: 'New' }));
    expect(await stored(id)).toMatchObject({ tenantId: 'acme', status: 'draft', note: 'New' });
  });

  test('a viewer may not', async () => {
    const created = request(viewer, (session) => createOrder(session, {}));
    expect(await refusalsOf(created)).toEqual(['forbidden']);
    expect(await source.manager.count(Order)).toBe(3);
  });

  test('without as, a viewer does', async () => {
    await request(viewer, (session) =>
      insert(session, Orders.for('viewer').create({ ...draft, id: 'new' }, session)),
    );
    expect(await stored('new')).toMatchObject({ status: 'draft' });
  });

  test("a manager's body is checked as a clerk's", async () => {
    const created = request(manager, (session) => createOrder(session, { status: 'signed' }));
    expect(await refusalsOf(created)).toEqual(['forbidden status']);
  });
});

describe('timestamps and derived fields', () => {
  const body = { lines: [{ id: 'mug', qty: 3 }] };

  test('the server writes what the client may not', async () => {
    const forged = patch(manager, { total: 0, updatedAt: new Date() });
    expect(await refusalsOf(forged)).toEqual(['forbidden total', 'forbidden updatedAt']);
    const start = Date.now();
    await patch(clerk, body);
    const order = await stored();
    expect(order).toMatchObject({ total: 32, lines: [{ qty: 1 }, { qty: 3 }] });
    expect(order.updatedAt.getTime()).toBeGreaterThanOrEqual(start);
  });

  test('a body that changes nothing saves nothing', async () => {
    await patch(clerk, { note: '' });
    expect(await stored()).toMatchObject({ updatedAt: new Date(0), version: 1 });
  });

  test('if the second save fails, the first is undone', async () => {
    await source.query(
      `create trigger cap before update of total on "order" begin select raise(abort, 'Too much'); end`,
    );
    await expect(patch(clerk, body)).rejects.toThrow('Too much');
    expect(await stored()).toMatchObject(draft);
    expect(await logged()).toEqual([]);
  });

  test("a second builder's changes leave out the first one's", async () => {
    const first = contextOf(['note'])
      .edit({ ...(await stored()) })
      .setNote('Hi');
    expect(contextOf(['total']).edit(first.build()).setTotal(1).changes()).toEqual({ total: 1 });
  });
});

describe('an audit log', () => {
  test('names a line by its key, where diff has its index', async () => {
    const body = { note: 'Hi', lines: [{ id: 'mug', qty: 3 }] };
    const edit = Orders.for('clerk').edit(await stored(), clerk);
    await edit.accept(body, { partialLists: true }).verify();
    expect(edit.diff()).toContainEqual({ path: ['lines', '1', 'qty'], before: 1, after: 3 });

    await patch(clerk, body);
    expect(await logged()).toMatchObject(
      [
        { path: ['note'], before: '', after: 'Hi' },
        { path: ['lines', 'mug', 'qty'], before: 1, after: 3 },
        { path: ['total'], before: 12, after: 32 },
      ].map((change) => ({ orderId: 'a', userId: 'clerk-1', change })),
    );
  });

  test.each([
    ['resized', [{ id: 'mug', qty: 3 }]],
    ['reordered', [{ id: 'mug', qty: 3 }, { id: 'tea' }]],
  ])('has one entry for a %s list', async (_, lines) => {
    const table = { user: { allow: ['lines.*.qty'], resize: ['lines'] } };
    const user = untyped(table, { keys: { lines: 'id' } }).for('user');
    await request(clerk, async (session) =>
      save(session, user.edit(await load(session, 'a')).accept({ lines }, WHOLE_LISTS)),
    );
    expect(await logged()).toMatchObject([
      { change: { path: ['lines'], before: draft.lines, after: lines } },
    ]);
  });
});

describe('a stale entity', () => {
  let stale: object;
  beforeEach(async () => {
    stale = await stored();
    await patch(manager, { status: 'signed' });
  });

  test('is refused by the store', async () => {
    await expect(patchLoaded(clerk, stale, { note: 'Late' })).rejects.toThrow(StaleOrderError);
    expect(await stored()).toMatchObject({ status: 'signed', note: '', version: 2 });
  });

  test('undoes the transition with apply and save alone, despite its version column', async () => {
    const edit = await Orders.for('clerk').edit(stale, clerk).setNote('Late').verify();
    await source.manager.save(edit.apply());
    expect(await stored()).toMatchObject({ status: 'draft', note: 'Late' });
  });
});

describe('a bulk update', () => {
  const body = { customerId: 'bob' };
  const customerIds = async () =>
    (await source.manager.find<any>(Order, { order: { id: 'ASC' } })).map(
      (each) => each.customerId as string,
    );

  test('writes and logs each order', async () => {
    await request(clerk, (session) => updateOrders(session, ['b', 'a'], body));
    expect(await customerIds()).toEqual(['bob', 'bob', 'ada']);
    expect(await logged()).toMatchObject([{ orderId: 'a' }, { orderId: 'b' }]);
  });

  test('writes none if one is refused', async () => {
    const updated = request(clerk, (session) => updateOrders(session, ['a', 'signed'], body));
    expect(await refusalsOf(updated)).toEqual(['forbidden customerId']);
    expect(await customerIds()).toEqual(['ada', 'ada', 'ada']);
  });

  test('with check and one UPDATE, neither the state nor the guard is checked', async () => {
    const { patch } = Orders.for('clerk').in('draft').check({ customerId: 'eve' });
    await source.manager.update(Order, ['a', 'signed'], patch);
    expect(await customerIds()).toEqual(['eve', 'ada', 'eve']);
  });
});

describe('pointing a relation at another row', () => {
  const withCustomer = () => stored('a', { customer: true });
  const storedCustomers = () => source.manager.find(Customer, { order: { id: 'ASC' } });

  test('works by the foreign key', async () => {
    await patch(clerk, { customerId: 'bob' });
    expect((await withCustomer()).customer).toEqual(customers[1]);
    expect(await storedCustomers()).toEqual(customers);
    await patch(clerk, { customerId: null });
    expect((await withCustomer()).customer).toBeNull();
  });

  test.each(['eve', 'nobody', ''])('is refused for the customer %j', async (customerId) => {
    expect(await refusalsOf(patch(clerk, { customerId }))).toEqual(['forbidden customerId']);
  });

  test("by customer.id overwrites the other customer's row", async () => {
    const edit = contextOf(['customer.id']).edit(await withCustomer());
    await source.manager.save(edit.set('customer.id', 'bob').apply());
    expect(await storedCustomers()).toContainEqual({ ...customers[0], id: 'bob' });
  });

  test('is lost where the relation was loaded', async () => {
    await patchLoaded(clerk, await withCustomer(), { customerId: 'bob' });
    expect((await stored()).customerId).toBe('ada');
  });
});

describe('a partial body over null', () => {
  const partial = { address: { city: 'Turin' } };
  async function addressAfter(context: any, body: object): Promise<unknown> {
    await source.manager.save(
      context
        .edit(await stored())
        .accept(body)
        .apply(),
    );
    return (await stored()).address;
  }

  test('stores half an address without a remedy', async () => {
    expect(await addressAfter(contextOf(['address']), partial)).toEqual({ city: 'Turin' });
  });

  test('is completed by a default', async () => {
    expect(await addressAfter(WithDefault.for('clerk'), partial)).toEqual({
      city: 'Turin',
      zip: '',
    });
  });

  test('is refused by a guard, until there is an address to merge into', async () => {
    const guarded = WithGuard.for('clerk');
    const edit = guarded.edit(await stored()).accept(partial);
    expect(refusals(() => edit.apply())).toEqual(['forbidden address']);
    await addressAfter(guarded, { address: { city: 'Rome', zip: '1' } });
    expect(await addressAfter(guarded, partial)).toEqual({ city: 'Turin', zip: '1' });
  });
});

test('a repository saves the views of a domain class', async () => {
  const cart = new Cart();
  await saveEntity(source.manager, cart);
  const shopper = Carts.for('shopper').view(cart);
  shopper.items.add('tea');
  shopper.items.add('mug');
  shopper.items.remove('tea');
  await saveEntity(source.manager, shopper);
  const saved = await source.manager.findOneByOrFail<any>(Cart, { id: cart.id });
  expect(saved.items.list()).toEqual(['mug']);
});
