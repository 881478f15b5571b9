// A direct write into a record, in a function that also gives the record to `edit`.
import { produce } from 'immer';
import { set } from 'lodash-es';
import type { Builder, Writable } from 'writable-by';
import { Bills, BLANK_BILL, clerk, load, save, thin, type Bill, type Body } from './builders.js';
import { some } from './models.js';

declare const Entity: new () => Bill;
declare function transaction(work: () => Promise<unknown>): Promise<void>;

async function eachWrite(body: Body, key: 'id' | 'note') {
  const bill = await load();
  // reported: status
  bill.status = 'signed';
  // reported: total
  bill.total += 1;
  // reported: total
  bill['total']++;
  // reported: memo
  bill.memo ??= '';
  // reported: memo
  delete bill.memo;
  // reported: id
  bill[key] = '';
  // reported: note
  ({ note: bill.note } = BLANK_BILL);
  // reported: status
  (bill as any).status = 'void';
  // reported: address.zip
  bill.address.zip = '';
  // reported: customer
  bill.customer = await some<(id: string) => Promise<{ id: string }>>()(key);
  // reported: lines.*
  bill.lines.push({ id: '', qty: 1 });
  // reported: status
  Object.assign(bill, body);
  // reported: total
  Reflect.set(bill, 'total', 0);
  // reported: address
  set(bill, 'address.zip', '');
  await save(clerk.edit(bill));
}

async function throughAliases(bill: Bill, index: number) {
  const same: Bill = bill;
  // reported: total
  same.total = 0;
  const { address } = bill;
  // reported: address.zip
  address.zip = '';
  // reported: lines.*.qty
  for (const line of bill.lines) line.qty = 0;
  // reported: lines.*.qty
  bill.lines.forEach((line) => (line.qty = 0));
  // reported: lines.*.qty
  bill.lines.find(({ id }) => id === '')!.qty = 0;
  // reported: lines.*.qty
  bill.lines[index].qty = 0;
  await transaction(() => save(clerk.edit(same)));
}

async function untilSaved(bill: Bill, other: Bill) {
  const edit = clerk.edit(bill).setNote('');
  // reported: status
  bill.status = 'signed';
  await save(edit);
  delete bill.memo;

  clerk.edit(other).setNote('').apply();
  // reported: status
  other.status = 'signed';
  await some<(bill: Bill) => Promise<void>>()(other);
  delete other.memo;
}

function afterSaving(first: Bill, second: Bill, third: Bill, put: (bill: Bill) => Promise<void>) {
  put(clerk.edit(first).apply());
  delete first.memo;
  clerk.edit(second).apply();
  put(second);
  delete second.memo;
  put(third).then(() => clerk.edit(third).apply());
  delete third.memo;
}

class Page {
  bill = some<Bill>();
  isSaving = false;
  sign(bills: Bill[], index: number) {
    this.isSaving = true;
    // reported: status
    this.bill.status = 'signed';
    this.bill.note = '';
    this.bill.address.city = '';
    this.bill = thin(this.bill).setNote('').build();

    // reported: total
    bills[index].total = 0;
    bills[index + 1].total = 0;
    clerk.edit(bills[index]);
  }
  rename() {
    this.bill.total = 0;
  }
}

async function constructed(bill: Bill, repository: { create(): Bill }) {
  const literal: Bill = { ...BLANK_BILL };
  const instance = new Entity();
  const made = repository.create();
  const clone = structuredClone(bill);
  literal.id = instance.id = made.id = clone.address.zip = '';
  Object.assign(instance, bill);
  (clerk.edit(literal), clerk.edit(instance), clerk.edit(made), clerk.edit(clone));

  let found = some<Bill | undefined>();
  if (!found) {
    found = new Entity();
    found.id = '';
  }
  clerk.edit(found);
}

async function innocent(bill: Bill & { isSelected?: boolean }, other: Bill) {
  other.total = bill.total;
  bill.isSelected = true;
  bill.lines.sort((left, right) => left.qty - right.qty);
  [...bill.lines].push({ id: '', qty: 1 });
  produce(bill, (draft) => void (draft.total = 0));
  let { total } = bill;
  total += 1;

  bill.total = Number(bill.total);
  bill.lines ??= [];
  bill.lines = await some<Promise<Bill['lines']>>();
  bill.customer = await some<(id: string) => Promise<{ id: string } | null>>()(bill.id);

  const edit = clerk.edit(bill).setNote('');
  Object.assign(bill, edit.changes());
  const next = edit.build();
  bill.note = next.note;
}

function throughViews(view: Writable<typeof Bills, 'clerk'>, bill: Bill) {
  view.note = '';
  clerk.edit(view).apply();
  const alias: Writable<typeof Bills, 'clerk'> = bill;
  alias.address.city = '';
  clerk.edit(bill).apply();
}

function inOtherFunctions(bill: Bill, on: (listener: () => unknown) => void) {
  on(() => (bill.total = 0));
  on(() => clerk.edit(bill).apply());
}

function store(edit: Builder<typeof Bills>) {
  const bill = edit.apply();
  bill.total = 0;
}

function ownMethod(this: Bill) {
  this.total = 0;
  clerk.edit(this).apply();
}

function namesake(bill: Bill, editor: { edit(bill: Bill): void }) {
  bill.total = 0;
  editor.edit(bill);
}

// A builder is followed through writes whose path is a list of keys.
function withListPaths(bill: Bill) {
  const builder = clerk.edit(bill).set(['address', 'city'], '');
  // reported: total
  bill.total = 0;
  return builder.remove(['memo']).changes();
}
