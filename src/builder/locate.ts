// What in the source can stand in the way of a write that the table permits.
import type { Issue } from '../../types/input/issue.js';
import { deniedNames, isAllowedByName, isDeniedWhole, refusalOf } from '../access/access.js';
import { issue, issueFor, refused } from '../input/issues.js';
import { isInstance, isMergeTarget, isOpaque } from '../shape/instances.js';
import { isCollection, isEntity, looksPrivate, memberKind } from '../shape/libraries.js';
import { descriptorOf } from '../shape/members.js';
import { fold } from '../shape/spelling.js';
import { hasIndex, isData, isObject, isPlain, type Members } from '../shape/values.js';
import { enter, type Draft } from './draft.js';
import { isBehindGetter, read } from './fields.js';

export type Located = { ok: true; draft: Draft } | { ok: false; issue: Issue };

function hasPlaceFor({ current, parent }: Draft, key: string): boolean {
  if (Array.isArray(current)) return hasIndex(current, key);
  return !parent || isPlain(current) || (isMergeTarget(current) && !isOpaque(current));
}

/** Plain data, such as `this.props`, from which getters serve the fields, a denied one among them. */
function isBackingStore(parent: Draft, key: string): boolean {
  const store: unknown = isInstance(parent.current) && descriptorOf(parent.current, key)?.value;
  const isServed = (name: string): boolean => isBehindGetter(parent, name);
  return (
    isPlain(store) &&
    deniedNames(parent.access).some(isServed) &&
    Object.keys(store).some((name) => isServed(name) && Object.is(store[name], read(parent, name)))
  );
}

/** A member that is no field of the record, or that could write a denied one. */
function isSideDoor(parent: Draft, key: string): boolean {
  // In plain data, only a store has members of its own, and their names say so.
  if (Array.isArray(parent.current) || (isPlain(parent.current) && !looksPrivate(key)))
    return false;
  const kind = memberKind(parent.current as Members, key);
  if (kind === 'virtual') return deniedNames(parent.access).length > 0;
  return kind === undefined ? isBackingStore(parent, key) : kind === 'internal';
}

/** An inherited function is a method. An own one gives way to another, or where `allow` names it. */
function mayReplaceFunction(parent: Draft, key: string, value: unknown): boolean {
  const object = parent.current as Members;
  const isField = Object.hasOwn(object, key) || isData(object);
  return isField && (typeof value === 'function' || isAllowedByName(parent.access, key));
}

/** The draft that a write of `value` at `path` goes to or through. Twin of `Enter`. */
export function locate(parent: Draft, key: string, value: unknown, path: string[]): Located {
  if (!hasPlaceFor(parent, key)) {
    const isWholeOnly = isObject(parent.current) && !Array.isArray(parent.current);
    return {
      ok: false,
      issue: isWholeOnly ? issueFor('wholeOnly', path) : issue('absent-parent', path),
    };
  }
  if (isSideDoor(parent, key) && !isAllowedByName(parent.access, key)) {
    return { ok: false, issue: issue('unsafe-key', path) };
  }
  const draft = enter(parent, key);
  const isMethod = typeof draft.current === 'function' && !mayReplaceFunction(parent, key, value);
  return isMethod ? { ok: false, issue: issue('unsafe-key', path) } : { ok: true, draft };
}

/** On an entity, `owner` and `ownerId` are one column. */
function isOtherNameOfDenied(parent: Draft, key: string): boolean {
  const isPair = (name: string): boolean =>
    fold(name) === `${fold(key)}id` || fold(key) === `${fold(name)}id`;
  return (
    !isAllowedByName(parent.access, key) &&
    deniedNames(parent.access).some((name) => isPair(name) && isDeniedWhole(parent.access, name))
  );
}

export function isAssociation({ parent, key }: Draft): boolean {
  return isInstance(parent?.current) && memberKind(parent.current, key) === 'association';
}

/** Only another collection, or a list of entities, can take the place of a collection. */
function breaksCollection(stored: unknown, value: unknown): boolean {
  if (!isCollection(stored)) return false;
  return Array.isArray(value) ? !value.every(isEntity) : !isCollection(value);
}

/** Why a located value may not be replaced; nothing if it may. */
export function obstacleToReplacing(
  draft: Draft,
  value: unknown,
  path: string[],
): Issue | undefined {
  const refusal = refusalOf(draft.access, value);
  if (refusal) return refused(refusal, draft.access.targets, path);
  if (breaksCollection(draft.current, value)) return issueFor('association', path);
  if (!isInstance(draft.parent?.current)) return undefined;
  if (isAssociation(draft)) return issueFor('association', path);
  return isOtherNameOfDenied(draft.parent, draft.key) ? issue('lookalike-key', path) : undefined;
}
