import type { Issue } from '../../types/input/issue.js';
import { WriteDeniedError } from '../input/write-denied-error.js';
import { segmentsOf } from '../shape/paths.js';
import { apply } from './results/apply.js';
import { accept, merge } from './body/merge.js';
import { build, changes } from './results/build.js';
import { changedPaths, diff, type Difference } from './results/diff.js';
import { noteItems, shiftedLists } from './results/shifted-lists.js';
import type { BodyOptions } from './body/plan.js';
import type { Draft } from './draft.js';
import type { Edit } from './edit.js';
import { isCovered, judgedOf, type Judged } from './guards/judged.js';
import { questionsOf, type Question } from './guards/questions.js';
import { awaitRefusals, refusalsAtOnce } from './guards/verdicts.js';
import { add, remove, set } from './set.js';
import { addSetters } from './setters.js';

/** Twin of `BuilderFor`, which has the docs. */
export class Builder {
  #edit: Edit;
  /** After `apply` the source has changed, so guards could no longer compare with it. */
  #isApplied = false;
  /** What `verify` or `apply` has settled since the last write. */
  #judged: Judged | undefined;
  /** Tells `verify` of a write while it waited. */
  #writes = 0;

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
    const edit = this.#edit;
    this.#refuse(shiftedLists(edit.root));
    this.#runGuards();
    const source = apply(edit.root);
    this.#isApplied = true;
    noteItems(edit.root);
    // A setter may have stored another form of a value, which a second `apply` is not refused for.
    this.#judged = judgedOf(questionsOf(edit), { runsGetters: false });
    return source;
  }

  async verify(): Promise<this> {
    const [edit, writes] = [this.#edit, this.#writes];
    const questions = questionsOf(edit);
    if (this.#isApplied && isCovered(this.#judged, questions, edit)) return this;
    this.#judged = undefined;
    let judged = await this.#awaitGuards(questions);
    if (writes !== this.#writes) return this;
    // A value may have changed meanwhile, if only because a guard has filled a cache in it.
    const later = questionsOf(edit);
    const asksAgain = !isCovered(judged, later, edit) && shiftedLists(edit.root).length === 0;
    if (asksAgain) judged = await this.#awaitGuards(later);
    if (writes === this.#writes) this.#judged = judged;
    return this;
  }

  async #awaitGuards(questions: (Question | Issue)[]): Promise<Judged> {
    const judged = judgedOf(questions, { runsGetters: true });
    this.#refuse(await awaitRefusals(questions));
    return judged;
  }

  /** A write after `apply` has to be guarded against the record as it is by then. */
  #openEdit(): Edit {
    if (this.#isApplied && this.#edit.guards.length > 0) this.#edit = this.#edit.restart();
    this.#isApplied = false;
    this.#judged = undefined;
    this.#writes++;
    return this.#edit;
  }

  #refuse(issues: Issue[]): void {
    if (issues.length > 0) throw new WriteDeniedError(this.#edit.context, issues);
  }

  #unlessRefused(issues: Issue[]): this {
    if (issues.length > 0) this.#refuse(this.#edit.explain(issues));
    return this;
  }

  #runGuards(): void {
    const edit = this.#edit;
    if (edit.guards.length === 0) return;
    const questions = questionsOf(edit);
    if (!isCovered(this.#judged, questions, edit)) this.#refuse(refusalsAtOnce(questions, edit));
  }

  /** Each result starts here, so that the order of the writes does not matter to a guard. */
  #guardedRoot(): Draft {
    if (!this.#isApplied) this.#runGuards();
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
