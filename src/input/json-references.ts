// The `$ref`s of a JSON Schema that point into that same schema.
import { isObject, isPlain, type Members } from '../shape/values.js';

/** Keywords whose values are data, in which a key `$ref` means nothing. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'example', 'examples'];

/** A key whose new value is `undefined` is left out. */
export function mapValues(
  object: Members,
  change: (value: unknown, key: string) => unknown,
): Members {
  const entries = Object.entries(object).map(([key, value]) => [key, change(value, key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function keysOf(reference: string): string[] {
  const keys = decodeURIComponent(reference).split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** What a reference points at; nothing if that is outside the schema. */
export function targetOf(reference: unknown, root: Members): unknown {
  if (typeof reference !== 'string' || !/^#(\/|$)/.test(reference)) return undefined;
  return keysOf(reference).reduce<unknown>(
    (part, key) => (isObject(part) ? part[key] : undefined),
    root,
  );
}

/** Leaves out these keywords, and any that is `undefined`. */
export function without(schema: Members, keywords: string[] = []): Members {
  return mapValues(schema, (value, key) => (keywords.includes(key) ? undefined : value));
}

export function withoutDefinitions(schema: Members): Members {
  return without(schema, ['$defs', 'definitions', '$schema', '$id']);
}

/**
 * Gives a changed schema a definition for each reference that is left in it, taken from the original.
 * Unused ones go, as they would show forbidden fields, and `#` keeps meaning the original.
 */
export function withDefinitions(schema: Members, original: Members, keyword: string): Members {
  const names = new Map<unknown, string>();
  const definitions = new Map<string, unknown>();

  const define = (reference: string, target: unknown): string => {
    let name =
      keysOf(reference)
        .at(-1)
        ?.replace(/[^\w.-]/g, '_') ?? 'root';
    while (definitions.has(name)) name += '_';
    names.set(target, name);
    // The name is taken first, as the definition may refer to itself.
    definitions.set(name, true);
    definitions.set(name, copy(target === original ? withoutDefinitions(original) : target));
    return name;
  };

  const copy = (part: unknown, isByName = false): unknown => {
    if (Array.isArray(part)) return part.map((item) => copy(item));
    if (!isPlain(part)) return part;
    return mapValues(part, (value, key) => {
      if (isByName) return copy(value);
      if (DATA_KEYWORDS.includes(key)) return value;
      const target = key === '$ref' ? targetOf(value, original) : undefined;
      if (target === undefined) return copy(value, key === 'properties');
      return `#/${keyword}/${names.get(target) ?? define(value as string, target)}`;
    });
  };

  const result = copy(schema) as Members;
  return definitions.size > 0 ? { ...result, [keyword]: Object.fromEntries(definitions) } : result;
}
