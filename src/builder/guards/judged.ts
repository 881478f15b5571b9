// A verdict is about one stored value and one new one. Either may change while a builder is open.
import type { Issue } from '../../../types/input/issue.js';
import { isSame, snapshotsOf } from '../../objects/index.js';
import { isObject } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { storedNow } from '../stored-now.js';
import { questionsOf, type Question } from './questions.js';

export interface Judged {
  /** For each change that the guards were asked about, what it overwrites and what it writes. */
  changes: Map<string, unknown[]>;
  /** Whether private fields were read too. Their getters may load, so only `verify` runs them. */
  runsGetters: boolean;
}

function overwritten({ before, draft }: Partial<Question>): unknown[] {
  return draft ? storedNow(draft, before).map(([, now]) => now) : [before];
}

export function judgedOf(
  questions: (Partial<Question> & Partial<Issue>)[],
  { runsGetters }: Pick<Judged, 'runsGetters'>,
): Judged {
  const changes = questions.map((question): [string, unknown[]] => {
    const { path, code, after } = question;
    const change = JSON.stringify([path, code, isObject(after) || String(after)]);
    const old = overwritten(question);
    const snapshots = [old, [after]].flatMap((values) => snapshotsOf(values, runsGetters));
    return [change, [...old, ...snapshots]];
  });
  return { changes: new Map(changes), runsGetters };
}

/** Whether none of the questions is a new one. */
export function isCovered(
  judged: Judged | undefined,
  questions: (Question | Issue)[],
  edit: Edit,
): boolean {
  if (!judged) return false;
  let again: Judged | undefined;
  return [...judgedOf(questions, judged).changes].every(([change, values]) => {
    const old = judged.changes.get(change);
    // A getter that makes an instance never gives the same value twice.
    const isUnsteady = (at: number): boolean =>
      !isSame(
        values[at],
        (again ??= judgedOf(questionsOf(edit), judged)).changes.get(change)?.[at],
      );
    return old && values.every((value, at) => isSame(value, old[at]) || isUnsteady(at));
  });
}
