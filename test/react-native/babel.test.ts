// Metro gives each file of a dependency to this preset, and fails on syntax that the preset lacks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { transformSync } from '@babel/core';
import { expect, test } from 'vitest';
import { root } from '../../scripts/compile.js';

function transformed(code: string): string {
  const presets = [['module:@react-native/babel-preset', { enableBabelRuntime: false }]];
  const options = { cwd: import.meta.dirname, filename: 'file.js', configFile: false, presets };
  return transformSync(code, options)!.code!;
}

const read = (name: string) => readFileSync(join(root, 'dist', name), 'utf8');

test('the preset refuses a static class block', () => {
  expect(() => transformed('class A { static {} }')).toThrow('Static class blocks are not enabled');
});

test('it takes each file that a bundler can reach', () => {
  const names = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.js') && !name.startsWith('eslint'),
  );
  expect(names).toContain(join('builder', 'thin', 'thin-builder.js'));
  for (const name of names) expect(() => transformed(read(name)), name).not.toThrow();
});

test('both builders work after it', () => {
  const exports: any = {};
  runInThisContext(`(exports) => { ${transformed(read('index.cjs'))} }`)(exports);
  const record = { name: 'Ada', role: 'member', tags: ['a', 'b'] };
  const user = exports
    .model()
    .contexts({ user: { allow: ['name'], resize: ['tags'] } })
    .for('user');
  for (const builder of [exports.thinBuilder()(record), user.edit(record)]) {
    expect(builder.setName('Grace').add('tags', 'c').remove('tags.0').changes()).toEqual({
      name: 'Grace',
      tags: ['b', 'c'],
    });
  }
  expect(() => user.edit(record).accept({ role: 'admin' })).toThrow(exports.WriteDeniedError);
});
