import { expect, test } from 'vitest';
import { bundle } from '../../bench/size.js';

/** Words that only the code of each function has. */
const marks = {
  abilitiesOf: 'abilitiesOf() takes',
  reportOf: 'stateDiagram',
  restrict: 'patternProperties',
};

async function codeOf(name: string): Promise<string> {
  const { code } = await bundle(
    `import { ${name} } from 'writable-by'; globalThis.kept = ${name};`,
  );
  return code;
}

test.each(Object.entries(marks))('%s is only in a bundle that imports it', async (name, mark) => {
  expect(await codeOf(name)).toContain(mark);
  expect(await codeOf('model')).not.toContain(mark);
});

test('none of their constants stays behind either', async () => {
  expect(await codeOf('model')).not.toMatch(/✓|\$defs|Emoji|any other state|\$comment/);
});
