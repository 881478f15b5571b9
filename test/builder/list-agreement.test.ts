// `accept`, `add`, `check` and `abilitiesOf` give one verdict on a list.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abilitiesOf, WriteDeniedError } from 'writable-by';
import { deepFreeze, untyped } from '../support/fixtures.js';

const settings = { seed: 20261223, numRuns: 600 };
const VALUES = ['a', 'b', 'c'];
const value = fc.constantFrom(...VALUES);
const values = fc.array(value, { maxLength: 3 });

/** Rules about `list`, where `itemPath` is what `values` may limit. */
function rulesFor(itemPath: string, allowable: string[]) {
  return fc.record(
    {
      append: fc.constant(['list']),
      resize: fc.constant(['list']),
      allow: fc.subarray(allowable),
      values: fc.subarray(VALUES).map((listed) => ({ [itemPath]: listed })),
    },
    { requiredKeys: [] },
  );
}

/** The list after the write; nothing if it is refused. */
function listAfter(write: () => any): unknown[] | undefined {
  try {
    return write().build().list;
  } catch (error) {
    if (error instanceof WriteDeniedError) return undefined;
    throw error;
  }
}

function abilityOf(context: any, record: object): { add: boolean; remove: boolean } {
  return (abilitiesOf<any>(context, record) as any).list;
}

function expectBothVerdicts(verdicts: boolean[]): void {
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(50);
  expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(50);
}

const plainRules = rulesFor('list.*', ['list.*']);

test('on adding a plain value, whichever contexts the rules come from', () => {
  const verdicts: boolean[] = [];
  const held = fc.constantFrom<unknown>('base', 'heir', 'other', ['heir', 'other']);
  const tables = fc.tuple(plainRules, plainRules, plainRules);
  const property = fc.property(tables, held, values, ([base, heir, other], name, list) => {
    const context = untyped({ base, heir: { ...heir, extends: ['base'] }, other }).for(name);
    const record = deepFreeze({ list });
    const added = VALUES.map((item) => {
      const byAdd = listAfter(() => context.edit(record).add('list', item));
      const body = { list: [...list, item] };
      expect(listAfter(() => context.edit(record).accept(body))).toEqual(byAdd);
      expect(context.check({ list: [item] }).ok).toBe(!!byAdd);
      return !!byAdd;
    });
    expect(abilityOf(context, record).add).toBe(added.includes(true));
    verdicts.push(...added);
  });
  fc.assert(property, settings);
  expectBothVerdicts(verdicts);
});

test('a body of plain values needs what removing and adding its leftovers needs', () => {
  const verdicts: boolean[] = [];
  const property = fc.property(plainRules, values, values, (rules, list, given) => {
    const context = untyped({ user: rules }).for('user');
    const record = deepFreeze({ list });
    const leftovers = [...given];
    for (const item of list)
      if (leftovers.includes(item)) leftovers.splice(leftovers.indexOf(item), 1);
    const onlyAppends = list.every((item, index) => item === given[index]);
    const mayAdd = (item: string) => listAfter(() => context.edit(record).add('list', item));
    const count = (all: string[], item: string) => all.filter((each) => each === item).length;
    const removed = list.filter((item) => count(given, item) < count(list, item));
    const mayRemove = (item: string) =>
      listAfter(() => context.edit(record).remove(`list.${list.indexOf(item)}`));
    const mayChange = onlyAppends ? (rules.append ?? rules.resize) : rules.resize;
    const isPermitted = !!mayChange && leftovers.every(mayAdd) && removed.every(mayRemove);
    if (list.length > 0) expect(abilityOf(context, record).remove).toBe(list.some(mayRemove));
    expect(listAfter(() => context.edit(record).accept({ list: given }))).toEqual(
      isPermitted ? given : undefined,
    );
    verdicts.push(isPermitted);
  });
  fc.assert(property, settings);
  expectBothVerdicts(verdicts);
});

test('on starting an item by its natural key', () => {
  const verdicts: boolean[] = [];
  const keyedRules = rulesFor('list.*.lang', ['list.*', 'list.*.lang', 'list.*.text']);
  const stored = fc.subarray(VALUES).map((keys) => keys.map((lang) => ({ lang, text: '' })));
  const item = fc.record({ lang: value, text: fc.constant('new') }, { requiredKeys: ['lang'] });
  const property = fc.property(
    keyedRules,
    fc.boolean(),
    stored,
    item,
    (rules, starts, list, given) => {
      fc.pre(list.every(({ lang }) => lang !== given.lang));
      const defaults = starts ? { 'list.*': () => ({ lang: 'z', text: '' }) } : {};
      const context = untyped({ user: rules }, { keys: { list: 'lang' }, defaults }).for('user');
      const record = deepFreeze({ list });
      const edit = () => context.edit(record);
      const byAdd = listAfter(() => edit().add('list', given));
      const whole = { list: [...list.map(({ lang }) => ({ lang })), given] };
      expect(listAfter(() => edit().accept(whole))).toEqual(byAdd);
      expect(listAfter(() => edit().accept({ list: [given] }, { partialLists: true }))).toEqual(
        byAdd,
      );
      // Without a record, `check` has to let through a key that might name a stored item.
      if (byAdd) expect(context.check(whole).ok).toBe(true);
      const { add } = abilityOf(context, record);
      expect(add).toBe(!!listAfter(() => edit().add('list', {})));
      if (byAdd) expect(add).toBe(true);
      verdicts.push(!!byAdd);
    },
  );
  fc.assert(property, settings);
  expectBothVerdicts(verdicts);
});
