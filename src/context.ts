import { accessAt, refusalAt, type Access } from './access/access.js';
import { includes } from './access/inclusion.js';
import { stateAccess } from './access/state-access.js';
import { lacksFields, needsFields } from './access/wildcard-fields.js';
import { Builder, NewBuilder } from './builder/builder.js';
import { draftOf } from './builder/draft.js';
import type { Edit } from './builder/edit.js';
import { check, type Checked } from './input/check.js';
import { inAnotherState, notHeld, refused, whileInState } from './input/issues.js';
import { WriteDeniedError } from './input/write-denied-error.js';
import { hasBehaviour, isSame, read } from './objects/index.js';
import { memoize } from './shape/memoize.js';
import { segmentsOf } from './shape/paths.js';
import { cacheRecent } from './shape/recent-cache.js';
import { isScalar, kindOf } from './shape/values.js';
import { expectContexts, expectFlags, expectObject } from './table/mistakes.js';
import { ANY_STATE, stateOf } from './table/states.js';
import type { Table } from './table/table.js';
import type { Issue } from '../types/input/issue.js';

/** The keys under which `restrict`, `abilitiesOf` and `reportOf` find the rules. */
export const ACCESS = Symbol();
export const TABLE = Symbol();
export const EXPECT_FIELDS = Symbol();

/** The implementation of `Context`, which has the documentation. */
export interface UntypedContext {
  /** With a record, the access in its present state. After `in`, it throws as `edit` does. */
  [ACCESS](record?: object): Access;
  [TABLE]: Table;
  /** Throws unless the table says what a `*` at the top level covers. */
  [EXPECT_FIELDS](): void;
  as(name: unknown): UntypedContext;
  in(state: unknown): UntypedContext;
  view(object: unknown): unknown;
  can(path: unknown): boolean;
  require(path: unknown, ...others: unknown[]): UntypedContext;
  check(input: unknown, options?: unknown): Checked;
  edit(object: unknown, actor?: unknown): Builder;
  create(given: unknown, actor?: unknown): Builder;
}

function copyOfGiven(given: unknown): object {
  const fields = expectObject(given, 'The argument of create()', '{ id }');
  if (!hasBehaviour(fields)) return { ...fields };
  throw new TypeError(
    'create() makes plain data, and cannot copy a class instance. Use edit() on it.',
  );
}

/**
 * `limit` is the contexts that `as` was called on. Their rules apply too, since a deny also refuses
 * writes at other paths, such as other spellings of the denied one.
 */
export function createContext(
  table: Table,
  name: string | string[],
  limit?: readonly string[],
): UntypedContext {
  const { states, guards } = table;
  const held = [name].flat();
  const byState = stateAccess(table, held, limit);
  const everyState = byState.inState(undefined);
  const contextIn = memoize(contextWith);
  const narrowedTo = cacheRecent(narrow);
  let isOpenEnded: boolean | undefined;

  function expectFields(): void {
    if ((isOpenEnded ??= lacksFields(table, held))) throw needsFields(held);
  }

  function narrow(wanted: string | string[]): UntypedContext {
    if ([wanted].flat().every((each) => includes(table, held, each)))
      return createContext(table, wanted, limit ?? held);
    throw new WriteDeniedError(name, [notHeld()]);
  }

  /** Adds the state to the message of each issue that another state would not have. */
  function explained(issues: Issue[], state: unknown): Issue[] {
    if (!states) return issues;
    const access = byState.inState(state);
    const isForState = ({ code, path }: Issue): boolean =>
      code === 'forbidden' &&
      // The message for the state field already lists the permitted states.
      !(path[0] === states.field && accessAt(access, [states.field]).targets.length > 0) &&
      byState.isWiderElsewhere(access, path);
    return issues.map((each) =>
      isForState(each) ? whileInState(each, states.field, state) : each,
    );
  }

  function stateIn(record: unknown, expected: unknown): unknown {
    if (!states) return undefined;
    const state = read(draftOf(record, everyState), states.field);
    if (expected === undefined || state === expected || isSame(state, expected)) return state;
    throw new WriteDeniedError(name, [inAnotherState(states.field, expected)]);
  }

  /**
   * All writes are checked against the state that the record has now, even after one changes the
   * state.
   */
  function startEdit(record: object, expected: unknown, actor: unknown, isNew: boolean): Edit {
    expectFields();
    const state = stateIn(record, expected);
    const root = draftOf(record, states ? byState.inState(state) : everyState);
    return {
      context: name,
      root,
      actor,
      isNew,
      guards,
      restart: () => startEdit(record, undefined, actor, isNew),
      explain: (issues) => explained(issues, state),
    };
  }

  /** `expected` is the state that was given to `in`. */
  function contextWith(expected: unknown): UntypedContext {
    const access = byState.inState(expected);
    const context: UntypedContext = {
      [ACCESS]: (record) => (record ? byState.inState(stateIn(record, expected)) : access),
      [TABLE]: table,
      [EXPECT_FIELDS]: expectFields,
      as(given) {
        const narrowed = narrowedTo(expectContexts(given, table.parents));
        return expected === undefined ? narrowed : narrowed.in(expected);
      },
      in(state) {
        if (!states)
          throw new TypeError(`in() needs the option state, such as { state: 'status' }.`);
        if (isScalar(state)) return contextIn(state);
        if (stateOf(states, state) !== ANY_STATE) return contextWith(state);
        throw new TypeError(
          `in() takes a value of "${states.field}", but was given ${kindOf(state)}.`,
        );
      },
      view(object) {
        if (expected !== undefined) stateIn(object, expected);
        return object;
      },
      can: (path) => refusalAt(access, segmentsOf(path)) === undefined,
      require(path, ...others) {
        const issues = [path, ...others].map(segmentsOf).flatMap((segments) => {
          const { refusal, targets } = accessAt(access, segments);
          return refusal ? refused(refusal, targets, segments) : [];
        });
        if (issues.length > 0) throw new WriteDeniedError(name, explained(issues, expected));
        return context;
      },
      check(input, options) {
        expectFields();
        const { partialLists } = expectFlags(options, 'check', ['partialLists']);
        const checked = check(access, input, partialLists === true);
        checked.issues = explained(checked.issues, expected);
        return checked;
      },
      edit(object, actor) {
        const source = expectObject(object, 'The argument of edit()', 'a loaded record');
        return new Builder(startEdit(source, expected, actor, false));
      },
      create: (given, actor) =>
        new NewBuilder(startEdit(copyOfGiven(given), expected, actor, true)),
    };
    return context;
  }

  return contextWith(undefined);
}
