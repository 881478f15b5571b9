import type { ModelDeclaration } from '../types/model.js';
import { createContext, type UntypedContext } from './context.js';
import { expectKnown, parseTable } from './table/table.js';

const defineModel = (
  contexts: unknown,
  options: unknown,
): { for(name: unknown): UntypedContext } => {
  const table = parseTable(contexts, options);
  const known = Object.keys(contexts as object);
  const byName = new Map<unknown, UntypedContext>(
    known.map((name) => [name, createContext(table, name)]),
  );
  const byHeld: Record<string, UntypedContext> = {};
  const combine = (names: unknown[]): UntypedContext => {
    for (const name of names) expectKnown('context', name, known);
    // Table order, so that neither order nor repetition makes a new entry.
    const held = known.filter((name) => names.includes(name));
    return (byHeld[JSON.stringify(held)] ??= createContext(table, held));
  };
  return { for: (name) => byName.get(name) ?? combine([name].flat()) };
};

/**
 * Starts the declaration of a model. It is a call of its own so that you state the data type
 * while the table is inferred.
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
export function model<Data extends object>(): ModelDeclaration<Data> {
  // The seam: everything below works on untyped values, and `types/` describes it.
  return { contexts: defineModel } as unknown as ModelDeclaration<Data>;
}
