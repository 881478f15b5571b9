import { step, type Access } from '../../access/access.js';
import type { Definitions } from './definitions.js';

export interface Settings {
  target: string;
  /** Whether the schema describes what the validator takes, or what it gives. */
  side: 'input' | 'output';
  hasPartialLists: boolean;
}

/** One value of the body, as the walk has reached it. */
export interface Place extends Settings {
  definitions: Definitions;
  access: Access;
  /** The list that the value is an item of, if that is keyed. */
  keyedList: Access | undefined;
  /** The references that were followed at this value. */
  followed: unknown[];
}

/**
 * Restricts the schema of one value. It returns `undefined` if nothing of that value may be sent.
 */
export type Restrict = (schema: unknown, place: Place) => unknown;

export function memberOf(place: Place, key: string): Place {
  return { ...place, access: step(place.access, key), keyedList: undefined, followed: [] };
}

export function itemOf(place: Place, index: string): Place {
  const { access } = place;
  return { ...memberOf(place, index), keyedList: access.key === undefined ? undefined : access };
}

/** The key that identifies the object. Sending it is not a write. */
export function idKeyOf({ access, keyedList }: Place): string | undefined {
  return (keyedList ?? access).key;
}
