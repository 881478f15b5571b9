// A relation and its foreign key are one column, on plain rows such as Prisma's too.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, summary, untyped } from '../support/fixtures.js';

const without = (name: string) => contextOf(['*'], [name]);
const connect = { connect: { id: 2 } };

describe.each(['teamId', 'teamID', 'team_id', 'TEAM_ID'])('with %s denied', (foreignKey) => {
  const context = without(foreignKey);

  test.each([{}, { team: null }])('the relation takes no object in %j', (row) => {
    const builder = context.edit({ [foreignKey]: 1, ...row });
    for (const team of [connect, { disconnect: true }, { id: 2 }]) {
      expect(refusals(() => builder.accept({ team }))).toEqual(['lookalike-key team']);
      expect(refusals(() => builder.setTeam(team))).toEqual(['lookalike-key team']);
    }
  });

  test('a loaded relation takes writes, but none that make it another', () => {
    const builder = context.edit({ [foreignKey]: 1, team: { id: 1, name: 'Red' } });
    expect(refusals(() => builder.accept({ team: { ...connect, id: 2 } }))).toEqual([
      'lookalike-key team.connect',
      'lookalike-key team.id',
    ]);
    expect(refusals(() => builder.accept({ team: null }))).toEqual(['lookalike-key team']);
    expect(refusals(() => builder.remove('team'))).toEqual(['lookalike-key team']);
    expect(builder.accept({ team: { id: 1, name: 'Blue' } }).changedPaths()).toEqual(['team.name']);
  });

  test('and the other way round', () => {
    for (const row of [{}, { team: null }, { team: { id: 1 } }]) {
      expect(refusals(() => without('team').edit(row).set(foreignKey, 2))).toEqual([
        `lookalike-key ${foreignKey}`,
      ]);
    }
  });
});

test('a list of keys pairs with its relation, at any depth', () => {
  const builder = without('post.tagIds').edit({ post: { tagIds: [] } });
  expect(refusals(() => builder.accept({ post: { tags: connect } }))).toEqual([
    'lookalike-key post.tags',
  ]);
});

test.each([
  ['values', untyped({ user: { allow: ['*'], values: { teamId: [1] } } })],
  ['a guard', untyped({ user: { allow: ['*'] } }).guards({ teamId: () => false })],
])('a relation is no way round %s', (_, Users) => {
  const builder = Users.for('user').edit({ teamId: 1 });
  expect(refusals(() => builder.accept({ team: connect }))).toEqual(['lookalike-key team']);
});

test('check knows a pair and a directive without a record', () => {
  const context = contextOf(['*'], ['teamId', 'owner', 'taxId', 'paid']);
  const innocent = { tax: 5, pa: {}, '#general': 1 };
  const { patch, issues } = context.check({ team: connect, ownerId: 2, '#dbRef': 3, ...innocent });
  expect(summary(issues)).toEqual([
    'lookalike-key team',
    'lookalike-key ownerId',
    'unsafe-key #dbRef',
  ]);
  expect(patch).toEqual(innocent);
});

test('what fields lists is no relation', () => {
  const user = untyped({ user: { allow: ['*'], deny: ['tax'] } }, { fields: ['tax', 'taxId'] });
  expect(user.for('user').edit({ tax: null }).setTaxId('GB1').changes()).toEqual({ taxId: 'GB1' });
});

test('a name in allow is meant', () => {
  const builder = contextOf(['*', 'team'], ['teamId']).edit({ teamId: 1 });
  expect(builder.accept({ team: connect }).changes()).toEqual({ team: connect });
});

test.each([
  ['paid', {}, { pa: { name: 'Ada' } }],
  ['pa', {}, { paid: true }],
  ['PAID', {}, { PA: {} }],
  ['taxId', { tax: null }, { tax: 5 }],
  ['taxId', { tax: 5 }, { tax: null }],
  ['tax', { tax: 5 }, { taxId: 'GB1' }],
  ['deviceId', { device: { os: 'a' } }, { device: { os: 'b' } }],
  ['deviceId', {}, { device: { os: 'b' } }],
  ['role', { colors: {} }, { colors: { '#id': 1 } }],
  ['paymentId', {}, { payment: new Date(0) }],
  ['team.name', { team: { name: 'Red' } }, { teamId: 2 }],
])('with %s denied, %j takes the innocent %j', (denied, row, body) => {
  expect(without(denied).edit(row).accept(body).changes()).toEqual(body);
});

test('on an instance, a pair is innocent only by both its spelling and its value', () => {
  class Row {
    pa = 'Ada';
    owner = 1;
    team = { id: 1 };
  }
  const builder = contextOf(['*'], ['paid', 'ownerId', 'teamid']).edit(new Row());
  expect(refusals(() => builder.accept({ owner: 2, team: null }))).toEqual([
    'lookalike-key owner',
    'lookalike-key team',
  ]);
  expect(refusals(() => builder.set('team.id', 2))).toEqual(['lookalike-key team.id']);
  expect(builder.setPa('Grace').changes()).toEqual({ pa: 'Grace' });
});
