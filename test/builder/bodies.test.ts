// Keyed lists, defaults, resent records, add, remove and diff, case by case.
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import {
  contextOf,
  deepFreeze,
  denial,
  refusals,
  summary,
  untyped,
  WHOLE_LISTS,
} from '../support/fixtures.js';

const line = (id: string, discount = 5) => ({ id, sku: id, qty: 1, discount });
const blank = { id: 'new', sku: '', qty: 1, discount: 0 };
const invoice = deepFreeze({
  id: 1,
  at: new Date(0),
  lines: [line('a'), line('b', 9)],
  author: { uuid: 'u', name: 'Ada', rank: 1 },
  payment: null,
  i18n: { en: { title: 'Bill', approved: true } },
});
const layout = {
  keys: { lines: 'id', author: 'uuid' },
  defaults: {
    'lines.*': () => deepFreeze({ ...blank }),
    payment: () => ({ ref: '', cleared: false }),
    'i18n.*': () => ({ title: '', approved: false }),
  },
};
const context = (rules: object, options: object = layout) =>
  untyped({ user: rules }, options).for('user');
const editor = context({ allow: ['lines.*.qty', 'payment.ref', 'i18n.*.title', 'author.name'] });
const resizer = context({ allow: ['lines.*.qty'], resize: ['lines'] });
const admin = context({ allow: ['*'] });
const ids = (...names: string[]) => names.map((id) => ({ id }));
const refusalsOf = (who: any, body: unknown, options?: object) =>
  refusals(() => who.edit(invoice).accept(body, options));

