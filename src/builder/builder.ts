import type { Issue } from '../../types/input/issue.js';
import { WriteDeniedError } from '../input/write-denied-error.js';
import { segmentsOf } from '../shape/paths.js';
import { apply } from './results/apply.js';
import { merge } from './body/merge.js';
import { build, changes } from './results/build.js';
import { changedPaths, diff, type Difference } from './results/diff.js';
import type { Draft } from './draft.js';
import { add, remove, set } from './set.js';
import { addSetters } from './setters.js';

/** Twin of `BuilderFor`, which has the docs. */
export class Builder {
  readonly #context: WriteDeniedError['context'];
  readonly #root: Draft;

  static {
    addSetters(this.prototype);
  }

  constructor(context: WriteDeniedError['context'], root: Draft) {
    this.#context = context;
    this.#root = root;
  }

  set(path: string, value: unknown): this {
    return this.#unlessRefused(set(this.#root, segmentsOf(path), value));
  }

  add(path: string, item: unknown): this {
    return this.#unlessRefused(add(this.#root, segmentsOf(path), item));
  }

  remove(path: string): this {
    return this.#unlessRefused(remove(this.#root, segmentsOf(path)));
  }

  merge(patch: unknown): this {
    return this.accept(patch);
  }

  accept(input: unknown, options?: { ignoreUnchanged?: unknown }): this {
    return this.#unlessRefused(merge(this.#root, input, options?.ignoreUnchanged === true));
  }

  changes(): unknown {
    return changes(this.#root);
  }

  changedPaths(): string[] {
    return changedPaths(this.#root);
  }

  diff(): Difference[] {
    return diff(this.#root);
  }

  build(): unknown {
    return build(this.#root);
  }

  apply(): unknown {
    return apply(this.#root);
  }

  #unlessRefused(issues: Issue[]): this {
    if (issues.length > 0) throw new WriteDeniedError(this.#context, issues);
    return this;
  }
}

/** What `create` returns. There is no source to write into, and what was given stays as it is. */
export class NewBuilder extends Builder {
  override apply(): unknown {
    return this.build();
  }
}
