import type { Issue } from '../../types/input/issue.js';
import { WriteDeniedError } from '../input/write-denied-error.js';
import { segmentsOf } from '../shape/paths.js';
import { apply } from './results/apply.js';
import { accept, merge } from './body/merge.js';
import { build, changes } from './results/build.js';
import { changedPaths, diff, type Difference } from './results/diff.js';
import type { BodyOptions } from './body/plan.js';
import type { Draft } from './draft.js';
import type { Edit } from './edit.js';
import { refusalsOfGuards } from './guards/guards.js';
import { add, remove, set } from './set.js';
import { addSetters } from './setters.js';

/** Twin of `BuilderFor`, which has the docs. */
export class Builder {
  #edit: Edit;
  /** After `apply` the source has changed, so guards could no longer compare with it. */
  #isApplied = false;

  static {
    addSetters(this.prototype);
  }

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  set(path: string, value: unknown): this {
    return this.#unlessRefused(set(this.#openEdit(), segmentsOf(path), value));
  }

  add(path: string, item: unknown): this {
    return this.#unlessRefused(add(this.#openEdit(), segmentsOf(path), item));
  }

  remove(path: string): this {
    return this.#unlessRefused(remove(this.#openEdit(), segmentsOf(path)));
  }

  merge(patch: unknown): this {
    return this.#unlessRefused(merge(this.#openEdit(), patch));
  }

  accept(input: unknown, options?: BodyOptions): this {
    return this.#unlessRefused(accept(this.#openEdit(), input, options));
  }

  changes(): unknown {
    return changes(this.#guardedRoot());
  }

  changedPaths(): string[] {
    return changedPaths(this.#guardedRoot());
  }

  diff(): Difference[] {
    return diff(this.#guardedRoot());
  }

  build(): unknown {
    return build(this.#guardedRoot());
  }

  apply(): unknown {
    const source = apply(this.#guardedRoot());
    this.#isApplied = true;
    return source;
  }

  /** A write after `apply` has to be guarded against the record as it is by then. */
  #openEdit(): Edit {
    if (this.#isApplied && this.#edit.guards.length > 0) this.#edit = this.#edit.restart();
    this.#isApplied = false;
    return this.#edit;
  }

  #unlessRefused(issues: Issue[]): this {
    const edit = this.#edit;
    if (issues.length > 0) throw new WriteDeniedError(edit.context, edit.explain(issues));
    return this;
  }

  /** Each result starts here, so that the order of the writes does not matter to a guard. */
  #guardedRoot(): Draft {
    const edit = this.#edit;
    if (edit.guards.length === 0 || this.#isApplied) return edit.root;
    const issues = refusalsOfGuards(edit);
    if (issues.length > 0) throw new WriteDeniedError(edit.context, issues);
    return edit.root;
  }
}

/** What `create` returns. There is no source to write into, and what was given stays as it is. */
export class NewBuilder extends Builder {
  override apply(): unknown {
    return this.build();
  }
}
