export { model } from './model.js';
export { restrict } from './restrict.js';
export { abilitiesOf } from './describe/abilities.js';
export { reportOf } from './describe/report.js';
export { WriteDeniedError } from './input/write-denied-error.js';

export type { Builder, BuilderFor } from '../types/builder/builder.js';
export type { NewBuilder } from '../types/builder/new-builder.js';
export type { Context } from '../types/context.js';
export type { Model } from '../types/model.js';
export type { ContextName } from '../types/table/parts.js';
export type { Guard } from '../types/table/guards.js';
export type { Patch } from '../types/input/patch.js';
export type { CanWrite, WritableKeys, Writers, WritersOf } from '../types/access/queries.js';
export type { OpaqueTypes } from '../types/shape/values.js';
export type { Sealed } from '../types/view/locks.js';
export type { View } from '../types/view/view.js';
export type { Writable } from '../types/view/writable.js';
