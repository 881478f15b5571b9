// A body that is merged into the record before `edit` sees it.
import { defaults, merge, pick } from 'lodash-es';
import { model, type Context, type ContextName, type Model, type Writable } from 'writable-by';
import { Bills, BLANK_BILL, clerk, load, thin, type Bill, type Body } from './builders.js';
import { some } from './models.js';

async function reported(bill: Bill, body: Body, flag: boolean) {
  // reported: status
  clerk.edit({ ...bill, ...body });
  // reported: status
  clerk.edit(Object.assign({}, bill, body));
  // reported: status
  clerk.edit(Object.assign(await load(), body));
  // reported: status
  clerk.edit(merge({}, bill, body));
  // reported: status
  clerk.edit(defaults({}, body, bill));
  // reported: status
  clerk.edit({ ...bill, ...body, id: bill.id } as Bill);
  // reported: status
  clerk.edit({ ...{ ...bill }, ...{ ...body } });
  // reported: status
  clerk.edit({ ...bill, ...(flag && body) });
  // reported: status
  clerk.edit(flag ? bill : { ...bill, ...body });
  // reported: total
  clerk.edit({ ...bill, ...pick(body, 'total') });
  // reported: id
  clerk.edit({ ...bill, ...some<any>() });
  // reported: id
  clerk.edit({ ...bill, ...some<Record<string, unknown>>() });
  // reported: id
  clerk.edit({ ...bill, ...some<Bill>() });
  // reported: memo
  clerk.edit({ ...bill, ...some<{ memo: string; token: string }>() });
  // reported: status
  clerk.edit({ ...some<any>(), ...body });
  // reported: address.city
  clerk.edit({ ...bill, address: { ...bill.address, ...body.address } });
}

function throughVariables(bill: Bill, body: Body, request: { bill: Bill; body: Body }) {
  // reported: status
  const merged: Bill = { ...bill, ...body };
  clerk.edit(merged);
  clerk.edit(merged);

  // reported: status
  const first = { ...bill, ...body };
  clerk.edit({ ...first, note: '' });

  const copy = { ...bill };
  // reported: status
  Object.assign(copy, body);
  clerk.edit(copy);

  // reported: status
  clerk.edit({ ...request.bill, ...request.body });
  // reported: status
  bill = { ...bill, ...body };
  clerk.edit(bill);
}

function anyEdit(bill: Bill, body: Body, flag: boolean) {
  const { edit: start } = clerk;
  // reported: status
  start({ ...bill, ...body });
  // reported: status
  (flag ? clerk : Bills.for('admin')).edit({ ...bill, ...body });
  const withActor = model<Bill, { id: string }>().contexts({ clerk: { allow: ['note'] } });
  // reported: status
  withActor.for('clerk').edit({ ...bill, ...body }, { id: '' });
  // reported: status
  thin({ ...bill, ...body });
  thin({ ...bill, ...some<{ note: string }>() });
}

async function innocent(bill: Bill, body: Body, flag: boolean, status: Bill['status']) {
  clerk.edit(bill).accept({ ...body, ...some<Body>() });
  clerk.edit({ ...bill });
  clerk.edit({ ...bill, status });
  const Lockable = model<Bill & { locked: boolean }>().contexts({ clerk: { allow: ['note'] } });
  Lockable.for('clerk').edit({ ...bill, locked: flag });
  Lockable.for('clerk').edit({ ...bill, ...some<{ locked: boolean }>() });
  clerk.edit({ ...bill, ...{ status } });
  clerk.edit({ ...bill, ...(flag && { status }) });
  clerk.edit({ ...(flag ? bill : await load()) });
  clerk.edit(Object.assign({}, bill, { status }));

  // Defaults under the record.
  clerk.edit({ ...body, ...bill });
  clerk.edit({ ...some<{ note: string }>(), ...bill });
  clerk.edit({ ...BLANK_BILL, ...some<Body>() });
  clerk.edit(defaults({}, bill, body));
  const makeBill = some<() => Bill>();
  clerk.edit({ ...makeBill(), ...body });
  clerk.edit({ ...bill, address: { ...some<Bill['address']>(), ...bill.address } });

  // A record that is loaded in parts, or computed from itself.
  clerk.edit({ ...some<Omit<Bill, 'lines'>>(), ...some<Pick<Bill, 'id' | 'lines'>>() });
  clerk.edit({ ...bill, ...some<(bill: Bill) => Pick<Bill, 'total'>>()(bill) });
  const stored = some<Bill & { json: Body }>();
  clerk.edit({ ...stored, ...stored.json });
  clerk.edit(Object.assign(new (some<new () => Bill>())(), bill));

  // What another builder has checked.
  const changes = clerk.edit(bill).accept(body).changes();
  Bills.for('admin').edit({ ...bill, ...changes });

  // Other functions.
  clerk.view({ ...bill, ...body });
  some<{ edit(bill: Bill): void }>().edit({ ...bill, ...body });
  const edit = (given: Bill) => given;
  edit({ ...bill, ...body });
}

function generic<Of extends Model<any, any>, Name extends ContextName<Of>>(
  context: Context<Of, Name>,
  row: Writable<Of, Name>,
  body: unknown,
) {
  return context.edit(row).accept(body).build();
}
