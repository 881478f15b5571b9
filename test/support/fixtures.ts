import { expect } from 'vitest';
import { model, WriteDeniedError } from 'writable-by';

/** The package as JavaScript sees it, for what the types would stop. */
export function declared(table: unknown, options?: unknown): any {
  return (model() as any).contexts(table, options);
}

/** The same for a model with an index signature: a `*` covers any key, unless `fields` is given. */
export function untyped(table: unknown, options?: Record<string, any>): any {
  return declared(table, { ...options, fields: options?.fields ?? ['*'] });
}

/** The one context of a table that has only these rules. */
export function contextOf(allow: string[], deny: string[] = [], fields = ['*']): any {
  return untyped({ user: { allow, deny } }, { fields }).for('user');
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export function newUser() {
  return {
    id: 1,
    name: 'Ada',
    role: 'member',
    address: { city: 'London', verified: true, geo: { lat: 51, lng: 0 } },
    billing: null as { city: string } | null,
    phones: [
      { label: 'home', number: '1' },
      { label: 'work', number: '2' },
    ],
    tags: ['first'],
    createdAt: new Date(0),
  };
}

/** Issues in short: `forbidden address.verified`. */
export function summary(issues: readonly { code: string; path: readonly string[] }[]): string[] {
  return issues.map(({ code, path }) => [code, path.join('.')].join(' ').trim());
}

export function denial(write: () => unknown): WriteDeniedError {
  try {
    write();
  } catch (error) {
    expect(error).toBeInstanceOf(WriteDeniedError);
    return error as WriteDeniedError;
  }
  throw new Error('The write was not refused');
}

export function refusals(write: () => unknown): string[] {
  return summary(denial(write).issues);
}

/** The option by which a keyed list in a body loses the stored items that it leaves out. */
export const WHOLE_LISTS = { partialLists: false };
