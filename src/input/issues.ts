// Every message that can reach an API's clients. Each is about their data, and never about this
// package.
import type { Issue, IssueCode } from '../../types/input/issue.js';
import type { Refusal } from '../access/grants.js';
import { quote } from '../shape/paths.js';
import { isScalar } from '../shape/values.js';

const explanations: Record<IssueCode, string> = {
  forbidden: 'is not writable',
  'partly-writable': 'cannot be replaced as a whole, since part of it is protected',
  'lookalike-key': 'is not writable, since it could be mistaken for a protected field',
  'unsafe-key': 'is not a field that can be written',
  'absent-parent': 'cannot be written, since the object or list item it belongs to does not exist',
  'omitted-items': 'leaves out stored items. Send them all, or set partialLists',
  'wrong-type': 'has the wrong type',
  'not-an-object': 'must be an object with fields',
  'too-deep': 'is nested too deeply, or contains itself',
  'too-large': 'has too many values',
  unreadable: 'could not be read',
};

/** An issue without a path is about the whole input. */
export function issue(code: IssueCode, path: string[], explanation = explanations[code]): Issue {
  return { code, path, message: `${path.length > 0 ? quote(path) : 'The input'} ${explanation}` };
}

/** The table's refusal of a value. Where it permits some values, it says which. */
export function refused(refusal: Refusal, targets: unknown[], path: string[]): Issue {
  if (targets.length === 0) return issue(refusal, path);
  const permitted = targets.map((target) => JSON.stringify(target)).join(' or ');
  return issue('forbidden', path, `can only be changed to ${permitted}`);
}

export function inAnotherState(field: string, state: unknown): Issue {
  const text = typeof state === 'bigint' ? String(state) : JSON.stringify(state);
  return issue('forbidden', [field], `must be ${text} for this change`);
}

/** The refusal of `as`. It names no context, since the message reaches clients. */
export function notHeld(): Issue {
  return { code: 'forbidden', path: [], message: 'This change is not permitted' };
}

function stateText(state: unknown): string {
  if (typeof state === 'string') return quote([state]);
  if (isScalar(state)) return String(state);
  return state === undefined ? 'not known' : 'set';
}

/** The issue, with the state that is its cause. `state` is `undefined` where it is not known. */
export function whileInState(found: Issue, field: string, state: unknown): Issue {
  return { ...found, message: `${found.message} while ${quote([field])} is ${stateText(state)}` };
}

/** A guard's refusal, in its own words if it has any. */
export function refusedByGuard(verdict: unknown, path: string[]): Issue {
  const general = issue('forbidden', path, 'cannot be changed in this way');
  return typeof verdict === 'string' && verdict !== '' ? { ...general, message: verdict } : general;
}

export function notAnObject(path: string[], kind: string): Issue {
  return issue('not-an-object', path, `${explanations['not-an-object']}, but is ${kind}`);
}

/** `kind` is that of the stored value, such as `a string`. */
export function wrongType(path: string[], kind: string): Issue {
  return issue('wrong-type', path, `must be ${kind}`);
}

/** Causes that share a code with others, and have a sentence of their own. */
const causes = {
  notAField: ['unsafe-key', explanations['unsafe-key']],
  unnamed: ['unsafe-key', 'is not writable, since no rule allows it by name'],
  linked: ['lookalike-key', explanations['lookalike-key']],
  unclearInstance: [
    'wrong-type',
    'is a class instance. Give a plain object to merge it, or call set() to replace the value',
  ],
  unloadedList: [
    'omitted-items',
    'may leave out stored items that are not loaded. Set partialLists',
  ],
  unlistedItem: ['forbidden', 'has a value that cannot be removed or overwritten'],
  fixedItem: ['forbidden', 'cannot be overwritten, since items cannot be removed from its list'],
  association: ['unsafe-key', 'is a link to other records, and cannot be written with this one'],
  wholeOnly: ['absent-parent', 'cannot be written, since its parent is only replaced as a whole'],
  notAList: ['absent-parent', 'is not a list that an item can be added to'],
  unknownItem: ['absent-parent', 'does not name an item of the list'],
  repeatedItem: ['absent-parent', 'names an item that is in the list already'],
  ambiguousItem: ['absent-parent', 'names more than one item of the list'],
  absentList: ['absent-parent', 'is not there, so single items of it cannot be written'],
  notLoaded: ['absent-parent', 'is not there and has no default, so a change cannot be checked'],
  shiftedList: ['absent-parent', 'no longer has the items that were edited'],
  vanishedParent: ['absent-parent', 'is no longer there'],
  keyOfAnother: ['forbidden', 'is the key of another item, and cannot pass to this one'],
  // The same message under two codes. A list with protected parts is refused as a matter of
  // permission.
  mustBeList: ['not-an-object', 'must be a list'],
  mustBeProtectedList: ['partly-writable', 'must be a list'],
  // It uses this code because `restrict` with `strip` must refuse it, and not just drop the key.
  mustBeTrue: ['not-an-object', 'must be true, as a boolean, to remove an item'],
  strayDestroy: ['absent-parent', 'does not stand beside the key of a stored item'],
  onlyAppending: ['forbidden', 'can only have items added at the end'],
  protectedIndex: ['forbidden', 'has a protected position, whose item cannot be moved or removed'],
  resizing: ['forbidden', 'cannot have items added, removed or reordered'],
  removing: ['forbidden', 'cannot be removed'],
  partlyWritableItem: ['forbidden', 'cannot be added, since part of a new item is protected'],
} as const satisfies Record<string, [IssueCode, string]>;

export function issueFor(cause: keyof typeof causes, path: string[]): Issue {
  return issue(causes[cause][0], path, causes[cause][1]);
}

export function refusedResize(mayAppend: boolean, path: string[]): Issue {
  return issueFor(mayAppend ? 'onlyAppending' : 'resizing', path);
}
