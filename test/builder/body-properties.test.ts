// Seeded orders, tables and bodies, against a reference that knows only this one model.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mayReplace } from '../agreement/reference.js';
import { deepFreeze, refusals, summary, untyped, WHOLE_LISTS } from '../support/fixtures.js';

class Line {}
const viaJson = (value: unknown) => JSON.parse(JSON.stringify(value) ?? 'null');
// An empty id is no key, so many new lines may have it.
const BLANK = { id: '', qty: 0, price: 0 };
const PREFS = { theme: 0, plan: 0 };

const small = fc.integer({ min: 1, max: 3 });
const orders = fc
  .record({
    at: small.map((time) => new Date(time)),
    lines: fc.uniqueArray(
      fc.record({ id: fc.constantFrom('a', 'b', 'c', 'd'), qty: small, price: small }),
      { selector: ({ id }) => id },
    ),
    prefs: fc.option(fc.record({ theme: small, plan: small }), { freq: 2 }),
    log: fc.array(fc.record({ at: small.map((time) => new Date(time)), count: small }), {
      maxLength: 2,
    }),
    labels: fc.dictionary(fc.constantFrom('x', 'y'), small),
  })
  .map((order) => structuredClone(order) as any);

const paths = [
  '*',
  'lines',
  'lines.*',
  'lines.*.qty',
  'lines.*.price',
  'prefs',
  'prefs.theme',
  'labels.*',
  'log.*.count',
];
const tables = fc.record({
  allow: fc.subarray(paths, { minLength: 1 }),
  deny: fc.subarray(['lines.*.price', 'lines.*.id', 'prefs.plan', 'labels.y', 'at', 'log'], {
    maxLength: 3,
  }),
  resize: fc.subarray(['lines']),
});

const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [] });
const items = fc.oneof(
  {
    weight: 20,
    arbitrary: some({ id: fc.constantFrom('a', 'b', 'c', 'd', 'e'), qty: small, price: small }),
  },
  fc.constantFrom(null, 'a', []),
);
const bodies = some({
  lines: fc.array(items, { maxLength: 3 }),
  prefs: some({ theme: small, plan: small }),
});

function setUp(rules: any, newLine = () => ({ ...BLANK })) {
  const options = {
    keys: { lines: 'id' },
    defaults: { 'lines.*': newLine, prefs: () => ({ ...PREFS }) },
  };
  const may = (...path: string[]) =>
    mayReplace({ table: { user: rules }, immutable: [] }, ['user'], path);
  return {
    context: untyped({ user: rules }, options).for('user'),
    may,
    mayResize: may('lines') || rules.resize.length > 0,
  };
}

/** The order after the body, or nothing if the body is refused. */
function reference(order: any, body: any, { may, mayResize }: ReturnType<typeof setUp>) {
  const next = { ...order };
  if (body.prefs) {
    const keys = Object.keys(body.prefs);
    if (!keys.every((key) => may('prefs', key)) || !(may('prefs', 'theme') || may('prefs', 'plan')))
      return;
    if (keys.length || may('prefs')) next.prefs = { ...(order.prefs ?? PREFS), ...body.prefs };
  }
  if (!body.lines) return next;
  if (!mayResize && !['id', 'qty', 'price'].some((key) => may('lines', '0', key))) return;
  const named = body.lines.flatMap((item: any) => item?.id ?? []);
  if (new Set(named).size < named.length) return;
  next.lines = [];
  for (const item of body.lines) {
    if (typeof item === 'string' && may('lines')) {
      next.lines.push(item);
      continue;
    }
    if (typeof item !== 'object' || !item || Array.isArray(item)) return;
    const stored = order.lines.find(({ id }: any) => id === item.id);
    const written = Object.keys(item).filter((key) => !(stored && key === 'id'));
    if (!written.every((key) => may('lines', '0', key))) return;
    next.lines.push({ ...(stored ?? BLANK), ...item });
  }
  const idsOf = (lines: any[]) => JSON.stringify(lines.map(({ id }) => id));
  return mayResize || idsOf(next.lines) === idsOf(order.lines) ? next : undefined;
}

function holds(property: fc.IProperty<any>, numRuns = 2000) {
  fc.assert(property, { seed: 20261220, numRuns });
}

test('a body gives what the reference gives, or leaves the builder as it was', () => {
  const seen = { changed: 0, refused: 0 };
  holds(
    fc.property(tables, orders, bodies, (rules, order, body) => {
      const setting = setUp(rules);
      const builder = setting.context.edit(deepFreeze(order));
      const expected = reference(order, body, setting);
      if (expected) builder.accept(deepFreeze(body), WHOLE_LISTS);
      else
        expect(() => builder.accept(body, WHOLE_LISTS)).toThrow(
          expect.objectContaining({ name: 'WriteDeniedError' }),
        );
      const built = builder.build();
      expect(built).toEqual(expected ?? order);

      for (const line of built.lines) {
        const old = order.lines.find(({ id }: any) => id === line.id) ?? BLANK;
        for (const key of ['id', 'qty', 'price'])
          if (!setting.may('lines', '0', key)) expect(line[key]).toBe(old[key]);
      }
      if (!expected) seen.refused++;
      else if (builder.changedPaths().length) seen.changed++;
    }),
  );
  expect(Math.min(seen.changed, seen.refused)).toBeGreaterThan(300);
});

