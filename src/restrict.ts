import type { Issue } from '../types/input/issue.js';
import type { Context } from '../types/context.js';
import type { AnyModel, ContextSelector } from '../types/table/parts.js';
import type { Permitted } from '../types/input/permitted.js';
import type {
  JsonSchemaConverter,
  SchemaResult,
  StandardSchema,
  WithJsonSchema,
} from '../types/input/standard-schema.js';
import { ACCESS, type UntypedContext } from './context.js';
import { restrictJsonSchema } from './input/json-schema/walk.js';

/** Dropping a key mends neither the input as a whole, nor an item that is no object. */
function isStrippable({ code, path }: Issue): boolean {
  return path.length > 0 && code !== 'not-an-object';
}

function restrictConverter(
  converter: JsonSchemaConverter,
  context: UntypedContext,
): JsonSchemaConverter {
  return {
    input: (options) =>
      restrictJsonSchema(converter.input(options), context[ACCESS](), options.target),
    output: (options) =>
      restrictJsonSchema(converter.output(options), context[ACCESS](), options.target),
  };
}

/**
 * Wraps a Standard Schema so that its output is also checked against a context. The result is a
 * Standard Schema, and is synchronous whenever the wrapped one is. With `strip`, forbidden keys are
 * dropped instead of refused. Where the schema can give a JSON Schema, so can the result, without
 * what the context may not write.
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
  schema: StandardSchema<Input, Output> & {
    readonly '~standard': { readonly jsonSchema?: Converter };
  },
  context: Context<Of, Name>,
  options?: { strip?: boolean | undefined },
): StandardSchema<Input, Permitted<Output, Of, Name>> & WithJsonSchema<Converter>;

export function restrict(
  schema: StandardSchema<unknown, unknown> & { '~standard': { jsonSchema?: JsonSchemaConverter } },
  typedContext: unknown,
  options?: { strip?: boolean | undefined },
): StandardSchema<unknown, unknown> {
  const context = typedContext as UntypedContext;
  const judge = (result: SchemaResult<unknown>): SchemaResult<unknown> => {
    if (result.issues) return result;
    const { ok, patch, issues } = context.check(result.value);
    return ok || (options?.strip && issues.every(isStrippable)) ? { value: patch } : { issues };
  };
  const { jsonSchema } = schema['~standard'];
  return {
    '~standard': {
      version: 1,
      vendor: 'writable-by',
      validate(...parameters) {
        const result = schema['~standard'].validate(...parameters);
        return 'then' in result ? result.then(judge) : judge(result);
      },
      ...(jsonSchema && { jsonSchema: restrictConverter(jsonSchema, context) }),
    },
  };
}
