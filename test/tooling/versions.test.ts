import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile, root, runCompiler, versions, writeProject } from '../../scripts/compile.js';

const library = `
import { model, restrict, type Builder, type Writable } from 'writable-by';
export class Account {
  protected role = '';
  owner?: User;
  setRole(role: string): this { this.role = role; return this; }
  close(): this { return this; }
}
export interface User {
  name: string;
  role: string;
  address: { city: string; zip: string };
  tags: string[];
  pair: [number, number];
  labels: Record<string, string>;
  createdAt: Date;
  account: Account;
  manager?: User;
}
declare const user: User;
export const Users = model<User>().contexts(
  { self: { allow: ['name', 'address.city', 'tags.*', 'pair.0', 'labels.color'] }, admin: { allow: ['*'] } },
  { immutable: ['createdAt'] },
);
export const context = Users.for('self');
export const required = Users.for(['self']).require('role');
export const view = context.view(user);
export const spread = { ...view };
export const nestedSpread = { ...view.address };
export const builder = context.edit(user).setName('');
export const changes = builder.changes();
export const checked = context.check(user);
export const schema = restrict(
  { '~standard': { version: 1, vendor: '', validate: () => ({ value: user }) } },
  context,
);
export const Accounts = model<Account>().contexts({ self: {} }, { mutators: { close: ['role'] } });
export const accountSpread = { ...Accounts.for('self').view(new Account()) };
export const generic = <Name extends 'self' | 'admin'>(name: Name) => Users.for(name).edit(user);
export const genericChain = <Name extends 'self' | 'admin'>(name: Name) => Users.for(name).edit(user).accept({});
export interface Bill { id: string; status: 'draft' | 'sent'; note: string }
declare const bill: Bill;
export const Bills = model<Bill>().contexts({ clerk: { when: { draft: { allow: ['note'], to: ['sent'] } } } }, { state: 'status' });
export const drafting = Bills.for('clerk').in('draft');
export const billView = Bills.for('clerk').view(bill);
export const narrowed = billView.status === 'draft' ? billView : undefined;
export const billBuilder = drafting.edit(bill);
export const newBill = drafting.create({ id: '', status: 'draft' });
export const Guarded = model<Bill, { id: string }>()
  .contexts({ clerk: { allow: ['id'], values: { note: ['a'] } } }, { state: 'status', frozen: { sent: ['id'] }, fields: ['id'] })
  .guards({ id: ({ after, actor }) => after === actor.id });
export const guardedBuilder = Guarded.for('clerk').edit(bill, { id: '' });
export const exact = guardedBuilder.changes({ exact: true });
export const anyRole = (roles: 'clerk'[]) => Bills.for(roles).edit(bill);
declare const shape: { kind: 'a'; x: 1 } | { kind: 'b'; y: 1 };
const shapeView = model<typeof shape>().contexts({ self: { allow: ['x'] } }).for('self').view(shape);
export const member = shapeView.kind === 'a' ? shapeView : undefined;
export const stateless = Bills.for('clerk').edit(bill);
export const narrowing = anyRole.length ? drafting.as('clerk') : undefined;
export const verified = ((edit: Builder<typeof Bills>) => edit.verify())(billBuilder);
export const narrowedChain = <Body>(row: User & { role: 'admin'; level: 1 }, body: Body) => context.edit(row).accept(body);
export const createdChain = <Body>(body: Body) => context.create(user).accept(body);
export interface Api { (url: string): string; token: string }
export interface Fetch { <Result>(url: string): Result; token: string }
declare const client: { api: Api; fetch?: Fetch };
const clientView = model<typeof client>().contexts({ self: {} }).for('self').view(client);
export const locked = [clientView.api, clientView.fetch!, { ...clientView }] as const;
export type Self = Writable<typeof Users, 'self'>;
`;

