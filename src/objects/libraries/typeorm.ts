// An entity is an ordinary instance, except that it caches lazy relations under keys such as
// `__owner__`.
import type { Library } from './library.js';

export const typeorm: Library = {
  memberKind: (object, key) =>
    /^__.+__$/.test(key) && Object.getPrototypeOf(object) !== Object.prototype
      ? 'internal'
      : undefined,
};
