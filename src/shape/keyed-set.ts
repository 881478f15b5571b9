const MAX_SEARCHED = 12;

/**
 * A set of entries that are looked up by their key. A body usually writes few members of an object,
 * so it searches an array, and builds a `Map` only once there are many.
 */
export class KeyedSet<Entry extends { key: string }> {
  readonly all: Entry[] = [];
  #byKey: Map<string, Entry> | undefined;

  get(key: string): Entry | undefined {
    if (this.#byKey) return this.#byKey.get(key);
    for (const entry of this.all) if (entry.key === key) return entry;
    return undefined;
  }

  add(entry: Entry): void {
    this.all.push(entry);
    if (this.#byKey) this.#byKey.set(entry.key, entry);
    else if (this.all.length > MAX_SEARCHED)
      this.#byKey = new Map(this.all.map((each) => [each.key, each]));
  }
}
