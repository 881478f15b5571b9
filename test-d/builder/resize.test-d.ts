// Keyed lists, defaults, add and remove.
import { model, restrict, type Model, type Patch } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

interface Line {
  id: string;
  kind: 'goods' | 'fee';
  qty: number;
  discount: number;
}
interface Invoice {
  id: string;
  note?: string;
  lines: Line[];
  extras: Line[];
  tags: string[];
  pair: [number, number];
  author: { uuid: string; name: string; rank: number };
  payment: { ref: string; cleared: boolean } | null;
  i18n: Record<string, { title: string; approved: boolean }>;
}
const Invoices = model<Invoice>().contexts(
  {
    editor: {
      allow: ['lines.*.qty', 'extras.*.qty', 'author.name', 'payment.ref', 'i18n.*.title'],
    },
    resizer: { extends: ['editor'], resize: ['lines', 'extras', 'tags'] },
    sorter: { resize: ['lines'] },
    barred: { extends: ['resizer'], deny: ['lines', 'tags.*'] },
    most: { allow: ['*'], deny: ['lines.*.discount'] },
    admin: { allow: ['*'] },
  },
  {
    fields: some<Required<Invoice>>(),
    keys: { lines: 'id', extras: 'id', author: 'uuid' },
    defaults: {
      'lines.*': () => ({ id: '', kind: 'goods', qty: 1, discount: 0 }),
      payment: () => ({ ref: '', cleared: false }),
      'i18n.*': () => ({ title: '', approved: false }),
    },
  },
);
type Invoices = typeof Invoices;
declare const invoice: Invoice, line: Line, index: number, language: string;
const editor = Invoices.for('editor').edit(invoice);
const resizer = Invoices.for('resizer').edit(invoice);
const admin = Invoices.for('admin').edit(invoice);

// A keyed list in merge and Patch.
editor.merge({ lines: [{ id: 'a', qty: 2 }, { id: 'b' }], author: { uuid: '', name: '' } });
editor.merge(some<Patch<Invoices, 'editor'>>());
resizer.merge(some<Patch<Invoices, 'resizer'>>());
admin.merge(some<Patch<Invoices, 'admin'>>());
resizer.merge({ lines: [{ qty: 2 }] });
admin.merge({
  lines: [{ discount: 2 }, line],
  extras: [{ id: 'a' }, { kind: 'fee', qty: 1, discount: 0 }],
});
fits<Patch<Invoices, 'sorter'>>({ lines: [{ id: 'a' }] });
// @ts-expect-error
fits<Patch<Invoices, 'sorter'>>({ lines: [{ id: 'a', qty: 2 }] });
// @ts-expect-error
editor.merge({ lines: [{ id: 'a', discount: 2 }] });
// @ts-expect-error
editor.merge({ lines: [line] });
// @ts-expect-error
editor.merge({ lines: [{ qty: 2 }] });
// @ts-expect-error
resizer.merge({ extras: [{ qty: 2 }] });
// @ts-expect-error
admin.merge({ extras: [{ qty: 2 }] });
resizer.merge({ tags: ['a'] });
// @ts-expect-error
editor.merge({ tags: ['a'] });
// @ts-expect-error
editor.merge({ author: { rank: 1 } });
// The key names an item, and is not writable for that.
editor.set('lines.0.qty', 1);
// @ts-expect-error
editor.set('lines.0.id', '');

// With a default, part of an absent object is enough.
admin.merge({ payment: { ref: '' }, i18n: { it: { title: '' } } }).merge({ payment: null });
editor.merge({ payment: { ref: '' }, i18n: { [language]: { title: '' } } });
// @ts-expect-error
editor.merge({ payment: { cleared: true } });

// add.
resizer.add('lines', {}).add('lines', { qty: 2 });
admin.add('lines', line).add('lines', { discount: 1 }).add('extras', line).add('tags', '');
// @ts-expect-error
editor.add('lines', {});
// @ts-expect-error
resizer.add('lines', { discount: 1 });
// @ts-expect-error
resizer.add('lines', line);
// @ts-expect-error
resizer.add('lines', { id: '' });
// @ts-expect-error
resizer.add('extras', { qty: 2 });
resizer.add('tags', '');
// @ts-expect-error
editor.add('tags', '');
// @ts-expect-error
admin.add('extras', { qty: 2 });
// @ts-expect-error
admin.add('tags', 1);
// @ts-expect-error
admin.add('pair', 1);
// @ts-expect-error
Invoices.for('most').edit(invoice).add('lines', {});
// @ts-expect-error
Invoices.for('barred').edit(invoice).add('lines', {});
Invoices.for(some<'resizer' | 'admin'>()).edit(invoice).add('lines', {});
// prettier-ignore
// @ts-expect-error
Invoices.for(some<'resizer' | 'editor'>()).edit(invoice).add('lines', {});

// remove.
resizer.remove('lines.0').remove(`tags.${index}`);
admin.remove('note').remove('i18n.en').remove(['i18n', language]).remove('lines.0');
Invoices.for('barred').edit(invoice).remove('extras.0');
// @ts-expect-error
Invoices.for('barred').edit(invoice).remove('tags.0');
// @ts-expect-error
editor.remove('lines.0');
// @ts-expect-error
editor.remove('note');
// @ts-expect-error
editor.remove('i18n.en');
// @ts-expect-error
admin.remove('id');
// @ts-expect-error
admin.remove('pair.0');

// Resizing is for the builder only.
const view = Invoices.for('resizer').view(invoice);
view.lines[0].qty = 1;
// @ts-expect-error
view.lines.push(line);

// The output of restrict keeps the keys.
type Body = { lines: Line[] };
const schema = {
  '~standard': { version: 1, vendor: '', validate: () => ({ value: some<Body>() }) },
} as const;
const result = await restrict(schema, Invoices.for('editor'))['~standard'].validate({});
if ('value' in result) {
  typeOf(result.value.lines![0]).is<{ id: string; qty: number }>();
  editor.merge(result.value);
}
typeOf(editor.accept({}, { ignoreUnchanged: true }).diff()[0].path).is<string[]>();

// Mistakes in the table and the options.
const declaration = model<Invoice>();
declaration.contexts({ a: { resize: ['lines'] } }, { keys: { lines: 'id' } });
// @ts-expect-error
declaration.contexts({ a: { resize: ['line'] } });
// @ts-expect-error
declaration.contexts({ a: { resize: ['author'] } });
// @ts-expect-error
declaration.contexts({}, { keys: { line: 'id' } });
// @ts-expect-error
declaration.contexts({}, { keys: { lines: 'uuid' } });
// @ts-expect-error
declaration.contexts({}, { keys: { note: 'length' } });
// @ts-expect-error
declaration.contexts({}, { defaults: { 'line.*': () => line } });
// @ts-expect-error
declaration.contexts({}, { defaults: { 'lines.*': line } });
// @ts-expect-error
declaration.contexts({}, { defaults: { payment: () => ({ ref: '' }) } });
type Typed = Model<Invoice, { a: { resize: ['lines'] } }, { keys: { lines: 'id' } }>;
// @ts-expect-error
type Mistyped = Model<Invoice, { a: { resize: ['lines'] } }, { keys: { lines: 'di' } }>;
