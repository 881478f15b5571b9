// The functions of the language, lodash and es-toolkit that write to any object, or copy one. They are
// known by their declarations, so an import under another name is seen through and a namesake is not.
import ts from 'typescript';
import { isBuiltIn } from './types.js';

export interface Helper {
  name: string;
  /**
   * `assign` writes the fields of its other arguments to its first. `setKey` and `setPath` write where
   * the second says, and `setAny` may change any field. `wrap` starts a chain of lodash's.
   */
  does: 'assign' | 'setKey' | 'setPath' | 'setAny' | 'copy' | 'wrap';
  /** Whether it assigns or copies inside nested objects too. */
  isDeep?: boolean;
  /** Whether it is a method of a chain, which holds the first argument. */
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

/** Those that change a list, such as `pull`, are left out, as they take no read-only one. */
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

// lodash-es has lodash's declarations. The `fp` folders of both packages write nothing in place.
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
  // The signature of `_(value)` has no name but that of its interface.
  const helper = helperIn(LODASH_AND_TOOLKIT, nameOf(declaration) ?? nameOf(parent));
  return helper && { ...helper, isChained: nameOf(parent) !== 'LoDashStatic' };
}
