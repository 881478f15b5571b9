import { thinBuilder } from 'writable-by';
import type { Members } from './permissions.js';

export const edit = thinBuilder<typeof Members, 'accountHolder'>();
