import { model, type Grants, type Writers } from 'writable-by';
import { same } from '../exact.js';

interface Node {
  name: string;
  tags: string[];
  next: Node;
  close(): void;
}
const nodes = model<Node>();
const far = 'next.next.next.next.next.next.next.next.next.next.next';

// A path in the table may have twelve segments, and not thirteen.
nodes.contexts({ a: { allow: [`${far}.name`] } });
// @ts-expect-error
nodes.contexts({ a: { allow: [`${far}.next.name`] } });
nodes.contexts({ a: { deny: [`${far}.name`] } });
// @ts-expect-error
nodes.contexts({ a: { deny: [`${far}.next.name`] } });
nodes.contexts({ a: { resize: [`${far}.tags`] } });
// @ts-expect-error
nodes.contexts({ a: { resize: [`${far}.next.tags`] } });
nodes.contexts({ a: { values: { [`${far}.name` as const]: ['a'] } } });
// @ts-expect-error
nodes.contexts({ a: { values: { [`${far}.next.name` as const]: ['a'] } } });
nodes.contexts({}, { immutable: [`${far}.name`] });
// @ts-expect-error
nodes.contexts({}, { immutable: [`${far}.next.name`] });
nodes.contexts({}, { defaults: { [`${far}.tags` as const]: () => [] } });
// @ts-expect-error
nodes.contexts({}, { defaults: { [`${far}.next.tags` as const]: () => [] } });
nodes.contexts({}, { mutators: { [`${far}.close` as const]: [] } });
// @ts-expect-error
nodes.contexts({}, { mutators: { [`${far}.next.close` as const]: [] } });
nodes.contexts({}).guards({ [`${far}.name` as const]: () => true });
// @ts-expect-error
nodes.contexts({}).guards({ [`${far}.next.name` as const]: () => true });

// Up to that length, the queries work.
{
  const Nodes = nodes.contexts({ a: { allow: [`${far}.name`], resize: [`${far}.tags`] } });
  same<
    keyof Grants<typeof Nodes>,
    `a writes ${typeof far}.name` | `a resizes ${typeof far}.tags`
  >();
  same<Writers<typeof Nodes>[`${typeof far}.name`], 'a'>();
}
