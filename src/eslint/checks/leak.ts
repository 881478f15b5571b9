// A leak is a field or method that a view locks, but that is usable on the type to which the view
// is assigned. This file finds one at a single level, and chooses its message.
import ts from 'typescript';
import { isReadonly } from '../facts/internals.js';
import { indexesAt } from '../facts/keys.js';
import { hides, lockedFieldAt, withholds } from '../facts/locks.js';
import { casesOf, fieldsOf, isObject, isPublic } from '../facts/types.js';
import { isUnclassified } from '../facts/views.js';
import type { Finding } from '../messages.js';

export interface Leak {
  /** The path from the outermost view to the field or method. */
  path: string[];
  kind: 'field' | 'mutator' | 'unclassified';
  /** The view, or the object inside a view, that locks it. */
  view: ts.Type;
  /** The type on which it can be written or called. */
  target: ts.Type;
}

function writableField(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
  fields: ts.Symbol[],
): string | undefined {
  const patterns = checker.getIndexInfosOfType(target).filter((index) => !index.isReadonly);
  const names = fields
    .filter((field) => !isReadonly(field))
    .map(({ name }) => name)
    // A function that takes `{ length: number }` only wants the size of a list, and will not write
    // it.
    .filter(
      (name) => name !== 'length' || !view.getNumberIndexType() || target.getNumberIndexType(),
    )
    // A field that only the target has is not locked by the view.
    .filter(
      (name) =>
        view.getProperty(name) ?? (hides(view, name) || indexesAt(checker, view, name).length > 0),
    );
  return [...patterns.map(({ keyType }) => keyType), ...names]
    .map((key) => lockedFieldAt(checker, view, key))
    .find((field) => field !== undefined);
}

const withheldMethod = (
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): string | undefined =>
  target
    .getProperties()
    .filter(isPublic)
    .find(({ name }) => withholds(checker, view, name))?.name;

/** One that returns nothing comes first, since it is the likeliest to mutate. */
function unclassifiedMethod(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): string | undefined {
  const signaturesOf = (method: ts.Symbol): readonly ts.Signature[] =>
    checker.getNonNullableType(checker.getTypeOfSymbol(method)).getCallSignatures();
  const returnsNothing = (method: ts.Symbol): boolean =>
    signaturesOf(method).some((each) => each.getReturnType().flags & ts.TypeFlags.Void);
  const methods = target
    .getProperties()
    .filter((each) => isUnclassified(checker, view, each.name) && signaturesOf(each).length > 0)
    .filter(({ name }) => !isUnclassified(checker, target, name));
  return (methods.find(returnsNothing) ?? methods[0])?.name;
}

/**
 * Finds a leak among the view's own members, without looking into nested objects. A private field
 * comes last, since a public member tells the reader more.
 */
export function leakOfView(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): Leak | undefined {
  const leakAt = (name: string | undefined, kind: Leak['kind']): Leak | undefined =>
    name === undefined ? undefined : { path: [name], kind, view, target };
  const fields = fieldsOf(target);
  return (
    leakAt(writableField(checker, view, target, fields.filter(isPublic)), 'field') ??
    leakAt(withheldMethod(checker, view, target), 'mutator') ??
    leakAt(unclassifiedMethod(checker, view, target), 'unclassified') ??
    leakAt(writableField(checker, view, target, fields), 'field')
  );
}

/** Whether to suggest `Readonly<Target>`: the view must be assignable to it, with no leak left. */
function suitsReadonly(checker: ts.TypeChecker, { view, target }: Leak): boolean {
  if (!checker.isArrayType(target)) {
    return checker.isTypeAssignableTo(view, target) && !withheldMethod(checker, view, target);
  }
  const [given, wanted] = [view, target].map((list) => list.getNumberIndexType());
  if (!given || !wanted || casesOf(checker, given).some(isObject)) return false;
  return checker.isTypeAssignableTo(given, wanted);
}

export function findingOfLeak(
  checker: ts.TypeChecker,
  node: ts.Node,
  leak: Leak,
  field = leak.path.join('.'),
): Finding {
  const data = { field, type: checker.typeToString(leak.target) };
  if (leak.kind === 'mutator') return { node, messageId: 'callableThere', data };
  if (leak.kind === 'unclassified') return { node, messageId: 'unclassifiedThere', data };
  return { node, messageId: suitsReadonly(checker, leak) ? 'writableThere' : 'needsView', data };
}
