import type { CacheStore, Entry, StoreRead, WriteTerms } from '@routecache/sdk';
import { LRUCache } from 'lru-cache';

/** The entries that share a mark. A purge only flags the group, so it costs the same at any size. */
interface Group {
  mark: string;
  keys: Set<string>;
  purged: boolean;
}

interface Slot {
  entry: Entry;
  groups: Group[];
}

/** How many purged marks are remembered for the sake of renders that are under way. */
const REMEMBERED_PURGES = 10_000;

/** An estimate: strings are counted at a byte a character. */
function sizeOf({ entry, groups }: Slot, key: string): number {
  const texts = entry.kind === 'page' ? Object.entries(entry.headers).flat() : Object.keys(entry.expiries);
  let size = key.length + (entry.kind === 'page' ? entry.body.length : 0);
  for (const text of texts) size += text.length;
  for (const group of groups) size += group.mark.length;
  return size;
}

/** Pages stay until they are evicted, least recently used first. The engine ignores the expired ones. */
export class MemoryStore implements CacheStore {
  readonly maxBodyBytes: number;
  readonly #pages: LRUCache<string, Slot>;
  /** Apart from the pages, so that `max` counts pages alone. */
  readonly #indexes: LRUCache<string, Slot>;
  readonly #groups = new Map<string, Group>();
  /** Purged groups whose entries still take up room. */
  readonly #purged = new Set<Group>();
  readonly #purgedAt: LRUCache<string, number>;
  #purgeCount = 0;
  /** Any mark may have been purged as late as this. */
  #forgottenAt = 0;

  constructor(max: number, maxBytes: number) {
    const dispose = (slot: Slot, key: string): void => this.#leaveGroups(slot, key);
    this.maxBodyBytes = maxBytes;
    this.#pages = new LRUCache({ max, maxSize: maxBytes, sizeCalculation: sizeOf, dispose });
    this.#indexes = new LRUCache({ max, dispose });
    this.#purgedAt = new LRUCache<string, number>({
      max: REMEMBERED_PURGES,
      dispose: (at, _mark, reason) => {
        if (reason === 'evict') this.#forgottenAt = at;
      },
    });
  }

  peek(key: string): Entry | undefined {
    const slot = this.#pages.get(key) ?? this.#indexes.get(key);
    return slot?.groups.some((group) => group.purged) ? undefined : slot?.entry;
  }

  async read(key: string): Promise<StoreRead<Entry>> {
    return { value: this.peek(key), stamp: this.#purgeCount };
  }

  async write(key: string, entry: Entry, { marks, stamp }: WriteTerms): Promise<boolean> {
    const purgedSince = (mark: string): boolean =>
      (this.#purgedAt.peek(mark) ?? this.#forgottenAt) > Number(stamp);
    if (marks.some(purgedSince)) return false;

    this.#remove(key);
    this.#reclaimOne();
    const slot = { entry, groups: marks.map((mark) => this.#joinGroup(mark, key)) };
    const cache = entry.kind === 'page' ? this.#pages : this.#indexes;
    cache.set(key, slot);
    // The page alone was larger than `maxBytes`.
    if (!cache.has(key)) this.#leaveGroups(slot, key);
    return true;
  }

  async delete(key: string): Promise<void> {
    this.#remove(key);
  }

  async purge(marks: string[]): Promise<void> {
    this.#purgeCount++;
    for (const mark of marks) {
      this.#purgedAt.set(mark, this.#purgeCount);
      const group = this.#groups.get(mark);
      if (!group) continue;
      group.purged = true;
      this.#groups.delete(mark);
      this.#purged.add(group);
    }
  }

  #remove(key: string): void {
    this.#pages.delete(key);
    this.#indexes.delete(key);
  }

  /** Frees a purged page, so that a live one is not evicted while a dead one holds a place. */
  #reclaimOne(): void {
    for (const group of this.#purged) {
      for (const key of group.keys) {
        if (this.#pages.delete(key)) return;
        this.#indexes.delete(key);
      }
    }
  }

  #joinGroup(mark: string, key: string): Group {
    let group = this.#groups.get(mark);
    if (!group) {
      group = { mark, keys: new Set(), purged: false };
      this.#groups.set(mark, group);
    }
    group.keys.add(key);
    return group;
  }

  #leaveGroups({ groups }: Slot, key: string): void {
    for (const group of groups) {
      group.keys.delete(key);
      if (group.keys.size > 0) continue;
      if (group.purged) this.#purged.delete(group);
      else this.#groups.delete(group.mark);
    }
  }
}
