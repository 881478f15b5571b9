// An `Access` answers what the held contexts, those given to `for`, may write at one value. `step`
// derives the access to a member from the access to its parent. A value is closed if nothing at or
// inside it is writable.
import { memoize } from '../shape/memoize.js';
import { isIndex, WILDCARD, type Path } from '../shape/paths.js';
import type { DefaultMaker, Layout } from '../table/layout.js';
import { joinRules, type Deny, type Placed } from '../table/rules.js';
import {
  allowsByName,
  covers,
  denyAlso,
  EVERY_KEY,
  isListedField,
  isUniform,
  namesBehindWildcards,
  namesIn,
  stepGrants,
  stepPaths,
  targetsOf,
  type Granted,
  type IsAtStake,
  type Key,
  type Refusal,
} from './grants.js';
import { lookalikeTest } from './lookalikes.js';

/** The rules that apply to one value, with a cache of the accesses to its members. */
export interface Access {
  /**
   * The grants in each state that the record may be in. A write must be permitted in all of them.
   */
  cases: Granted[];
  layout: Layout;
  /** Why the value may not be replaced whole, or `undefined` if it may. */
  refusal: Refusal | undefined;
  /**
   * The values that `to` and `values` list for it. A deny inside the stored value may rule some
   * out.
   */
  listed: unknown[];
  /**
   * The listed values that are permitted without a look at the record. A deny that names a path
   * inside the value rules a listed value out, since writing it could erase that path.
   */
  targets: unknown[];
  /** Whether the items of a list may be added, removed and reordered. */
  mayResize: boolean;
  /** Whether items may be added at the end of a list. `mayResize` implies it. */
  mayAppend: boolean;
  /** The value's entry in `keys`. */
  key: string | undefined;
  /** The value's entry in `defaults`. */
  makeDefault: DefaultMaker | undefined;
  /**
   * Whether a deny or a guard names a path inside. If not, no key needs a check for other
   * spellings.
   */
  protectsMembers: boolean;
  /** Whether every member has this same access, so that `step` can return it. */
  isUniform: boolean;
  /** The accesses to the members that the table names. Input cannot add keys to it. */
  namedSteps: Map<string, Access> | undefined;
  /** The access that all other members share. */
  otherStep: Access | undefined;
  /** A memoized test of whether a key could be read as a denied or guarded one. */
  isLookalike: ((key: string) => boolean) | undefined;
  /** The caches of `isKnownField` and `protectedNames`. */
  knownFields: Set<string> | undefined;
  protectedNames: string[] | undefined;
}

export function commonTargets(cases: Granted[], isAtStake: IsAtStake): unknown[] {
  const refusing = cases.filter(({ refusal }) => refusal);
  const [first = [], ...others] = refusing.map((grants) => targetsOf(grants, isAtStake));
  return [...new Set(first)].filter((target) => others.every((each) => each.includes(target)));
}

export function accessFrom(cases: Granted[], layout: Layout): Access {
  const own = layout.filter(covers);
  const refusing = cases.filter(({ refusal }) => refusal);
  return {
    cases,
    layout,
    refusal: (refusing.find(isClosed) ?? refusing[0])?.refusal,
    listed: commonTargets(cases, () => false),
    targets: commonTargets(cases, ({ isPastWildcard }) => !isPastWildcard),
    mayResize: refusing.every(({ resizes }) =>
      resizes.some((rule) => covers(rule) && !rule.isAppendOnly),
    ),
    mayAppend: refusing.every(({ resizes }) => resizes.some(covers)),
    key: own.find((entry) => entry.key)?.key,
    makeDefault: own.find((entry) => entry.makeDefault)?.makeDefault,
    protectsMembers:
      (refusing.length > 0 && cases.some(({ denies }) => denies.length > 0)) ||
      layout.some((entry) => entry.isGuarded),
    isUniform: layout.length === 0 && cases.every(isUniform),
    namedSteps: undefined,
    otherStep: undefined,
    isLookalike: undefined,
    knownFields: undefined,
    protectedNames: undefined,
  };
}

/** A copy of the access in which nothing is writable, for the given reason. */
function closed({ cases }: Access, refusal: Refusal): Access {
  const emptied = { allows: [], resizes: [], choices: [], refusal };
  return accessFrom(
    cases.map((grants) => ({ ...grants, ...emptied })),
    [],
  );
}

function deniesOf({ cases }: Access): Deny[] {
  return cases.flatMap(({ denies }) => denies);
}

/** Why the stored value may not be replaced by `value`, or `undefined` if it may. */
export function refusalOf(
  access: Access,
  value: unknown,
  targets = access.targets,
): Refusal | undefined {
  return targets.length > 0 && targets.includes(value) ? undefined : access.refusal;
}

export function isAllowedByName(access: Access, key: string): boolean {
  return access.cases.every((grants) => allowsByName(grants, key));
}

/** Whether `append` or `resize` names the member, which shows that it is a list. A `*` does not. */
export function namesList({ cases }: Access, key: string): boolean {
  return joinRules(cases).resizes.some(({ path }) => path.length === 1 && path[0] === key);
}