describe('a keyed list', () => {
  test.each([editor, resizer, admin])(
    'is matched by key, and naming an item is no write',
    (who) => {
      const builder = who.edit(invoice).accept({ lines: [{ id: 'a' }, { id: 'b', qty: 2 }] });
      expect(builder.build().lines).toEqual([line('a'), { ...line('b', 9), qty: 2 }]);
      expect(builder.diff()).toEqual([{ path: ['lines', '1', 'qty'], before: 1, after: 2 }]);
    },
  );

  test.each([resizer, admin])(
    'keeps protected fields with their item when it is resized',
    (who) => {
      const built = who
        .edit(invoice)
        .accept({ lines: [{ id: null, qty: 3 }, { id: 'b' }] }, WHOLE_LISTS)
        .build();
      expect(built.lines).toEqual([{ ...blank, qty: 3 }, line('b', 9)]);
      expect(built.lines[1]).toBe(invoice.lines[1]);
    },
  );

  test.each([[ids('a')], [ids('b', 'a')], [[...ids('a', 'b'), {}]]])(
    'needs resize for %j',
    (lines) => {
      for (const who of [
        editor,
        context({ allow: ['lines.*'] }),
        context({ allow: ['lines'], deny: ['lines.*.discount'] }),
      ]) {
        expect(refusalsOf(who, { lines }, WHOLE_LISTS)).toEqual(['forbidden lines']);
      }
      expect(resizer.edit(invoice).accept({ lines }, WHOLE_LISTS).build().lines).toHaveLength(
        lines.length,
      );
    },
  );

  test('refuses an unknown key unless the key is writable, and a repeated one always', () => {
    expect(refusalsOf(resizer, { lines: ids('a', 'x') })).toEqual(['absent-parent lines.1.id']);
    expect(
      admin
        .edit(invoice)
        .accept({ lines: ids('x') }, WHOLE_LISTS)
        .build().lines,
    ).toEqual([{ ...blank, id: 'x' }]);
    for (const lines of [ids('a', 'a'), ids('x', 'x'), [{ id: 'a' }, { id: { $ne: 1 } }]]) {
      expect(refusalsOf(admin, { lines })).toEqual(['absent-parent lines.1.id']);
    }
  });

  test.each([null, [[]], undefined])('refuses the item %j', (item) => {
    const lines = [{ id: 'a', qty: 2 }, item];
    expect(refusalsOf(admin, { lines })).toEqual(['not-an-object lines.1']);
    expect(summary(admin.check({ lines }).issues)).toEqual(['not-an-object lines.1']);
    expect(refusals(() => admin.edit(invoice).add('lines', item))).toEqual([
      'not-an-object lines.2',
    ]);
  });

  test.each(['c', 7, 7n, true])('takes the item %s only where it is wholly writable', (item) => {
    const lines = [{ id: 'a' }, item];
    for (const method of ['merge', 'accept'])
      expect(admin.edit(invoice)[method]({ lines }, WHOLE_LISTS).build().lines).toEqual([
        line('a'),
        item,
      ]);
    expect(admin.check({ lines })).toEqual({ ok: true, patch: { lines }, issues: [] });
    expect(admin.edit(invoice).add('lines', item).build().lines).toEqual([...invoice.lines, item]);
    expect(
      admin
        .edit({})
        .merge({ lines: [item] }, WHOLE_LISTS)
        .build(),
    ).toEqual({ lines: [item] });

    expect(refusalsOf(resizer, { lines })).toEqual(['not-an-object lines.1']);
    expect(summary(resizer.check({ lines }).issues)).toEqual(['not-an-object lines.1']);
    expect(refusals(() => resizer.edit(invoice).add('lines', item))).toEqual([
      'not-an-object lines.2',
    ]);
  });

  test('an id that the list has already is no new item', () => {
    const record = { lines: ['x', line('a')] };
    const guarded = untyped({ user: { allow: ['*'] } }, layout)
      .guards({ 'lines.*': ({ before, after }: any) => before === undefined && after === 'y' })
      .for('user');
    const whole = guarded.edit(record).accept({ lines: [{ id: 'a' }, 'x', 'y'] });
    expect(whole.build().lines).toEqual([line('a'), 'x', 'y']);
    const part = guarded.edit(record).accept({ lines: ['y', 'x', 'a'] }, { partialLists: true });
    expect(part.build().lines).toEqual(['x', line('a'), 'y']);
  });

  test('without a default, a new item has to be wholly writable', () => {
    const body = { lines: [{ qty: 2 }] };
    const bare = (allow: string[]) => context({ allow, resize: ['lines'] }, { keys: layout.keys });
    expect(refusalsOf(bare(['lines.*.qty']), body)).toEqual(['forbidden lines.0']);
    expect(bare(['lines.*']).edit(invoice).accept(body, WHOLE_LISTS).changes()).toEqual(body);
  });

  test('may be nested, also inside a new item', () => {
    const nested = context(
      { allow: ['orders.*.lines.*.qty'], resize: ['orders', 'orders.*.lines'] },
      {
        keys: { orders: 'no', 'orders.*.lines': 'id' },
        defaults: { 'orders.*': () => ({ no: 9, lines: [] }), 'orders.*.lines.*': () => blank },
      },
    );
    const body = { orders: [{ lines: [{ qty: 2 }] }, { no: '1', lines: [{ id: 'b', qty: 3 }] }] };
    expect(
      nested
        .edit({ orders: [{ no: 1, lines: invoice.lines }] })
        .accept(body, WHOLE_LISTS)
        .build().orders,
    ).toEqual([
      { no: 9, lines: [{ ...blank, qty: 2 }] },
      { no: 1, lines: [{ ...line('b', 9), qty: 3 }] },
    ]);
  });

  test('that is absent is made where it is wholly writable, or has a default', () => {
    const body = { lines: [{ qty: 2 }] };
    const withList = context(
      { allow: ['lines.*.qty'], resize: ['lines'] },
      { ...layout, defaults: { ...layout.defaults, lines: () => [] } },
    );
    const lines = [{ ...blank, qty: 2 }];
    for (const who of [admin, withList])
      expect(who.edit({}).accept(body, WHOLE_LISTS).build()).toEqual({ lines });
    expect(withList.edit({}).add('lines', { qty: 2 }).build()).toEqual({ lines });
    expect(refusals(() => resizer.edit({}).accept(body))).toEqual(['partly-writable lines']);
    expect(refusals(() => resizer.edit({}).add('lines', {}))).toEqual(['absent-parent lines']);
  });

  test('is checked by check item by item, with the keys let through', () => {
    const { patch, issues } = editor.check({
      lines: [{ id: 'a', qty: 2, discount: 50 }],
      author: { uuid: 'x' },
    });
    expect(patch).toEqual({ lines: [{ id: 'a', qty: 2 }], author: { uuid: 'x' } });
    expect(summary(issues)).toEqual(['forbidden lines.0.discount']);
  });

  test('survives strip, which does not drop an item that is no object', () => {
    const schema = {
      '~standard': { version: 1 as const, vendor: '', validate: (value: unknown) => ({ value }) },
    };
    const { validate } = restrict(schema, editor, { strip: true })['~standard'];
    expect(validate({ lines: [{ id: 'a', qty: 2, discount: 1 }] })).toEqual({
      value: { lines: [{ id: 'a', qty: 2 }] },
    });
    expect(validate({ id: 1, lines: [null] })).toHaveProperty('issues');
  });
});

