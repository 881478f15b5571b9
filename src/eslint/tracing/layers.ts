// An object that is put together from others, as in `{ ...row, ...body }` or
// `Object.assign({}, row, body)`.
import ts from 'typescript';
import { helperOf } from '../facts/helpers.js';
import { mergeArguments } from '../facts/typeorm.js';
import { keysOfName, type Key } from '../facts/keys.js';
import { entriesOf, givenAt } from './entries.js';
import { branchesOf } from './syntax.js';

/**
 * One source of fields: an object that is spread or assigned, or a property that is written out.
 */
export type Layer = ts.Expression | Property;

export type Property = Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>;

export const isProperty = (layer: Layer): layer is Property => ts.isObjectLiteralElementLike(layer);

/** The layers of an object literal or of a call that merges. Each overwrites those before it. */
export function layersOf(checker: ts.TypeChecker, node: ts.Node): Layer[] {
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.map((each) => (ts.isSpreadAssignment(each) ? each.expression : each));
  }
  if (!ts.isCallExpression(node) || node.arguments.length < 2) return [];
  const helper = helperOf(checker, node);
  if (!helper) return mergeArguments(checker, node);
  if (helper.isChained || !['assign', 'copy'].includes(helper.does)) return [];
  // With lodash's `defaults`, the first source that has a field wins.
  return /default/i.test(helper.name) ? [...node.arguments].reverse() : [...node.arguments];
}

/** Replaces a layer such as `(flag ? { role } : body)` by the layers inside it. */
export function flattened(checker: ts.TypeChecker, layer: Layer): Layer[] {
  if (isProperty(layer)) return [layer];
  return branchesOf(layer).flatMap((branch) => {
    const inner = layersOf(checker, branch);
    if (inner.length === 0 && !ts.isObjectLiteralExpression(branch)) return [branch];
    return inner.flatMap((each) => flattened(checker, each));
  });
}

export interface Overlay {
  base: ts.Expression;
  /** A later layer, whose fields replace those of `base`. */
  top: Layer;
}

export function overlaysIn(checker: ts.TypeChecker, node: ts.Node): Overlay[] {
  const bases: ts.Expression[] = [];
  return layersOf(checker, node).flatMap((layer) => {
    const tops = flattened(checker, layer);
    const overlays = tops.flatMap((top) => bases.map((base) => ({ base, top })));
    bases.push(...tops.filter((top): top is ts.Expression => !isProperty(top)));
    return overlays;
  });
}

export function keysOfLayer(checker: ts.TypeChecker, layer: Layer): Key[] {
  if (isProperty(layer)) return keysOfName(checker, layer.name);
  return givenAt(checker, layer)
    .flatMap((given) => entriesOf(checker, given))
    .flatMap(({ keys }) => keys);
}

export function valueOfProperty(property: Property): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** The keys that are written out after a spread, and so replace what it brings. */
export function keysAfterSpread(checker: ts.TypeChecker, spread: ts.Node): Key[] {
  if (!ts.isSpreadAssignment(spread) && !ts.isJsxSpreadAttribute(spread)) return [];
  const siblings: { pos: number; name?: ts.PropertyName | ts.JsxAttributeName }[] = [
    ...spread.parent.properties,
  ];
  return siblings.flatMap(({ name, pos }) =>
    name && !ts.isJsxNamespacedName(name) && pos > spread.pos ? keysOfName(checker, name) : [],
  );
}
