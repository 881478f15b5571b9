// A verdict is about one stored value and one new one. Either may change while a builder is open.
import type { Issue } from '../../../types/input/issue.js';
import { isSame, snapshotsOf } from '../../objects/index.js';
import { isObject } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { storedNow } from '../stored-now.js';
import { questionsOf, type Question } from './questions.js';

/** For each change that the guards were asked about, what it overwrites and what it writes. */
export type Judged = Map<string, unknown[]>;

function overwritten({ before, draft }: Partial<Question>): unknown[] {
  return draft ? storedNow(draft, before).map(([, now]) => now) : [before];
}

export function judgedOf(questions: (Partial<Question> & Partial<Issue>)[]): Judged {
  return new Map(
    questions.map((question) => {
      const { path, code, after } = question;
      const change = JSON.stringify([path, code, isObject(after) || String(after)]);
      const old = overwritten(question);
      return [change, [...old, ...snapshotsOf(old), ...snapshotsOf([after])]];
    }),
  );
}

/** Whether none of the questions is a new one. */
export function isCovered(
  judged: Judged | undefined,
  questions: (Question | Issue)[],
  edit: Edit,
): boolean {
  if (!judged) return false;
  let again: Judged | undefined;
  return [...judgedOf(questions)].every(([change, values]) => {
    const old = judged.get(change);
    // A getter that makes an instance never gives the same value twice.
    const isUnsteady = (at: number): boolean =>
      !isSame(values[at], (again ??= judgedOf(questionsOf(edit))).get(change)?.[at]);
    return old && values.every((value, at) => isSame(value, old[at]) || isUnsteady(at));
  });
}
