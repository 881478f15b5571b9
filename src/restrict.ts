import type { Issue } from '../types/input/issue.js';
import type { Context } from '../types/context.js';
import type { AnyModel, ContextSelector } from '../types/table/parts.js';
import type { Permitted } from '../types/input/permitted.js';
import type { SchemaResult, StandardSchema } from '../types/input/standard-schema.js';

/** Dropping a key mends neither the input as a whole, nor an item that is no object. */
function isStrippable({ code, path }: Issue): boolean {
  return path.length > 0 && code !== 'not-an-object';
}

/**
 * Wraps a Standard Schema so that its output is also checked against a context. The result is a
 * Standard Schema, and is synchronous whenever the wrapped one is. With `strip`, forbidden keys are
 * dropped instead of refused.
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
export function restrict<Input, Output, Of extends AnyModel, Name extends ContextSelector<Of>>(
  schema: StandardSchema<Input, Output>,
  context: Context<Of, Name>,
  options?: { strip?: boolean | undefined },
): StandardSchema<Input, Permitted<Output, Of, Name>> {
  type Result = SchemaResult<Permitted<Output, Of, Name>>;
  const judge = (result: SchemaResult<Output>): Result => {
    if (result.issues) return result;
    const { ok, patch, issues } = context.check<unknown>(result.value);
    return ok || (options?.strip && issues.every(isStrippable)) ? { value: patch } : { issues };
  };
  return {
    '~standard': {
      version: 1,
      vendor: 'writable-by',
      validate(input) {
        const result = schema['~standard'].validate(input);
        return 'then' in result ? result.then(judge) : judge(result);
      },
    },
  };
}
