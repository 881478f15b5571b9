// Parts of a schema get copied and pruned, so no reference may depend on where its target stands.
// Each target is moved into a definition first, and those that are still used are attached last.
import { isPlain, type Members } from '../../shape/values.js';
import { CONTAINERS, listOf, mapSubschemas, mapValues, membersOf, without } from './keywords.js';
import { addressesIn, fromRoot, targetOf } from './references.js';

/** Whole schemas, by the reference to each, such as `#/$defs/Line`. */
export type Definitions = Map<unknown, unknown>;

const ADDRESSING = [...CONTAINERS, '$schema', '$id', '$anchor', '$dynamicAnchor', '$dynamicRef'];

/** Annotations, which describe a value and do not constrain it. */
const ANNOTATION =
  /^(title|description|default|examples?|deprecated|(read|write)Only|\$comment|x-.*)$/;

function mappingOf({ discriminator }: Members): Members {
  return membersOf(membersOf(discriminator).mapping);
}

/** The schema without ids, anchors and definitions, and what its references now point at. */
export function detachDefinitions(
  original: Members,
  keyword: string,
): { schema: Members; definitions: Definitions } {
  const addresses = addressesIn(original);
  const definitions: Definitions = new Map();
  const references = new Map<unknown, string>();

  const redirect = (given: unknown, holder: Members): unknown => {
    if (typeof given !== 'string') return given;
    const target = targetOf(given, holder, addresses);
    if (!target) return fromRoot(given, holder, addresses);
    const known = references.get(target.schema);
    if (known) return known;
    let reference = `#/${keyword}/${target.name.replace(/[^\w.-]/g, '_')}`;
    while (definitions.has(reference)) reference += '_';
    // The name is taken first, as the definition may refer to itself.
    references.set(target.schema, reference);
    definitions.set(reference, true);
    definitions.set(reference, isPlain(target.schema) ? detach(target.schema) : target.schema);
    return reference;
  };

  const detach = (schema: Members): Members => {
    const copy = mapSubschemas(without(schema, ADDRESSING), detach);
    const reference = schema.$ref ?? schema.$dynamicRef;
    if (reference !== undefined) copy.$ref = redirect(reference, schema);
    const mapping = mapValues(mappingOf(schema), (each) => redirect(each, schema));
    if (Object.keys(mapping).length > 0) {
      copy.discriminator = { ...membersOf(schema.discriminator), mapping };
    }
    return copy;
  };

  return { schema: detach(original), definitions };
}

/** The schema with its reference replaced by the target. Keywords beside it apply as well. */
export function inlined(schema: Members, definitions: Definitions): Members {
  const { $ref, ...siblings } = schema;
  const target = definitions.get($ref);
  if (target === undefined) return schema;
  return isPlain(target) && Object.keys(siblings).every((keyword) => ANNOTATION.test(keyword))
    ? { ...target, ...siblings }
    : { ...siblings, allOf: [target, ...listOf(siblings.allOf)] };
}

/** Unused definitions stay out, as they would show forbidden fields. */
export function attachDefinitions(
  schema: Members,
  definitions: Definitions,
  keyword: string,
): Members {
  const used = new Map<string, unknown>();
  const visit = (part: Members): void => {
    for (const reference of [part.$ref, ...Object.values(mappingOf(part))]) {
      if (!definitions.has(reference)) continue;
      const name = String(reference).slice(`#/${keyword}/`.length);
      if (used.has(name)) continue;
      used.set(name, definitions.get(reference));
      visit(membersOf(definitions.get(reference)));
    }
    mapSubschemas(part, visit);
  };
  visit(schema);
  return used.size > 0 ? { ...schema, [keyword]: Object.fromEntries(used) } : schema;
}
