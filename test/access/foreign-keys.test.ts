// A relation and its foreign key are one column, on plain rows such as Prisma's too.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, untyped } from '../support/fixtures.js';

const connect = { connect: { id: 2 } };

describe.each([
  ['team', 'teamId'],
  ['team', 'teamID'],
  ['team', 'team_id'],
  ['team', 'TEAM_ID'],
  ['tags', 'tagIds'],
])('%s and %s', (relation, foreignKey) => {
  const fields = ['name', relation, foreignKey];

  test.each([
    [foreignKey, relation],
    [relation, foreignKey],
  ])('with %s denied, a rule has to name %s', (denied, other) => {
    const declare = () => contextOf(['*'], [denied], fields);
    expect(declare).toThrow(TypeError);
    expect(declare).toThrow(`Name "${other}" in deny or in allow`);
    const body = { [other]: connect };
    expect(contextOf(['*', other], [denied], fields).edit({}).accept(body).changes()).toEqual(body);
    for (const closed of [
      contextOf(['*'], [denied, other], fields),
      contextOf(['*'], [denied], ['name']),
    ])
      expect(refusals(() => closed.edit({}).accept(body))).toEqual([`forbidden ${other}`]);
  });
});

const all = { allow: ['*'] };
const fields = ['team', 'teamId'];

test.each<[string, () => unknown]>([
  ['immutable', () => untyped({ all }, { fields, immutable: ['teamId'] })],
  ['frozen', () => untyped({ all }, { fields, state: 'status', frozen: { done: ['teamId'] } })],
  ['values', () => untyped({ user: { ...all, values: { teamId: [1] } } }, { fields })],
  ['a guard', () => untyped({ all }, { fields }).guards({ teamId: () => false })],
  ['an heir', () => untyped({ all, user: { extends: ['all'], deny: ['teamId'] } }, { fields })],
  ['resize', () => untyped({ user: { resize: ['*'], deny: ['teamId'] } }, { fields })],
  ['a field that is not listed', () => contextOf(['*'], ['teamId'], ['team'])],
])('a relation is no way round %s', (_, declare) => {
  expect(declare).toThrow('covers "team", which could change the protected "teamId"');
});

test.each([
  ['paid', 'pa'],
  ['pa', 'paid'],
  ['PAID', 'PA'],
  ['team.name', 'teamId'],
  ['id', 'name'],
])('with %s denied, a * covers the unrelated %s', (denied, field) => {
  expect(contextOf(['*'], [denied], [field]).can(field)).toBe(true);
});

test('a context without a * needs no rule', () => {
  expect(contextOf(['name'], ['teamId'], fields).can('team')).toBe(false);
});

describe.each([
  ['teamId', 'team'],
  ['team', 'teamId'],
  ['tag_ids', 'tags'],
])('in a nested row with %s denied', (denied, other) => {
  const body = { owner: { [other]: connect } };

  test(`${other} is refused`, () => {
    const context = contextOf(['owner'], [`owner.${denied}`]);
    expect(context.check(body).issues).toMatchObject([{ code: 'lookalike-key' }]);
    expect(refusals(() => context.edit({ owner: {} }).accept(body))).toEqual([
      `lookalike-key owner.${other}`,
    ]);
    expect(context.check({ owner: { name: 'Ada' } }).ok).toBe(true);
  });

  test('unless allow names it', () => {
    const context = contextOf(['owner', `owner.${other}`], [`owner.${denied}`]);
    expect(context.edit({ owner: {} }).accept(body).build()).toEqual(body);
  });
});
