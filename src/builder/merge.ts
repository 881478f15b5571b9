import type { Issue } from '../../types/input/issue.js';
import { check } from '../input/check.js';
import { issue } from '../input/issues.js';
import { hasFields, isPlain, type Members } from '../shape/values.js';
import { pathOf, replace, type Draft } from './draft.js';
import { locate, type Located } from './locate.js';

/** Writes all of the input, or gives the issues and writes nothing. Twin of `MergeArgument`. */
export function merge(root: Draft, input: unknown): Issue[] {
  const { patch, issues } = check(root.access, input);
  const writes: [Draft, unknown][] = [];
  const plan = (parent: Draft, part: Members): void => {
    for (const [key, value] of Object.entries(part)) {
      // Merged by index, a list would become an object for a context that may replace it.
      const located: Located = Array.isArray(parent.current)
        ? { ok: false, code: 'partly-writable' }
        : locate(parent, key, value);
      if (!located.ok) {
        issues.push(issue(located.code, [...pathOf(parent), key]));
        continue;
      }
      const { draft } = located;
      if (isPlain(value) && (draft.access.refusal || hasFields(draft.current))) plan(draft, value);
      else writes.push([draft, value]);
    }
  };
  plan(root, patch);
  if (issues.length === 0) for (const [draft, value] of writes) replace(draft, value);
  return issues;
}
