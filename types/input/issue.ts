export type IssueCode =
  | 'forbidden'
  | 'partly-writable'
  | 'lookalike-key'
  | 'unsafe-key'
  | 'absent-parent'
  | 'omitted-items'
  | 'wrong-type'
  | 'not-an-object'
  | 'too-deep'
  | 'too-large'
  | 'unreadable';

/**
 * One reason why a write was refused at run time, as `WriteDeniedError` and `check` give it.
 *
 * @example
 * ```ts
 * import type { Issue } from 'writable-by';
 *
 * function byField(issues: readonly Issue[]): Record<string, string> {
 *   return Object.fromEntries(issues.map(({ path, message }) => [path.join('.'), message]));
 * }
 * ```
 */
export type Issue = {
  code: IssueCode;
  /** The keys that lead to the refused value. It is empty if the whole input is refused. */
  path: string[];
  /**
   * One short line. It never contains a value from the input, unless your own guard put one there.
   */
  message: string;
};
