import { Type as Legacy } from '@sinclair/typebox';
import Type from 'typebox';
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import { z } from 'zod';
import { contextOf, untyped } from '../support/fixtures.js';
import { restricted, standard, targets, type Target } from './validators.js';

const Line = z.object({ id: z.string(), qty: z.number(), price: z.number() }).partial();
const buyer = untyped({ buyer: { allow: ['lines.*.qty'] } }, { keys: { lines: 'id' } }).for(
  'buyer',
);
const [text, number] = [{ type: 'string' }, { type: 'number' }];

function expectTakes(result: ReturnType<typeof restricted>, body: unknown): void {
  expect({ accepts: result.accepts(body), isValid: result.isValid(body) }).toEqual({
    accepts: true,
    isValid: true,
  });
}

function fromJson(schema: object, context: unknown, target: Target = 'draft-2020-12') {
  return restricted(standard(schema, target), context, target);
}

describe.each(targets)('as %s', (target) => {
  test('a named list that takes no body is left out', () => {
    const Order = z.object({ note: z.string(), lines: z.array(Line).meta({ id: 'Lines' }) });
    const result = restricted(Order.partial(), contextOf(['*'], ['lines.*.price']), target);
    expect(result.text).not.toMatch(/lines/i);
    expectTakes(result, { note: '' });
  });

  test('a record of which every key is denied takes only the empty object', () => {
    const Page = z.object({ titles: z.partialRecord(z.enum(['en', 'fr']), z.string()) });
    const result = restricted(Page, contextOf(['*'], ['titles.en', 'titles.fr']), target);
    expect(result.text).not.toMatch(/"(en|fr)"/);
    expectTakes(result, { titles: {} });
  });

  test('a keyed list of scalars takes only the empty list', () => {
    const result = restricted(z.object({ lines: z.array(z.string()) }), buyer, target);
    expectTakes(result, { lines: [] });
    expect(result.isValid({ lines: ['a'] })).toBe(false);
  });

  test.each([
    ['alone', z.tuple([Line, Line])],
    ['with a rest', z.tuple([Line], Line)],
  ])('a keyed tuple lists no forbidden field, %s', (_, lines) => {
    const result = restricted(z.object({ lines }), buyer, target);
    expect(result.text).not.toContain('price');
    expectTakes(result, { lines: [{ id: 'a', qty: 1 }, { id: 'b' }] });
    expect(result.isValid({ lines: [{ qty: 'one' }, {}] })).toBe(false);
  });

  test('a rule for one index does not stand for the others', () => {
    const context = untyped(
      { user: { allow: ['lines.*.qty'], deny: ['lines.0.qty'] } },
      { keys: { lines: 'id' } },
    ).for('user');
    const result = restricted(z.object({ lines: z.array(Line.strict()) }), context, target);
    expectTakes(result, { lines: [{ id: 'a' }, { id: 'b', qty: 1 }] });
  });

  test('a loose item takes its key without declaring it', () => {
    const Order = z.object({ lines: z.array(z.looseObject({ qty: z.number() })) });
    const result = restricted(Order, buyer, target);
    expectTakes(result, { lines: [{ id: 'a', qty: 1 }] });
    expect(result.isValid({ lines: [{ id: 'a', qty: 1, price: 0 }] })).toBe(false);
  });

  test.each(['100%', 'a%20b', 'a/b~c', 'a#b', '__proto__x', 'né'])('follows the id %s', (id) => {
    const Named = Line.meta({ id });
    const Order = z.object({ first: Named, last: Named });
    const result = restricted(Order, contextOf(['first', 'last.qty']), target);
    expectTakes(result, { first: { price: 1 }, last: { qty: 1 } });
    expect(result.isValid({ first: { price: 'one' }, last: {} })).toBe(false);
    expect(JSON.stringify(result.json.properties.last)).not.toMatch(/price|\$ref/);
  });

  test('a transition is looked up behind a reference and in a union', () => {
    const Status = z.enum(['open', 'void']).meta({ id: 'Status' });
    const clerk = untyped(
      { clerk: { when: { open: { to: ['paid', 'void'] } } } },
      { state: 'status' },
    )
      .for('clerk')
      .in('open');
    for (const status of [Status, Status.nullable(), z.union([Status, z.number()])]) {
      const { json } = restricted(z.object({ status }), clerk, target);
      expect(json.properties.status.enum).toEqual(['void']);
    }
  });

  test('a discriminator goes with its oneOf, and stays with it', () => {
    const member = (kind: string) => ({
      type: 'object',
      properties: { kind: { type: 'string', enum: [kind] }, size: number },
      required: ['kind'],
    });
    const shape = {
      type: 'object',
      oneOf: [member('circle'), member('square')],
      discriminator: { propertyName: 'kind' },
    };
    const schema = { type: 'object', properties: { shape } };
    const pruned = fromJson(schema, contextOf(['shape.size']), target);
    expect(pruned.text).not.toContain('kind');
    expect(pruned.isValid({ shape: { size: 1 } })).toBe(true);
    expect(fromJson(schema, contextOf(['shape.size', 'shape.kind']), target).json).toEqual(schema);
  });
});

