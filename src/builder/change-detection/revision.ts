// When the guards have to run, and when an earlier run still counts.
import type { Issue } from '../../../types/input/issue.js';
import { WriteDeniedError } from '../../input/write-denied-error.js';
import type { Edit } from '../edit.js';
import { checksOf, type Check } from '../guards/checks.js';
import { awaitRefusals, refusalsAtOnce } from '../guards/verdicts.js';
import { apply } from '../results/apply.js';
import { approvalOf, isApproved, type Approval } from './approval.js';
import { noteItems, obstaclesToApplying } from './write-paths.js';

/** The pending writes of a builder, from one write until the next, which starts a new revision. */
export class Revision {
  /** A revision is `outdated` once another write has followed, maybe while `verify` waits. */
  stage: 'pending' | 'applied' | 'outdated' = 'pending';
  /** What `verify` has permitted. */
  #approval: Approval | undefined;
  #edit: Edit;

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  /** Throws unless the guards permit the writes. */
  runGuards(): void {
    const edit = this.#edit;
    if (edit.guards.length === 0) return;
    const checks = checksOf(edit);
    if (!this.#isApproved(checks)) this.#refuse(refusalsAtOnce(checks, edit));
  }

  apply(): unknown {
    const edit = this.#edit;
    this.#refuse(obstaclesToApplying(edit.root));
    this.runGuards();
    const source = apply(edit.root);
    this.stage = 'applied';
    noteItems(edit.root);
    return source;
  }

  async verify(): Promise<void> {
    const edit = this.#edit;
    const checks = checksOf(edit);
    if (this.stage === 'applied' && this.#isApproved(checks)) return;
    this.#approval = undefined;
    const approval = await this.#awaitGuards(checks);
    if (this.stage === 'outdated') return;
    // A value may have changed meanwhile, if only because a guard has filled a cache in it.
    const later = checksOf(edit);
    const runsAgain =
      !isApproved(approval, later, edit) && obstaclesToApplying(edit.root).length === 0;
    this.#approval = runsAgain ? await this.#awaitGuards(later) : approval;
  }

  async #awaitGuards(checks: Check[]): Promise<Approval> {
    const approval = approvalOf(checks);
    this.#refuse(await awaitRefusals(checks));
    return approval;
  }

  #isApproved(checks: Check[]): boolean {
    return !!this.#approval && isApproved(this.#approval, checks, this.#edit);
  }

  #refuse(issues: Issue[]): void {
    if (issues.length > 0) throw new WriteDeniedError(this.#edit.context, issues);
  }
}
