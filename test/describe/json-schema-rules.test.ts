import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import { z } from 'zod';
import { deepFreeze, summary, untyped } from '../support/fixtures.js';
import { compile, restricted, targets } from './validators.js';

const userOf = (rules: object, options?: object) => untyped({ user: rules }, options).for('user');

describe.each(targets)('as %s', (target) => {
  test('a field lists those of its values that the schema admits', () => {
    const Ticket = z.object({
      priority: z.enum(['low', 'normal', 'urgent']).nullable().describe('How soon'),
      size: z.int().max(5),
      kind: z.enum(['bug']),
      member: z.object({ role: z.string(), name: z.string() }).partial(),
    });
    const values = {
      priority: ['low', null, 'gone'],
      size: [1, 1.5, 9],
      kind: ['task'],
      'member.role': ['agent'],
    };
    const result = restricted(Ticket.partial(), userOf({ allow: ['*'], values }), target);
    expect(result.json.properties).toMatchObject({
      priority: { enum: ['low', null], description: 'How soon' },
      size: { type: 'integer', enum: [1] },
      member: { properties: { role: { enum: ['agent'] }, name: { type: 'string' } } },
    });
    expect(result.text).not.toMatch(/kind|urgent/);
    expect([null, 'low', 'normal'].map((priority) => result.isValid({ priority }))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('an object that one context may clear and another may edit takes both', () => {
    const Users = untyped({ a: { values: { address: [null] } }, b: { allow: ['address.city'] } });
    const address = z.object({ city: z.string(), verified: z.boolean() }).partial().nullable();
    const result = restricted(z.object({ address }), Users.for(['a', 'b']), target);
    for (const body of [{ address: null }, { address: { city: '' } }]) {
      expect([result.accepts(body), result.isValid(body)]).toEqual([true, true]);
    }
    expect(result.text).not.toContain('verified');
  });

  test('a * offers only the fields, and closes a loose object to others', () => {
    const User = z.looseObject({ name: z.string(), role: z.string(), note: z.string() }).partial();
    const user = userOf({ allow: ['*', 'note'] }, { fields: ['name', 'nick'] });
    const { json } = restricted(User, user, target);
    expect(Object.keys(json.properties)).toEqual(['name', 'note', 'nick']);
    expect(json.additionalProperties).toBe(false);
  });
});

describe('partialLists', () => {
  const fields = { id: z.string().optional(), qty: z.number().optional() };
  const keys = { lines: 'id', 'lines.*.parts': 'id' };
  const resizing = userOf({ allow: ['lines.*.qty'], resize: ['lines'] }, { keys });
  const appending = userOf({ allow: ['lines.*.qty'], append: ['lines'] }, { keys });
  const admin = userOf({ allow: ['*'] }, { keys });
  const partialLists = true;
  const removal = deepFreeze({
    lines: [
      { id: 'b', _destroy: true },
      { id: 'a', qty: 2 },
    ],
  });
  const listOf = (line: z.ZodType) => z.object({ lines: z.array(line) });
  const declared = z.strictObject({ ...fields, _destroy: z.boolean().optional() });

  describe.each([
    ['strips unknown keys', z.object(fields)],
    ['keeps unknown keys', z.looseObject(fields)],
    ['declares the flag', declared],
    ['has a name', z.object(fields).meta({ id: 'Line' })],
  ])('with an item that %s', (_, line) => {
    test.each(targets)('a removal is offered as %s, and reaches the builder', (target) => {
      for (const context of [resizing, admin]) {
        const result = restricted(listOf(line), context, target, { partialLists });
        const { value } = result.validate(removal);
        expect(result.json.properties.lines.items.properties._destroy.type).toBe('boolean');
        expect([result.isValid(removal), compile(result.output(), target)(value)]).toEqual([
          true,
          true,
        ]);
        const order = { lines: ['a', 'b', 'c'].map((id) => ({ id, qty: 1 })) };
        expect(context.edit(order).accept(value, { partialLists }).build().lines).toEqual([
          { id: 'a', qty: 2 },
          { id: 'c', qty: 1 },
        ]);
      }
    });

    test('a removal is refused where the list may not be resized, and not offered', () => {
      const result = restricted(listOf(line), appending, 'draft-07', { partialLists });
      expect(summary(result.validate(removal).issues!)).toEqual(['forbidden lines.0']);
      const item = result.json.definitions?.Line ?? result.json.properties.lines.items;
      expect(item.properties._destroy).toEqual(
        line === declared ? { type: 'boolean', enum: [false] } : undefined,
      );
      const stripping = restricted(listOf(line), appending, 'draft-07', {
        partialLists,
        strip: true,
      });
      expect(stripping.validate(removal).value).toEqual({
        lines: [{ id: 'b' }, { id: 'a', qty: 2 }],
      });
    });

    test('without the option there is no flag', () => {
      expect(restricted(listOf(line), resizing, 'draft-07').text).not.toContain('_destroy');
    });
  });

  test('the refusal of a strict item stands, so the flag is not offered', () => {
    const result = restricted(listOf(z.strictObject(fields)), resizing, 'draft-07', {
      partialLists,
    });
    expect(result.validate(removal).issues).toMatchObject([{ code: 'unrecognized_keys' }]);
    expect(result.text).not.toContain('_destroy');
  });

  const validate = (schema: unknown, body: unknown, context = resizing) =>
    (restrict(schema as any, context, { partialLists }) as any)['~standard'].validate(body);

  test('the flag finds its item after a sort, in a list within a list, and later', async () => {
    const line = z.object({ ...fields, parts: z.array(z.object(fields)) });
    const lines = z.array(line).transform((items) => Promise.resolve(items.toReversed()));
    const sent = [
      { id: 'a', parts: [{ id: 'x' }, { id: 'y', _destroy: true }] },
      { id: 'b', parts: [{ id: 'y' }] },
    ];
    expect(await validate(z.object({ lines }), { lines: sent }, admin)).toEqual({
      value: { lines: sent.toReversed() },
    });
  });

  test('a removal whose key the validator changes is refused, never guessed', () => {
    const { issues } = validate(listOf(z.object({ id: z.string().toUpperCase() })), removal);
    expect(summary(issues)).toEqual(['absent-parent lines.0']);
  });

  test('a removal in a list that the validator drops goes with the list', () => {
    expect(validate(z.object({}), removal)).toEqual({ value: {} });
  });

  test('the flag survives a validator that strips the input itself', () => {
    const isValid = new Ajv({ removeAdditional: 'all' }).compile(
      z.toJSONSchema(listOf(z.object(fields)), { target: 'draft-07' }),
    );
    const inPlace = (value: unknown) => (isValid(value) ? { value } : { issues: [] });
    const body = structuredClone(removal);
    expect(validate({ '~standard': { validate: inPlace } }, body)).toEqual({ value: removal });
    expect(body).not.toEqual(removal);
  });
});