describe.each(['draft-2020-12', 'draft-07'] as const)('names and patterns, as %s', (target) => {
  test.each([
    ['a reference', z.enum(['en', 'secret']).meta({ id: 'Language' })],
    ['a union', z.union([z.literal('en'), z.literal('secret')])],
    ['a union of references', z.union([z.literal('en'), z.enum(['secret']).meta({ id: 'S' })])],
  ])('a forbidden name does not survive behind %s', (_, names) => {
    const Page = z.object({ titles: z.partialRecord(names, z.string()) });
    const result = restricted(Page, contextOf(['*'], ['titles.secret']), target);
    expect(result.text).not.toContain('secret');
    expectTakes(result, { titles: { en: '' } });
    expect(result.isValid({ titles: { fr: '' } })).toBe(false);
  });

  test.each(['en', 'e(n+'])('a pattern does not overrule the grant of %s', (name) => {
    const Text = z.strictObject({ title: z.string(), approved: z.boolean() }).partial();
    const Page = z.object({ t: z.looseRecord(z.string().regex(/^e/), Text) });
    const result = restricted(Page, contextOf([`t.${name}`, 't.*.title']), target);
    expectTakes(result, { t: { [name]: { approved: true }, es: { title: '' } } });
    expect(result.isValid({ t: { es: { approved: true } } })).toBe(false);
    expect(result.isValid({ t: { [name]: { approved: 'yes' } } })).toBe(false);
  });

  test('conditions and dependencies name no forbidden field', () => {
    const schema = {
      type: 'object',
      properties: { name: text, note: text, role: text },
      if: { properties: { role: { const: 'admin' } }, required: ['role'] },
      then: { required: ['note'] },
      not: { required: ['role', 'name'] },
      dependencies: { role: ['name'], note: ['name', 'role'] },
    };
    const result = fromJson(schema, contextOf(['name', 'note']), target);
    expect(result.text).not.toContain('role');
    expectTakes(result, { name: '' });
    expect(result.isValid({ note: '' })).toBe(false);
  });

  test('a condition on writable fields still holds', () => {
    const schema = { if: { required: ['name'] }, then: { required: ['note', 'role'] } };
    const { json } = fromJson(
      { ...schema, not: { required: ['age'] } },
      contextOf(['*'], ['role']),
    );
    expect(json).toEqual({ ...schema, then: { required: ['note'] }, not: { required: ['age'] } });
  });
});

describe('references', () => {
  const editor = contextOf(['name', 'parent']);
  const fields = { name: text, secret: number };
  const node = (parent: object) => ({ type: 'object', properties: { ...fields, parent } });

  test('properties beside a reference apply with those of its target', () => {
    const schema = {
      $ref: '#/$defs/Base',
      properties: { name: { maxLength: 3 }, age: number },
      $defs: { Base: { type: 'object', properties: fields, required: ['name'] } },
    };
    const result = fromJson(schema, contextOf(['name', 'age']));
    expect(result.text).not.toContain('secret');
    expectTakes(result, { name: 'Ada', age: 36 });
    for (const body of [{}, { name: 1 }, { name: 'Grace' }, { name: '', age: '' }]) {
      expect(result.isValid(body)).toBe(false);
    }
  });

  test.each<[string, object, Target?]>([
    ['an anchor', { $ref: '#n', $defs: { N: { $anchor: 'n', ...node({ $ref: '#n' }) } } }],
    ['a dynamic anchor', { $dynamicAnchor: 'n', ...node({ $dynamicRef: '#n' }) }],
    ['the id of the root', { $id: 'urn:example:node', ...node({ $ref: 'urn:example:node' }) }],
    [
      'an id that is an anchor',
      { allOf: [{ $ref: '#n' }], definitions: { N: { $id: '#n', ...node({ $ref: '#n' }) } } },
      'draft-07',
    ],
    [
      'a relative id, and a pointer within it',
      {
        $id: 'https://example.com/root',
        $ref: 'parts/node',
        $defs: {
          Up: number,
          N: { $id: 'parts/node', ...node({ $ref: '#/$defs/Up' }), $defs: { Up: node({}) } },
        },
      },
    ],
    [
      "TypeBox's Cyclic",
      Type.Cyclic(
        { Node: Type.Partial(Type.Object({ ...fields, parent: Type.Ref('Node') })) },
        'Node',
      ),
    ],
    [
      "TypeBox 0.34's Recursive",
      Legacy.Recursive((parent) =>
        Legacy.Partial(Legacy.Object({ name: Legacy.String(), secret: Legacy.Number(), parent })),
      ),
      'draft-07',
    ],
  ])('follows %s to the whole target', (_, schema, target) => {
    const result = fromJson(schema, editor, target);
    expectTakes(result, { name: '', parent: { secret: 1 } });
    expect(result.isValid({ parent: { secret: 'one' } })).toBe(false);
    expect(fromJson(schema, contextOf(['parent.name']), target).text).not.toContain('secret');
  });

  test('a definition is not named after the forbidden property that held it', () => {
    const schema = { properties: { secret: text, name: { $ref: '#/properties/secret' } } };
    const result = fromJson(schema, editor);
    expect(result.text).not.toContain('secret');
    expect([result.isValid({ name: '' }), result.isValid({ name: 1 })]).toEqual([true, false]);
  });

  test('the mapping of a discriminator follows the definitions', () => {
    const cat = '#/components/schemas/Cat';
    const schema = {
      properties: {
        name: { oneOf: [{ $ref: cat }], discriminator: { propertyName: 'kind', mapping: { cat } } },
      },
      components: { schemas: { Cat: node({}), Unused: text } },
    };
    const { jsonSchema } = (restrict(standard(schema) as any, editor) as any)['~standard'];
    const json = jsonSchema.input({ target: 'openapi-3.0' });
    expect(json.properties.name.discriminator.mapping).toEqual({ cat: '#/definitions/Cat' });
    expect(json).toEqual({ properties: expect.anything(), definitions: { Cat: node({}) } });
  });
});
