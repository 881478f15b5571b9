// The entry `writable-by/thin`, for bundlers that do no tree shaking, such as Metro.
export { thinBuilder } from './builder/thin/thin-builder.js';
