const MAX_SEARCHED = 12;

/**
 * A set of entries that are looked up by their key, in the order in which they were added. A body
 * usually writes few members of an object. So the entries form a linked list, which needs no
 * allocation of its own, and a `Map` is built only once there are many.
 */
export class KeyedSet<Entry extends { key: string; next: Entry | undefined }> {
  first: Entry | undefined;
  #last: Entry | undefined;
  #size = 0;
  #byKey: Map<string, Entry> | undefined;

  get(key: string): Entry | undefined {
    if (this.#byKey) return this.#byKey.get(key);
    let entry = this.first;
    while (entry && entry.key !== key) entry = entry.next;
    return entry;
  }

  add(entry: Entry): void {
    if (this.#last) this.#last.next = entry;
    else this.first = entry;
    this.#last = entry;
    if (this.#byKey) this.#byKey.set(entry.key, entry);
    else if (++this.#size > MAX_SEARCHED)
      this.#byKey = new Map(this.all().map((each) => [each.key, each]));
  }

  all(): Entry[] {
    const entries = [];
    for (let entry = this.first; entry; entry = entry.next) entries.push(entry);
    return entries;
  }
}
