import type { Issue } from '../../types/input/issue.js';
import type { WriteDeniedError } from '../input/write-denied-error.js';
import type { GuardEntry } from '../table/table.js';
import type { Draft } from './draft.js';

/** One call of `edit` or `create`: who writes, and into what. */
export interface Edit {
  context: WriteDeniedError['context'];
  actor: unknown;
  root: Draft;
  /** Whether the record is being created, so that what it lacks is not merely unloaded. */
  isNew: boolean;
  guards: GuardEntry[];
  /** A new edit of the same record, as it is now. */
  restart(): Edit;
  /** Adds the record's state to the message of each issue that the state causes. */
  explain(issues: Issue[]): Issue[];
}
