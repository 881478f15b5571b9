// What a wildcard covers: the option fields, and other spellings of a denied key.
import { describe, expect, test } from 'vitest';
import { contextOf, refusals, summary, untyped } from '../support/fixtures.js';

describe.each([[['id', 'name', 'role', 'meta']], [{ id: 1, name: 1, role: 1, meta: 1 }]])(
  'with fields %j',
  (fields) => {
    const Users = untyped(
      {
        self: { allow: ['*'], deny: ['role'] },
        named: { extends: ['self'], allow: ['team'] },
        inner: { allow: ['*.note'] },
        taken: { allow: ['team'], deny: ['*'] },
      },
      { fields },
    );

    test('a * covers those, and all inside them', () => {
      const body = { name: 'Ada', meta: { any: 1 }, role: '', team: 1, props: {} };
      const issues = ['forbidden role', 'forbidden team', 'forbidden props'];
      expect(summary(Users.for('self').check(body).issues)).toEqual(issues);
      expect(refusals(() => Users.for('self').edit({}).accept(body))).toEqual(issues);
      expect(refusals(() => Users.for('self').edit({}).set('team', 1))).toEqual(['forbidden team']);
      expect(['meta.note', 'team.note'].map(Users.for('inner').can)).toEqual([true, false]);
    });

    test('a rule may name another key, and a * in a deny still covers it', () => {
      expect([Users.for('named').can('team'), Users.for('taken').can('team')]).toEqual([
        true,
        false,
      ]);
    });
  },
);

test('fields names neither the state field nor a lookalike', () => {
  const options = { fields: ['status', 'id', '_id', 'name'], state: 'status', immutable: ['id'] };
  const all = untyped({ all: { allow: ['*'] } }, options).for('all');
  expect(['status', '_id', 'name'].map(all.can)).toEqual([false, false, true]);
});

test('a JSON path or a qualified column is a spelling of the denied field', () => {
  const context = contextOf(['*'], ['settings', 'role', 'labels.admin']);
  const spellings = ['settings:plan', 'settings->plan', 'settings->>plan', 'users.role'];
  for (const key of [...spellings, 'public.users.ROLE', 'users.settings:a.b', 'role::text']) {
    expect(context.check({ [key]: 1 }).issues).toMatchObject([{ code: 'lookalike-key' }]);
  }
  expect(context.check({ labels: { 'admin:x': 1 } }).ok).toBe(false);
  const ordinary = {
    'example.com': 1,
    'og:role': 1,
    meta: { role: 1 },
    labels: { 'menu.admin': 1 },
  };
  expect(context.check(ordinary).issues).toEqual([]);
});
