// `Object.assign`, `Reflect.set` and the like, which take any object and any key.
import ts from 'typescript';
import { keysAt, keysOfName, type Key } from '../facts/keys.js';
import { lockedFieldAt } from '../facts/locks.js';
import { casesAt, fieldsOf, isBuiltIn, isObject } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { isCopy } from '../tracing/copies.js';
import { branchesOf, fieldName } from '../tracing/syntax.js';
import { viewsAt } from '../tracing/views-at.js';

/** `role?: never`, as a `Patch` has it, says that the key is absent. */
function isAbsent(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  const nothing = ts.TypeFlags.Never | ts.TypeFlags.Undefined;
  const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0;
  return isOptional && (checker.getTypeOfSymbol(property).flags & nothing) !== 0;
}

function keysInType(checker: ts.TypeChecker, type: ts.Type): Key[] {
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter;
  if (!isObject(type) && !(type.flags & open)) return [];
  if (checker.isArrayLikeType(type) && !(type.flags & open)) return [checker.getNumberType()];
  const patterns = checker.getIndexInfosOfType(type).map(({ keyType }) => keyType);
  // `object` may have any key, but a `{}` that was written out has none.
  const isLiteral = type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral;
  if (type.getProperties().length + patterns.length === 0 && !isLiteral)
    return [checker.getStringType()];
  const fields = fieldsOf(type).filter((field) => !isAbsent(checker, field));
  return [...fields.map(({ name }) => name), ...patterns];
}

/** The keys that an object may have. A literal is read as written, as its type widens a computed key. */
function keysIn(checker: ts.TypeChecker, source: ts.Expression): Key[] {
  return branchesOf(source).flatMap((node) => {
    if (ts.isObjectLiteralExpression(node)) {
      return node.properties.flatMap((each) =>
        ts.isSpreadAssignment(each)
          ? keysIn(checker, each.expression)
          : keysOfName(checker, each.name),
      );
    }
    // The type of `...list` is that of its items.
    return casesAt(checker, node).flatMap((type) => keysInType(checker, type));
  });
}

type KeysWritten = (checker: ts.TypeChecker, given: ts.Expression[]) => Key[];

const ofSources: KeysWritten = (checker, given) => given.flatMap((each) => keysIn(checker, each));
const ofKey: KeysWritten = (checker, [key]) => (key ? keysAt(checker, key) : []);
const anyKey: KeysWritten = (checker) => [checker.getStringType()];

/** What each function writes, from the arguments after its first. */
const WRITERS: Record<string, KeysWritten> = {
  'Object.assign': ofSources,
  'Object.defineProperties': ofSources,
  'Object.defineProperty': ofKey,
  'Object.setPrototypeOf': anyKey,
  'Reflect.defineProperty': ofKey,
  'Reflect.deleteProperty': ofKey,
  'Reflect.set': ofKey,
  'Reflect.setPrototypeOf': anyKey,
};

/** It goes by the declaration, so that `const { assign } = Object` is seen through. */
function builtInNameOf(checker: ts.TypeChecker, call: ts.CallExpression): string {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !isBuiltIn(declaration)) return '';
  const { parent } = declaration;
  const owner = ts.isModuleBlock(parent) ? parent.parent : parent;
  const names = [owner, declaration].map((each) => ts.getNameOfDeclaration(each as ts.Declaration));
  return names.map((name) => name?.getText().replace(/Constructor$/, '')).join('.');
}

export function checkReflection(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  if (!ts.isCallExpression(node)) return [];
  const [target, ...given] = node.arguments;
  if (!target || given.length === 0) return [];
  const writer = builtInNameOf(checker, node);
  const keys = WRITERS[writer]?.(checker, given);
  if (!keys || isCopy(checker, target)) return [];
  const field = viewsAt(checker, target)
    .flatMap((view) => keys.flatMap((key) => lockedFieldAt(checker, view, key) ?? []))
    .at(0);
  if (field === undefined) return [];
  return [{ node, messageId: 'writtenBy', data: { writer, field: fieldName(target, field) } }];
}
