// Recognises the functions of JavaScript, lodash and es-toolkit that mutate or copy an arbitrary
// object. They are matched by their declarations, so a renamed import is recognised, and an
// unrelated function with the same name is not.
import ts from 'typescript';
import { isBuiltIn } from './types.js';

export interface Helper {
  name: string;
  /**
   * `assign` copies the fields of its other arguments into its first. `setKey` and `setPath` write
   * at the key or path in the second argument, and `setAny` may change any field. `wrap` starts a
   * lodash chain, as `_(value)` does.
   */
  does: 'assign' | 'setKey' | 'setPath' | 'setAny' | 'copy' | 'wrap';
  /** Whether it assigns or copies inside nested objects too. */
  isDeep?: boolean;
  /** Whether it is called on a lodash chain, so that the wrapped value is its first argument. */
  isChained?: boolean;
}

type Family = Pick<Helper, 'does' | 'isDeep'> & { names: string[] };

const BUILT_IN: Family[] = [
  { does: 'assign', names: ['Object.assign', 'Object.defineProperties'] },
  {
    does: 'setKey',
    names: [
      'Object.defineProperty',
      'Reflect.defineProperty',
      'Reflect.deleteProperty',
      'Reflect.set',
    ],
  },
  { does: 'setAny', names: ['Object.setPrototypeOf', 'Reflect.setPrototypeOf'] },
];

/**
 * Functions that mutate a list, such as `pull`, are left out, since the compiler already refuses to
 * give them a read-only list.
 */
const LODASH_AND_TOOLKIT: Family[] = [
  {
    does: 'assign',
    names: ['assign', 'assignIn', 'assignInWith', 'assignWith', 'defaults', 'extend', 'extendWith'],
  },
  { does: 'assign', isDeep: true, names: ['defaultsDeep', 'merge', 'mergeWith'] },
  { does: 'setPath', names: ['set', 'setWith', 'unset', 'update', 'updateWith'] },
  { does: 'copy', names: ['clone', 'toDefaulted'] },
  { does: 'copy', isDeep: true, names: ['cloneDeep', 'toMerged'] },
  { does: 'wrap', names: ['chain', 'LoDashStatic'] },
];

// lodash-es reuses lodash's declarations. The `fp` folders of lodash and es-toolkit are not
// matched, since their functions never mutate.
const LODASH_FILE = /\/node_modules\/@types\/lodash\/common\//;
const TOOLKIT_FILE = /\/node_modules\/es-toolkit\/dist\/(compat\/)?object\//;

const nameOf = (node: ts.Node): string | undefined =>
  ts.getNameOfDeclaration(node as ts.Declaration)?.getText();

function helperIn(families: Family[], name = ''): Helper | undefined {
  const family = families.find(({ names }) => names.includes(name));
  return family && { ...family, name };
}

export function helperOf(checker: ts.TypeChecker, call: ts.CallExpression): Helper | undefined {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration) return undefined;
  const { parent } = declaration;
  if (isBuiltIn(declaration)) {
    const owner = nameOf(ts.isModuleBlock(parent) ? parent.parent : parent);
    return helperIn(BUILT_IN, `${owner?.replace(/Constructor$/, '')}.${nameOf(declaration)}`);
  }
  const { fileName } = declaration.getSourceFile();
  if (TOOLKIT_FILE.test(fileName)) return helperIn(LODASH_AND_TOOLKIT, nameOf(declaration));
  if (!LODASH_FILE.test(fileName)) return undefined;
  // The call signature of `_(value)` has no name, so the name of its interface is used.
  const helper = helperIn(LODASH_AND_TOOLKIT, nameOf(declaration) ?? nameOf(parent));
  return helper && { ...helper, isChained: nameOf(parent) !== 'LoDashStatic' };
}
