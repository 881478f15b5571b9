// All that the later stages may ask about an object. For plain data, each answer is the obvious one.
export { isItem, isReadAsFields } from './dto.js';
export { isSame, isSameId } from './equality.js';
export { expectWritable, hasSetter, read, unset, write, type Holder } from './fields.js';
export {
  fieldNames,
  hasBehaviour,
  idKeysOf,
  idText,
  isBareId,
  isEnterable,
  isMergeTarget,
  isObservable,
} from './instances.js';
export { isEcho, jsonForm, restoreEchoes } from './json-form.js';
export {
  breaksCollection,
  isAssociation,
  isOtherNameOfDenied,
  isSideDoor,
  mayReplaceFunction,
} from './side-doors.js';
