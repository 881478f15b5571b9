// What guards and `verify` see of `#` fields depends on how the user's code was compiled. The manual
// promises only what is true in each of these builds.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { bundleWithEsbuild } from '../../bench/size.js';
import { refusals, untyped } from '../support/fixtures.js';

const source = `export class Line {
  #qty = 1;
  get qty() { return this.#qty; }
  set qty(qty) { this.#qty = qty; }
  get total() { return this.#qty * 10; }
}`;

const compiledTo = (target: ts.ScriptTarget) =>
  ts.transpile(source, { target, module: ts.ModuleKind.ESNext });

const builds = {
  ES2022: compiledTo(ts.ScriptTarget.ES2022),
  minified: (await bundleWithEsbuild(source)).code,
  ES2021: compiledTo(ts.ScriptTarget.ES2021),
};

async function newLine(build: keyof typeof builds) {
  const { Line } = await import(`data:text/javascript,${encodeURIComponent(builds[build])}`);
  return new Line();
}

const guarded = (guards: object) =>
  untyped({ user: { allow: ['qty', 'line'] } })
    .guards(guards)
    .for('user');

test.each(['ES2022', 'minified', 'ES2021'] as const)(
  'a guard that computes from the written field itself works in the %s build',
  async (build) => {
    const user = guarded({ qty: ({ result }: any) => result.qty * 10 <= 100 });
    const line = await newLine(build);
    expect(refusals(() => user.edit(line).setQty(50).apply())).toEqual(['forbidden qty']);
    expect(user.edit(line).setQty(5).apply().total).toBe(50);
  },
);

test.each(['ES2022', 'minified', 'ES2021'] as const)(
  'a getter that is computed from a private field throws in the %s build',
  async (build) => {
    const user = guarded({ qty: ({ result }: any) => result.total <= 100 });
    const line = await newLine(build);
    const write = () => user.edit(line).setQty(50).apply();
    expect(write).toThrow(TypeError);
    expect(write).toThrow(/"total".* from record/);
    expect(line.qty).toBe(1);
  },
);

describe('a change to a private field after verify', () => {
  const resultAfterChange = async (build: keyof typeof builds) => {
    const line = await newLine(build);
    const user = guarded({ line: async () => await Promise.resolve(true) });
    const builder = await user.edit({}).setLine(line).verify();
    line.qty = 50;
    return builder.build();
  };

  test.each(['ES2022', 'minified'] as const)('is seen in the %s build', async (build) => {
    await expect(resultAfterChange(build)).rejects.toThrow('verify()');
  });

  test('is missed in the ES2021 build', async () => {
    expect((await resultAfterChange('ES2021')).line.qty).toBe(50);
  });
});
