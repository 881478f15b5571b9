export type IssueCode =
  | 'forbidden'
  | 'partly-writable'
  | 'lookalike-key'
  | 'unsafe-key'
  | 'absent-parent'
  | 'not-an-object'
  | 'too-deep'
  | 'too-large'
  | 'unreadable';

export type Issue = {
  code: IssueCode;
  /** The keys that lead to the refused value. It is empty if the whole input is refused. */
  path: string[];
  /**
   * One short line. It never contains a value from the input, unless your own guard put one there.
   */
  message: string;
};
