import { WILDCARD, type Path } from '../shape/paths.js';
import type { Layout } from '../table/layout.js';
import {
  allowsByName,
  covers,
  EVERY_KEY,
  grantsOf,
  isUniform,
  namesIn,
  stepGrants,
  stepPaths,
  type Grants,
  type Key,
  type Refusal,
} from './grants.js';
import { isLookalike } from './lookalikes.js';

/** What is left of the table at one value, with the steps taken from it so far. */
export interface Access {
  grants: Grants;
  layout: Layout;
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal: Refusal | undefined;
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
}

export function accessFrom(grants: Grants, layout: Layout): Access {
  const own = layout.filter(covers);
  return {
    grants,
    layout,
    refusal: grants.refusal,
    mayResize: !grants.refusal || grants.resizes.some(covers),
    key: own.find((entry) => entry.key)?.key,
    makeDefault: own.find((entry) => entry.makeDefault)?.makeDefault,
    isUniform: layout.length === 0 && isUniform(grants),
    namedSteps: undefined,
    otherStep: undefined,
  };
}

/** Nothing is writable, at the value or inside it. */
function closed({ grants }: Access, refusal: Refusal): Access {
  return accessFrom({ ...grants, allows: [], resizes: [], refusal }, []);
}

export function isAllowedByName(access: Access, key: string): boolean {
  return allowsByName(access.grants, key);
}

export function resemblesDenied(access: Access, key: string): boolean {
  return access.grants.denies.some((rule) => isLookalike(key, rule.path));
}

/** The members that are denied, or that have something denied inside. */
export function deniedNames({ grants, refusal }: Access): string[] {
  return refusal ? grants.denies.flatMap(({ path }) => path[0] ?? []) : [];
}

export function isDeniedWhole(access: Access, key: string): boolean {
  return step(access, key).refusal === 'forbidden';
}

/** Whether nothing at all is writable from here on. Twin of `IsClosed`. */
export function isClosed({ refusal }: Access): boolean {
  return refusal !== undefined && refusal !== 'partly-writable';
}

/** For an object that is reached by two paths: what is denied on the first stays so on the second. */
export function withDeniesOf(first: Access, { grants, layout }: Access): Access {
  const denies = [...grants.denies, ...first.grants.denies];
  return accessFrom(grantsOf({ ...grants, denies }), layout);
}

function takeStep({ grants, layout }: Access, key: Key): Access {
  return accessFrom(stepGrants(grants, key), stepPaths(layout, key));
}

/** The access to one member of a value. Twin of `Step`. */
export function step(access: Access, key: string): Access {
  if (key === '__proto__') return closed(access, 'unsafe-key');
  if (access.isUniform) return access;
  access.namedSteps ??= namedSteps(access);
  return access.namedSteps.get(key) ?? unnamedStep(access, key);
}

function namedSteps(access: Access): Map<string, Access> {
  const { allows, denies, resizes } = access.grants;
  const names = namesIn([...allows, ...denies, ...resizes, ...access.layout]);
  return new Map([...new Set(names)].map((name) => [name, takeStep(access, name)]));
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