test('without partialLists, no body that is accepted loses a stored item', () => {
  let omitting = 0;
  holds(
    fc.property(tables, orders, bodies, (rules, order, body) => {
      const setting = setUp(rules);
      const expected = reference(order, body, setting);
      fc.pre(!!expected);
      const isKept = ({ id }: any) => expected.lines.some((line: any) => line.id === id);
      const build = () => setting.context.edit(order).accept(body).build();
      if (order.lines.every(isKept)) return void expect(build()).toEqual(expected);
      expect(refusals(build)).toEqual(['omitted-items lines']);
      omitting++;
    }),
    500,
  );
  expect(omitting).toBeGreaterThan(50);
});

test('a default that throws leaves the builder as it was', () => {
  let thrown = 0;
  holds(
    fc.property(tables, orders, bodies, (rules, order, body) => {
      const builder = setUp(rules, () => JSON.parse('')).context.edit(deepFreeze(order));
      try {
        builder.accept(body);
      } catch (error) {
        if (error instanceof TypeError) thrown++;
        expect(builder.diff()).toEqual([]);
      }
    }),
    1000,
  );
  expect(thrown).toBeGreaterThan(100);
});

const leavesOf = (value: any, path: string[] = []): string[][] =>
  typeof value === 'object' && value
    ? Object.keys(value).flatMap((key) => leavesOf(value[key], [...path, key]))
    : [path];

test('a record posted back changes nothing, and one protected leaf gives one issue', () => {
  let tampered = 0;
  holds(
    fc.property(tables, orders, fc.nat(), (rules, order, choice) => {
      const { context, may } = setUp(rules);
      const body = viaJson(deepFreeze(order));
      const post = () => context.edit(order).accept(body, { ignoreUnchanged: true });
      expect(post().diff()).toEqual([]);

      const locked = leavesOf(body).filter((path) => !may(...path));
      const path = locked[choice % locked.length];
      if (!path) return;
      path.slice(0, -1).reduce((outer, key) => outer[key], body)[path.at(-1)!] = 'tampered';
      expect(post).toThrow(
        expect.objectContaining({ issues: [expect.objectContaining({ path })] }),
      );
      tampered++;
    }),
  );
  expect(tampered).toBeGreaterThan(1000);
});

test('any JSON posted back changes nothing', () => {
  const records = fc.object({
    withDate: true,
    withSparseArray: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  holds(
    fc.property(records, fc.constantFrom([], ['*']), (record, allow) => {
      const builder = untyped({ user: { allow } }).for('user').edit(record);
      expect(builder.accept(viaJson(record), { ignoreUnchanged: true }).diff()).toEqual([]);
    }),
    500,
  );
});

const index = fc.nat(2);
const steps = fc.array(
  fc.oneof(
    fc.tuple(
      fc.constant('set'),
      index.map((at) => `lines.${at}.qty`),
      small,
    ),
    fc.tuple(fc.constant('set'), fc.constantFrom('prefs.theme', 'labels.x'), small),
    fc.tuple(fc.constant('add'), fc.constant('lines'), some({ qty: small })),
    fc.tuple(
      fc.constant('remove'),
      fc.oneof(
        index.map((at) => `lines.${at}`),
        fc.constant('labels.x'),
      ),
    ),
    fc.tuple(fc.constant('accept'), bodies, fc.constant(WHOLE_LISTS)),
  ),
  { minLength: 1, maxLength: 8 },
);

/** The same call on plain data, in place. */
function referenceStep(order: any, [call, argument, value]: any[], setting: any) {
  if (call === 'accept') return void Object.assign(order, reference(order, argument, setting));
  if (call === 'add') return void order.lines.push({ ...BLANK, ...value });
  const [field, key, inner] = argument.split('.');
  if (call === 'remove')
    return void (field === 'lines' ? order.lines.splice(key, 1) : delete order.labels[key]);
  if (inner) order.lines[key][inner] = value;
  else order[field] = { ...(order[field] ?? PREFS), [key]: value };
}

test.each(['plain', 'instances'])('the results agree after any mix of writes, on %s', (kind) => {
  const asItem = (line: any) => (kind === 'plain' ? line : Object.assign(new Line(), line));
  let resized = 0;
  holds(
    fc.property(tables, orders, steps, (rules, order, calls) => {
      const setting = setUp(rules, () => asItem({ ...BLANK }));
      const [original, expected] = [viaJson(order), viaJson(order)];
      const newSource = () => ({ ...viaJson(order), lines: viaJson(order.lines).map(asItem) });
      const [frozen, live] = [deepFreeze(newSource()), newSource()].map((source) =>
        setting.context.edit(source),
      );
      for (const [call, ...parameters] of calls) {
        try {
          for (const builder of [frozen, live]) builder[call](...parameters);
        } catch (error) {
          expect(summary((error as any).issues)).not.toEqual([]);
          continue;
        }
        referenceStep(expected, [call, ...parameters], setting);
      }

      const entries = live.diff();
      expect(viaJson(live.apply())).toEqual(expected);
      expect(frozen.changedPaths()).toEqual(entries.map(({ path }: any) => path.join('.')));
      const replayed = viaJson(original);
      for (const { path, before, after } of entries) {
        const parent = path.slice(0, -1).reduce((outer: any, key: string) => outer[key], replayed);
        expect(viaJson(before)).toEqual(parent[path.at(-1)] ?? null);
        parent[path.at(-1)] = after;
      }
      expect(viaJson(replayed)).toEqual(expected);
      if (kind === 'plain') {
        expect(frozen.build()).toEqual(expected);
        expect({ ...original, ...frozen.changes() }).toEqual(expected);
        expect(new Set(Object.keys(frozen.changes()))).toEqual(
          new Set(entries.map(({ path }: any) => path[0])),
        );
      }
      if (frozen.changedPaths().includes('lines')) resized++;
    }),
    1500,
  );
  expect(resized).toBeGreaterThan(300);
});
