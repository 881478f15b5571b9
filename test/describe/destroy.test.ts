// A form sends `_destroy` as text. That must not pass as a request that removed nothing.
import { describe, expect, test } from 'vitest';
import { restrict } from 'writable-by';
import { z } from 'zod';
import { denial, untyped } from '../support/fixtures.js';

const context = untyped(
  { user: { allow: ['lines.*.qty', 'log'], resize: ['lines'] } },
  { keys: { lines: 'id' } },
).for('user');
const partial = { partialLists: true };
const record = { lines: [{ id: 'a', qty: 1 }] };
const accept = (body: unknown) => context.edit(record).accept(body, partial);
const bodyWith = (_destroy: unknown) => ({ lines: [{ id: 'a', _destroy }] });

function validate(line: z.ZodObject, body: unknown, strip = false): any {
  const schema = restrict(z.object({ lines: z.array(line) }), context, { ...partial, strip });
  return schema['~standard'].validate(body);
}
const Line = z.object({ id: z.string() });

describe.each(['1', 'true', 'TRUE', 'on', 'yes', 1, ['0', '1']].map((flag) => [flag]))(
  '_destroy: %j',
  (flag) => {
    const issues = [
      {
        code: 'not-an-object',
        path: ['lines', '0', '_destroy'],
        message: '"lines.0._destroy" must be true, as a boolean, to remove an item',
      },
    ];

    test('is refused by accept, and by check and its patch', () => {
      expect(denial(() => accept(bodyWith(flag))).issues).toEqual(issues);
      const checked = context.check(bodyWith(flag), partial);
      expect(checked.issues).toEqual(issues);
      expect(denial(() => accept(checked.patch)).issues).toEqual(issues);
    });

    test.each([false, true])('is refused by restrict, with strip: %s', (strip) => {
      for (const line of [Line, Line.loose()])
        expect(validate(line, bodyWith(flag), strip)).toEqual({ issues });
    });

    test('is refused where it could remove nothing', () => {
      expect(denial(() => accept({ log: [{ _destroy: flag }] })).message).toContain('must be true');
    });
  },
);

test.each([false, 'false', 'False', 0, '0', '', 'off', 'no', null, ['0']].map((flag) => [flag]))(
  '_destroy: %j is a no',
  (flag) => {
    expect(accept(bodyWith(flag)).changes()).toEqual({});
    expect(accept(validate(Line, bodyWith(flag)).value).changes()).toEqual({});
  },
);

test('a validator may turn the text into true', () => {
  const { value } = validate(Line.extend({ _destroy: z.stringbool() }), bodyWith('on'));
  expect(accept(value).changes()).toEqual({ lines: [] });
});
