import { LRUCache } from 'lru-cache-11';

/** The rest is left for new items to prove themselves in. */
const PROTECTED_SHARE = 0.8;
/** Nothing uses a dead item, so the dead gather among the oldest. */
const LOOKS_FOR_DEAD = 16;

const segment = <Item extends { size: number }>(): LRUCache<string, Item> =>
  new LRUCache({ maxSize: Number.MAX_SAFE_INTEGER, sizeCalculation: ({ size }) => size });

/**
 * A segmented LRU. A new item is on probation, and is protected from its first use on. Items on probation are evicted
 * first, so a flood of URLs that are asked for once does not push out the pages that get hits.
 */
export class SegmentedLru<Item extends { key: string; size: number }> {
  readonly #probation = segment<Item>();
  readonly #protected = segment<Item>();
  readonly #maxCount: number;
  readonly #maxSize: number;

  /** The limits only divide the room between the segments. Evicting is the owner's job. */
  constructor(maxCount: number, maxSize: number) {
    this.#maxCount = maxCount * PROTECTED_SHARE;
    this.#maxSize = maxSize * PROTECTED_SHARE;
  }

  get size(): number {
    return this.#probation.calculatedSize + this.#protected.calculatedSize;
  }

  get count(): number {
    return this.#probation.size + this.#protected.size;
  }

  keys(): string[] {
    return [...this.#protected.keys(), ...this.#probation.keys()];
  }

  find(key: string): Item | undefined {
    return this.#protected.peek(key) ?? this.#probation.peek(key);
  }

  use(key: string): void {
    const item = !this.#protected.get(key) && this.remove(key);
    if (item) this.add(item, true);
  }

  isProtected(key: string): boolean {
    return this.#protected.has(key);
  }

  /** The key must be free. An item that replaces a protected one is protected too. */
  add(item: Item, isProtected: boolean): void {
    (isProtected ? this.#protected : this.#probation).set(item.key, item);
    while (this.#protected.size > this.#maxCount || this.#protected.calculatedSize > this.#maxSize)
      this.add(this.#protected.pop() as Item, false);
  }

  remove(key: string): Item | undefined {
    const item = this.find(key);
    if (!this.#probation.delete(key)) this.#protected.delete(key);
    return item;
  }

  /** One of the oldest items, if it `isDead`. */
  dead(isDead: (item: Item) => boolean): Item | undefined {
    for (const segment of [this.#protected, this.#probation]) {
      let looks = 0;
      for (const item of segment.rvalues()) {
        if (isDead(item as Item)) return item;
        if (++looks === LOOKS_FOR_DEAD) break;
      }
    }
    return undefined;
  }

  /** The live item to evict next, to make room for `added`. */
  victim(added?: Item): Item | undefined {
    for (const item of this.#probation.rvalues()) if (item !== added) return item;
    return this.#protected.rvalues().next().value ?? added;
  }
}
