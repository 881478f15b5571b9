// Schemas for primitives: the values that `to` and `values` list, and the names of properties.
import { isObject, isPlain, type Members } from '../../shape/values.js';
import { inlined, type Definitions } from './definitions.js';
import { eitherOf, listedValues, listOf, matches, membersOf, without } from './keywords.js';

function hasType({ type, nullable }: Members, value: unknown): boolean {
  if (type === undefined || (value === null && nullable === true)) return true;
  const kinds = [type].flat();
  if (Number.isInteger(value) && kinds.includes('integer')) return true;
  return kinds.includes(value === null ? 'null' : typeof value);
}

function isBetween(size: number, least: unknown, most: unknown): boolean {
  return !(typeof least === 'number' && size < least) && !(typeof most === 'number' && size > most);
}

function isWithinBounds(schema: Members, value: unknown): boolean {
  if (typeof value === 'number') return isBetween(value, schema.minimum, schema.maximum);
  if (typeof value !== 'string') return true;
  const { pattern, minLength, maxLength } = schema;
  if (typeof pattern === 'string' && !matches(pattern, value)) return false;
  return isBetween([...value].length, minLength, maxLength);
}

/** Goes through references and unions, and asks `fitsHere` about each schema's own keywords. */
function holds(
  schema: unknown,
  fitsHere: (schema: Members) => boolean,
  definitions: Definitions,
  followed: unknown[] = [],
): boolean {
  if (!isPlain(schema)) return schema !== false;
  if (followed.includes(schema)) return false;
  const { $ref, allOf, anyOf, oneOf } = schema;
  const fits = (inner: unknown): boolean =>
    holds(inner, fitsHere, definitions, [...followed, schema]);
  return (
    fitsHere(schema) &&
    [definitions.get($ref), ...listOf(allOf)].every(fits) &&
    [anyOf, oneOf].every((members) => !Array.isArray(members) || members.some(fits))
  );
}

/** Whether the schema may admit a primitive. A keyword that is not known here admits it. */
export function admits(schema: unknown, value: unknown, definitions: Definitions): boolean {
  // For OpenAPI, zod writes `nullable` beside an enum, a reference or a union that has no null.
  if (value === null && inlined(membersOf(schema), definitions).nullable === true) return true;
  const fitsHere = (each: Members): boolean =>
    hasType(each, value) &&
    isWithinBounds(each, value) &&
    (listedValues(each)?.includes(value) ?? true);
  return holds(schema, fitsHere, definitions);
}

export function mayBePrimitive(schema: unknown, definitions: Definitions): boolean {
  const fitsHere = ({ type }: Members): boolean =>
    [type].flat().some((kind) => kind !== 'object' && kind !== 'array');
  return holds(schema, fitsHere, definitions);
}

function mayBeContainer(schema: unknown, definitions: Definitions): boolean {
  const fitsHere = (each: Members): boolean =>
    [each.type ?? 'object'].flat().some((kind) => kind === 'object' || kind === 'array') &&
    (listedValues(each)?.some(isObject) ?? true);
  return holds(schema, fitsHere, definitions);
}

const ANY_PRIMITIVE = { not: { anyOf: [{ type: 'object' }, { type: 'array', items: {} }] } };

/** The part of the schema that is about primitives, or `undefined` if there is none. */
export function restrictToPrimitives(schema: unknown, definitions: Definitions): unknown {
  if (!mayBeContainer(schema, definitions)) return schema;
  const { anyOf, oneOf } = inlined(membersOf(schema), definitions);
  return eitherOf(
    listOf(anyOf ?? oneOf ?? [schema])
      .filter((each) => mayBePrimitive(each, definitions))
      .map((each) => (mayBeContainer(each, definitions) ? ANY_PRIMITIVE : each)),
  );
}

/** Those of the values that the schema admits, or `undefined` if there is none. */
export function restrictToValues(
  schema: unknown,
  values: unknown[],
  definitions: Definitions,
): Members | undefined {
  const admitted = values.filter((value) => admits(schema, value, definitions));
  if (admitted.length === 0) return undefined;
  const { type, title, description, nullable } = inlined(membersOf(schema), definitions);
  const needsNullable = type !== undefined && admitted.includes(null);
  return without({
    type,
    title,
    description,
    nullable: needsNullable ? nullable : undefined,
    enum: admitted,
  });
}

/** A `propertyNames` that lists only the names to keep, or `undefined` if none is left. */
export function restrictNames(
  schema: unknown,
  isKept: (name: string) => boolean,
  definitions: Definitions,
  followed: unknown[] = [],
): unknown {
  if (!isPlain(schema)) return schema;
  if (followed.includes(schema.$ref)) return undefined;
  if (definitions.has(schema.$ref)) {
    const trail = [...followed, schema.$ref];
    return restrictNames(inlined(schema, definitions), isKept, definitions, trail);
  }
  const restrictEach = (members: unknown): unknown[] | undefined =>
    Array.isArray(members)
      ? members.flatMap((each) => restrictNames(each, isKept, definitions, followed) ?? [])
      : undefined;
  const lists = {
    enum: listedValues(schema)?.map(String).filter(isKept),
    anyOf: restrictEach(schema.anyOf),
    oneOf: restrictEach(schema.oneOf),
    allOf: restrictEach(schema.allOf),
  };
  const isEmptied = Object.values(lists).some((list) => list?.length === 0);
  if (isEmptied || listOf(lists.allOf).length < listOf(schema.allOf).length) return undefined;
  const restricted = { ...schema, ...lists, ...('const' in schema && { enum: undefined }) };
  return without(restricted, ['default', 'example', 'examples']);
}
