import { accessOf } from './access/access-of.js';
import { refusalAt } from './access/access.js';
import { Builder } from './builder/builder.js';
import { draftOf } from './builder/draft.js';
import { check, type Checked } from './input/check.js';
import { issue } from './input/issues.js';
import { WriteDeniedError } from './input/write-denied-error.js';
import { segmentsOf } from './shape/paths.js';
import { expectObject } from './table/mistakes.js';
import type { Table } from './table/table.js';

/** Twin of `Context`, which has the docs. */
export interface UntypedContext {
  view(object: unknown): unknown;
  can(path: unknown): boolean;
  require(path: unknown, ...others: unknown[]): UntypedContext;
  check(input: unknown): Checked;
  edit(object: unknown): Builder;
}

export function createContext(table: Table, name: string | string[]): UntypedContext {
  const access = accessOf(table, [name].flat());
  const context: UntypedContext = {
    view: (object) => object,
    can: (path) => refusalAt(access, segmentsOf(path)) === undefined,
    require(path, ...others) {
      const issues = [path, ...others].map(segmentsOf).flatMap((segments) => {
        const refusal = refusalAt(access, segments);
        return refusal ? issue(refusal, segments) : [];
      });
      if (issues.length > 0) throw new WriteDeniedError(name, issues);
      return context;
    },
    check: (input) => check(access, input),
    edit(object) {
      const source = expectObject(object, 'The argument of edit()', 'a loaded record');
      return new Builder(name, draftOf(source, access));
    },
  };
  return context;
}