/** Whether the table shows that the key is a real field: a granting rule or `fields` names it. */
export function isKnownField(access: Access, key: string): boolean {
  access.knownFields ??= new Set(namedKeys(access).filter((name) => isKnownToAll(access, name)));
  return access.knownFields.has(key);
}

function isKnownToAll({ cases }: Access, key: string): boolean {
  return cases.every((grants) => allowsByName(grants, key) || isListedField(grants, key));
}

export function guardsOf({ layout }: Access): Placed[] {
  return layout.filter((entry) => entry.isGuarded);
}

/** Whether a database could read the key as a denied or guarded one. */
export function resemblesDenied(access: Access, key: string): boolean {
  access.isLookalike ??= memoize(lookalikeTest([...deniesOf(access), ...guardsOf(access)]));
  return access.isLookalike(key);
}

/** The keys that have rules of their own. */
export function namedKeys({ cases, layout }: Access): string[] {
  const { allows, denies, resizes, choices } = joinRules(cases);
  const lists = resizes.flatMap(({ objectLists }) => objectLists);
  const all = [...allows, ...denies, ...resizes, ...lists, ...choices, ...layout];
  return [...new Set([...namesIn(all), ...namesBehindWildcards(all)])];
}

/** The names of the members that are denied or guarded, or that contain such a path. */
export function protectedNames(access: Access): string[] {
  if (access.protectedNames) return access.protectedNames;
  // A guard on every member sees each write, and so there is no way round it.
  const guards = guardsOf(access).filter(({ path }) => path.some((key) => key !== WILDCARD));
  const names = namesIn([...(access.refusal ? deniesOf(access) : []), ...guards]);
  return (access.protectedNames = [...new Set(names)]);
}

export function isGuarded({ layout }: Access): boolean {
  return layout.some((entry) => entry.isGuarded && covers(entry));
}

/**
 * Whether the member itself is denied, limited to listed values or guarded, not just a part of it.
 */
export function isDeniedWhole(access: Access, key: string): boolean {
  const inner = step(access, key);
  const isDenied = inner.refusal === 'forbidden' && deniesOf(inner).some(covers);
  return isDenied || isGuarded(inner);
}

/** The indices of a list that a `deny` or `values` names. */
export function protectedIndices(access: Access): number[] {
  const names = access.refusal ? namesIn(deniesOf(access)) : [];
  return names.filter((name) => isIndex(name) && step(access, name).refusal).map(Number);
}

/** Whether nothing is writable at the value or inside it. The types do the same in `IsClosed`. */
export function isClosed({ refusal }: Access | Granted): boolean {
  return refusal !== undefined && refusal !== 'partly-writable';
}

/**
 * The access to an object that a relation leads back to, as `user.profile.user` does. What is
 * denied on the first path stays denied on the second. Its state field and its guarded paths can be
 * written only through the first.
 */
export function withDeniesOf(first: Access, { cases, layout }: Access): Access {
  const reserved = first.layout.filter((entry) => entry.isState ?? entry.isGuarded);
  const borrowed = deniesOf(first).map((deny): Deny => ({ ...deny, isForDetour: true }));
  const guarded = cases.map((grants) =>
    denyAlso(
      { ...grants, denies: [...grants.denies, ...borrowed] },
      // A deny for `values` belongs to an internal context, which the second path's grant may not
      // be inherited through. So it is added to the held contexts directly.
      [...reserved, ...borrowed.filter(({ isForValues }) => isForValues)].map(({ path }) => path),
    ),
  );
  return accessFrom(guarded, layout);
}

function takeStep({ cases, layout }: Access, key: Key): Access {
  return accessFrom(
    cases.map((grants) => stepGrants(grants, key)),
    stepPaths(layout, key),
  );
}

/** The access to one member of a value. The types do the same in `Step`. */
export function step(access: Access, key: string): Access {
  if (key === '__proto__') return closed(access, 'unsafe-key');
  if (access.isUniform) return access;
  access.namedSteps ??= namedSteps(access);
  return access.namedSteps.get(key) ?? unnamedStep(access, key);
}

function namedSteps(access: Access): Map<string, Access> {
  return new Map(namedKeys(access).map((name) => [name, takeStep(access, name)]));
}

function unnamedStep(access: Access, key: string): Access {
  const other = (access.otherStep ??= takeStep(access, WILDCARD));
  return !isClosed(other) && resemblesDenied(access, key) ? takeStep(access, key) : other;
}

/** The access at the end of a list of keys, in which a `*` is a key like any other. */
export function accessAlong(start: Access, keys: Path): Access {
  let access = start;
  for (const key of keys) access = step(access, key);
  return access;
}

/** The access at the end of a path. A `*` in the path gives what is permitted for every key. */
export function accessAt(start: Access, path: Path): Access {
  let access = start;
  for (const key of path) {
    if (key === '') return closed(access, 'forbidden');
    const asksAboutAll = key === WILDCARD && access.refusal === 'partly-writable';
    access = asksAboutAll ? takeStep(access, EVERY_KEY) : step(access, key);
  }
  return access;
}

/** Why the path may not be replaced whole. The types do the same in `IsWhole`. */
export function refusalAt(start: Access, path: Path): Refusal | undefined {
  return accessAt(start, path).refusal;
}
