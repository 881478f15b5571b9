// `as` on generated tables: it never gives more than the caller has, by the reference or the runtime.
import { expect, test } from 'vitest';
import {
  clauseFrom,
  CONTEXTS,
  LISTED,
  modelOf,
  NAMED_STATES,
  newRecord,
  PATHS,
  storyOf,
  unlessRefused,
} from '../describe/tables.js';
import { randomFrom, seeds } from '../describe/random.js';
import { untyped } from '../support/fixtures.js';
import { generate } from './generate.js';
import { permits, STATES, type Policy } from './reference.js';

/** Whether a chain of `extends` leads there, past contexts that all pass the test. */
function reaches(
  { table }: Policy,
  from: string,
  to: string,
  passes: (name: string) => boolean,
): boolean {
  const next = (name: string): boolean =>
    name === to || (passes(name) && (table[name].extends ?? []).some(next));
  return next(from);
}

test('whatever its result permits, the reference permits the caller', () => {
  const counts = { pastLimits: 0, refusedPastLimits: 0, permitted: 0 };
  for (const { policy, questions } of generate(28, 300, {
    states: true,
    limits: true,
    classes: true,
  })) {
    const tickets = untyped(policy.table, policy.options);
    const names = Object.keys(policy.table);
    const takesNothing = (name: string) =>
      [policy.table[name], ...Object.values(policy.table[name].when ?? {})].every(
        ({ deny = [], values = {} }) => deny.length + Object.keys(values).length === 0,
      );
    for (const [caller, wanted] of names.flatMap((name) => names.map((other) => [name, other]))) {
      const story = JSON.stringify({ caller, wanted, policy });
      const result = unlessRefused(() => tickets.for(caller).as(wanted));
      const isHeir = reaches(policy, caller, wanted, () => true);
      if (reaches(policy, caller, wanted, takesNothing)) expect(result, story).toBeDefined();
      else if (!isHeir) expect(result, story).toBeUndefined();
      else counts[result ? 'pastLimits' : 'refusedPastLimits']++;
      if (!result || caller === wanted) continue;
      for (const state of STATES) {
        for (const write of questions) {
          const isPermitted = permits(policy, [wanted], state, write);
          const isPlain = !write.action && !write.target;
          if (isPlain && result.in(state).can(write.path.join('.')) !== isPermitted)
            expect.fail(`can differs on ${JSON.stringify(write)} in ${state}: ${story}`);
          if (!isPermitted) continue;
          counts.permitted++;
          if (!permits(policy, [caller], state, write))
            expect.fail(`The caller lacks ${JSON.stringify(write)} in ${state}: ${story}`);
        }
      }
    }
  }
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(20);
});

test("whatever its builder writes, the caller's own builder writes", () => {
  const writes: ((builder: any) => any)[] = [
    ...[...PATHS, 'TITLE', 'team_id'].flatMap((path) =>
      [...LISTED, ...NAMED_STATES].map(
        (value) => (builder: any) => builder.set(path.replace('*', '0'), value),
      ),
    ),
    (builder) => builder.add('tags', 'low'),
    (builder) => builder.add('tags', 'other'),
    (builder) => builder.add('lines', { qty: 1 }),
    (builder) => builder.remove('tags.0'),
    (builder) => builder.remove('lines.0'),
    (builder) => builder.accept({ tags: ['b', 'high'] }),
    (builder) => builder.accept({ team: { connect: { id: 1 } } }),
  ];
  let written = 0;
  for (const seed of seeds(120)) {
    const random = randomFrom(seed);
    const clauses = [
      { kind: 'extends', at: ['contexts', 'three', 'extends'], value: ['two'] },
      { kind: 'extends', at: ['contexts', 'two', 'extends'], value: ['one'] },
      ...random.times(14, () => clauseFrom(random)),
    ];
    const caller = modelOf(clauses).for('three');
    const result = unlessRefused(() => caller.as(random.pick(CONTEXTS.slice(0, 2))));
    if (!result) continue;
    const record = newRecord(random.pick(NAMED_STATES));
    for (const write of writes) {
      const built = unlessRefused(() => write(result.edit(record)).build());
      if (!built) continue;
      written++;
      const own = unlessRefused(() => write(caller.edit(record)).build());
      expect(own, storyOf(clauses)).toEqual(built);
    }
  }
  expect(written).toBeGreaterThan(200);
});
