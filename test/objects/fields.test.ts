// Fields that a Proxy serves, and getters that throw.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

class Row {
  save() {}
}

/** Keeps its columns as text, so that only an assignment changes one. */
function served(target: object, isStrict: boolean) {
  const stored = { status: 'new', name: 'Ada', settings: { theme: 'light', plan: 'pro' } };
  const columns = new Map(
    Object.entries(stored).map(([key, value]) => [key, JSON.stringify(value)]),
  );
  return new Proxy<any>(target, {
    get(_, key: string) {
      if (columns.has(key)) return JSON.parse(columns.get(key) ?? 'null') ?? undefined;
      if (isStrict && typeof key === 'string' && !(key in target)) throw new Error(`No ${key}`);
      return Reflect.get(target, key);
    },
    set: (_, key: string, value) => !!columns.set(key, JSON.stringify(value)),
  });
}

describe.each([
  ['an instance', () => served(new Row(), false)],
  ['an empty object', () => served({}, false)],
  ['an instance that throws on other names', () => served(new Row(), true)],
])('a Proxy of %s', (_, newRow) => {
  test('keeps the siblings that a body leaves out', () => {
    const body = { name: 'Ada', settings: { theme: 'dark', status: 'on' } };
    const builder = contextOf(['*'], ['status'], ['name', 'settings']).edit(newRow()).accept(body);
    expect(builder.changedPaths()).toEqual(['settings.theme', 'settings.status']);
    expect(builder.apply().settings).toEqual({ theme: 'dark', plan: 'pro', status: 'on' });
  });

  test('has its state, and gets no default for what it has', () => {
    const context = untyped(
      { user: { when: { new: { allow: ['settings.theme'] } } } },
      { state: 'status', defaults: { settings: () => ({ plan: 'free' }) } },
    ).for('user');
    const { settings } = context.edit(newRow()).set('settings.theme', 'dark').apply();
    expect(settings).toEqual({ theme: 'dark', plan: 'pro' });
  });

  test('loses a field that is removed', () => {
    expect(contextOf(['*']).edit(newRow()).remove('name').apply().name).toBeUndefined();
  });
});

describe('a getter that throws', () => {
  const failure = new Error('Not loaded');
  class User {
    written: unknown;
    get settings() {
      throw failure;
    }
    set settings(settings: unknown) {
      this.written = settings;
    }
  }
  const body = { settings: { theme: 'dark' } };

  test('is the error of the programmer where a protected part might be stored', () => {
    for (const defaults of [{}, { settings: () => ({ plan: 'free' }) }]) {
      const context = untyped({ user: { allow: ['settings.theme'] } }, { defaults }).for('user');
      expect(() => context.edit(new User()).set('settings.theme', 'dark')).toThrow(failure);
      expect(() => context.edit(new User()).accept(body)).toThrow(failure);
    }
  });

  test('is never taken for unset by a guard', () => {
    const Users = untyped({ user: { allow: ['settings'] } }).guards({
      settings: ({ before }: any) => before === undefined,
    });
    expect(() => Users.for('user').edit(new User()).accept(body).apply()).toThrow(failure);
  });

  test('is an issue about the input only where it is in the input', () => {
    const input = {
      get name() {
        throw failure;
      },
    };
    expect(refusals(() => contextOf(['*']).edit(new User()).accept(input))).toEqual(['unreadable']);
  });

  test('means unset where all of the field may be written, or none', () => {
    expect(contextOf(['*']).edit(new User()).accept(body).apply().written).toEqual(body.settings);
    const builder = contextOf([]).edit(new User());
    expect(refusals(() => builder.accept(body, { ignoreUnchanged: true }))).toEqual([
      'forbidden settings',
    ]);
  });
});

test('an error from the record is no issue about the input', () => {
  const failure = new Error('Detached');
  const record = {
    toJSON() {
      throw failure;
    },
  };
  const builder = contextOf(['*']).edit(record);
  expect(() => builder.accept({ name: 'Ada' }, { ignoreUnchanged: true })).toThrow(failure);
});

describe('apply on a list that is edited and resized', () => {
  const edited = (source: object) =>
    contextOf(['lines']).edit(source).set('lines.0.gift.note', 'Hi').add('lines', 1).apply().lines;
  const expected = [{ gift: { note: 'Hi' } }, 1];

  test('writes into the stored item, unless that meets something frozen', () => {
    const line = { gift: { note: '' } };
    expect(edited({ lines: [line] })[0]).toBe(line);
    expect(line).toEqual(expected[0]);
    expect(edited({ lines: [{ gift: Object.freeze({ note: '' }) }] })).toEqual(expected);
  });

  test('leaves the old value alone for a setter', () => {
    const old = [{ gift: { note: '' } }];
    const source = {
      lines: old,
      setLines(lines: any) {
        this.lines = lines;
      },
    };
    expect([edited(source), old]).toEqual([expected, [{ gift: { note: '' } }]]);
  });

  test('leaves an item alone that was handed in', () => {
    const line = { qty: 1 };
    const builder = contextOf(['lines']).edit({ lines: [] }).setLines([line]);
    expect([builder.set('lines.0.qty', 2).apply().lines, line]).toEqual([[{ qty: 2 }], { qty: 1 }]);
  });
});
