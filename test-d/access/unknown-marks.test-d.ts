// A declaration that another release emitted may hold a mark that this one does not know.
import type { BuilderFor, View } from 'writable-by';
import { some } from '../exact.js';

interface Doc {
  status: 'a' | 'b';
  meta: { title: string };
  lines: { qty: number }[];
  labels: Record<string, string>;
}
type Allowing<Paths> = [{ allow: Paths; deny: never }];

const known =
  some<
    BuilderFor<'u', Doc, Allowing<"status.<= 'b'>" | 'meta.*' | 'lines.<resize>' | 'labels.*'>, Doc>
  >();
const unknown = some<BuilderFor<'u', Doc, Allowing<`${keyof Doc | '*'}.<next b>`>, Doc>>();

known.setStatus('b');
// @ts-expect-error
unknown.setStatus('b');
known.set('status', 'b');
// @ts-expect-error
unknown.set('status', 'b');
known.merge({ status: 'b' });
// @ts-expect-error
unknown.merge({ status: 'b' });
known.set('meta.title', '');
// @ts-expect-error
unknown.set('meta.title', '');
known.merge({ labels: { b: '' } });
// @ts-expect-error
unknown.merge({ labels: { b: '' } });
known.remove('lines.0');
// @ts-expect-error
unknown.remove('lines.0');

some<View<Doc, Allowing<'meta.*'>>>().meta.title = '';
// @ts-expect-error
some<View<Doc, Allowing<'meta.<next b>'>>>().meta.title = '';

// The earlier mark of a `to` counts only with the states beside it.
type Earlier = [{ allow: 'status.<to b>'; deny: never } | { allow: 'status'; deny: never }];
some<BuilderFor<'u', Doc, Earlier & { to: { status: 'b' } }, Doc>>().setStatus('b');
// @ts-expect-error
some<BuilderFor<'u', Doc, Allowing<'status.<to b>'>, Doc>>().setStatus('b');
