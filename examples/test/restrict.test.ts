// Here rather than in test/, because this package has the validators.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { model, restrict } from 'writable-by';
import { z } from 'zod';

interface User {
  name: string;
  role: string;
  address: { city: string; verified: boolean };
}
const user: User = { name: 'Ada', role: 'member', address: { city: 'London', verified: true } };
const self = model<User>()
  .contexts({ self: { allow: ['name', 'address.city'] } })
  .for('self');

const withZod = z.object({
  name: z.string().trim(),
  role: z.string().optional(),
  address: z.object({ city: z.string(), verified: z.boolean() }).partial().optional(),
});
const withValibot = v.object({
  name: v.pipe(v.string(), v.trim()),
  role: v.optional(v.string()),
  address: v.optional(v.partial(v.object({ city: v.string(), verified: v.boolean() }))),
});
const later = () => Promise.resolve(true);

describe.each<[string, boolean, StandardSchemaV1]>([
  ['zod', false, withZod],
  ['zod, async', true, withZod.refine(later)],
  ['valibot', false, withValibot],
  ['valibot, async', true, v.pipeAsync(withValibot, v.checkAsync(later))],
])('%s', (_, isAsync, schema) => {
  const refusing = restrict(schema, self)['~standard'];
  const stripping = restrict(schema, self, { strip: true })['~standard'];
  const forbidden = { name: 'Grace', role: 'admin', address: { city: 'Turin', verified: false } };

  test('gives the output of the schema, and is async only if the schema is', async () => {
    const result = refusing.validate({ name: ' Grace ' });
    expect(result instanceof Promise).toBe(isAsync);
    expect(await result).toEqual({ value: { name: 'Grace' } });
  });

  test('refuses forbidden keys, or drops them with strip', async () => {
    expect(await refusing.validate(forbidden)).toMatchObject({
      issues: [{ path: ['role'] }, { path: ['address', 'verified'] }],
    });
    expect(await stripping.validate(forbidden)).toEqual({
      value: { name: 'Grace', address: { city: 'Turin' } },
    });
  });

  test('keeps the issues of the schema', async () => {
    const { issues } = await schema['~standard'].validate({ name: 1 });
    expect(issues).toHaveLength(1);
    expect((await stripping.validate({ name: 1 })).issues).toEqual(issues);
  });
});

test('a default injected into a forbidden field is a write like any other', () => {
  const schema = z.object({ role: z.string().default('member') });
  expect(restrict(schema, self)['~standard'].validate({})).toMatchObject({
    issues: [{ path: ['role'] }],
  });
  expect(restrict(schema, self, { strip: true })['~standard'].validate({})).toEqual({ value: {} });
});

test('strip does not turn a wrong body into an empty success', () => {
  expect(restrict(z.unknown(), self, { strip: true })['~standard'].validate('text')).toMatchObject({
    issues: [{ code: 'not-an-object' }],
  });
});

test('the output type is what the context may write, and merge takes it', async () => {
  type Output = { name: string; address?: { city?: string | undefined } | undefined };
  const fromZod = restrict(withZod, self);
  const fromValibot = restrict(withValibot, self);
  expectTypeOf(fromZod).toExtend<StandardSchemaV1<z.input<typeof withZod>>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof fromZod>>().toExtend<Output>();
  expectTypeOf<keyof StandardSchemaV1.InferOutput<typeof fromValibot>>().toEqualTypeOf<
    keyof Output
  >();

  const result = await fromValibot['~standard'].validate({
    name: 'Grace',
    address: { city: 'Turin' },
  });
  if (result.issues) throw new Error('Expected a value');
  expectTypeOf<keyof NonNullable<typeof result.value.address>>().toEqualTypeOf<'city'>();
  expect(self.edit(user).merge(result.value).changedPaths()).toEqual(['name', 'address.city']);
});

test('the options of validate reach the schema', () => {
  const validate = vi.fn(() => ({ value: {} }));
  const options = { libraryOptions: { abortEarly: true } };
  void restrict({ '~standard': { version: 1, vendor: '', validate } }, self)['~standard'].validate(
    {},
    options,
  );
  expect(validate).toHaveBeenCalledWith({}, options);
});
