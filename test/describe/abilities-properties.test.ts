import { expect, test } from 'vitest';
import { abilitiesOf } from 'writable-by';
import { randomFrom, seeds } from './random.js';
import {
  clauseFrom,
  CONTEXTS,
  LISTED,
  LISTS,
  modelOf,
  NAMED_STATES,
  newRecord,
  storyOf,
  unlessRefused,
} from './tables.js';

type Write = (builder: any) => any;

const FRESH: Record<string, unknown> = {
  tags: ['Fresh'],
  address: { city: 'Fresh', zip: 'Fresh' },
  lines: [{ id: 'c', qty: 'Fresh' }],
  'lines.*': { id: 'a', qty: 'Fresh' },
};

/** `set`, or else a body, which unlike `set` creates an absent parent that is wholly writable. */
function writesOf(path: string, value: unknown, record: any): Write[] {
  const [first = '', second = ''] = path.split('.');
  const bySet: Write = (builder) => builder.set(path.replace('*', '0'), value);
  const needsParent = second !== '' && record[first] === null;
  return needsParent
    ? [bySet, (builder) => builder.accept({ [first]: { [second]: value } })]
    : [bySet];
}

test('abilitiesOf says what the builder accepts', () => {
  const seen = new Map<string, number>();
  const count = (what: string) => seen.set(what, (seen.get(what) ?? 0) + 1);

  for (const seed of seeds(500)) {
    const random = randomFrom(seed);
    const clauses = random.times(24, () => clauseFrom(random));
    const held = random.chance(0.7) ? random.pick(CONTEXTS) : random.some(CONTEXTS, 0.6);
    const context = modelOf(clauses).for(held);
    const status = random.pick([...NAMED_STATES, 'open', 'unnamed', undefined]);
    const record = newRecord(status, random.chance(0.3));
    const abilities: any = abilitiesOf(context, record);
    expect(JSON.parse(JSON.stringify(abilities))).toStrictEqual(abilities);
    expect(Object.keys(abilities)).toEqual(expect.arrayContaining(Object.keys(record)));

    for (const [path, ability] of Object.entries<any>(abilities)) {
      // These have no one place in this record to try.
      if (['*.city', 'address.*'].includes(path) || (path === 'tags.*' && !record.tags)) continue;
      const story = `seed ${seed}: ${path} for ${String(held)} of ${JSON.stringify(record)} in ${storyOf(clauses)}`;

      /** A guard may refuse what the builder took only where the ability says so. */
      const isAccepted = (writes: Write[]): boolean =>
        writes.some((write) => {
          const builder = unlessRefused(() => write(context.edit(record)));
          if (builder && !unlessRefused(() => builder.build())) {
            expect(ability.guarded, story).toBe(true);
            count('guarded');
          }
          return builder !== undefined;
        });

      const isFree = isAccepted(writesOf(path, FRESH[path] ?? 'Fresh', record));
      const listable = [...new Set([...LISTED, ...NAMED_STATES])];
      const values = isFree
        ? []
        : listable.filter((each) => isAccepted(writesOf(path, each, record)));
      expect(ability.write, story).toBe(isFree || values.length > 0);
      // The values of a list's items are also those that may be added.
      if (path !== 'tags.*' || ability.write)
        expect(new Set(ability.values), story).toEqual(new Set(values));
      count(isFree ? 'free' : values.length > 0 ? 'listed' : 'closed');
      if (!LISTS.includes(path)) continue;

      const items = path === 'tags' ? ['Fresh', ...LISTED] : [{}];
      const adds = items.flatMap((item): Write[] => [
        (builder) => builder.add(path, item),
        ...(record[path] || !isFree ? [] : [(builder: any) => builder.set(path, [item])]),
      ]);
      // Nothing says that `null` stands for a list, unless the table does.
      if (!record[path] && !('add' in ability)) continue;
      expect(ability.add, story).toBe(isAccepted(adds));
      expect(ability.remove, story).toBe(isAccepted([(builder) => builder.remove(`${path}.1`)]));
      count(`add ${ability.add}, remove ${ability.remove}`);
    }
  }
  expect(seen.size).toBe(8);
  expect(Math.min(...seen.values())).toBeGreaterThan(10);
});
