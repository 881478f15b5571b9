// A JSON Schema with only what `check` would let through. A step gives `undefined` for a
// value of which nothing may be sent.
import { isClosed, namedKeys, step, type Access } from '../access/access.js';
import { WILDCARD } from '../shape/paths.js';
import { isPlain, type Members } from '../shape/values.js';
import {
  mapValues,
  targetOf,
  withDefinitions,
  without,
  withoutDefinitions,
} from './json-references.js';

/** One value of the body, as the walk has reached it. */
interface Place {
  root: Members;
  access: Access;
  /** The key that names the object, and so is no write. */
  idKey: string | undefined;
  /** The targets of the references that were followed at this value. */
  followed: unknown[];
}

function placeAt(root: Members, access: Access, idKey = access.key): Place {
  return { root, access, idKey, followed: [] };
}

function restrictMember(schema: unknown, key: string, { root, access, idKey }: Place): unknown {
  return key === idKey ? schema : restrictValue(schema, placeAt(root, step(access, key)));
}

/** The schema for a key that `properties` does not list. */
function undeclared(
  { patternProperties = {}, additionalProperties }: Members,
  key: string,
): unknown {
  const match = Object.entries(patternProperties as Members).find(([pattern]) =>
    new RegExp(pattern, 'u').test(key),
  );
  return match ? match[1] : isPlain(additionalProperties) ? additionalProperties : undefined;
}

/** A key of a record that has rules of its own becomes a property. */
function declaredProperties(schema: Members, access: Access): Members {
  const named = namedKeys(access).filter((key) => key !== WILDCARD && undeclared(schema, key));
  return {
    ...Object.fromEntries(named.map((key) => [key, undeclared(schema, key)])),
    ...(schema.properties as Members),
  };
}

function restrictObject(schema: Members, place: Place): Members {
  const {
    required,
    additionalProperties: others,
    patternProperties,
    propertyNames: names,
  } = schema;
  const declared = declaredProperties(schema, place.access);
  const properties = mapValues(declared, (each, key) => restrictMember(each, key, place));
  const isKept = (key: string): boolean =>
    Object.hasOwn(declared, key)
      ? Object.hasOwn(properties, key)
      : restrictMember(true, key, place) !== undefined;
  const restrictOthers = (each: unknown): unknown => restrictMember(each, WILDCARD, place);
  return {
    properties: Object.keys(declared).length > 0 ? properties : schema.properties,
    required:
      Array.isArray(required) && required.some(isKept) ? required.filter(isKept) : undefined,
    additionalProperties: others && (restrictOthers(others) ?? false),
    propertyNames:
      isPlain(names) && Array.isArray(names.enum)
        ? { ...names, enum: names.enum.map(String).filter(isKept) }
        : names,
    patternProperties: isPlain(patternProperties)
      ? mapValues(patternProperties, restrictOthers)
      : undefined,
  };
}

/** Only an object or a keyed list can be written in part. `null` would replace it. */
function restrictKinds(type: unknown, { key }: Access): unknown[] {
  return [type]
    .flat()
    .filter((kind) => kind === 'object' || (kind === 'array' && key !== undefined));
}

function restrictPart(schema: Members, place: Place): unknown {
  const { root, access, followed } = place;
  const { $ref, ...siblings } = schema;
  const target = targetOf($ref, root);
  if (isPlain(target)) {
    if (followed.includes(target)) return undefined;
    return restrictPart(
      { ...withoutDefinitions(target), ...siblings },
      { ...place, followed: [...followed, target] },
    );
  }

  const kinds = restrictKinds(schema.type, access);
  const isScalar =
    schema.type === undefined ? 'const' in schema || 'enum' in schema : kinds.length === 0;
  const restrictEach = (list: unknown): unknown[] | undefined =>
    Array.isArray(list) ? list.flatMap((each) => restrictValue(each, place) ?? []) : undefined;
  // Without a forbidden tag, the members of a `oneOf` may overlap.
  const anyOf = restrictEach(schema.anyOf ?? schema.oneOf);
  if (isScalar || anyOf?.length === 0) return undefined;

  const restricted = {
    ...schema,
    ...restrictObject(schema, place),
    type: kinds.length > 1 ? kinds : kinds[0],
    items:
      schema.items &&
      (restrictValue(schema.items, placeAt(root, step(access, '0'), access.key)) ?? false),
    allOf: restrictEach(schema.allOf),
    anyOf,
    oneOf: schema.anyOf ? restrictEach(schema.oneOf) : undefined,
  };
  // These would describe the whole value.
  return without(restricted, ['default', 'example', 'examples', 'nullable']);
}

/** The state field, with only the values that `to` lists. */
function restrictToTargets(schema: unknown, targets: unknown[]): Members | undefined {
  const { type, description, enum: listed, const: only }: Members = isPlain(schema) ? schema : {};
  const valid = only === undefined ? listed : [only];
  const permitted = targets.filter((target) => !Array.isArray(valid) || valid.includes(target));
  return permitted.length > 0 ? without({ type, description, enum: permitted }) : undefined;
}

function restrictValue(schema: unknown, place: Place): unknown {
  const { access, idKey } = place;
  if (!access.refusal) return schema;
  if (access.targets.length > 0) return restrictToTargets(schema, access.targets);
  // An item of which nothing is writable can still be named.
  if (isClosed(access) && (idKey === undefined || idKey === access.key)) return undefined;
  return isPlain(schema) ? restrictPart(schema, place) : schema;
}

export function restrictJsonSchema(original: Members, access: Access, target: string): Members {
  const { $schema, $id } = original;
  const restricted = restrictPart(withoutDefinitions(original), placeAt(original, access)) ?? {
    not: {},
  };
  const usesDefs =
    '$defs' in original || (!('definitions' in original) && target === 'draft-2020-12');
  return withDefinitions(
    { $schema, $id, ...restricted },
    original,
    usesDefs ? '$defs' : 'definitions',
  );
}
