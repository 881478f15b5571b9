// A verdict is about one stored value. It is not good for another, if the record changes meanwhile.
import type { Issue } from '../../../types/input/issue.js';
import { isSame } from '../../objects/index.js';
import { isData, isObject, shallowCopy } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { storedNow } from '../stored-now.js';
import { questionsOf, type Question } from './questions.js';

/** For each change that the guards were asked about, the stored values that it overwrites. */
export type Judged = Map<string, unknown[]>;

function overwritten({ before, draft }: Partial<Question>): unknown[] {
  const values = draft ? storedNow(draft, before).map(([, now]) => now) : [before];
  return values.map((value) => (isData(value) ? shallowCopy(value) : value));
}

export function judgedOf(questions: (Partial<Question> & Partial<Issue>)[]): Judged {
  return new Map(
    questions.map((question) => {
      const { path, code, after } = question;
      const change = JSON.stringify([path, code, isObject(after) || String(after)]);
      return [change, overwritten(question)];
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
