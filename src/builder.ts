import type { IssueCode } from '../types/issue.js';
import { isNamed, refusalAt } from './access.js';
import { check } from './check.js';
import { apply, build, changedPaths, copy, enter, pathOf, replace, type Draft } from './draft.js';
import { issue } from './issues.js';
import { withSetters } from './setters.js';
import { segmentsOf } from './spelling.js';
import { hasFields, isData, isPlain, type Members } from './values.js';
import { WriteDeniedError } from './write-denied-error.js';

/** A list grows only by one, and only where it is wholly writable. */
function hasSlot({ value, access, inner }: Draft, key: string): boolean {
  return Array.isArray(value)
    ? String(+key) === key &&
        (key in value ||
          (!access.refusal && (+key === value.length || !!inner?.get(String(+key - 1))?.written)))
    : hasFields(value);
}

/**
 * An inherited function is a method. An own one may give way to another function, or to anything
 * where `allow` names it.
 */
function overwritesMethod(parent: Draft, key: string, draft: Draft, value: unknown): boolean {
  return (
    typeof draft.value === 'function' &&
    !(
      (isData(parent.value) || Object.hasOwn(parent.value as Members, key)) &&
      (typeof value === 'function' || isNamed(parent.access, key))
    )
  );
}

class Writes {
  readonly #context: WriteDeniedError['context'];
  readonly #root: Draft;

  constructor(context: WriteDeniedError['context'], root: Draft) {
    this.#context = context;
    this.#root = root;
  }

  set(text: string, value: unknown): this {
    const path = segmentsOf(text);
    let draft = this.#root;
    let refusal: IssueCode | undefined;
    for (const key of path) {
      const parent = draft;
      if (!key || key === '*' || !hasSlot(parent, key)) {
        refusal = 'absent-parent';
        break;
      }
      draft = enter(parent, key);
      refusal = overwritesMethod(parent, key, draft, value) ? 'unsafe-key' : draft.access.refusal;
    }
    if (refusal) {
      throw new WriteDeniedError(this.#context, [
        issue(refusalAt(this.#root.access, path) ?? refusal, path),
      ]);
    }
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
        if (!hasFields(parent.value)) {
          issues.push(issue('absent-parent', [...pathOf(parent), key]));
          continue;
        }
        const draft = enter(parent, key);
        if (overwritesMethod(parent, key, draft, value))
          issues.push(issue('unsafe-key', pathOf(draft)));
        else if (isPlain(value) && (draft.access.refusal || hasFields(draft.value)))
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
    return apply(this.#root);
  }
}

export const Builder = /* @__PURE__ */ withSetters(Writes);
