import { expect, test } from 'vitest';
import type { Issue } from 'writable-by';
import { newUser, refusals, untyped } from '../support/fixtures.js';

const user = untyped(
  {
    user: {
      allow: ['address', 'billing.city', 'phones.*.label', 'tags', 'name', 'pets'],
      deny: ['address.verified'],
    },
  },
  { keys: { pets: 'id' } },
)
  .guards({ name: () => true })
  .for('user');

const circular: Record<string, unknown> = {};
circular.geo = circular;
const throwing = {
  get tags(): never {
    throw new Error('Not now');
  },
};

const cases: Record<Issue['code'], [body: unknown, path: string]> = {
  forbidden: [{ id: 2 }, 'id'],
  'partly-writable': [{ phones: [] }, 'phones'],
  'lookalike-key': [{ address: { $set: true } }, 'address.$set'],
  'omitted-items': [{ pets: [] }, 'pets'],
  'wrong-type': [{ name: 1 }, 'name'],
  'unsafe-key': [JSON.parse('{"__proto__":1}'), '__proto__'],
  'absent-parent': [{ billing: { city: '' } }, 'billing.city'],
  'not-an-object': ['name', ''],
  'too-deep': [{ address: circular }, ''],
  'too-large': [{ tags: Array(1_000_001) }, ''],
  unreadable: [throwing, ''],
};

test.each(Object.keys(cases) as Issue['code'][])('a body can be refused as %s', (code) => {
  const [body, path] = cases[code];
  expect(refusals(() => user.edit({ ...newUser(), pets: [{ id: 1 }] }).accept(body))).toEqual([
    `${code} ${path}`.trim(),
  ]);
});
