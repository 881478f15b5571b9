// Asking the guards, at once or one after the other.
import type { Issue } from '../../../types/input/issue.js';
import { refusedByGuard } from '../../input/issues.js';
import { disarm } from '../../objects/index.js';
import { quote } from '../../shape/paths.js';
import { isThenable, kindOf } from '../../shape/values.js';
import type { Guard } from '../../table/table.js';
import type { Edit } from '../edit.js';
import type { Question } from './questions.js';

function needsVerify({ path }: Guard): TypeError {
  return new TypeError(
    `The guard of ${quote(path)} is asynchronous. Await verify() after the last change to the builder or its record.`,
  );
}

function ask(question: Question | Issue): unknown {
  if ('code' in question) return false;
  const { judge } = question.guard;
  return judge(question.change);
}

function refusalsOf(questions: (Question | Issue)[], verdicts: unknown[]): Issue[] {
  const issues = questions.flatMap((question, index) => {
    const verdict = verdicts[index];
    if ('code' in question) return question;
    const words = (typeof verdict === 'string' && verdict) || question.guard.sentence;
    return verdict === true ? [] : refusedByGuard(words, question.path);
  });
  // Several guards may say the same of one place.
  return [...new Map(issues.map((each) => [JSON.stringify(each), each])).values()];
}

export function refusalsAtOnce(questions: (Question | Issue)[], { guards }: Edit): Issue[] {
  // Even where it would not run, so that a missing `verify` shows in the first test.
  const waiting = guards.find(({ judge }) => kindOf(judge) === 'AsyncFunction');
  if (waiting) throw needsVerify(waiting);
  const verdicts = questions.map((question) => {
    const verdict = ask(question);
    if (!isThenable(verdict)) return verdict;
    disarm(verdict);
    throw needsVerify((question as Question).guard);
  });
  return refusalsOf(questions, verdicts);
}

export async function awaitRefusals(questions: (Question | Issue)[]): Promise<Issue[]> {
  const verdicts: unknown[] = [];
  for (const question of questions) verdicts.push(await ask(question));
  return refusalsOf(questions, verdicts);
}
