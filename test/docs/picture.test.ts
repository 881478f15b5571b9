import { expect, test } from 'vitest';
import { drawCompletions } from '../../scripts/draw-completions.js';

// `npm run picture` draws it again.
test('the picture in the README shows what the language service answers', async () => {
  await expect(await drawCompletions()).toMatchFileSnapshot('../../docs/completions.svg');
});
