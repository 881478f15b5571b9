import type { ModelDeclaration } from '../types/model.js';
import { expectLinksNamed } from './access/wildcard-fields.js';
import { createContext, TABLE, type UntypedContext } from './context.js';
import { cacheRecent } from './shape/recent-cache.js';
import { withGuards } from './table/guards.js';
import { expectContexts } from './table/mistakes.js';
import { parseTable, type Table } from './table/table.js';

export interface UntypedModel {
  [TABLE]: Table;
  for(name: unknown): UntypedContext;
  guards(guards: unknown): UntypedModel;
  withData(): UntypedModel;
}

function modelOf(table: Table): UntypedModel {
  expectLinksNamed(table);
  const singles = new Map<unknown, UntypedContext>(
    [...table.parents.keys()].map((name) => [name, createContext(table, String(name))]),
  );
  const combine = cacheRecent(
    (held: string | string[]) => singles.get(held) ?? createContext(table, held),
  );
  const declared: UntypedModel = {
    [TABLE]: table,
    for: (name) => singles.get(name) ?? combine(expectContexts(name, table.parents)),
    guards: (guards) => modelOf(withGuards(table, guards)),
    withData: () => declared,
  };
  return declared;
}

function defineModel(contexts: unknown, options: unknown): UntypedModel {
  return modelOf(parseTable(contexts, options));
}

/**
 * Starts the declaration of a model. It is a call of its own so that you state the data type
 * while the table is inferred. `Actor` is the type of who asks: `edit` and `create` then require
 * one, and each guard and default gets it.
 *
 * @example
 * ```ts
 * import { model } from 'writable-by';
 *
 * const Notes = model<{ id: number; text: string; pinned: boolean }>().contexts(
 *   { author: { allow: ['text'] }, admin: { allow: ['*'] } },
 *   { immutable: ['id'] },
 * );
 * Notes.for('author').edit({ id: 1, text: '', pinned: false }).setText('Hello').build();
 * ```
 */
export function model<Data extends object, Actor = never>(): ModelDeclaration<Data, Actor> {
  // The runtime works on untyped values, and `types/` describes it. This cast joins the two.
  return { contexts: defineModel } as unknown as ModelDeclaration<Data, Actor>;
}