const consumer = `
import { billBuilder, builder, Guarded, newBill, required, spread, view } from './library.js';
spread.address.city = view.name = '';
// @ts-expect-error
spread.address.zip = '';
const name: string | undefined = spread.manager?.manager?.name;
// @ts-expect-error
spread.manager!.manager!.name = '';
required.edit(builder.build()).setRole('');
// @ts-expect-error
builder.setRole('');
billBuilder.setStatus('sent');
// @ts-expect-error
billBuilder.setStatus('draft');
const bill = newBill.setNote('').build();
Guarded.for('clerk').edit(bill, { id: '' }).setNote('a');
// @ts-expect-error
Guarded.for('clerk').edit(bill);
// @ts-expect-error
Guarded.for('clerk').in('draft').view(bill).id = '';
// @ts-expect-error
newBill.build();
`;

describe.each(versions)('TypeScript %s', (version) => {
  describe.each([false, true])('exactOptionalPropertyTypes %s', (exactOptionalPropertyTypes) => {
    test('the type tests pass', () => {
      const flags = ['--exactOptionalPropertyTypes', String(exactOptionalPropertyTypes)];
      expect(runCompiler(version, join(root, 'test-d'), flags).errors).toEqual([]);
    });

    test('the declarations compile with skipLibCheck off, without DOM or Node types', () => {
      const options = {
        skipLibCheck: false,
        exactOptionalPropertyTypes,
        noUncheckedIndexedAccess: true,
      };
      expect(compile(version, { 'main.ts': `import 'writable-by';` }, options).errors).toEqual([]);
    });
  });

  test('with strict off, the type tests pass, but for the lines that say otherwise', () => {
    const { errors } = runCompiler(version, join(root, 'test-d'), ['--strict', 'false']);
    const lines = errors.map(
      ({ file, line }) => readFileSync(join(root, 'test-d', file), 'utf8').split('\n')[line - 1],
    );
    expect(lines.filter((line) => !line.endsWith('strict only'))).toEqual([]);
  });

  test.each([false, true])('undefined for an optional field, where exact is %s', (exact) => {
    const lines = [
      `import { model } from 'writable-by';`,
      `declare const row: { nick?: string; bio?: string | undefined; at: { city?: string } };`,
      `const edit = model<typeof row>().contexts({ all: { allow: ['nick', 'bio', 'at'] } }).for('all').edit(row);`,
      `edit.setNick('').setBio(undefined).set('at.city', '').merge({ nick: undefined });`,
      `edit.setNick(undefined);`,
      `edit.set('at.city', undefined);`,
    ];
    const { errors } = compile(
      version,
      { 'main.ts': lines.join('\n') },
      { exactOptionalPropertyTypes: exact },
    );
    expect(errors.map(({ line }) => line)).toEqual(exact ? [5, 6] : []);
  });

  test.skipIf(version === '5.4')('a model can be exported under isolatedDeclarations', () => {
    const text = `import { model, type Model } from 'writable-by';
      export interface User { name: string }
      const table = { self: { allow: ['name'] } } as const;
      export const Users: Model<User, typeof table> = model<User>().contexts(table);`;
    const options = { noEmit: false, declaration: true, isolatedDeclarations: true };
    expect(compile(version, { 'main.ts': text }, options).errors).toEqual([]);
  });

  test('a generic result that cannot be named is an error, not an endless expansion', () => {
    const checking = `export const generic2 = <Name extends 'self'>(name: Name) => Users.for(name).check(user);`;
    const { errors } = compile(
      version,
      { 'library.ts': library + checking },
      { noEmit: false, declaration: true },
    );
    expect(errors.map(({ code }) => code)).toContain(4023);
  });

  test('a library can export what the package gives it, and the rules survive', () => {
    const folder = writeProject({ 'library.ts': library }, { noEmit: false, declaration: true });
    onTestFinished(() => rmSync(folder, { recursive: true }));
    expect(runCompiler(version, folder).errors).toEqual([]);
    const declarations = readFileSync(join(folder, 'library.d.ts'), 'utf8');
    // The one `any` is the state argument of `Writable`.
    expect(declarations.replaceAll(/([">]), any>/g, '$1>')).not.toMatch(/\bany\b|\/dist\//);
    const files = { 'library.d.ts': declarations, 'consumer.ts': consumer };
    expect(
      compile(version, files, { skipLibCheck: false, skipDefaultLibCheck: true }).errors,
    ).toEqual([]);
  });
});
