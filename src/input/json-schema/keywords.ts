// Helpers for reading and combining JSON Schemas. They know nothing of permissions.
import { isPlain, type Members } from '../../shape/values.js';

/** Admits no value. OpenAPI 3.0 has no `false`. */
export const NOTHING = { not: {} };

/** Keywords that contain whole values, which may include forbidden fields. */
export const SAMPLES = ['const', 'default', 'enum', 'example', 'examples'];

/** Keywords that only store schemas for references to point at. */
export const CONTAINERS = ['$defs', 'definitions', 'components'];

/** Keywords whose keys are names chosen by the user, not further keywords. */
const BY_NAME = [
  '$defs',
  'definitions',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'patternProperties',
  'properties',
];

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function membersOf(value: unknown): Members {
  return isPlain(value) ? value : {};
}

/** A key whose new value is `undefined` is left out. */
export function mapValues(
  object: Members,
  change: (value: unknown, key: string) => unknown,
): Members {
  const entries = Object.entries(object).map(([key, value]) => [key, change(value, key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Leaves out these keywords, and any that is `undefined`. */
export function without(schema: Members, keywords: string[] = []): Members {
  return mapValues(schema, (value, key) => (keywords.includes(key) ? undefined : value));
}

/** A copy in which each schema directly inside is changed. */
export function mapSubschemas(schema: Members, change: (inner: Members) => unknown): Members {
  const changeAll = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(changeAll);
    return isPlain(value) ? change(value) : value;
  };
  return mapValues(schema, (value, keyword) => {
    if (SAMPLES.includes(keyword) || keyword === 'discriminator') return value;
    return BY_NAME.includes(keyword) ? mapValues(membersOf(value), changeAll) : changeAll(value);
  });
}

/** The values that `const` or `enum` lists, or `undefined` if the schema has neither. */
export function listedValues(schema: Members): unknown[] | undefined {
  if ('const' in schema) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

export function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(text);
  } catch {
    // Validators copy patterns such as `\-` from expressions that have no `u` flag.
    return new RegExp(pattern).test(text);
  }
}

/** The schemas that apply to one member. There is none if the object says nothing of it. */
export function schemasFor(schema: Members, key: string): unknown[] {
  const properties = membersOf(schema.properties);
  const found = Object.entries(membersOf(schema.patternProperties))
    .filter(([pattern]) => matches(pattern, key))
    .map(([, each]) => each);
  if (Object.hasOwn(properties, key)) return [properties[key], ...found];
  return found.length > 0 || !schema.additionalProperties ? found : [schema.additionalProperties];
}

/**
 * Comparing the JSON is enough for a schema and its changed copy, whose keywords keep their order.
 */
export function isSame(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** What any of the schemas admits, or `undefined` if there is none. */
export function eitherOf(schemas: unknown[]): unknown {
  const distinct = schemas.filter(
    (schema, index) =>
      schema !== undefined && schemas.findIndex((other) => isSame(other, schema)) === index,
  );
  return distinct.length > 1 ? { anyOf: distinct } : distinct[0];
}

/** What all of the schemas admit, or `undefined` if one is missing. */
export function everyOf(schemas: unknown[]): unknown {
  if (schemas.includes(undefined)) return undefined;
  return schemas.length > 1 ? { allOf: schemas } : schemas[0];
}
