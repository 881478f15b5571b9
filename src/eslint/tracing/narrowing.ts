// Narrowing can exclude some views from a union. It can also bring back the model's type, as
// `instanceof` does, but the value is then still treated as a view.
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
  // A type guard that narrows to a view is trusted.
  if (isRestricted(type)) return [type];
  return views.filter(
    (view) =>
      dataOf(view) === type || (!cases.includes(type) && checker.isTypeAssignableTo(type, view)),
  );
}

/** Which of its declared views the reference may still be, given its narrowed type. */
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
