import { expect, test } from 'vitest';
import { untyped } from '../support/fixtures.js';
import { randomFrom, seeds, type Random } from './random.js';
import {
  NAMES,
  objectShape,
  pathsOf,
  PRIMITIVES,
  toTypeBox,
  toZod,
  valueOf,
  type Shape,
} from './shapes.js';
import { compile, errorsOf, restricted, standard, type Target } from './validators.js';

/** A key, or `ITEM` for an item of a list. */
type Route = (string | typeof ITEM)[];
const ITEM = Symbol('item');

function tableFor(shape: Shape, random: Random) {
  const places = pathsOf(shape);
  const paths = [...new Set(places.map(({ path }) => path))];
  const lists = [...new Set(places.filter(({ isList }) => isList).map(({ path }) => path))];
  const user = {
    allow: [...random.some(['*'], 0.4), ...random.some(paths, 0.3)],
    deny: random.some(paths, 0.12),
    resize: random.some(lists, 0.4),
    values: Object.fromEntries(
      random.some(paths, 0.08).map((path) => [path, random.some(PRIMITIVES, 0.5)]),
    ),
  };
  const keys = Object.fromEntries(random.some(lists, 0.8).map((path) => [path, 'id']));
  return {
    contexts: { user },
    options: { keys, fields: random.chance(0.25) ? random.some(NAMES, 0.6) : undefined },
  };
}

/** The route to each name that the schema mentions. */
function namesIn(schema: any, root: any, route: Route = []): Route[] {
  if (typeof schema !== 'object') return [];
  const at = (inner: unknown, ...steps: Route) => namesIn(inner, root, [...route, ...steps]);
  const target = schema.$ref && (root.$defs ?? root.definitions)[schema.$ref.split('/')[2]];
  const listed = JSON.stringify(schema.propertyNames ?? {}).match(/(?<=")[abc](?=")/g) ?? [];
  const names = [...Object.keys(schema.properties ?? {}), ...(schema.required ?? []), ...listed];
  const others = [schema.additionalProperties, ...Object.values(schema.patternProperties ?? {})];
  return [
    ...names.map((name) => [...route, name]),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, each]) => at(each, name)),
    ...others.flatMap((each) => at(each, 'other')),
    ...[schema.prefixItems, schema.items, schema.additionalItems]
      .flat()
      .flatMap((each) => at(each, ITEM)),
    ...[target, schema.allOf, schema.anyOf, schema.oneOf].flat().flatMap((each) => at(each)),
  ];
}

function bodyWith(route: Route, value: unknown): unknown {
  return route.reduceRight((inner, key) => (key === ITEM ? [inner] : { [key]: inner }), value);
}

function withRemovals(body: unknown, random: Random): unknown {
  const flagged = (item: any) =>
    item?.id && random.chance(0.5) ? { ...item, _destroy: true } : item;
  return JSON.parse(JSON.stringify(body), (_, value) =>
    Array.isArray(value) ? value.map(flagged) : value,
  );
}

function withOtherPrimitives(body: unknown, random: Random): unknown {
  return JSON.parse(JSON.stringify(body), (_, value) =>
    typeof value !== 'object' && random.chance(0.4) ? random.pick(PRIMITIVES) : value,
  );
}

test.each<[string, Target, (shape: Shape) => any]>([
  ['zod', 'draft-2020-12', toZod],
  ['zod', 'draft-07', toZod],
  ['zod', 'openapi-3.0', toZod],
  ['TypeBox', 'draft-07', (shape) => standard(toTypeBox(shape), 'draft-07')],
])(
  'a schema from %s, as %s, is valid, takes what is accepted and names nothing forbidden',
  (_, target, declare) => {
    const seen = { accepted: 0, refused: 0, names: 0 };
    for (const seed of seeds(100)) {
      const random = randomFrom(seed);
      const shape = objectShape(random, 2 + (seed % 2));
      const schema = declare(shape);
      const original = schema['~standard'].jsonSchema.input({ target });
      // zod writes patternProperties for OpenAPI too.
      if (errorsOf(original, target).length > 0) continue;

      const table = tableFor(shape, random);
      const context = untyped(table.contexts, table.options).for('user');
      const settings = { partialLists: seed % 3 === 0 };
      const check = (body: unknown) => context.check(body, settings);
      const result = restricted(schema, context, target, settings);
      const story = `seed ${seed}: ${JSON.stringify(table)} gives ${result.text}`;
      expect(errorsOf(result.output(), target), story).toEqual([]);

      for (const route of namesIn(result.json, result.json)) {
        const bodies = (route.at(-1) === '_destroy' ? [true] : [{}, [], ...PRIMITIVES]).map(
          (value) => bodyWith(route, value),
        );
        const isWritable = bodies.some((body) => check(body).ok);
        expect(isWritable, `${JSON.stringify(bodies[0])} at ${story}`).toBe(true);
        seen.names++;
      }

      const wasValid = compile(original, target);
      // A member of a union that has lost a field takes bodies that were meant for another.
      const hasUnions = /oneOf|anyOf/.test(JSON.stringify(original));
      for (let round = 0; round < 20; round++) {
        const value = valueOf(shape, random);
        const body = check(settings.partialLists ? withRemovals(value, random) : value).patch;
        if (!wasValid(body) || !result.accepts(body)) continue;
        expect(result.isValid(body), `${JSON.stringify(body)} at ${story}`).toBe(true);
        seen.accepted++;

        const wrong = withOtherPrimitives(body, random);
        if (hasUnions || wasValid(wrong) || !check(wrong).ok) continue;
        expect(result.isValid(wrong), `${JSON.stringify(wrong)} at ${story}`).toBe(false);
        seen.refused++;
      }
    }
    expect(seen.accepted).toBeGreaterThan(800);
    expect(seen.refused).toBeGreaterThan(30);
    expect(seen.names).toBeGreaterThan(300);
  },
);
