import type { IssueCode } from '../../types/input/issue.js';
import { isNamed, refusalAt } from '../access/access.js';
import { check } from '../input/check.js';
import { apply, build, changedPaths, copy, enter, pathOf, replace, type Draft } from './draft.js';
import { issue } from '../input/issues.js';
import { withSetters } from './setters.js';
import { segmentsOf } from '../shape/spelling.js';
import { hasFields, isData, isPlain, type Members } from '../shape/values.js';
import { WriteDeniedError } from '../input/write-denied-error.js';

/** The draft that a permitted write goes to or through, or what in the source stands in its way. */
const locate = (parent: Draft, key: string, value: unknown): Draft | IssueCode => {
  const object = parent.current as Members;
  if (!(Array.isArray(object) ? +key >= 0 && key in object : hasFields(object)))
    return 'absent-parent';
  const draft = enter(parent, key);
  // An inherited function is a method. An own one gives way to another, or where `allow` names it.
  return typeof draft.current !== 'function' ||
    ((isData(object) || Object.hasOwn(object, key)) &&
      (typeof value === 'function' || isNamed(parent.access, key)))
    ? draft
    : 'unsafe-key';
};

class Writes {
  readonly #context: WriteDeniedError['context'];
  readonly #root: Draft;

  constructor(context: WriteDeniedError['context'], root: Draft) {
    this.#context = context;
    this.#root = root;
  }

  set(text: string, value: unknown): this {
    const path = segmentsOf(text);
    let draft = refusalAt(this.#root.access, path) ?? this.#root;
    for (const key of path) {
      if (typeof draft !== 'string')
        draft = key === '*' ? 'absent-parent' : locate(draft, key, value);
    }
    if (typeof draft === 'string') throw new WriteDeniedError(this.#context, [issue(draft, path)]);
    replace(draft, value);
    return this;
  }

  merge(patch: unknown): this {
    return this.accept(patch);
  }

  accept(input: unknown): this {
    const { patch, issues } = check(this.#root.access, input);
    const writes: [Draft, unknown][] = [];
    const plan = (parent: Draft, part: Members): void => {
      for (const [key, value] of Object.entries(part)) {
        // Merged by index, a list would become an object for a context that may replace it.
        const draft = Array.isArray(parent.current)
          ? 'partly-writable'
          : locate(parent, key, value);
        if (typeof draft === 'string') issues.push(issue(draft, [...pathOf(parent), key]));
        else if (isPlain(value) && (draft.access.refusal || hasFields(draft.current)))
          plan(draft, value);
        else writes.push([draft, value]);
      }
    };
    plan(this.#root, patch);
    if (issues.length) throw new WriteDeniedError(this.#context, issues);
    for (const [draft, value] of writes) replace(draft, value);
    return this;
  }

  changes(): unknown {
    return build(this.#root, {});
  }

  changedPaths(): string[] {
    return changedPaths(this.#root);
  }

  build(): unknown {
    return build(this.#root, copy(this.#root));
  }

  apply(): unknown {
    return apply(this.#root, this.#root.current);
  }
}

export const Builder = /* @__PURE__ */ withSetters(Writes);
