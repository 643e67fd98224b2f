export interface Linked<Item> {
  readonly key: string;
  readonly size: number;
  older?: Item;
  newer?: Item;
}

/** Items by key, in order of use. The items are their own links, so that a use allocates nothing. */
export class Recency<Item extends Linked<Item>> {
  oldest: Item | undefined;
  /** The sum of the items' sizes. */
  size = 0;
  #newest: Item | undefined;
  readonly #byKey = new Map<string, Item>();

  get count(): number {
    return this.#byKey.size;
  }

  keys(): Iterable<string> {
    return this.#byKey.keys();
  }

  find(key: string): Item | undefined {
    return this.#byKey.get(key);
  }

  /** Finds an item, and counts that as its use. */
  use(key: string): Item | undefined {
    const item = this.#byKey.get(key);
    if (item && item !== this.#newest) {
      this.#unlink(item);
      this.#append(item);
    }
    return item;
  }

  /** The key must be free. */
  add(item: Item): void {
    this.#byKey.set(item.key, item);
    this.size += item.size;
    this.#append(item);
  }

  remove(key: string): Item | undefined {
    const item = this.#byKey.get(key);
    if (!item) return undefined;
    this.#byKey.delete(key);
    this.size -= item.size;
    this.#unlink(item);
    return item;
  }

  #append(item: Item): void {
    item.older = this.#newest;
    item.newer = undefined;
    if (this.#newest) this.#newest.newer = item;
    this.#newest = item;
    this.oldest ??= item;
  }

  #unlink({ older, newer }: Item): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
}
