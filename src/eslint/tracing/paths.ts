// Works out which fields a lodash path may refer to: `'lines[0].qty'`, `['lines', index]` or a
// template literal.
import ts from 'typescript';
import { keysAt, keysOfType, type Key } from '../facts/keys.js';
import { casesAt, typeArgumentsOf } from '../facts/types.js';
import { branchesOf } from './syntax.js';

/** For each step, the keys that it may take. */
export type Path = Key[][];

// Placeholders for the parts of a path that are known only at run time.
const SOME_NUMBER = '${number}';
const SOME_TEXT = '${string}';

const SEGMENT = /\[(["'])(.*?)\1\]|[^.[\]]+/g;

/**
 * Where the rest of a path is unknown, it may name any field, or any field of a view one level
 * down.
 */
function withUnknownRest(checker: ts.TypeChecker, start: Path): Path[] {
  const anyKey = [checker.getStringType()];
  return [
    [...start, anyKey],
    [...start, anyKey, anyKey],
  ];
}

function pathsOfText(checker: ts.TypeChecker, text: string): Path[] {
  const path: Path = [];
  for (const [whole, , segment = whole] of text.matchAll(SEGMENT)) {
    // An unknown string may contain dots, and so any number of steps.
    if (segment.includes(SOME_TEXT)) return withUnknownRest(checker, path);
    if (segment === SOME_NUMBER) path.push([checker.getNumberType()]);
    else path.push([segment.includes(SOME_NUMBER) ? checker.getStringType() : segment]);
  }
  return [path];
}

/**
 * Every string that a template may produce. `holes` are the types of its `${}` parts, and `texts`
 * the literal text around them.
 */
function textsOfTemplate(
  checker: ts.TypeChecker,
  texts: readonly string[],
  holes: readonly ts.Type[],
): string[] {
  return holes.reduce(
    (starts, hole, index) =>
      textsOf(checker, hole).flatMap((text) =>
        starts.map((start) => start + text + texts[index + 1]),
      ),
    texts.slice(0, 1),
  );
}

function textsOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  return keysOfType(checker, type).flatMap((key) => {
    if (typeof key === 'string') return [key];
    if (key.flags & ts.TypeFlags.Number) return [SOME_NUMBER];
    if (!(key.flags & ts.TypeFlags.TemplateLiteral)) return [SOME_TEXT];
    const { texts, types } = key as ts.TemplateLiteralType;
    return textsOfTemplate(checker, texts, types);
  });
}

function pathsOfType(checker: ts.TypeChecker, type: ts.Type): Path[] {
  const isFixedTuple =
    checker.isTupleType(type) &&
    !((type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.NonRequired);
  if (isFixedTuple) return [typeArgumentsOf(checker, type).map((key) => keysOfType(checker, key))];
  return textsOf(checker, type).flatMap((text) => pathsOfText(checker, text));
}

function pathsOfList(checker: ts.TypeChecker, { elements }: ts.ArrayLiteralExpression): Path[] {
  const path: Path = [];
  for (const element of elements) {
    if (ts.isSpreadElement(element)) return withUnknownRest(checker, path);
    path.push(keysAt(checker, element));
  }
  return [path];
}

export function pathsAt(checker: ts.TypeChecker, path: ts.Expression): Path[] {
  // An array or template literal is read from its syntax, because its type widens to `string[]` or
  // `string`.
  return branchesOf(path).flatMap((node) => {
    if (ts.isArrayLiteralExpression(node)) return pathsOfList(checker, node);
    if (!ts.isTemplateExpression(node)) {
      return casesAt(checker, node).flatMap((type) => pathsOfType(checker, type));
    }
    const texts = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
    const holes = node.templateSpans.map(({ expression }) => checker.getTypeAtLocation(expression));
    return textsOfTemplate(checker, texts, holes).flatMap((text) => pathsOfText(checker, text));
  });
}
