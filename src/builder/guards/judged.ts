// A verdict is about one stored value. It is not good for another, if the record changes meanwhile.
import type { Issue } from '../../../types/input/issue.js';
import { isSame } from '../../objects/index.js';
import { isData, shallowCopy } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { questionsOf, type Question } from './questions.js';

/** The stored value at each place that the guards were asked about. */
export type Judged = Map<string, unknown>;

export function judgedOf(questions: (Question | Issue)[]): Judged {
  return new Map(
    questions.map(({ path, before, after, code }: Partial<Question & Issue>) => [
      // A removed item may have the index of one that stays.
      JSON.stringify([path, code, after === undefined]),
      isData(before) ? shallowCopy(before) : before,
    ]),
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
  return [...judgedOf(questions)].every(
    ([place, before]) =>
      judged.has(place) &&
      // A getter that makes an instance never gives the same value twice.
      (isSame(before, judged.get(place)) ||
        !isSame(before, (again ??= judgedOf(questionsOf(edit))).get(place))),
  );
}
