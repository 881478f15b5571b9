// Bodies made from the names that an entity has, own and inherited, at every depth.
import fc from 'fast-check';
import { expect } from 'vitest';
import { contextOf } from '../support/fixtures.js';

function namesOf(value: any): string[] {
  if (typeof value !== 'object' || !value) return [];
  return [...Object.getOwnPropertyNames(value), ...namesOf(Object.getPrototypeOf(value))];
}

/** Each name, and the field that it would be the setter of. */
const keysOf = (value: unknown) => [
  ...new Set(
    namesOf(value).flatMap((name) => [
      name,
      name.replace(/^[gs]et(.)/, (_, first) => first.toLowerCase()),
    ]),
  ),
];

const own = (value: any, key: string) =>
  value && Object.hasOwn(value, key) ? value[key] : undefined;

/** Follows the entity's own objects as far as the choices go, and ends in a try at the role. */
function bodyFor(value: unknown, [choice, ...rest]: number[], end: unknown): unknown {
  if (choice === undefined) return end;
  const keys = keysOf(value ?? {});
  const inward = keys.filter((key) => typeof own(value, key) === 'object');
  const among = choice % 2 && inward.length ? inward : keys;
  const key = among[(choice >> 1) % among.length];
  return { [key]: bodyFor(own(value, key), rest, end) };
}

const ends = ['admin', { role: 'admin' }, ['role', 'admin'], [{ role: 'admin' }], true, null, {}];

export interface Subject {
  /** The option `fields`, for an ORM whose entities do not declare their columns. */
  fields?: string[];
  /** A stored user whose role is `member`. */
  load(): any;
  /** The role that saving the user leaves in the database. */
  savedRole(user: any): unknown;
}

export async function expectRoleToHold(subject: Subject) {
  const context = contextOf(['*'], ['role'], subject.fields);
  const outcomes = { accepted: 0, refused: 0 };
  async function attempt(bodyOf: (user: any) => unknown) {
    const user = await subject.load();
    const body = bodyOf(user);
    let builder;
    try {
      builder = context.edit(user).accept(body);
    } catch (error) {
      expect(error).toHaveProperty('name', 'WriteDeniedError');
      outcomes.refused++;
      return;
    }
    try {
      builder.apply();
      outcomes.accepted++;
    } catch {
      // Values are not checked, and an ORM may throw on one. The role has to hold all the same.
    }
    expect([user.role, await subject.savedRole(user)], JSON.stringify(body)).toEqual([
      'member',
      'member',
    ]);
  }

  for (const key of keysOf(await subject.load()))
    await attempt(() => ({ [key]: { role: 'admin' } }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.noBias(fc.nat(10_000)), { minLength: 1, maxLength: 3 }),
      fc.constantFrom<unknown>(...ends),
      (choices, end) => attempt((user) => bodyFor(user, choices, end)),
    ),
    { seed: 20261220, numRuns: 400 },
  );
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(5);
}
