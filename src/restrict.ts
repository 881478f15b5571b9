import type { Issue } from '../types/input/issue.js';
import type { UnlessLackingFields } from '../types/access/needs-fields.js';
import type { Context } from '../types/context.js';
import type { AnyModel, ContextSelector } from '../types/table/parts.js';
import type { Permitted } from '../types/input/permitted.js';
import type {
  JsonSchemaConverter,
  SchemaResult,
  StandardSchema,
  WithJsonSchema,
} from '../types/input/standard-schema.js';
import { ACCESS, EXPECT_FIELDS, type UntypedContext } from './context.js';
import type { Checked } from './input/check.js';
import { restrictJsonSchema } from './input/json-schema/walk.js';
import { removalsIn, restoreRemovals, type Removal } from './input/removals.js';
import { expectFlags } from './table/mistakes.js';

/** Dropping a key cannot fix an issue about the whole input, or an item that is not an object. */
function isStrippable({ code, path }: Issue): boolean {
  return path.length > 0 && code !== 'not-an-object';
}

function restrictConverter(
  converter: JsonSchemaConverter,
  context: UntypedContext,
  hasPartialLists: boolean,
): JsonSchemaConverter {
  const converterOf =
    (side: 'input' | 'output'): JsonSchemaConverter['input'] =>
    (options) =>
      restrictJsonSchema(converter[side](options), context[ACCESS](), {
        target: options.target,
        side,
        hasPartialLists,
      });
  return { input: converterOf('input'), output: converterOf('output') };
}

/**
 * Wraps a Standard Schema so that its output is also checked against a context. The result is a
 * Standard Schema, and is synchronous whenever the wrapped one is. With `strip`, forbidden keys are
 * dropped instead of refused. Where the schema can give a JSON Schema, so can the result, without
 * what the context may not write.
 *
 * It has no record, so it cannot run guards: give its output to the builder's `accept` or `merge`.
 *
 * With `partialLists`, which `accept` then needs too, an item may have `_destroy: true` where its
 * list may be resized. The flag is kept even if the schema drops unknown keys. A schema that
 * refuses unknown keys has to declare it.
 *
 * @example
 * ```ts
 * import { model, restrict } from 'writable-by';
 * import { z } from 'zod';
 *
 * const Note = z.object({ text: z.string(), pinned: z.boolean() });
 * const Notes = model<z.infer<typeof Note>>().contexts({ author: { allow: ['text'] } });
 * const AuthorPatch = restrict(Note.partial(), Notes.for('author'));
 * const result = await AuthorPatch['~standard'].validate({ pinned: true });
 * console.log(result.issues);
 * ```
 */
export function restrict<
  Input,
  Output,
  Of extends AnyModel,
  Name extends ContextSelector<Of>,
  Converter = undefined,
>(
  this: UnlessLackingFields<Of, Name>,
  schema: StandardSchema<Input, Output> & {
    readonly '~standard': { readonly jsonSchema?: Converter };
  },
  context: Context<Of, Name>,
  options?: { strip?: boolean | undefined; partialLists?: boolean | undefined },
): StandardSchema<Input, Permitted<Output, Of, Name>> & WithJsonSchema<Converter>;

export function restrict(
  schema: StandardSchema<unknown, unknown> & { '~standard': { jsonSchema?: JsonSchemaConverter } },
  typedContext: unknown,
  options?: unknown,
): StandardSchema<unknown, unknown> {
  const context = typedContext as UntypedContext;
  context[EXPECT_FIELDS]();
  const { strip, partialLists = false } = expectFlags(options, 'restrict', [
    'strip',
    'partialLists',
  ]);
  const resultOf = ({ ok, patch, issues }: Checked): SchemaResult<unknown> =>
    ok || (strip && issues.every(isStrippable)) ? { value: patch } : { issues };
  const checkResult = (
    result: SchemaResult<unknown>,
    removals: Removal[],
  ): SchemaResult<unknown> => {
    if (result.issues) return result;
    const checked = resultOf(context.check(result.value, { partialLists }));
    if (checked.issues || removals.length === 0) return checked;
    const issues = restoreRemovals(checked.value, removals);
    return issues.length > 0
      ? { issues }
      : resultOf(context.check(checked.value, { partialLists }));
  };
  const { jsonSchema } = schema['~standard'];
  return {
    '~standard': {
      version: 1,
      vendor: 'writable-by',
      validate(...parameters) {
        // Removals are collected first, since some validators strip keys from the input itself.
        const removals = partialLists ? removalsIn(parameters[0], context[ACCESS]()) : [];
        const result = schema['~standard'].validate(...parameters);
        return 'then' in result
          ? result.then((settled) => checkResult(settled, removals))
          : checkResult(result, removals);
      },
      ...(jsonSchema && { jsonSchema: restrictConverter(jsonSchema, context, partialLists) }),
    },
  };
}
