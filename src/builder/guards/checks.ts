// Works out which guards to call. It compares the record with the result, so it does not matter
// which method made a change.
import type { Issue } from '../../../types/input/issue.js';
import { guardsOf, isAllowedByName, resemblesDenied } from '../../access/access.js';
import { isLookalike } from '../../access/lookalikes.js';
import { issue, issueFor } from '../../input/issues.js';
import { isSame, read, standInFor } from '../../objects/index.js';
import { WILDCARD, type Path } from '../../shape/paths.js';
import { isObject } from '../../shape/values.js';
import type { GuardEntry } from '../../table/table.js';
import { noteSuperseded } from '../change-detection/repeats.js';
import type { Draft } from '../draft.js';
import type { Edit } from '../edit.js';
import { valueAfter } from '../results/build.js';
import { isChanged, membersAt, placesAt, touchedKeys, type Place } from './places.js';

/** One call of one guard, for a place that has changed. */
export interface GuardCall extends Omit<Place, 'access'> {
  kind: 'call';
  guard: GuardEntry;
  /** The guard's argument. */
  change: object;
}

/**
 * A write is refused outright where it could change a guarded value without the guard seeing it.
 */
export type Check = GuardCall | { kind: 'refusal'; issue: Issue };

function refusal(found: Issue): Check {
  return { kind: 'refusal', issue: found };
}

/**
 * For the path of each object, its changed members that a database might take for another member.
 */
type Suspects = Map<string, Place[]>;

/** Many guards may pass through one object, so its members are searched once for all of them. */
function suspectsIn(place: Place, known: Suspects): Place[] {
  const name = JSON.stringify(place.path);
  const suspects =
    known.get(name) ??
    membersAt(
      place,
      touchedKeys(place).filter((key) => resemblesDenied(place.access, key)),
    ).filter((member) => member.after !== undefined && isChanged(member));
  known.set(name, suspects);
  return suspects;
}

/** Writes that a database could take for the guarded path, and that the guard would not see. */
function otherSpellings(place: Place, rest: Path, known: Suspects): Check[] {
  const { after, access } = place;
  if (!isObject(after) || Array.isArray(after) || rest.every((key) => key === WILDCARD)) return [];
  return suspectsIn(place, known).flatMap(({ path }) => {
    const key = path.at(-1) as string;
    const isOtherSpelling =
      !isAllowedByName(access, key) &&
      guardsOf(access).some((guard) => guard.path[0] === rest[0] && isLookalike(key, guard));
    return isOtherSpelling ? refusal(issue('lookalike-key', path)) : [];
  });
}

/**
 * A field that the record lacks may be a relation that was not loaded. A new list or a `null` would
 * then change rows that the guard never sees. A default says that absent means empty.
 */
function mayHideGuarded({ before, after, access }: Place, next: string | undefined): boolean {
  const replacesAll = next === WILDCARD || (next !== undefined && !isObject(after));
  return replacesAll && before === undefined && after !== undefined && !access.makeDefault;
}

/** Whether `apply` would write it, going by what the record has now. */
function differsFromRecord(member: Draft, after: unknown): boolean {
  return !member.isSuperseded && !isSame(read(member.parent as Draft, member.key), after);
}

/**
 * The guard calls for the pending writes, and a refusal for each write that a guard could not
 * check.
 */
export function checksOf({ root, guards, actor, isNew }: Edit): Check[] {
  if (guards.length === 0) return [];
  noteSuperseded(root);
  const record = root.before;
  const result = valueAfter(root, standInFor, differsFromRecord);
  const top = { path: [], before: record, after: result, access: root.access, draft: root };
  const suspects: Suspects = new Map();

  const checksFrom = (place: Place, guard: GuardEntry, rest: Path): Check[] => {
    const [segment, ...tail] = rest;
    if (segment !== undefined) {
      const isStoredField = !isNew && segment !== WILDCARD && isObject(place.before);
      const inside = placesAt(place, segment).flatMap((inner) =>
        isStoredField && mayHideGuarded(inner, tail[0])
          ? refusal(issueFor('notLoaded', inner.path))
          : checksFrom(inner, guard, tail),
      );
      return [...otherSpellings(place, rest, suspects), ...inside];
    }
    if (!isChanged(place)) return [];
    const { before, after, path, draft } = place;
    // The guard gets a copy of the path, so that it cannot change the path of the issue.
    const change = { before, after, record, result, actor, isNew, path: [...path] };
    return [{ kind: 'call', guard, change, path, before, after, draft }];
  };

  return guards.flatMap((guard) => checksFrom(top, guard, guard.path));
}
