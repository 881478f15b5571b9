import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { untyped } from '../support/fixtures.js';
import { restricted, targets } from './validators.js';

const userOf = (rules: object) => untyped({ user: rules }).for('user');

describe.each(targets)('the JSON Schema of a list of plain values, as %s', (target) => {
  const restrictList = (item: z.ZodType, rules: object) =>
    restricted(z.object({ roles: z.array(item).max(3) }), userOf(rules), target);

  test('lists the values that may be added', () => {
    const rules = { values: { 'roles.*': ['user', 'editor'] }, resize: ['roles'] };
    const result = restrictList(z.enum(['user', 'editor', 'admin']), rules);
    expect(result.json.properties.roles).toEqual({
      type: 'array',
      maxItems: 3,
      items: { type: 'string', enum: ['user', 'editor'] },
    });
    expect(result.validate({ roles: ['editor'] })).toEqual({ value: { roles: ['editor'] } });
    expect(result.accepts({ roles: ['admin'] })).toBe(false);
  });

  test('keeps the schema of the items where any may be added', () => {
    const { json } = restrictList(z.string().min(2), { append: ['roles'] });
    expect(json.properties.roles.items).toEqual({ type: 'string', minLength: 2 });
  });

  test.each([z.union([z.string(), z.object({ secret: z.string() })]), z.any()])(
    'offers no object',
    (item) => {
      const { isValid, text } = restrictList(item, { append: ['roles'] });
      expect([['a'], [{ secret: '' }]].map((roles) => isValid({ roles }))).toEqual([true, false]);
      expect(text).not.toContain('secret');
    },
  );

  test('is left out without append or resize', () => {
    expect(restrictList(z.string(), { allow: ['roles.*'] }).text).not.toContain('roles');
  });
});
