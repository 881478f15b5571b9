// A verdict is about one stored value and one new one. Either may change while a builder is open.
import type { Issue } from '../../../types/input/issue.js';
import { isSame } from '../../objects/index.js';
import { isData, isObject, kindOf, shallowCopy } from '../../shape/values.js';
import type { Edit } from '../edit.js';
import { storedNow } from '../stored-now.js';
import { questionsOf, type Question } from './questions.js';

/** For each change that the guards were asked about, what it overwrites and what it writes. */
export type Judged = Map<string, unknown[]>;

function overwritten({ before, draft }: Partial<Question>): unknown[] {
  return draft ? storedNow(draft, before).map(([, now]) => now) : [before];
}

/** The value and each object inside it, since whoever handed it in may still hold them. */
function objectsIn(value: unknown): unknown[] {
  const objects = new Set([value].filter(isObject));
  for (const object of objects) {
    if (isData(object))
      for (const inner of Object.values(object).filter(isObject)) objects.add(inner);
  }
  return [...objects];
}

function snapshotOf(value: unknown): unknown {
  if (isData(value)) return shallowCopy(value);
  return kindOf(value) === 'Date' ? new Date(Number(value)) : value;
}

export function judgedOf(questions: (Partial<Question> & Partial<Issue>)[]): Judged {
  return new Map(
    questions.map((question) => {
      const { path, code, after } = question;
      const change = JSON.stringify([path, code, isObject(after) || String(after)]);
      return [change, [...overwritten(question), ...objectsIn(after)].map(snapshotOf)];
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
