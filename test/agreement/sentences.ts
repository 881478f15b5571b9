// The sentences of `Grants` for a generated case, found by trying each write on the run-time table.
import { WriteDeniedError } from 'writable-by';
import { untyped } from '../support/fixtures.js';
import { FIELD_NAMES, VALUES, type Case } from './generate.js';
import { permits, STATES, type Policy } from './reference.js';
import { isNullable, isText, membersOf, valueOf, type Shape } from './shapes.js';

/** No generated rule names this index or key, so it stands for `*`. */
const UNNAMED = '8';

/** After a `*`, a rule can reach a list or a record with the name of some other object's field. */
const namedKeys = { array: ['0', '1', '7'], record: ['k', 'j', '0', '1', ...FIELD_NAMES] };

const leaf = (type: string): Shape => ({ kind: 'leaf', type });

/** A value that has each key which a rule may name, and one more. */
function recordOf(shape: Shape): any {
  if (shape.kind === 'leaf') return 'stored';
  if (shape.kind === 'array') return Array(Number(UNNAMED) + 1).fill(recordOf(shape.item));
  if (shape.kind === 'record') {
    const item = recordOf(shape.item);
    return Object.fromEntries([...namedKeys.record, UNNAMED].map((key) => [key, item]));
  }
  const record: any = valueOf(shape);
  for (const [key, member] of membersOf(shape)) record[key] = recordOf(member);
  return record;
}

function declaredMembers(shape: Shape): [string, Shape][] {
  if (shape.kind !== 'tagged') return membersOf(shape);
  const added = 'status' in shape.fields ? ['first'] : ['first', 'tag'];
  return [...membersOf(shape), ...added.map((key): [string, Shape] => [key, leaf('number')])];
}

function valuesFor(shape: Shape, path: string[]): (string | null)[] {
  if (path.join() === 'status') return STATES;
  if (isText(shape) || shape.kind === 'union') return VALUES;
  return isNullable(shape) ? [null] : [];
}

/**
 * A pin says what the table permits, whatever the record. These refusals come after the table has
 * permitted the write: a limited list keeps its stored values, and an instance its unnamed members.
 */
const ABOUT_THE_RECORD =
  /cannot be removed or overwritten|since items cannot be removed|allows it by name/;

/** The paths at which the table refuses a write. */
function refusedAt(write: () => unknown): string[] {
  try {
    write();
    return [];
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw error;
    return error.issues
      .filter(({ message }) => !ABOUT_THE_RECORD.test(message))
      .map(({ path }) => path.join('.'));
  }
}

function writesOf(context: any, root: Shape, record: unknown): string[] {
  const edit = () => context.edit(record);

  function resizing(list: Shape, path: string, spelled: string): string[] {
    if (list.kind !== 'array' || refusedAt(() => edit().add(path, 'new')).includes(path)) return [];
    const mayRemove = refusedAt(() => edit().remove(`${path}.${UNNAMED}`)).length === 0;
    return [`${mayRemove ? 'resizes' : 'appends to'} ${spelled}`];
  }

  function atMember(shape: Shape, keys: string[], spelled: string): string[] {
    const path = keys.join('.');
    if (context.can(path)) return [`writes ${spelled}`];
    return [
      ...valuesFor(shape, keys)
        .filter((value) => refusedAt(() => edit().set(path, value)).length === 0)
        .map((value) => `sets ${spelled} to ${value}`),
      ...resizing(shape, path, spelled),
      ...inside(shape, keys, `${spelled}.`),
    ];
  }

  function inside(shape: Shape, keys: string[], walked: string): string[] {
    const at = (key: string, member: Shape, name = key) =>
      atMember(member, [...keys, key], walked + name);
    if (shape.kind !== 'array' && shape.kind !== 'record') {
      return declaredMembers(shape).flatMap(([key, member]) => at(key, member));
    }
    const others = at(UNNAMED, shape.item, '*');
    const named = namedKeys[shape.kind].flatMap((key) => {
      if (at(key, shape.item, '*').join() === others.join()) return [];
      const own = at(key, shape.item);
      return own.length > 0 ? own : [`may not write ${walked}${key}`];
    });
    return [...others, ...named];
  }

  return inside(root, [], '');
}

/** A view exists only in the types, so the reference says which methods it has. */
function callsOf(policy: Policy, name: string, state: string): string[] {
  return Object.keys(policy.options.mutators ?? {})
    .filter((method) => permits(policy, [name], state, { path: method.split('.'), action: 'call' }))
    .map((method) => `calls ${method}`);
}

export function sentencesOf({ shape, policy }: Case): string[] {
  const Table = untyped(policy.table, policy.options);
  const states = policy.options.state ? STATES : [''];
  const byContext = Object.keys(policy.table).flatMap((name) => {
    const byState = states.map((status) => {
      const context = status ? Table.for(name).in(status) : Table.for(name);
      const record = Object.assign(recordOf(shape), status && { status });
      return [...writesOf(context, shape, record), ...callsOf(policy, name, status)];
    });
    return byState.flatMap((actions, index) =>
      actions.map((action) => {
        const isAlways = byState.every((other) => other.includes(action));
        return `${name} ${action}${isAlways ? '' : ` while ${states[index]}`}`;
      }),
    );
  });
  const uncalled = Object.keys(policy.options.mutators ?? {}).filter(
    (method) => !byContext.some((each) => `${each} `.includes(` calls ${method} `)),
  );
  return [
    ...states.filter(Boolean).map((state) => `status may be ${state}`),
    ...new Set(byContext),
    ...uncalled.map((method) => `no context calls ${method}`),
  ];
}
