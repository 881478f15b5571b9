// What the editor shows while a table is half written.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, versions } from '../../scripts/compile.js';
import { editors, type Editor } from '../support/editors.js';

const prelude = `import { model, type Grants } from 'writable-by';
type Bill = { status: 'draft' | 'sent'; kind: 'debit' | 'credit'; note: string };
`;

describe.each(Object.keys(editors))('completion on TypeScript %s', (version) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await editors[version]();
  });
  afterAll(() => editor.close());

  const possible = ['credit', 'debit', 'draft', 'sent'];
  test.each([
    [`model<Bill>().contexts({ a: { when: { | } } })`, possible],
    [`model<Bill>().contexts({ a: { when: { d| } } })`, possible],
    [
      `model<Bill>().contexts({ a: { allow: ['note'], when: { | } } }, { immutable: [] })`,
      possible,
    ],
    [`model<Bill>().contexts({}, { frozen: { | } })`, possible],
    [`model<Bill>().contexts({ a: { when: { | } } }, { state: 'status' })`, ['draft', 'sent']],
    [`model<Bill>().contexts({ a: { when: { d| } } }, { state: 'status' })`, ['draft', 'sent']],
    [`model<Bill>().contexts({ a: { values: { n| } } })`, ['*', 'kind', 'note', 'status']],
    [`model<Bill>().contexts({ a: { when: { draft: {}, | } } })`, ['credit', 'debit', 'sent']],
    [`model<{ note: string }>().contexts({ a: { when: { | } } })`, []],
  ])('%s', async (code, expected) => {
    editor.setText(prelude + code.replace('|', ''));
    const offered = await editor.completions(prelude.length + code.indexOf('|'));
    // The letter that has been typed is a key too.
    const names = offered
      .map((label) => label.replace(/['"]/g, ''))
      .filter((name) => !/^[a-z]$/.test(name));
    expect(names.toSorted()).toEqual(expected);
  });
});

test.each(versions)('TypeScript %s says what to declare', (version) => {
  const mistakes = {
    [`model<Bill>().contexts({ a: { when: { draft: {} } } });`]: 'this needs the option state',
    [`model<Bill>().contexts({ a: { when: {} } });`]: 'this needs the option state',
    [`model<Bill>().contexts(JSON.parse(''));`]: 'cannot check a table of type any',
    [`model<Bill>().contexts({ a: { allow: JSON.parse('') } });`]: `the any in the rules of 'a'`,
    [`model<Bill>().contexts({ a: { allow: ['*'] } }).for('a').check({});`]:
      'needs the option fields',
    [`const Loose = model<Bill>().contexts({ a: { allow: [Date.now() ? 'note' : 'kind'] } }), pin: Grants<typeof Loose> = {};`]: `no pin can list what 'a' permits`,
    [`model<{ meta: any }>().contexts({ a: { allow: ['meta${'.a'.repeat(12)}'] } });`]:
      'at most 12 segments',
    [`model<Bill>().contexts({}, { fields: ['*'] });`]: 'only a model with an index signature',
    [`model<Bill>().contexts({}, { state: 'status' }).withData<{ note: string }>();`]: `lacks the state field 'status'`,
  };
  const { errors } = compile(version, { 'main.ts': prelude + Object.keys(mistakes).join('\n') });
  expect(errors.map(({ message }) => message)).toEqual(
    Object.values(mistakes).map((sentence): unknown => expect.stringContaining(sentence)),
  );
});
