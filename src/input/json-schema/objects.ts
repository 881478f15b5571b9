// The keywords about the members of an object.
import { namedKeys } from '../../access/access.js';
import { WILDCARD } from '../../shape/paths.js';
import { isPlain, type Members } from '../../shape/values.js';
import { DESTROY } from '../destroy.js';
import {
  eitherOf,
  everyOf,
  isSame,
  listOf,
  mapValues,
  matches,
  membersOf,
  NOTHING,
  schemasFor,
} from './keywords.js';
import { idKeyOf, memberOf, type Place, type Restrict } from './place.js';
import { admits, mayBePrimitive, restrictNames } from './primitives.js';
import { restrictRemovalFlag } from './removals.js';

type RestrictMember = (schema: unknown, key: string) => unknown;

/** The keys that have rules of their own, and the key that identifies the object. */
function specialKeys(place: Place): string[] {
  const keys = [...namedKeys(place.access), idKeyOf(place) ?? WILDCARD];
  return [...new Set(keys)].filter((key) => key !== WILDCARD);
}

function excluding(keys: string[], pattern: string): string {
  const escaped = keys.map((key) => key.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'));
  return keys.length > 0 ? `^(?!(?:${escaped.join('|')})$)[\\s\\S]*?(?:${pattern})` : pattern;
}

/**
 * A pattern also applies to declared properties, so it has to exclude those that have other rules.
 */
function restrictPatterns(patterns: Members, listed: string[], restrict: RestrictMember): Members {
  const entries = Object.entries(patterns).flatMap(([pattern, each]) => {
    const restricted = restrict(each, WILDCARD);
    const differing = listed.filter(
      (key) => matches(pattern, key) && !isSame(restrict(each, key), restricted),
    );
    return restricted === undefined ? [] : [[excluding(differing, pattern), restricted] as const];
  });
  return Object.fromEntries(entries);
}

export function restrictObject(schema: Members, place: Place, restrict: Restrict): Members {
  const { additionalProperties, patternProperties, propertyNames, unevaluatedProperties } = schema;
  const restrictMember: RestrictMember = (each, key) => {
    if (key === DESTROY && place.hasPartialLists) return restrictRemovalFlag(each, place);
    if (key === idKeyOf(place) && mayBePrimitive(each, place.definitions)) return each;
    return restrict(each, memberOf(place, key));
  };
  const restrictKey = (key: string): unknown =>
    everyOf(schemasFor(schema, key).map((each) => restrictMember(each, key)));

  // A key of a record that has rules of its own becomes a property.
  const declared = Object.keys(membersOf(schema.properties));
  const undeclared = specialKeys(place).filter((key) => !declared.includes(key));
  const added = undeclared.filter(
    (key) => schemasFor(schema, key).length > 0 && admits(propertyNames, key, place.definitions),
  );
  const candidates = new Map([...declared, ...added].map((key) => [key, restrictKey(key)]));
  const properties = mapValues(Object.fromEntries(candidates), (each) => each);

  const isKept = (key: string): boolean => {
    if (candidates.has(key)) return Object.hasOwn(properties, key);
    const isDescribed = schemasFor(schema, key).length > 0;
    return (isDescribed ? restrictKey(key) : restrictMember(true, key)) !== undefined;
  };
  const keptOf = (keys: unknown): string[] | undefined => {
    const kept = listOf(keys).map(String).filter(isKept);
    return kept.length > 0 ? kept : undefined;
  };
  const restrictDependents = (byKey: unknown): Members | undefined =>
    isPlain(byKey)
      ? mapValues(byKey, (each, key) => {
          if (!isKept(key)) return undefined;
          return Array.isArray(each) ? keptOf(each) : (restrict(each, place) ?? NOTHING);
        })
      : undefined;

  const names =
    propertyNames && (restrictNames(propertyNames, isKept, place.definitions) ?? NOTHING);
  const restrictOthers = (each: unknown, keys: string[]): unknown =>
    each && names !== NOTHING && (eitherOf(keys.map((key) => restrictMember(each, key))) ?? false);
  return {
    properties: candidates.size > 0 ? properties : schema.properties,
    required: keptOf(schema.required),
    propertyNames: names,
    additionalProperties: restrictOthers(additionalProperties, [WILDCARD]),
    unevaluatedProperties: restrictOthers(unevaluatedProperties, [WILDCARD, ...undeclared]),
    patternProperties: isPlain(patternProperties)
      ? restrictPatterns(patternProperties, Object.keys(properties), restrictMember)
      : undefined,
    dependencies: restrictDependents(schema.dependencies),
    dependentRequired: restrictDependents(schema.dependentRequired),
    dependentSchemas: restrictDependents(schema.dependentSchemas),
  };
}
