// The values of the server's SDK and of the web's, whose class names a bundler may have changed.
import { hasMethod, type Library } from './library.js';

/** The members that tell a `Timestamp`, a `GeoPoint`, `Bytes`, a vector, a reference or a sentinel. */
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
  sortOf: (object) =>
    hasMethod(object, 'isEqual') && MARKS.some((mark) => mark in object) ? 'value' : undefined,
};
