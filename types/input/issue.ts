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
  /** The keys that lead to the refused value; none where the whole input is refused. */
  path: string[];
  /** One short line. It never holds a value from the input. */
  message: string;
};
