// The keywords that apply other schemas to the same value.
import type { Members } from '../../shape/values.js';
import { eitherOf, everyOf, isSame, listOf, NOTHING } from './keywords.js';
import type { Place, Restrict } from './place.js';

type RestrictHere = (schema: unknown) => unknown;

interface Restricted {
  keywords: Members;
  /** Further schemas that must match, where the keywords can no longer express the constraint. */
  parts: unknown[];
}

/**
 * Once a forbidden tag is removed, the members of a `oneOf` may overlap, as nothing tells them
 * apart.
 */
function restrictUnions(schema: Members, restrict: RestrictHere): Restricted {
  const [anyOf, oneOf] = [schema.anyOf, schema.oneOf].map((members) =>
    Array.isArray(members) ? members.flatMap((each) => restrict(each) ?? []) : undefined,
  );
  if (anyOf?.length === 0 || oneOf?.length === 0) return { keywords: {}, parts: [undefined] };
  if (oneOf && isSame(oneOf, schema.oneOf)) return { keywords: { anyOf }, parts: [] };
  return {
    keywords: { anyOf: anyOf ?? oneOf, oneOf: undefined, discriminator: undefined },
    parts: anyOf && oneOf ? [{ anyOf: oneOf }] : [],
  };
}

/** A condition that has lost a field would match other bodies, so either branch may then apply. */
function restrictCondition(schema: Members, restrict: RestrictHere): Restricted {
  const dropped = { if: undefined, then: undefined, else: undefined };
  if (schema.if === undefined) return { keywords: dropped, parts: [] };
  const [condition, met, unmet] = [schema.if, schema.then ?? {}, schema.else ?? {}].map(restrict);
  if (!isSame(condition, schema.if)) {
    return { keywords: dropped, parts: [eitherOf([everyOf([condition, met]), unmet])] };
  }
  const keywords = {
    then: schema.then && (met ?? NOTHING),
    else: schema.else && (unmet ?? NOTHING),
  };
  return { keywords, parts: [] };
}

/** Returns `undefined` if no permitted value can satisfy them. */
export function restrictCombinations(
  schema: Members,
  place: Place,
  restrict: Restrict,
): Members | undefined {
  const restrictHere: RestrictHere = (each) => restrict(each, place);
  const unions = restrictUnions(schema, restrictHere);
  const condition = restrictCondition(schema, restrictHere);
  const allOf = [...listOf(schema.allOf).map(restrictHere), ...unions.parts, ...condition.parts];
  if (allOf.includes(undefined)) return undefined;
  return {
    ...unions.keywords,
    ...condition.keywords,
    allOf: allOf.length > 0 ? allOf : undefined,
    // A `not` that has lost a field would rule out more than it did.
    not: schema.not && isSame(restrictHere(schema.not), schema.not) ? schema.not : undefined,
  };
}
