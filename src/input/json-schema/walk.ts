// A JSON Schema with only what `check` would let through. It never rules out a body that both the
// original and `check` accept, and it names no field that the context may not write.
import { isClosed, type Access } from '../../access/access.js';
import { isObject, isPlain, type Members } from '../../shape/values.js';
import { restrictCombinations } from './combinations.js';
import { attachDefinitions, detachDefinitions, inlined } from './definitions.js';
import { eitherOf, isSame, listedValues, NOTHING, SAMPLES, without } from './keywords.js';
import { restrictList, takesList } from './lists.js';
import { restrictObject } from './objects.js';
import type { Place, Settings } from './place.js';
import { restrictToValues } from './primitives.js';
import { mayHoldRemovals, withRemovalFlag } from './removals.js';

/** Only an object or a list can be written in part. `null` would replace it. */
function keepContainers(schema: Members, place: Place): Members | undefined {
  const kinds = [schema.type]
    .flat()
    .filter((kind) => kind === 'object' || (kind === 'array' && takesList(place)));
  if (schema.type !== undefined && kinds.length === 0) return undefined;
  if (listedValues(schema)?.some(isObject) === false) return undefined;
  const type = kinds.length > 1 ? kinds : kinds[0];
  return without({ ...schema, type }, [...SAMPLES, 'nullable']);
}

/** A reference stays one, unless the rules change its target at this place. */
function restrictReference(schema: Members, place: Place): unknown {
  if (place.followed.includes(schema.$ref)) return undefined;
  const whole = inlined(schema, place.definitions);
  const restricted = restrictPart(whole, { ...place, followed: [...place.followed, schema.$ref] });
  return isSame(restricted, whole) ? schema : restricted;
}

function restrictPart(schema: unknown, place: Place): unknown {
  if (!isPlain(schema)) return schema;
  if (place.definitions.has(schema.$ref)) return restrictReference(schema, place);
  const kept = place.access.refusal ? keepContainers(schema, place) : schema;
  const combinations = kept && restrictCombinations(kept, place, restrictSchema);
  if (!combinations) return undefined;
  const restricted = without({
    ...kept,
    ...restrictObject(kept, place, restrictSchema),
    ...restrictList(kept, place, restrictSchema),
    ...combinations,
  });
  return withRemovalFlag(restricted, schema, place);
}

/** Goes on to a member or an item, or stays at the same value. */
function restrictSchema(schema: unknown, place: Place): unknown {
  const { access, definitions, keyedList } = place;
  if (!access.refusal) return mayHoldRemovals(place) ? restrictPart(schema, place) : schema;
  // An item of which nothing is writable can still be named.
  const hasParts = !isClosed(access) || keyedList !== undefined;
  return eitherOf([
    restrictToValues(schema, access.targets, definitions),
    hasParts ? restrictPart(schema, place) : undefined,
  ]);
}

export function restrictJsonSchema(original: Members, access: Access, settings: Settings): Members {
  const { $schema, $id } = original;
  const usesDefs =
    '$defs' in original || (!('definitions' in original) && settings.target === 'draft-2020-12');
  const keyword = usesDefs ? '$defs' : 'definitions';
  const { schema, definitions } = detachDefinitions(original, keyword);
  const place = { ...settings, definitions, access, keyedList: undefined, followed: [] };
  const body = keepContainers(inlined(schema, definitions), place);
  const restricted = restrictPart(body, place) ?? NOTHING;
  return attachDefinitions(without({ $schema, $id, ...restricted }), definitions, keyword);
}
