// The methods that can be called on a read-only view, for each package that the types know. When an
// upgrade changes this list, check that each new name only reads.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { librariesFolder } from '../../bench/big-schemas.js';
import { writeProject } from '../../scripts/compile.js';

const types = {
  'Mongoose document': `import('mongoose').HydratedDocument<Row>`,
  'Mongoose subdocument': `import('mongoose').Types.DocumentArray<Row>[number]`,
  'Mongoose array': `import('mongoose').Types.Array<string>`,
  'Mongoose document array': `import('mongoose').Types.DocumentArray<Row>`,
  'Mongoose map': `import('mongoose').Types.Map<string>`,
  'Sequelize 6': `import('sequelize').Model<Row>`,
  'Sequelize 7': `import('@sequelize/core').Model<Row>`,
  TypeORM: `import('typeorm').BaseEntity & Row`,
  Objection: `import('objection').Model & Row`,
  Lucid: `InstanceType<typeof import('@adonisjs/lucid/orm').BaseModel> & Row`,
  'MikroORM entity': `import('@mikro-orm/core').BaseEntity & Row`,
  'MikroORM collection': `import('@mikro-orm/core').Collection<Row>`,
  'MikroORM reference': `import('@mikro-orm/core').Ref<Row>`,
  'Angular signal': `import('@angular/core').WritableSignal<Row>`,
  'Legend-State observable': `import('@legendapp/state').Observable<boolean>`,
  'RxJS subject': `import('rxjs').BehaviorSubject<Row>`,
  'Zustand store': `import('zustand').StoreApi<Row>`,
  Map: 'Map<string, Row>',
  Set: 'Set<Row>',
  WeakMap: 'WeakMap<object, Row>',
  WeakSet: 'WeakSet<object>',
  WeakRef: 'WeakRef<Row>',
  Date: 'Date',
  RegExp: 'RegExp',
  ArrayBuffer: 'ArrayBuffer',
  SharedArrayBuffer: 'SharedArrayBuffer',
  Uint8Array: 'Uint8Array',
  Buffer: 'Buffer',
  DataView: 'DataView',
  Headers: 'Headers',
  FormData: 'FormData',
  URLSearchParams: 'URLSearchParams',
  HTMLElement: 'HTMLElement',
};

function callableNames(checker: ts.TypeChecker, view: ts.Type): string[] {
  const isCallable = (member: ts.Symbol) => {
    const type = checker.getTypeOfSymbol(member).getNonNullableType();
    return type.getCallSignatures().length > 0 && type.aliasSymbol?.name !== 'Uncallable';
  };
  return view
    .getProperties()
    .filter(({ name }) => !name.startsWith('~'))
    .filter(isCallable)
    .map((member) => checker.symbolToString(member))
    .sort();
}

test('a read-only view offers only these methods', async () => {
  const source = [
    `import type { Model, Writable } from 'writable-by';`,
    `interface Row { id: number; name: string }`,
    `type Locked<Value> = Writable<Model<{ held: Value }, { reader: {} }>, 'reader'>;`,
    ...Object.values(types).map(
      (type, index) => `declare const view${index}: Locked<${type}>['held'];`,
    ),
  ].join('\n');
  const folder = writeProject({ 'main.ts': source }, {}, librariesFolder);
  const file = join(folder, 'main.ts');
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
  });
  rmSync(folder, { recursive: true });

  const main = program.getSourceFile(file)!;
  expect(program.getSemanticDiagnostics(main).map(({ messageText }) => messageText)).toEqual([]);
  const checker = program.getTypeChecker();
  const views = main.statements
    .filter(ts.isVariableStatement)
    .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0].name));
  const sections = Object.keys(types).map(
    (name, index) => `${name}\n  ${callableNames(checker, views[index]).join(' ')}\n`,
  );
  await expect(sections.join('\n')).toMatchFileSnapshot('snapshots/readers.txt');
});
