// A narrowing may rule views out, but it never unlocks one.
import type ts from 'typescript';
import type { Inside } from '../facts/locks.js';
import { isBlank, isObject, partsOf } from '../facts/types.js';
import { dataOf, isRestricted, undraftedCasesOf } from '../facts/views.js';
import { ruledOutByIn } from './in-tests.js';

function viewsBehind(checker: ts.TypeChecker, type: ts.Type, { cases, views }: Inside): ts.Type[] {
  if (isBlank(type)) return views;
  if (!isObject(type)) return [];
  const parts = partsOf(type);
  const within = views.filter((view) => partsOf(view).every((part) => parts.includes(part)));
  if (within.length > 0) return within;
  // A guard that names a view is taken at its word.
  if (isRestricted(type)) return [type];
  return views.filter(
    (view) =>
      dataOf(view) === type || (!cases.includes(type) && checker.isTypeAssignableTo(type, view)),
  );
}

/** Which of the declared views the reference may be, given the type that it has where it stands. */
export function narrowedViews(
  checker: ts.TypeChecker,
  reference: ts.Node,
  declared: Inside,
): ts.Type[] {
  const cases = undraftedCasesOf(checker, checker.getTypeAtLocation(reference));
  if (declared.views.length === 0) return cases.filter(isRestricted);
  const left = new Set(cases.flatMap((type) => viewsBehind(checker, type, declared)));
  if (declared.views.every((view) => left.has(view))) return [...left];
  return [...new Set([...left, ...ruledOutByIn(checker, reference, declared.views)])];
}
