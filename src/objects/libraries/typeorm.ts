// An entity is an ordinary instance, but for where it keeps its lazy relations: `__owner__`.
import type { Library } from './library.js';

export const typeorm: Library = {
  memberKind: (object, key) =>
    /^__.+__$/.test(key) && Object.getPrototypeOf(object) !== Object.prototype
      ? 'internal'
      : undefined,
};