describe('resize', () => {
  const mayRemove = (rules: object, path = 'lines.0', source: object = invoice) => {
    try {
      return !!context(rules).edit(source).remove(path);
    } catch (error) {
      expect(error).toMatchObject({ issues: [{ code: 'forbidden' }] });
      return false;
    }
  };

  test.each([
    [{ resize: ['lines'] }, true],
    [{ allow: ['lines'] }, true],
    [{ resize: ['lines'], deny: ['lines.*.discount'] }, true],
    [{ resize: ['lines'], deny: ['lines'] }, false],
    [{ resize: ['lines'], deny: ['lines.*'] }, false],
    [{ allow: ['lines.*'] }, false],
    [{ allow: ['lines'], deny: ['lines.*.discount'] }, false],
  ])('under %j: %s', (rules, expected) => {
    expect(mayRemove(rules)).toBe(expected);
  });

  test('does not reach the lists inside, or the keys of an object', () => {
    expect(mayRemove({ resize: ['grid'] }, 'grid.0', { grid: [[1]] })).toBe(true);
    expect(mayRemove({ resize: ['grid'] }, 'grid.0.0', { grid: [[1]] })).toBe(false);
    expect(mayRemove({ resize: ['grid'] }, 'grid.a', { grid: { a: 1 } })).toBe(false);
  });
});

describe('a keyed object', () => {
  test('with its own key is merged', () => {
    expect(
      editor
        .edit(invoice)
        .accept({ author: { uuid: 'u', name: 'G' } })
        .changedPaths(),
    ).toEqual(['author.name']);
  });

  test('with another key replaces, where that is permitted', () => {
    const author = { uuid: 'v', name: 'G' };
    expect(admin.edit(invoice).accept({ author }).changes()).toEqual({ author });
    expect(refusalsOf(editor, { author })).toEqual(['forbidden author.uuid']);
    expect(refusalsOf(context({ allow: ['author.*'] }), { author })).toEqual([
      'partly-writable author',
    ]);
  });
});

