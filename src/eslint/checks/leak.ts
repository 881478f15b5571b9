// One lock that a type drops, and its report.
import type ts from 'typescript';
import { isReadonly } from '../facts/internals.js';
import { indexesAt } from '../facts/keys.js';
import { hides, lockedFieldAt, withholds } from '../facts/locks.js';
import { fieldsOf } from '../facts/types.js';
import type { Finding } from '../messages.js';

export interface Leak {
  /** From the outermost view to the field or method. */
  path: string[];
  isMethod: boolean;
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

/** A lock of the view itself, as opposed to one of an object in it, that the target drops. */
export function leakOfView(
  checker: ts.TypeChecker,
  view: ts.Type,
  target: ts.Type,
): Leak | undefined {
  const field = writableField(checker, view, target);
  if (field !== undefined) return { path: [field], isMethod: false, target };
  const method = target.getProperties().find(({ name }) => withholds(checker, view, name));
  return method && { path: [method.name], isMethod: true, target };
}

export function findingOfLeak(
  checker: ts.TypeChecker,
  node: ts.Node,
  leak: Leak,
  field = leak.path.join('.'),
): Finding {
  const data = { field, type: checker.typeToString(leak.target) };
  return { node, messageId: leak.isMethod ? 'callableThere' : 'writableThere', data };
}
