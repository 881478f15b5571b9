import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { generateText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { model, restrict } from 'writable-by';
import { z } from 'zod';

const Order = z.object({
  id: z.string(),
  status: z.enum(['open', 'paid', 'void']),
  note: z.string(),
  address: z.object({ city: z.string(), verified: z.boolean() }).nullable(),
  lines: z.array(z.object({ id: z.string(), qty: z.number(), price: z.number() })),
  tags: z.array(z.object({ label: z.string(), locked: z.boolean() })),
});
const ArkOrder = type({
  id: 'string',
  status: "'open' | 'paid' | 'void'",
  note: 'string',
  address: type({ city: 'string', verified: 'boolean' }).or('null'),
  lines: type({ id: 'string', qty: 'number', price: 'number' }).array(),
  tags: type({ label: 'string', locked: 'boolean' }).array(),
});
const Orders = model<z.infer<typeof Order>>().contexts(
  {
    reader: {},
    sorter: { resize: ['lines'] },
    buyer: {
      allow: ['note', 'address.city', 'lines.*.qty', 'tags.*.label'],
      when: { open: { to: ['void'] } },
    },
    admin: { allow: ['*', 'status'] },
  },
  { state: 'status', keys: { lines: 'id' }, fields: Order.shape },
);
const buyer = Orders.for('buyer').in('open');

const jsonOf = (schema: StandardJSONSchemaV1, target = 'draft-2020-12') =>
  schema['~standard'].jsonSchema.input({ target });

/** The paths under a keyword such as `required`, at every depth. */
function pathsIn(schema: Record<string, unknown>, keyword: string, prefix = ''): string[] {
  const { properties = {}, items, anyOf = [], allOf = [] } = schema as Record<string, never>;
  const listed = schema[keyword] ?? [];
  const names: string[] = Array.isArray(listed) ? listed.map(String) : Object.keys(listed);
  const inner: (readonly [string, never])[] = [
    ...Object.entries<never>(properties).map(([key, each]) => [`${key}.`, each] as const),
    ...[...anyOf, ...allOf].map((each) => ['', each] as const),
    ...(items ? [['*.', items] as const] : []),
  ];
  return [
    ...names.map((name) => prefix + name),
    ...inner.flatMap(([key, each]) => pathsIn(each, keyword, prefix + key)),
  ].sort();
}

describe.each<[string, (StandardJSONSchemaV1 & typeof Order) | typeof ArkOrder]>([
  ['zod', Order],
  ['arktype', ArkOrder],
])('%s', (_, schema) => {
  test.each(['draft-2020-12', 'draft-07'])('lists what the context may write, as %s', (target) => {
    const { input, output } = restrict(schema, buyer)['~standard'].jsonSchema;
    const paths = [
      'address',
      'address.city',
      'lines',
      'lines.*.id',
      'lines.*.qty',
      'note',
      'status',
    ];
    for (const json of [input({ target }), output({ target })]) {
      expect(pathsIn(json, 'properties')).toEqual(paths);
      expect(pathsIn(json, 'required')).toEqual(paths);
      expect(json).toMatchObject({ properties: { status: { enum: ['void'] } } });
      expect(JSON.stringify(json)).not.toContain('null');
    }
  });

  test('gives all to a context that may write all, and little to others', () => {
    expect(jsonOf(restrict(schema, Orders.for('admin')))).toEqual(jsonOf(schema));
    expect(pathsIn(jsonOf(restrict(schema, Orders.for('sorter'))), 'properties')).toEqual([
      'lines',
      'lines.*.id',
    ]);
    expect(jsonOf(restrict(schema, Orders.for('reader')))).toMatchObject({
      type: 'object',
      properties: {},
    });
    expect(pathsIn(jsonOf(restrict(schema, Orders.for('reader'))), 'properties')).toEqual([]);
  });
});

test('an OpenAPI schema loses nullable where null would replace a protected field', () => {
  expect(JSON.stringify(jsonOf(Order, 'openapi-3.0'))).toContain('nullable');
  expect(JSON.stringify(jsonOf(restrict(Order, buyer), 'openapi-3.0'))).not.toContain('nullable');
});

test('the original is not touched, even where the library keeps one copy', () => {
  const kept = jsonOf(Order);
  const jsonSchema = { input: () => kept, output: () => kept };
  jsonOf(restrict({ '~standard': { ...Order['~standard'], jsonSchema } }, buyer));
  expect(kept).toEqual(jsonOf(Order));
});

describe('references', () => {
  const Address = z.object({ city: z.string(), verified: z.boolean() }).meta({ id: 'Address' });
  const Secret = z.object({ hash: z.string() }).meta({ id: 'Secret' });
  const User = z.object({
    name: z.string(),
    home: Address,
    work: Address,
    secret: Secret,
    get manager() {
      return User.optional();
    },
  });
  const Users = model<z.infer<typeof User>>().contexts({
    self: { allow: ['home', 'work.city', 'manager.name'] },
    boss: { allow: ['manager'] },
  });

  test('a shared definition is restricted at each place, and an unused one goes', () => {
    const json = jsonOf(restrict(User, Users.for('self')));
    expect(pathsIn(json, 'properties')).toEqual([
      'home',
      'manager',
      'manager.name',
      'work',
      'work.city',
    ]);
    expect(json).toMatchObject({ properties: { home: { $ref: '#/$defs/Address' } } });
    expect(Object.keys(json.$defs as object)).toEqual(['Address']);
  });

  test('a reference to the root keeps meaning the whole model', () => {
    expect(jsonOf(restrict(User, Users.for('boss')), 'draft-07')).toMatchObject({
      properties: { manager: { allOf: [{ $ref: '#/definitions/root' }] } },
      definitions: { root: { required: ['name', 'home', 'work', 'secret'] } },
    });
  });
});

test('a record follows the rules of its keys', () => {
  const Page = z.object({
    labels: z.record(z.string(), z.string()),
    texts: z.record(z.string(), z.object({ title: z.string(), approved: z.boolean() })),
  });
  const Pages = model<z.infer<typeof Page>>().contexts({
    editor: { allow: ['labels.color', 'texts.*.title'] },
  });
  const { properties } = jsonOf(restrict(Page, Pages.for('editor')));
  expect(properties).toMatchObject({
    labels: { properties: { color: { type: 'string' } }, additionalProperties: false },
    texts: { additionalProperties: { required: ['title'] } },
  });
  expect(JSON.stringify(properties)).not.toContain('approved');
});

test('a record with listed or patterned keys offers the writable ones', () => {
  const Page = z.object({
    titles: z.partialRecord(z.enum(['en', 'secret']), z.string()),
    extras: z.looseRecord(z.string().regex(/^x/), z.string()),
  });
  const editor = model<z.infer<typeof Page>>()
    .contexts({ editor: { allow: ['titles', 'extras.xa'], deny: ['titles.secret'] } })
    .for('editor');
  const json = jsonOf(restrict(Page, editor));
  expect(pathsIn(json, 'properties')).toEqual(['extras', 'extras.xa', 'titles']);
  expect(JSON.stringify(json)).not.toMatch(/secret|"\^x":false/);
});

test('a transition is offered only on the member of a union that it leads to', () => {
  const member = <Tag extends string>(tag: Tag) => z.object({ status: z.literal(tag) });
  const Tagged = z.discriminatedUnion('status', [member('paid'), member('void')]);
  const { anyOf } = jsonOf(restrict(Tagged, buyer));
  expect(anyOf).toEqual([
    { type: 'object', properties: {} },
    {
      type: 'object',
      properties: { status: { type: 'string', enum: ['void'] } },
      required: ['status'],
    },
  ]);
});

test('a schema without JSON Schema gives none', () => {
  const standard = restrict(v.object({ note: v.string() }), buyer)['~standard'];
  expect(standard).not.toHaveProperty('jsonSchema');
  expectTypeOf(standard).not.toHaveProperty('jsonSchema');
});

test('the AI SDK offers a tool with the writable fields, and refuses a call with others', async () => {
  const call = (toolCallId: string, input: object) =>
    ({ type: 'tool-call', toolCallId, toolName: 'edit', input: JSON.stringify(input) }) as const;
  const none = { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0, text: 0, reasoning: 0 };
  const languageModel = new MockLanguageModelV3({
    doGenerate: {
      content: [call('1', { note: 'Hi' }), call('2', { status: 'paid' })],
      finishReason: { unified: 'tool-calls', raw: undefined },
      usage: { inputTokens: none, outputTokens: none },
      warnings: [],
    },
  });
  const edit = tool({
    inputSchema: restrict(Order.partial(), buyer),
    execute: (patch) => patch.note,
  });
  const { toolResults } = await generateText({
    model: languageModel,
    tools: { edit },
    prompt: 'Go',
  });

  const offered = languageModel.doGenerateCalls[0]?.tools?.[0];
  const fields = offered?.type === 'function' && Object.keys(offered.inputSchema.properties ?? {});
  expect(fields).toEqual(['status', 'note', 'address', 'lines']);
  expect(toolResults.map(({ output }) => output)).toEqual(['Hi']);
});
