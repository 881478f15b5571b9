import { accessOf } from './access/access-of.js';
import { accessAt, refusalAt, type Access } from './access/access.js';
import { Builder, NewBuilder } from './builder/builder.js';
import { draftOf, type Draft } from './builder/draft.js';
import { hasBehaviour, read } from './objects/index.js';
import { check, type Checked } from './input/check.js';
import { inAnotherState, refused } from './input/issues.js';
import { WriteDeniedError } from './input/write-denied-error.js';
import { memoize } from './shape/memoize.js';
import { segmentsOf } from './shape/paths.js';
import { kindOf } from './shape/values.js';
import { expectObject } from './table/mistakes.js';
import { isState, possibleStates, type State } from './table/states.js';
import type { Table } from './table/table.js';

/** The key under which `restrict` finds a context's rules. */
export const ACCESS = Symbol();

/** Twin of `Context`, which has the docs. */
export interface UntypedContext {
  [ACCESS](): Access;
  in(state: unknown): UntypedContext;
  view(object: unknown): unknown;
  can(path: unknown): boolean;
  require(path: unknown, ...others: unknown[]): UntypedContext;
  check(input: unknown): Checked;
  edit(object: unknown): Builder;
  create(given: unknown): Builder;
}

function copyOfGiven(given: unknown): object {
  const fields = expectObject(given, 'The argument of create()', '{ id }');
  if (!hasBehaviour(fields)) return { ...fields };
  throw new TypeError(
    'create() makes plain data, and cannot copy a class instance. Use edit() on it.',
  );
}

export function createContext(table: Table, name: string | string[]): UntypedContext {
  const { states } = table;
  const accessIn = memoize((state: State | undefined) =>
    accessOf(table, [name].flat(), possibleStates(states, state)),
  );
  const everyState = accessIn(undefined);
  const contextIn = memoize((state: State) => contextWith(accessIn(state), state));

  /** Writes are judged by the state that the record has now, whatever they make of it. */
  function rootOf(record: unknown, expected: State | undefined): Draft {
    const root = draftOf(record, everyState);
    if (!states) return root;
    const state = read(root, states.field);
    if (expected !== undefined && state !== expected) {
      throw new WriteDeniedError(name, [inAnotherState(states.field, expected)]);
    }
    return isState(state) ? draftOf(record, accessIn(state)) : root;
  }

  function contextWith(access: Access, expected?: State): UntypedContext {
    const context: UntypedContext = {
      [ACCESS]: () => access,
      in(state) {
        if (!states)
          throw new TypeError(`in() needs the option state, such as { state: 'status' }.`);
        if (isState(state)) return contextIn(state);
        throw new TypeError(
          `in() takes a value of "${states.field}", but was given ${kindOf(state)}.`,
        );
      },
      view: (object) => (expected === undefined ? object : rootOf(object, expected).current),
      can: (path) => refusalAt(access, segmentsOf(path)) === undefined,
      require(path, ...others) {
        const issues = [path, ...others].map(segmentsOf).flatMap((segments) => {
          const { refusal, targets } = accessAt(access, segments);
          return refusal ? refused(refusal, targets, segments) : [];
        });
        if (issues.length > 0) throw new WriteDeniedError(name, issues);
        return context;
      },
      check: (input) => check(access, input),
      edit(object) {
        const source = expectObject(object, 'The argument of edit()', 'a loaded record');
        return new Builder(name, rootOf(source, expected));
      },
      create: (given) => new NewBuilder(name, rootOf(copyOfGiven(given), expected)),
    };
    return context;
  }

  return contextWith(everyState);
}
