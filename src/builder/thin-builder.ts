// Nothing here may import the table or what reads it: this file is all that a front end ships.
import type { ThinEdit } from '../../types/builder/thin-builder.js';
import type { AnyModel, ContextSelector } from '../../types/table/parts.js';
import { KeyedSet } from '../shape/keyed-set.js';
import { memoize } from '../shape/memoize.js';
import { hasIndex, isData, isObject, isPlain, shallowCopy, type Members } from '../shape/values.js';
import { addSetters } from './setters.js';

/** The pending state of one value: what its parent has, what replaces it, and writes inside. */
interface ThinDraft {
  key: string;
  before: unknown;
  current: unknown;
  inner: KeyedSet<ThinDraft> | undefined;
}

/** Splitting each time would take a third of an update's time. */
const split = memoize((path: string): readonly string[] => path.split('.'));

function draftOf(key: string, value: unknown): ThinDraft {
  return { key, before: value, current: value, inner: undefined };
}

/** Why the key cannot be written in the parent; nothing if it can. */
function obstacleAt({ current, inner }: ThinDraft, key: string): string | undefined {
  if (key === '__proto__') return '__proto__ is not a field';
  if (Array.isArray(current)) return hasIndex(current, key) ? undefined : `there is no item ${key}`;
  // A parent with drafts inside has passed this test before.
  if (inner || isPlain(current)) return undefined;
  return isObject(current) ? 'a class instance cannot be copied' : 'a parent is absent';
}

/** The draft of one member, made on first need. */
function enter(parent: ThinDraft, key: string, path: string): ThinDraft {
  let draft = parent.inner?.get(key);
  if (draft) return draft;
  const obstacle = obstacleAt(parent, key);
  if (obstacle) throw new TypeError(`Cannot set "${path}": ${obstacle}.`);
  const members = parent.current as Members;
  draft = draftOf(key, Object.hasOwn(members, key) ? members[key] : undefined);
  (parent.inner ??= new KeyedSet()).add(draft);
  return draft;
}

/** Puts each member that changed into the target, which is made at the first of them. */
function withChanges(draft: ThinDraft, target?: Members): Members | undefined {
  if (!draft.inner) return target;
  for (const member of draft.inner.all) {
    const after = withChanges(member) ?? member.current;
    if (Object.is(after, member.before)) continue;
    target ??= shallowCopy(draft.current as Members);
    target[member.key] = after;
  }
  return target;
}

/** Twin of `ThinBuilderFor`, which has the docs. */
class UntypedThinBuilder {
  #root: ThinDraft;

  constructor(record: unknown) {
    this.#root = draftOf('', record);
  }

  set(path: string, value: unknown): this {
    let draft = this.#root;
    for (const key of split(path)) draft = enter(draft, key, path);
    draft.current = value;
    draft.inner = undefined;
    return this;
  }

  changes(): unknown {
    return withChanges(this.#root, {});
  }

  build(): unknown {
    const changed = withChanges(this.#root);
    if (changed) return changed;
    const record = this.#root.current;
    if (!isData(record)) throw new TypeError('Cannot build: the record is not plain data.');
    return shallowCopy(record);
  }
}

addSetters(UntypedThinBuilder.prototype);

/**
 * Gives an `edit` for immutable updates of plain data, with the setters of one context. It takes
 * the model as a type, so no table reaches your bundle, and the compiler alone holds the rules.
 * That makes it a tool for your own code: give it no key or body from a client.
 *
 * @example
 * ```ts
 * import { thinBuilder, type Model } from 'writable-by';
 *
 * type Notes = Model<{ text: string; pinned: boolean }, { author: { allow: ['text'] } }>;
 * const edit = thinBuilder<Notes, 'author'>();
 *
 * const note = edit({ text: '', pinned: false }).setText('Hello').build();
 * edit(note).setPinned(true); // error: Property 'setPinned' does not exist
 * ```
 */
export function thinBuilder<Of extends AnyModel, Name extends ContextSelector<Of>>(): ThinEdit<
  Of,
  Name
> {
  // The seam, as in `model`.
  return ((record: unknown) => new UntypedThinBuilder(record)) as unknown as ThinEdit<Of, Name>;
}
