export { model } from './model.js';
export { restrict } from './restrict.js';
export { WriteDeniedError } from './write-denied-error.js';

export type { Builder, BuilderFor } from '../types/builder.js';
export type { Context } from '../types/context.js';
export type { Model } from '../types/model.js';
export type { ContextName } from '../types/parts.js';
export type { Patch } from '../types/patch.js';
export type { CanWrite, WritableKeys, WritersOf } from '../types/queries.js';
export type { OpaqueTypes } from '../types/values.js';
export type { View } from '../types/view.js';
export type { Writable } from '../types/writable.js';
