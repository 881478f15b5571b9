// Value classes of the server and web SDKs. They are told by shape, since a bundler may rename
// them.
import { hasMethod, type Library } from './library.js';

/**
 * Members that identify a `Timestamp`, a `GeoPoint`, `Bytes`, a vector, a reference or a sentinel.
 */
const MARKS = [
  'nanoseconds',
  '_latitude',
  '_lat',
  'toUint8Array',
  '_values',
  'firestore',
  'methodName',
  '_methodName',
];

export const firestore: Library = {
  sortOf(object) {
    if (!hasMethod(object, 'isEqual')) return undefined;
    return MARKS.some((mark) => mark in object) ? 'value' : 'possible-value';
  },
};
