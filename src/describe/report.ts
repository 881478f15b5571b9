import type { AnyModel } from '../../types/table/parts.js';
import { accessOf } from '../access/access-of.js';
import { TABLE } from '../context.js';
import { isObject } from '../shape/values.js';
import { allStates } from '../table/states.js';
import type { Table } from '../table/table.js';
import { legendFor } from './report/legend.js';
import { notesSection } from './report/notes.js';
import { stateSections, type InState } from './report/states.js';
import { transitionsSection } from './report/transitions.js';

/**
 * The whole table as Markdown, for a snapshot test and a reviewer: what each context may write in
 * each state, and the transitions as a Mermaid diagram. It shows what the rules come to, so a right
 * that arrives by `extends` or by a `*` shows too. Of guards and defaults it shows the paths and
 * the sentences, and not the code.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { model, reportOf } from 'writable-by';
 *
 * const Notes = model<{ text: string; pinned: boolean }>().contexts({
 *   author: { allow: ['text'] },
 *   admin: { extends: ['author'], allow: ['pinned'] },
 * });
 * writeFileSync('PERMISSIONS.md', reportOf(Notes));
 * ```
 */
export function reportOf(model: AnyModel): string;

export function reportOf(model: unknown): string {
  // A context has the table too, and would seem to get a report on itself.
  const table = isObject(model) && 'for' in model && (model as { [TABLE]?: Table })[TABLE];
  if (!table) throw new TypeError('reportOf() takes what model().contexts() returns.');
  const contexts = [...table.parents.keys()].map(String);
  const [others, ...named] = allStates(table.states);
  const states = [...named, others].map((state): InState => ({
    state,
    access: contexts.map((name) => accessOf(table, [name], [state])),
    withoutMutators: contexts.map((name) => accessOf({ ...table, mutators: [] }, [name], [state])),
  }));
  const { blocks, rows } = stateSections(table, contexts, states);
  return `${[
    '# Who may write what',
    ...blocks,
    ...transitionsSection(table, contexts, states),
    ...notesSection(table),
    ...legendFor(table, rows),
  ].join('\n\n')}\n`;
}
