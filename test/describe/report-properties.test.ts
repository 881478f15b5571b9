import { expect, test } from 'vitest';
import { reportOf } from 'writable-by';
import { randomFrom, seeds } from './random.js';
import {
  clauseFrom,
  CONTEXTS,
  LISTED,
  LISTS,
  modelOf,
  NAMED_STATES,
  newRecord,
  PATHS,
  storyOf,
  unlessRefused,
} from './tables.js';

// Most of the writes below are refused, and a stack for each would take most of the time.
Error.stackTraceLimit = 0;

const KINDS =
  'allow append defaults deny extends fields frozen guards immutable keys mutators resize to values'.split(
    ' ',
  );

/** Without these, `fields` and `append` would seldom make a difference. */
const ENABLING = [
  { kind: 'allow', at: ['contexts', 'one', 'allow'], value: ['*'] },
  {
    kind: 'defaults',
    at: ['options', 'defaults', 'lines.*'],
    value: () => ({ id: 'new', qty: 0 }),
  },
];

const places = [...PATHS, 'unnamed', 'address.unnamed', 'lines.*.unnamed', 'title.city'];

const writes: ((builder: any) => any)[] = [
  ...places.map((path) => (builder: any) => builder.set(path.replace('*', '0'), 'Fresh')),
  ...LISTS.flatMap((list) => [
    (builder: any) => builder.add(list, list === 'tags' ? 'low' : {}),
    (builder: any) => builder.remove(`${list}.0`),
  ]),
  (builder) => builder.accept({ lines: [{ id: 'a', qty: 'Fresh' }, { id: 'b' }] }),
  (builder) => builder.accept({ address: { city: 'Fresh' } }),
];

/** What each context makes of each write in each state, found without a look at the table. */
function behaviourOf(model: any): string {
  const outcomes = [...CONTEXTS, CONTEXTS].flatMap((held) =>
    [...NAMED_STATES, 'unnamed', undefined].flatMap((status) => {
      const context = model.for(held);
      const inState = status === undefined ? context : context.in(status);
      const listed = [...new Set([...LISTED, ...NAMED_STATES])].map((value) => {
        const fields = { status: value, title: value, team: value, teamId: value };
        return inState.check({ ...fields, address: { city: value, zip: value } }).patch;
      });
      const records = [newRecord(status), newRecord(status, true)];
      const results = records.flatMap((record) =>
        writes.map((write) => unlessRefused(() => write(context.edit(record)).changes())),
      );
      // An `address` without a field is no write.
      return [listed.map((patch) => ({ ...patch, address: { ...patch.address } })), results];
    }),
  );
  return JSON.stringify(outcomes);
}

test('a clause that changes what a table permits changes its report', () => {
  const changing = new Set<string>();
  let idle = 0;
  for (const seed of seeds(KINDS.length * 12)) {
    const random = randomFrom(seed);
    const clauses = random.times(16, () => clauseFrom(random));
    clauses.push(...random.some(ENABLING, 0.6));
    let added = clauseFrom(random);
    while (added.kind !== KINDS[seed % KINDS.length]) added = clauseFrom(random);
    const [before, after] = [modelOf(clauses), modelOf([...clauses, added])];
    if (reportOf(before) === reportOf(after)) {
      const story = `seed ${seed}: ${JSON.stringify(added)} is added to ${storyOf(clauses)}`;
      expect(behaviourOf(after) === behaviourOf(before), story).toBe(true);
      idle++;
    } else if (!changing.has(added.kind) && behaviourOf(after) !== behaviourOf(before)) {
      changing.add(added.kind);
    }
  }
  // Else the writes above would be blind to some kind of clause.
  expect([...changing].sort()).toEqual(KINDS);
  expect(idle).toBeGreaterThan(10);
});

test('the order of the rules makes no difference to the report', () => {
  for (const seed of seeds(100)) {
    const random = randomFrom(seed);
    const clauses = random
      .times(24, () => clauseFrom(random))
      .filter(({ kind }) => kind !== 'keys');
    // States are listed in the order of the table.
    const states = NAMED_STATES.map((state) => ({
      kind: 'when',
      at: ['contexts', 'one', 'when', String(state), 'to'],
      value: [],
    }));
    expect(reportOf(modelOf([...states, ...clauses.toReversed()])), `seed ${seed}`).toBe(
      reportOf(modelOf([...states, ...clauses])),
    );
  }
});
