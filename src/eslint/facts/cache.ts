import type ts from 'typescript';

type Question<Subject, Answer> = (checker: ts.TypeChecker, subject: Subject) => Answer;

/**
 * Caches the answers for each type checker. An editor keeps a file's nodes while other files
 * change, so an answer that was cached by node alone could be out of date.
 */
export function cached<Subject extends ts.Node, Answer extends object>(
  ask: Question<Subject, Answer>,
): Question<Subject, Answer> {
  const answers = new WeakMap<ts.TypeChecker, Map<Subject, Answer>>();
  return (checker, subject) => {
    const known = answers.get(checker) ?? new Map<Subject, Answer>();
    answers.set(checker, known);
    const answer = known.get(subject) ?? ask(checker, subject);
    known.set(subject, answer);
    return answer;
  };
}
