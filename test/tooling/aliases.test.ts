// A hover or an error that prints one of the package's private aliases tells its reader nothing.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { root, writeProject } from '../../scripts/compile.js';
import { prelude } from '../support/prelude.js';

/** These are not exported, but their names are written for the reader of an error. */
const remarks = [
  'CannotRunGuardsOn',
  'KnownStateWouldAdd',
  'Requiring',
  'UseAsToPickOneOf',
  'WhileStateIs',
  'WritableByState',
];

const declarations = readFileSync(join(root, 'dist/index.d.cts'), 'utf8');
const exported = declarations.split('\nexport {')[1].match(/\w+/g)!;
const hidden = [...declarations.matchAll(/^(?:type|interface) ([\w$]+)</gm)]
  .map(([, name]) => name)
  .filter((name) => !exported.includes(name) && !remarks.includes(name));

const start = `${prelude}
import { thinBuilder, type Grants } from 'writable-by';
interface Desk {
  status: 'open' | 'closed';
  priority: 'low' | 'high';
  owner: { name: string; team: { name: string } };
  notes: { id: string; text: string; tags: string[] }[];
  thing: Thing;
}
const Desks = model<Desk>()
  .contexts(
    {
      user: { values: { priority: ['low'], 'notes.*.tags.*': ['a'] }, append: ['notes.*.tags'] },
      agent: { extends: ['user'], allow: ['notes.*.text'], when: { open: { values: { priority: ['high'] }, to: ['closed'] } } },
      admin: { allow: ['*'] },
    },
    { state: 'status', keys: { notes: 'id' }, defaults: { 'notes.*': () => ({ id: '', text: '', tags: [] }) } },
  )
  .guards({ 'notes.*.text': (change) => { const shown = change.after; return true; } });
declare const desk: Desk, role: 'user' | 'agent';
declare function some<Value>(): Value;
`;

const expressions = [
  `tasks`,
  `order`,
  `Desks.for('user').edit(desk)`,
  `Desks.for('agent').in('open').edit(desk)`,
  `Desks.for(role).require('owner').edit(desk)`,
  `Desks.for('agent').create({ status: 'open' })`,
  `Desks.for('agent').view(desk)`,
  `Desks.for('agent').view(desk).notes`,
  `Desks.for('agent').view(desk).owner.team`,
  `Desks.for('agent').view(desk).thing`,
  `thing.setBar`,
  `thinBuilder<typeof Desks, 'agent'>()(desk)`,
  `some<Patch<typeof Desks, 'agent'>>()`,
  `some<Patch<typeof Desks, 'admin'>>()`,
  `some<Grants<typeof Desks>>()`,
  `some<keyof Grants<typeof Desks>>()`,
];

test('the types of ordinary expressions print no private alias', () => {
  const lines = expressions.map((code) => `{ const shown = ${code}; }`);
  const folder = writeProject({ 'main.ts': start + lines.join('\n') });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'main.ts');
  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([file], options);
  const [checker, source] = [program.getTypeChecker(), program.getSourceFile(file)!];
  expect(program.getSemanticDiagnostics(source).map(({ messageText }) => messageText)).toEqual([]);

  const flags =
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | ts.TypeFormatFlags.NoTruncation;
  const printed: string[] = [];
  source.forEachChild(function visit(node): void {
    if (ts.isVariableDeclaration(node) && node.name.getText() === 'shown') {
      printed.push(checker.typeToString(checker.getTypeAtLocation(node), undefined, flags));
    }
    node.forEachChild(visit);
  });
  expect(printed).toHaveLength(expressions.length + 1);
  const used = printed.flatMap((text) => text.match(/[\w$]+(?=<)/g) ?? []);
  expect([...new Set(used)].filter((name) => hidden.includes(name))).toEqual([]);
});
