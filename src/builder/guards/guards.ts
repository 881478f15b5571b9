// Guards judge the difference between the record and the result, so no route gets round them.
import type { Issue, IssueCode } from '../../../types/input/issue.js';
import { isAllowedByName } from '../../access/access.js';
import { isLookalike } from '../../access/lookalikes.js';
import { issue, issueFor, refusedByGuard } from '../../input/issues.js';
import { disarm, refusalWithoutRecord, standInFor } from '../../objects/index.js';
import { quote, WILDCARD, type Path } from '../../shape/paths.js';
import { isObject, isThenable } from '../../shape/values.js';
import type { Guard } from '../../table/table.js';
import type { Edit } from '../edit.js';
import { valueAfter } from '../results/build.js';
import { isChanged, membersAt, placesAt, touchedKeys, type Place } from './places.js';

/** Writes that a database could take for the guarded path, and that the guard would not see. */
function otherSpellings(place: Place, rest: Path): Issue[] {
  if (Array.isArray(place.after) || rest.every((segment) => segment === WILDCARD)) return [];
  const rule = place.path.length > 0 ? { path: rest, isNested: true as const } : { path: rest };
  const refusalAt = ({ path, after, draft }: Place): IssueCode | undefined => {
    const key = path.at(-1) as string;
    if (isLookalike(key, rule) && !isAllowedByName(place.access, key)) return 'lookalike-key';
    // What has a draft was judged beside the record when it was written.
    return draft ? undefined : refusalWithoutRecord(place.access, key, after);
  };
  return membersAt(place, touchedKeys(place)).flatMap((member) => {
    const code = member.after === undefined ? undefined : refusalAt(member);
    return code && isChanged(member) ? issue(code, member.path) : [];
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

function verdictOf({ path, judge }: Guard, change: object): unknown {
  const verdict = judge(change);
  if (!isThenable(verdict)) return verdict;
  disarm(verdict);
  throw new TypeError(
    `The guard of ${quote(path)} returned a promise. Load what it needs first, and put that into the actor.`,
  );
}

export function refusalsOfGuards({ root, guards, actor, isNew }: Edit): Issue[] {
  const [record, result] = [root.before, valueAfter(root, standInFor)];

  const judgeFrom = (place: Place, guard: Guard, rest: Path): Issue[] => {
    const [segment, ...tail] = rest;
    if (segment !== undefined) {
      const isStoredField = !isNew && segment !== WILDCARD && isObject(place.before);
      const inside = placesAt(place, segment).flatMap((inner) =>
        isStoredField && mayHideGuarded(inner, tail[0])
          ? issueFor('notLoaded', inner.path)
          : judgeFrom(inner, guard, tail),
      );
      return [...otherSpellings(place, rest), ...inside];
    }
    if (!isChanged(place)) return [];
    const { before, after, path } = place;
    const verdict = verdictOf(guard, { before, after, record, result, actor });
    return verdict === true ? [] : [refusedByGuard(verdict, path)];
  };

  const top = { path: [], before: record, after: result, access: root.access, draft: root };
  const issues = guards.flatMap((guard) => judgeFrom(top, guard, guard.path));
  // Several guards may say the same of one place.
  return [...new Map(issues.map((each) => [JSON.stringify(each), each])).values()];
}
