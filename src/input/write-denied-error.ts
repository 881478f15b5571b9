import type { Issue } from '../../types/input/issue.js';
import { shorten } from '../shape/paths.js';

const MAX_MESSAGE = 290;

/**
 * Thrown when the table or a guard refuses a write, in which case nothing has been written. A
 * context also throws it from `require` and `as`, and after `in` for a record in another state.
 *
 * @example
 * ```ts
 * import { model, WriteDeniedError } from 'writable-by';
 *
 * const Notes = model<{ id: number; text: string }>().contexts({ author: { allow: ['text'] } });
 * try {
 *   Notes.for('author').edit({ id: 1, text: '' }).accept({ id: 2 });
 * } catch (error) {
 *   if (error instanceof WriteDeniedError) console.log(error.context, error.issues);
 * }
 * ```
 */
export class WriteDeniedError extends Error {
  override name = 'WriteDeniedError';
  /** The name of the refusing context, or its names in the order of the table. */
  declare readonly context: string | readonly string[];
  /** Everything that was refused. The message may be cut short; this list never is. */
  declare readonly issues: readonly Issue[];

  constructor(context: string | readonly string[], issues: readonly Issue[]) {
    const reasons = issues.map((issue) => issue.message).join('; ');
    const subject = context.length > 0 ? `Context "${String(context)}"` : 'No context is held';
    super(shorten(`${subject}: ${reasons}`, MAX_MESSAGE));
    this.context = context;
    this.issues = issues;
  }
}
