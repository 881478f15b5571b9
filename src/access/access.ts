import { WILDCARD, type Path } from '../shape/paths.js';
import {
  allowsByName,
  covers,
  grantsOf,
  EVERY_KEY,
  stepGrants,
  type Grants,
  type Refusal,
} from './grants.js';
import { isLookalike } from './lookalikes.js';

/** What is left of the table at one value, with the steps taken from it so far. */
export interface Access {
  grants: Grants;
  /** Why the value may not be replaced whole; nothing if it may. */
  refusal: Refusal | undefined;
  /** Whether nothing inside can differ from the value itself. */
  isUniform: boolean;
  /** Keyed by what the table names, so that input cannot make it grow. */
  namedSteps: Map<string, Access> | undefined;
  /** The step that all other keys share. */
  otherStep: Access | undefined;
}

export function accessFrom(grants: Grants): Access {
  const { allows, refusal } = grants;
  const isUniform = refusal !== 'partly-writable' && allows.every(covers);
  return { grants, refusal, isUniform, namedSteps: undefined, otherStep: undefined };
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

/** For an object that is reached by two paths: what is denied on the first stays so on the second. */
export function withDeniesOf(first: Access, { grants }: Access): Access {
  const denies = [...grants.denies, ...first.grants.denies];
  return accessFrom(grantsOf(grants.lineage, grants.allows, denies));
}

/** The access to one member of a value. Twin of `Step`. */
export function step(access: Access, key: string): Access {
  if (key === '__proto__') return { ...access, refusal: 'unsafe-key', isUniform: true };
  if (access.isUniform) return access;
  access.namedSteps ??= namedSteps(access.grants);
  return access.namedSteps.get(key) ?? unnamedStep(access, key);
}

function namedSteps(grants: Grants): Map<string, Access> {
  const names = new Set([...grants.allows, ...grants.denies].flatMap(({ path }) => path[0] ?? []));
  return new Map([...names].map((name) => [name, accessFrom(stepGrants(grants, name))]));
}

function unnamedStep(access: Access, key: string): Access {
  const other = (access.otherStep ??= accessFrom(stepGrants(access.grants, WILDCARD)));
  const isSuspect = other.refusal !== 'forbidden' && resemblesDenied(access, key);
  return isSuspect ? accessFrom(stepGrants(access.grants, key)) : other;
}

/** Why the path may not be replaced whole. A `*` asks about every key. Twin of `IsWhole`. */
export function refusalAt(start: Access, path: Path): Refusal | undefined {
  let access = start;
  for (const key of path) {
    if (key === '') return 'forbidden';
    const asksAboutAll = key === WILDCARD && access.refusal === 'partly-writable';
    access = asksAboutAll ? accessFrom(stepGrants(access.grants, EVERY_KEY)) : step(access, key);
  }
  return access.refusal;
}
