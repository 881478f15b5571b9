import { accessOf, refusalAt } from './access/access.js';
import { Builder } from './builder/builder.js';
import { check, type Checked } from './input/check.js';
import { draftOf } from './builder/draft.js';
import { issue } from './input/issues.js';
import { segmentsOf } from './shape/spelling.js';
import { expectObject, type Table } from './table/table.js';
import { WriteDeniedError } from './input/write-denied-error.js';

export interface UntypedContext {
  view(object: unknown): unknown;
  can(path: unknown): boolean;
  require(path: unknown): UntypedContext;
  check(input: unknown): Checked;
  edit(object: unknown): object;
}

export const createContext = (table: Table, name: string | string[]): UntypedContext => {
  const access = accessOf(table, [name].flat());
  const context: UntypedContext = {
    view: (object) => object,
    can: (path) => !refusalAt(access, segmentsOf(path)),
    require(path) {
      const refusal = refusalAt(access, segmentsOf(path));
      if (refusal) throw new WriteDeniedError(name, [issue(refusal, segmentsOf(path))]);
      return context;
    },
    check: (input) => check(access, input),
    edit: (object) => new Builder(name, draftOf(expectObject(object, 'source'), access)),
  };
  return context;
};
