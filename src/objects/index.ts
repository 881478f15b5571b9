// Everything that the rest of the package may ask about class instances, ORM entities and stores.
export { backingOf } from './backing.js';
export { mayHold } from './contents.js';
export { isItem, treatmentOf, type Treatment } from './dto.js';
export { bytesOf, isSame, isSameId } from './equality.js';
export {
  expectWritable,
  hasSetter,
  holderOf,
  holdsPlain,
  isAction,
  read,
  readerOf,
  unset,
  write,
  type Holder,
} from './fields.js';
export { stateOfInstance } from './instance-state.js';
export {
  fieldNames,
  hasBehaviour,
  ID_KEYS,
  idKeysOf,
  idText,
  isBareId,
  isEnterable,
  isInstance,
  isMergeTarget,
  isObservable,
} from './instances.js';
export { isEcho, jsonForm, restoreEchoes } from './json-form.js';
export { breaksCollection, closureOf, isAssociation, type TypedWrite } from './openings.js';
export { disarm } from './setter-calls.js';
export { NotPreviewable, standInFor } from './stand-in.js';