describe('defaults', () => {
  test.each([editor, admin])(
    'a permitted write creates an absent parent or a record entry',
    (who) => {
      const expected = {
        payment: { ref: 'r', cleared: false },
        i18n: { ...invoice.i18n, it: { title: 't', approved: false } },
      };
      expect(
        who
          .edit(invoice)
          .accept({ payment: { ref: 'r' }, i18n: { it: { title: 't' } } })
          .changes(),
      ).toEqual(expected);
      expect(who.edit(invoice).set('payment.ref', 'r').set('i18n.it.title', 't').changes()).toEqual(
        expected,
      );
    },
  );

  test('nothing else does', () => {
    const builder = editor.edit(invoice).accept({ payment: {}, i18n: { it: {} } });
    expect(refusals(() => builder.accept({ payment: { ref: 'r', cleared: true } }))).toEqual([
      'forbidden payment.cleared',
    ]);
    expect(builder.changes()).toEqual({});
    expect(refusals(() => admin.edit(invoice).remove('payment.ref'))).toEqual([
      'absent-parent payment.ref',
    ]);
  });

  test.each([
    [() => JSON.parse('{'), 'The default for "payment" threw: SyntaxError'],
    [() => null, 'The default for "payment" must return an object or a list, but gave Null.'],
    [() => Promise.resolve({}), 'but gave Promise'],
  ])('one that fails is an error, and leaves the builder as it was', (payment, message) => {
    const builder = context({ allow: ['*'] }, { defaults: { payment } }).edit(invoice);
    expect(() => builder.accept({ id: 2, payment: { ref: '' } })).toThrow(message);
    expect(() => builder.set('payment.ref', '')).toThrow(TypeError);
    expect(builder.changes()).toEqual({});
  });

  test('a named entry wins over a wildcard', () => {
    const defaults = { 'i18n.*': () => ({ rtl: false }), 'i18n.ar': () => ({ rtl: true }) };
    const built = context({ allow: ['*'] }, { defaults })
      .edit({ i18n: {} })
      .set('i18n.ar.title', '')
      .build();
    expect(built.i18n.ar.rtl).toBe(true);
  });
});

describe('ignoreUnchanged', () => {
  const options = { ignoreUnchanged: true };
  const resent = () => JSON.parse(JSON.stringify(invoice));

  test('lets a form post the whole record with one edit', () => {
    const body = resent();
    body.lines[1].qty = 4;
    for (const who of [editor, admin])
      expect(who.edit(invoice).accept(body, options).changedPaths()).toEqual(['lines.1.qty']);
    expect(refusalsOf(editor, body)).toContain('forbidden id');
  });

  test('leaves an earlier write of the server in place', () => {
    const at = new Date(5);
    expect(admin.edit(invoice).setAt(at).accept(resent(), options).changes()).toEqual({ at });
  });

  test('lets a new object repeat its default, and still creates it', () => {
    const payment = { ref: '', cleared: false };
    expect(editor.edit(invoice).accept({ payment }, options).changes()).toEqual({ payment });
  });

  test('keeps the dates of a list that is replaced', () => {
    const source = { log: [{ at: new Date(0), text: 'a' }] };
    const body = { log: [{ at: new Date(0).toJSON(), text: 'b' }] };
    expect(contextOf(['log']).edit(source).accept(body, options).build().log).toEqual([
      { at: new Date(0), text: 'b' },
    ]);
  });

  test('does not open a partly writable list without a key', () => {
    const body = resent();
    body.lines[0].qty = 2;
    expect(refusalsOf(contextOf(['lines.*.qty']), body, options)).toEqual([
      'partly-writable lines',
    ]);
  });

  test('knows what toJSON adds to an instance', () => {
    class Person {
      first = 'Ada';
      toJSON() {
        return { first: this.first, initial: this.first[0] };
      }
    }
    const edit = () => contextOf(['first']).edit(new Person());
    expect(edit().accept({ first: 'Eva', initial: 'A' }, options).changedPaths()).toEqual([
      'first',
    ]);
    expect(refusals(() => edit().accept({ initial: 'E' }, options))).toEqual(['forbidden initial']);
  });
});

