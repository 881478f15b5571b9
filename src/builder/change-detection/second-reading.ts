import { isSame } from '../../objects/index.js';

/**
 * Whether nothing shows that a value has changed. Some getters make a new instance on each call, so
 * a difference counts only if a second reading, straight after the first, gives the same value.
 */
export function seemsUnchanged(old: unknown, now: unknown, readAgain: () => unknown): boolean {
  return isSame(old, now) || !isSame(now, readAgain());
}
