import type { Context } from '../../types/context.js';
import type { Abilities, ModelOver, RecordArgument } from '../../types/describe/abilities.js';
import type { AnyModel, ContextSelector } from '../../types/table/parts.js';
import { draftOf, type Draft } from '../builder/draft.js';
import { ACCESS, TABLE, type UntypedContext } from '../context.js';
import { fieldNames } from '../objects/index.js';
import { isOneKey, WILDCARD, type Path } from '../shape/paths.js';
import { isPlain, type Members } from '../shape/values.js';
import { expectObject } from '../table/mistakes.js';
import type { Table } from '../table/table.js';
import { abilityAt, changedBy, holdersAt, listsAt, reach } from './ability.js';
import { isGuarded, resemblesGuarded } from './guarded.js';
import { namedPaths, partlyCoveredPaths, resizedPaths } from './named-paths.js';

function fieldsIn({ current }: Draft): string[] {
  if (Array.isArray(current)) return [];
  return isPlain(current) ? Object.keys(current) : fieldNames(current as Members);
}

/** Each path that gets an entry, by its key there. All contexts and states get the same ones. */
function entriesFor(table: Table, root: Draft): Map<string, Path> {
  const named = namedPaths(table);
  const fields = [
    ...fieldsIn(root),
    ...(table.fields ?? []),
    ...named.flatMap((path) => path.slice(0, 1)),
  ].filter((field) => field !== WILDCARD);
  const besideProtected = partlyCoveredPaths(table).flatMap((parent) =>
    [...new Set(holdersAt(root, parent).flatMap(fieldsIn))]
      .filter((field) => isOneKey(field) && !field.includes('.'))
      .map((field) => [...parent, field]),
  );
  const paths = [...fields.map((field) => [field]), ...named, ...besideProtected];
  return new Map(paths.map((path) => [path.join('.'), path]));
}

function describePath(table: Table, root: Draft, path: Path, lists: Set<string>): object {
  const reached = reach(root, path);
  const ability = abilityAt(
    root,
    path,
    reached,
    lists.has(path.join('.')) || listsAt(root, path).length > 0,
  );
  const isPermitted = ability.write || ability.add || ability.remove;
  const mayBeRefused =
    isPermitted &&
    (isGuarded(table, changedBy(root, path, reached)) || resemblesGuarded(root.access, path));
  return mayBeRefused ? { ...ability, guarded: true } : ability;
}

/**
 * What a context may do to a record in its present state, as plain JSON for a front end. There is
 * an entry for each top-level field of the record or of `fields`, for each path that the table
 * names, and for each stored field beside a protected one in an allowed object. It runs no guard
 * and no default. The builder still has to check what comes back.
 *
 * A browser needs only the type, which `import type` gives it:
 * `ReturnType<typeof abilitiesOf<typeof Posts>>`.
 *
 * @example
 * ```ts
 * import { abilitiesOf, model } from 'writable-by';
 *
 * const Posts = model<{ status: 'draft' | 'live'; title: string; tags: string[] }>().contexts(
 *   { author: { allow: ['tags'], when: { draft: { allow: ['title'], to: ['live'] } } } },
 *   { state: 'status' },
 * );
 * const abilities = abilitiesOf(Posts.for('author'), { status: 'draft', title: '', tags: [] });
 * console.log(abilities.title); // { write: true }
 * console.log(abilities.status); // { write: true, values: ['live'] }
 * console.log(abilities.tags); // { write: true, add: true, remove: true }
 * ```
 */
export function abilitiesOf<
  Of extends AnyModel,
  Name extends ContextSelector<Of> = ContextSelector<Of>,
  Mistaken = never,
>(
  context: Context<Of, Name> | ModelOver<Mistaken>,
  ...record: RecordArgument<Of, Mistaken>
): Abilities<Of>;

export function abilitiesOf(typedContext: unknown, given: unknown): object {
  const context = typedContext as UntypedContext | undefined;
  if (!context?.[ACCESS]) {
    throw new TypeError(`abilitiesOf() takes a context, such as Users.for('admin').`);
  }
  const record = expectObject(given, 'The second argument of abilitiesOf()', 'a loaded record');
  const table = context[TABLE];
  const root = draftOf(record, context[ACCESS](record));
  const lists = new Set(resizedPaths(table).map((path) => path.join('.')));
  return Object.fromEntries(
    [...entriesFor(table, root)].map(([key, path]) => [
      key,
      describePath(table, root, path, lists),
    ]),
  );
}