describe('add and remove', () => {
  test('add takes a patch over the default', () => {
    expect(
      resizer.edit(invoice).add('lines', { qty: 2 }).set('lines.2.qty', 3).build().lines[2],
    ).toEqual({ ...blank, qty: 3 });
    expect(refusals(() => resizer.edit(invoice).add('lines', { discount: 9 }))).toEqual([
      'forbidden lines.2.discount',
    ]);
    expect(refusals(() => admin.edit(invoice).add('lines', { id: 'a' }))).toEqual([
      'absent-parent lines.2.id',
    ]);
    expect(denial(() => editor.edit(invoice).add('lines', {})).issues[0].message).toBe(
      '"lines" cannot have items added, removed or reordered',
    );
  });

  test('or a whole value where there is none', () => {
    expect(
      contextOf(['tags'])
        .edit({ tags: ['a'] })
        .add('tags', 'b')
        .add('tags', null)
        .changes(),
    ).toEqual({ tags: ['a', 'b', null] });
    expect(
      refusals(() =>
        context({ resize: ['tags'] })
          .edit({ tags: [] })
          .add('tags', { name: 'b' }),
      ),
    ).toEqual(['forbidden tags.0']);
  });

  test('an item takes its pending writes along', () => {
    expect(resizer.edit(invoice).set('lines.1.qty', 7).remove('lines.0').build().lines).toEqual([
      { ...line('b', 9), qty: 7 },
    ]);
    expect(refusals(() => resizer.edit(invoice).remove('lines.2'))).toEqual([
      'absent-parent lines.2',
    ]);
  });

  test('remove takes out a key that is wholly writable', () => {
    const builder = admin
      .edit(structuredClone(invoice))
      .remove('i18n.en')
      .remove('i18n.it')
      .remove('at');
    expect(builder.changes()).toStrictEqual({ i18n: {}, at: undefined });
    expect(builder.diff()).toEqual([
      { path: ['i18n', 'en'], before: invoice.i18n.en, after: undefined },
      { path: ['at'], before: invoice.at, after: undefined },
    ]);
    for (const result of [builder.build(), builder.apply()])
      expect(['at' in result, result.i18n]).toStrictEqual([false, {}]);
    expect(refusals(() => editor.edit(invoice).remove('i18n.en'))).toEqual(['forbidden i18n.en']);
  });
});

test('diff looks inside instances, and its values outlast apply', () => {
  class Line {
    #qty = 1;
    constructor(readonly id: string) {}
    get qty() {
      return this.#qty;
    }
    set qty(qty) {
      this.#qty = qty;
    }
  }
  const [first, second] = [new Line('a'), new Line('b')];
  const builder = resizer.edit({ lines: [first, second] }).set('lines.1.qty', 2);
  expect(builder.diff()).toEqual([{ path: ['lines', '1', 'qty'], before: 1, after: 2 }]);
  const entries = builder.remove('lines.0').diff();
  expect(builder.apply().lines[0]).toBe(second);
  expect(entries).toEqual([
    { path: ['lines'], before: [first, { id: 'b', qty: 1 }], after: [{ id: 'b', qty: 2 }] },
  ]);
});

test('the limits hold on each route', () => {
  const circular: any = { id: 'a' };
  circular.sku = circular;
  const huge = Array(1_000_001);
  for (const options of [{}, { ignoreUnchanged: true }]) {
    expect(refusalsOf(admin, { lines: [circular] }, options)).toEqual(['too-deep']);
    expect(refusalsOf(admin, { payment: { ref: circular } }, options)).toEqual(['too-deep']);
    expect(refusalsOf(admin, { lines: huge }, options)).toEqual(['too-large']);
    expect(refusalsOf(admin, { lines: [{ sku: huge }] }, options)).toEqual(['too-large']);
  }
  expect(refusals(() => admin.edit(invoice).add('lines', { sku: circular }))).toEqual(['too-deep']);
  expect(refusals(() => admin.edit(invoice).add('lines', { sku: huge }))).toEqual(['too-large']);
  expect(summary(admin.check({ lines: [circular] }).issues)).toEqual(['too-deep']);
  expect(summary(admin.check({ lines: huge }).issues)).toEqual(['too-large']);
  expect(refusalsOf(admin, JSON.parse('{"lines":[{"__proto__":{}}]}'))).toEqual([
    'unsafe-key lines.0.__proto__',
  ]);
});
