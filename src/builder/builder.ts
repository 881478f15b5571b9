import type { Issue } from '../../types/input/issue.js';
import { WriteDeniedError } from '../input/write-denied-error.js';
import { expectFlags } from '../table/mistakes.js';
import { writeBody } from './body/merge.js';
import { Revision } from './change-detection/revision.js';
import type { Draft } from './draft.js';
import type { Edit } from './edit.js';
import { build, changes } from './results/build.js';
import { changedPaths, diff, type Difference } from './results/diff.js';
import { add, remove, set, writeAlong } from './set.js';
import { addSetters } from './setters.js';

const MERGE_OPTIONS = ['partialLists'] as const;
const ACCEPT_OPTIONS = ['partialLists', 'ignoreUnchanged', 'mergePatch'] as const;

/** The implementation of `BuilderFor`, which has the documentation. */
export class Builder {
  #edit: Edit;
  /** Made by the first result after a write. */
  #revision: Revision | undefined;

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  set(path: unknown, value: unknown): this {
    const edit = this.#nextEdit();
    return this.#finish(edit, writeAlong(edit, path, set, value));
  }

  add(path: unknown, item: unknown): this {
    const edit = this.#nextEdit();
    return this.#finish(edit, writeAlong(edit, path, add, item));
  }

  remove(path: unknown): this {
    const edit = this.#nextEdit();
    return this.#finish(edit, writeAlong(edit, path, remove));
  }

  merge(patch: unknown, given?: unknown): this {
    const options = expectFlags(given, 'merge', MERGE_OPTIONS);
    const edit = this.#nextEdit();
    return this.#finish(edit, writeBody(edit, 'merge', patch, options));
  }

  accept(input: unknown, given?: unknown): this {
    const options = expectFlags(given, 'accept', ACCEPT_OPTIONS);
    const edit = this.#nextEdit();
    return this.#finish(edit, writeBody(edit, 'accept', input, options));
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
    return this.#currentRevision().apply();
  }

  async verify(): Promise<this> {
    await this.#currentRevision().verify();
    return this;
  }

  #currentRevision(): Revision {
    return (this.#revision ??= new Revision(this.#edit));
  }

  /** A write after `apply` has to be guarded against the record as it is by then. */
  #nextEdit(): Edit {
    const restarts = this.#revision?.stage === 'applied' && this.#edit.guards.length > 0;
    return restarts ? this.#edit.restart() : this.#edit;
  }

  /** A refused write changes nothing, so what `verify` has permitted still counts after it. */
  #finish(edit: Edit, issues: Issue[]): this {
    if (issues.length > 0) throw new WriteDeniedError(edit.context, edit.explain(issues));
    if (this.#revision) this.#revision.stage = 'outdated';
    this.#revision = undefined;
    this.#edit = edit;
    return this;
  }

  /**
   * Guards run for each result and not for each write, so the order of the writes does not matter.
   */
  #guardedRoot(): Draft {
    if (this.#edit.guards.length === 0) return this.#edit.root;
    const revision = this.#currentRevision();
    // After `apply` the record no longer has the old values that guards compare with.
    if (revision.stage !== 'applied') revision.runGuards();
    return this.#edit.root;
  }
}

addSetters(Builder.prototype);

/** What `create` returns. There is no source to write into, and what was given stays as it is. */
export class NewBuilder extends Builder {
  override apply(): unknown {
    return this.build();
  }
}
