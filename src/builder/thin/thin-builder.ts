// A front end that uses the thin builder bundles only this folder and its imports. So nothing here
// may import the table, or any code that reads it.
import type { ThinEditor } from '../../../types/builder/thin/thin-edit.js';
import type { AnyModel, ContextSelector } from '../../../types/table/parts.js';
import { memoize } from '../../shape/memoize.js';
import { isData, shallowCopy, type Members } from '../../shape/values.js';
import { addSetters } from '../setters.js';
import { defaultsFrom, type Defaults, type Makers } from './defaults.js';
import {
  cannotWrite,
  draftOf,
  enter,
  itemsOf,
  replace,
  valueAfter,
  type Keys,
  type ThinDraft,
} from './drafts.js';
import { append, removeItems, writeAt, type ItemTest } from './writes.js';

/** Cached, since splitting the path on each call would take a third of an update's time. */
const split = memoize((path: string): readonly string[] => path.split('.'));

type Path = string | Keys;

function keysOf(path: Path): Keys {
  if (typeof path === 'string') return split(path);
  if (path.length === 0) throw cannotWrite(path, 'the path is empty');
  return path;
}

/** The implementation of `ThinBuilderFor`, which has the documentation. */
class UntypedThinBuilder {
  #root: ThinDraft;
  #defaults: Defaults;

  constructor(record: unknown, defaults: Defaults) {
    this.#root = draftOf('', record);
    this.#defaults = defaults;
  }

  set(path: Path, value: unknown): this {
    writeAt(this.#root, keysOf(path), 0, this.#defaults, replace, value);
    return this;
  }

  add(path: Path, value: unknown): this {
    const keys = keysOf(path);
    const defaults = this.#defaults;
    writeAt(this.#root, keys, 0, defaults, (list) => append(list, value, keys, defaults));
    return this;
  }

  remove(path: Path, ...tests: [ItemTest] | []): this {
    const keys = keysOf(path);
    let draft = this.#root;
    let parent = draft;
    for (const key of keys) {
      parent = draft;
      draft = enter(parent, String(key), keys);
    }
    // An `undefined` in place of the test must not remove the whole list.
    if (tests.length === 1) {
      removeItems(draft, tests[0], keys);
    } else if (Array.isArray(parent.current)) {
      itemsOf(parent).splice(Number(keys.at(-1)), 1);
    } else {
      replace(draft, undefined);
      draft.isRemoved = true;
    }
    return this;
  }

  changes(): Members {
    const changed: Members = {};
    for (const member of this.#root.inner?.all() ?? []) {
      const after = valueAfter(member);
      if (!Object.is(after, member.before)) changed[member.key] = after;
    }
    return changed;
  }

  build(): unknown {
    const after = valueAfter(this.#root);
    if (after !== this.#root.before) return after;
    if (!isData(after)) throw new TypeError('Cannot build: the record is not plain data.');
    return shallowCopy(after);
  }
}

addSetters(UntypedThinBuilder.prototype);

function editWith(makers: Makers): unknown {
  const defaults = defaultsFrom(makers);
  return Object.assign((record: unknown) => new UntypedThinBuilder(record, defaults), {
    defaults: (more: Makers) => editWith({ ...makers, ...more }),
  });
}

/**
 * Returns an `edit` function for immutable updates of plain data, with the setters of one context.
 * It takes the model as a type, so no table reaches your bundle, and only the compiler checks the
 * writes. Use it in your own code, and do not give it a key or a body from a client.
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
export function thinBuilder<Of extends AnyModel, Name extends ContextSelector<Of>>(): ThinEditor<
  Of,
  Name
> {
  // As in `model`, the code works on untyped values, and `types/` describes it.
  return editWith({}) as ThinEditor<Of, Name>;
}
