// One lock that a type drops, and its report.
import type ts from 'typescript';
import { isReadonly } from '../facts/internals.js';
import { indexesAt } from '../facts/keys.js';
import { hides, lockedFieldAt, withholds } from '../facts/locks.js';
import { casesOf, fieldsOf, isObject } from '../facts/types.js';
import type { Finding } from '../messages.js';

export interface Leak {
  /** From the outermost view to the field or method. */
  path: string[];
  isMethod: boolean;
  /** The view, or the object in one, that has the lock. */
  view: ts.Type;
  /** The type on which it can be written or called. */
  target: ts.Type;
}

function writableField(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): string | undefined {
  const patterns = checker.getIndexInfosOfType(target).filter((index) => !index.isReadonly);
  const names = fieldsOf(target)
    .filter((field) => !isReadonly(field))
    .map(({ name }) => name)
    // `{ length: number }` is how a function asks for anything with a size.
    .filter(
      (name) => name !== 'length' || !view.getNumberIndexType() || target.getNumberIndexType(),
    )
    // A field that the model lacks is not one of its locked fields.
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
  target.getProperties().find(({ name }) => withholds(checker, view, name))?.name;

/** A lock of the view itself, as opposed to one of an object in it, that the target drops. */
export function leakOfView(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): Leak | undefined {
  const field = writableField(checker, view, target);
  if (field !== undefined) return { path: [field], isMethod: false, view, target };
  const method = withheldMethod(checker, view, target);
  return method === undefined ? undefined : { path: [method], isMethod: true, view, target };
}

/** Whether the view passes for `Readonly<Target>` without a cast, and leaves nothing to report. */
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
  if (leak.isMethod) return { node, messageId: 'callableThere', data };
  return { node, messageId: suitsReadonly(checker, leak) ? 'writableThere' : 'needsView', data };
}
