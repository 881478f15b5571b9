import { memoize } from '../shape/memoize.js';
import { isIndex, WILDCARD, type Path } from '../shape/paths.js';
import type { DefaultMaker, Layout } from '../table/layout.js';
import { joinRules, type Deny, type Placed } from '../table/rules.js';
import {
  allowsByName,
  covers,
  denyAlso,
  EVERY_KEY,
  isUniform,
  namesBehindWildcards,
  namesIn,
  stepGrants,
  stepPaths,
  targetsOf,
  type Grants,
  type IsAtStake,
  type Key,
  type Refusal,
} from './grants.js';
import { lookalikeTest } from './lookalikes.js';

/** What is left of the table at one value, with the steps taken from it so far. */
export interface Access {
  /** The grants in each state that the record may be in. Only what holds in all of them counts. */
  cases: Grants[];
  layout: Layout;
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal: Refusal | undefined;
  /** The values that `to` and `values` list for it. Which of them it may take depends on what it holds. */
  listed: unknown[];
  /** Those that it may take as far as the table tells: a deny that names its inside stops the others. */
  targets: unknown[];
  /** Whether the items of a list may be added, removed and reordered. */
  mayResize: boolean;
  /** Whether items may be added at the end of a list. `mayResize` implies it. */
  mayAppend: boolean;
  /** The value's entry in `keys`. */
  key: string | undefined;
  /** The value's entry in `defaults`. */
  makeDefault: DefaultMaker | undefined;
  /** Whether a deny or a guard names something inside. Without one, no key is a way round it. */
  protectsMembers: boolean;
  /** Whether nothing inside can differ from the value itself. */
  isUniform: boolean;
  /** Keyed by what the table names, so that input cannot make it grow. */
  namedSteps: Map<string, Access> | undefined;
  /** The step that all other keys share. */
  otherStep: Access | undefined;
  /** Whether a key resembles a denied one, remembered for the keys that were met last. */
  isLookalike: ((key: string) => boolean) | undefined;
}

export function commonTargets(cases: Grants[], isAtStake: IsAtStake): unknown[] {
  const refusing = cases.filter(({ refusal }) => refusal);
  const [first = [], ...others] = refusing.map((grants) => targetsOf(grants, isAtStake));
  return [...new Set(first)].filter((target) => others.every((each) => each.includes(target)));
}

export function accessFrom(cases: Grants[], layout: Layout): Access {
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
      layout.some(({ isGuarded }) => isGuarded),
    isUniform: layout.length === 0 && cases.every(isUniform),
    namedSteps: undefined,
    otherStep: undefined,
    isLookalike: undefined,
  };
}

/** Nothing is writable, at the value or inside it. */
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

/** Why the value may not be replaced by this one; nothing if it may. */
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

/** Whether the table vouches for the key: a rule that grants names it, or `fields` lists it. */
export function isKnownField(access: Access, key: string): boolean {
  return access.cases.every(
    (grants) => allowsByName(grants, key) || grants.allows.some(({ only }) => only?.has(key)),
  );
}

function guardsOf({ layout }: Access): Placed[] {
  return layout.filter(({ isGuarded }) => isGuarded);
}

/** Whether the key could be read as one that is denied, or that a guard watches. */
export function resemblesDenied(access: Access, key: string): boolean {
  access.isLookalike ??= memoize(lookalikeTest([...deniesOf(access), ...guardsOf(access)]));
  return access.isLookalike(key);
}

/** The keys that have rules of their own. */
export function namedKeys({ cases, layout }: Access): string[] {
  const { allows, denies, resizes, choices } = joinRules(cases);
  const all = [...allows, ...denies, ...resizes, ...choices, ...layout];
  return [...new Set([...namesIn(all), ...namesBehindWildcards(all)])];
}

/** The members that are denied or guarded, or that have something of the kind inside. */
export function deniedNames(access: Access): string[] {
  return namesIn([...(access.refusal ? deniesOf(access) : []), ...guardsOf(access)]);
}

/** Whether a write under another name would get round the member's deny, value list or guard. */
export function isDeniedWhole(access: Access, key: string): boolean {
  const inner = step(access, key);
  return inner.refusal === 'forbidden' || guardsOf(inner).some(covers);
}

/** The positions of a list that a `deny` or `values` singles out. */
export function protectedIndices(access: Access): number[] {
  const names = access.refusal ? namesIn(deniesOf(access)) : [];
  return names.filter((name) => isIndex(name) && step(access, name).refusal).map(Number);
}

/** Whether nothing at all is writable from here on. Twin of `IsClosed`. */
export function isClosed({ refusal }: Access | Grants): boolean {
  return refusal !== undefined && refusal !== 'partly-writable';
}

/**
 * For an object that is reached by two paths. What is denied on the first stays so on the second,
 * and its state and its guarded paths change by the first alone.
 */
export function withDeniesOf(first: Access, { cases, layout }: Access): Access {
  const reserved = first.layout.filter(({ isState, isGuarded }) => isState ?? isGuarded);
  const borrowed = deniesOf(first).map((deny): Deny => ({ ...deny, isForDetour: true }));
  const guarded = cases.map((grants) =>
    denyAlso(
      { ...grants, denies: [...grants.denies, ...borrowed] },
      // A layer for `values` may not lie between the second path's grant and the held context.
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

/** The access to one member of a value. Twin of `Step`. */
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

/** The access at the end of a path, in which a `*` asks about every key. */
export function accessAt(start: Access, path: Path): Access {
  let access = start;
  for (const key of path) {
    if (key === '') return closed(access, 'forbidden');
    const asksAboutAll = key === WILDCARD && access.refusal === 'partly-writable';
    access = asksAboutAll ? takeStep(access, EVERY_KEY) : step(access, key);
  }
  return access;
}

/** Why the path may not be replaced whole. Twin of `IsWhole`. */
export function refusalAt(start: Access, path: Path): Refusal | undefined {
  return accessAt(start, path).refusal;
}
