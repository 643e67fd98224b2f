import type { CacheStore, Entry, StoreRead, WriteTerms } from '@routecache/sdk';
import { PurgeLog } from './purge-log.ts';
import { type Linked, Recency } from './recency.ts';

/** The entries that share a mark. A purge only flags the group, so it costs the same at any size. */
interface Group {
  mark: string;
  /** Most marks have one entry, and a set would be a fifth of what that entry costs. */
  keys: string | Set<string>;
  purged: boolean;
}

interface Slot extends Linked<Slot> {
  entry: Entry;
  groups: Group[];
}

/** An estimate: strings are counted at a byte a character. */
function sizeOf(key: string, entry: Entry, marks: string[]): number {
  let size = key.length;
  for (const mark of marks) size += mark.length;
  if (entry.kind === 'variants') return size;
  for (const name in entry.headers) size += name.length + (entry.headers[name]?.length ?? 0);
  return size + entry.body.length;
}

/** Pages stay until they are evicted, least recently used first. The engine ignores the expired ones. */
export class MemoryStore implements CacheStore {
  readonly maxBodyBytes: number;
  readonly #max: number;
  readonly #slots = new Recency<Slot>();
  /** Apart, so that `max` pages fit beside the indexes of their variants. */
  readonly #counts = { page: 0, variants: 0 };
  readonly #groups = new Map<string, Group>();
  /** Purged groups whose entries may still take up room. */
  readonly #purged: Group[] = [];
  readonly #log = new PurgeLog();

  constructor(max: number, maxBytes: number) {
    this.#max = max;
    this.maxBodyBytes = maxBytes;
  }

  peek(key: string): Entry | undefined {
    const slot = this.#slots.use(key);
    return slot?.groups.some((group) => group.purged) ? undefined : slot?.entry;
  }

  async read(key: string): Promise<StoreRead<Entry>> {
    return { value: this.peek(key), stamp: this.#log.count };
  }

  async write(key: string, entry: Entry, { marks, stamp }: WriteTerms): Promise<boolean> {
    if (this.#log.mayHavePurged(marks, Number(stamp))) return false;
    this.#remove(key);
    this.#reclaim(marks.length);
    const size = sizeOf(key, entry, marks);
    if (size > this.maxBodyBytes) return true;

    const groups = marks.map((mark) => this.#join(mark, key));
    this.#slots.add({ key, size, entry, groups, older: undefined, newer: undefined });
    this.#counts[entry.kind]++;
    while (this.#counts[entry.kind] > this.#max || this.#slots.size > this.maxBodyBytes) {
      if (!this.#reclaim(1)) this.#remove((this.#slots.oldest as Slot).key);
    }
    return true;
  }

  async delete(key: string): Promise<void> {
    this.#remove(key);
  }

  async purge(marks: string[]): Promise<void> {
    this.#log.add(marks);
    for (const mark of marks) {
      const group = this.#groups.get(mark);
      if (!group) continue;
      group.purged = true;
      this.#groups.delete(mark);
      this.#purged.push(group);
    }
  }

  /**
   * Frees purged entries, so that a live page is not evicted while a dead one holds a place. A write takes as
   * many steps as it can add groups, which keeps the list short. False if there was nothing to do.
   */
  #reclaim(steps: number): boolean {
    if (this.#purged.length === 0) return false;
    for (let step = 0; step < steps && this.#purged.length > 0; step++) {
      const { keys } = this.#purged.at(-1) as Group;
      const [key] = typeof keys === 'string' ? [keys] : keys;
      if (key) this.#remove(key);
      if (!key || typeof keys === 'string') this.#purged.pop();
    }
    return true;
  }

  #join(mark: string, key: string): Group {
    let group = this.#groups.get(mark);
    if (group) {
      group.keys = (typeof group.keys === 'string' ? new Set([group.keys]) : group.keys).add(key);
    } else {
      group = { mark, keys: key, purged: false };
      this.#groups.set(mark, group);
    }
    return group;
  }

  #remove(key: string): void {
    const slot = this.#slots.remove(key);
    if (!slot) return;
    this.#counts[slot.entry.kind]--;
    for (const group of slot.groups) {
      if (typeof group.keys !== 'string' && group.keys.delete(key) && group.keys.size > 0) continue;
      group.keys = '';
      if (!group.purged) this.#groups.delete(group.mark);
    }
  }
}
