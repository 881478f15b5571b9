import { memoize } from '../shape/memoize.js';
import { WILDCARD, type Path } from '../shape/paths.js';
import type { Layout } from '../table/layout.js';
import { joinRules, type Rule } from '../table/rules.js';
import {
  allowsByName,
  covers,
  denyAlso,
  EVERY_KEY,
  isUniform,
  namesIn,
  stepGrants,
  stepPaths,
  targetsOf,
  type Grants,
  type Key,
  type Refusal,
} from './grants.js';
import { isLookalike } from './lookalikes.js';

/** What is left of the table at one value, with the steps taken from it so far. */
export interface Access {
  /** The grants in each state that the record may be in. Only what holds in all of them counts. */
  cases: Grants[];
  layout: Layout;
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal: Refusal | undefined;
  /** The values that it may take in spite of the refusal. Only the state field has any. */
  targets: unknown[];
  /** Whether the items of a list may be added, removed and reordered. */
  mayResize: boolean;
  /** The value's entry in `keys`. */
  key: string | undefined;
  /** The value's entry in `defaults`. */
  makeDefault: (() => unknown) | undefined;
  /** Whether nothing inside can differ from the value itself. */
  isUniform: boolean;
  /** Keyed by what the table names, so that input cannot make it grow. */
  namedSteps: Map<string, Access> | undefined;
  /** The step that all other keys share. */
  otherStep: Access | undefined;
  /** Whether a key resembles a denied one, remembered for the keys that were met last. */
  isLookalike: ((key: string) => boolean) | undefined;
}

function commonTargets(refusing: Grants[]): unknown[] {
  const [first = [], ...others] = refusing.map(targetsOf);
  return [...new Set(first)].filter((target) => others.every((each) => each.includes(target)));
}

export function accessFrom(cases: Grants[], layout: Layout): Access {
  const own = layout.filter(covers);
  const refusing = cases.filter(({ refusal }) => refusal);
  return {
    cases,
    layout,
    refusal: (refusing.find(isClosed) ?? refusing[0])?.refusal,
    targets: commonTargets(refusing),
    mayResize: refusing.every(({ resizes }) => resizes.some(covers)),
    key: own.find((entry) => entry.key)?.key,
    makeDefault: own.find((entry) => entry.makeDefault)?.makeDefault,
    isUniform: layout.length === 0 && cases.every(isUniform),
    namedSteps: undefined,
    otherStep: undefined,
    isLookalike: undefined,
  };
}

/** Nothing is writable, at the value or inside it. */
function closed({ cases }: Access, refusal: Refusal): Access {
  const emptied = { allows: [], resizes: [], transitions: [], refusal };
  return accessFrom(
    cases.map((grants) => ({ ...grants, ...emptied })),
    [],
  );
}

function deniesOf({ cases }: Access): Rule[] {
  return cases.flatMap(({ denies }) => denies);
}

/** Why the value may not be replaced by this one; nothing if it may. */
export function refusalOf({ refusal, targets }: Access, value: unknown): Refusal | undefined {
  return targets.length > 0 && targets.includes(value) ? undefined : refusal;
}

export function isAllowedByName(access: Access, key: string): boolean {
  return access.cases.every((grants) => allowsByName(grants, key));
}

function lookalikeTest(denies: Rule[]): (key: string) => boolean {
  return memoize((key) => denies.some(({ path }) => isLookalike(key, path)));
}

export function resemblesDenied(access: Access, key: string): boolean {
  return (access.isLookalike ??= lookalikeTest(deniesOf(access)))(key);
}

/** The keys that have rules of their own. */
export function namedKeys({ cases, layout }: Access): string[] {
  const { allows, denies, resizes } = joinRules(cases);
  return [...new Set(namesIn([...allows, ...denies, ...resizes, ...layout]))];
}

/** The members that are denied, or that have something denied inside. */
export function deniedNames(access: Access): string[] {
  return access.refusal ? namesIn(deniesOf(access)) : [];
}

export function isDeniedWhole(access: Access, key: string): boolean {
  return step(access, key).refusal === 'forbidden';
}

/** Whether nothing at all is writable from here on. Twin of `IsClosed`. */
export function isClosed({ refusal }: Access | Grants): boolean {
  return refusal !== undefined && refusal !== 'partly-writable';
}

/**
 * For an object that is reached by two paths. What is denied on the first stays so on the second,
 * and its state changes by the first alone.
 */
export function withDeniesOf(first: Access, { cases, layout }: Access): Access {
  const statePaths = first.layout.filter(({ isState }) => isState).map(({ path }) => path);
  const guarded = cases.map((grants) =>
    denyAlso({ ...grants, denies: [...grants.denies, ...deniesOf(first)] }, statePaths),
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
