import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compile, root, runCompiler, versions, writeProject } from '../../scripts/compile.js';

const library = `
import { model, restrict, type Writable } from 'writable-by';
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
export type Self = Writable<typeof Users, 'self'>;
`;

const consumer = `
import { builder, required, spread, view } from './library.js';
spread.address.city = view.name = '';
// @ts-expect-error
spread.address.zip = '';
const name: string | undefined = spread.manager?.manager?.name;
// @ts-expect-error
spread.manager!.manager!.name = '';
required.edit(builder.build()).setRole('');
// @ts-expect-error
builder.setRole('');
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
    expect(declarations).not.toMatch(/\bany\b|\/dist\//);
    const files = { 'library.d.ts': declarations, 'consumer.ts': consumer };
    expect(
      compile(version, files, { skipLibCheck: false, skipDefaultLibCheck: true }).errors,
    ).toEqual([]);
  });
});
