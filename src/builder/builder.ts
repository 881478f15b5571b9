import type { Issue } from '../../types/input/issue.js';
import { WriteDeniedError } from '../input/write-denied-error.js';
import { segmentsOf } from '../shape/paths.js';
import { apply } from './apply.js';
import { build, changedPaths, copyOf } from './build.js';
import type { Draft } from './draft.js';
import { merge } from './merge.js';
import { set } from './set.js';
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

  merge(patch: unknown): this {
    return this.accept(patch);
  }

  accept(input: unknown): this {
    return this.#unlessRefused(merge(this.#root, input));
  }

  changes(): unknown {
    return build(this.#root, {});
  }

  changedPaths(): string[] {
    return changedPaths(this.#root);
  }

  build(): unknown {
    return build(this.#root, copyOf(this.#root));
  }

  apply(): unknown {
    return apply(this.#root);
  }

  #unlessRefused(issues: Issue[]): this {
    if (issues.length > 0) throw new WriteDeniedError(this.#context, issues);
    return this;
  }
}
