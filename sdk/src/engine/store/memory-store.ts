import type { PageSummary } from '../../contract/status.ts';
import { isVisitorsValueKey } from '../../policy/keys.ts';
import { softened } from '../../policy/lifetime.ts';
import { ANY_PURGE } from '../../policy/purge.ts';
import { PurgeLog } from '../../util/purge-log.ts';
import { SegmentedLru } from '../../util/segmented-lru.ts';
import { type CacheStore, type Entry, type StoreRead, summaryOf, type WriteTerms } from './contract.ts';

interface Item {
  key: string;
  size: number;
  entry: Entry;
  /** In whole epoch seconds, which take less room than milliseconds. */
  expiresAt: number;
  /** By `performance.now()`. */
  softPurgedAt?: number;
  marks: string[];
}

const countOf = ({ kind }: Entry): 'copies' | 'indexes' => (kind === 'variants' ? 'indexes' : 'copies');

/** What the heap holds beside the text itself, as measured in V8: objects, and entries in maps and sets. */
const ENTRY_OVERHEAD = 700;
const MARK_OVERHEAD = 140;
const VARIANT_OVERHEAD = 100;

/** An estimate of the heap that an entry takes. A string may need two bytes a character. */
function sizeOf(key: string, entry: Entry, marks: string[]): number {
  let size = ENTRY_OVERHEAD + key.length;
  for (const mark of marks) size += MARK_OVERHEAD + 2 * mark.length;
  size += (entry.storedUnder?.length ?? 0) * (MARK_OVERHEAD / 2);
  if (entry.kind === 'variants') {
    for (const variant in entry.expiries) size += VARIANT_OVERHEAD + variant.length;
    for (const mark of entry.marks) size += MARK_OVERHEAD / 2 + 2 * mark.length;
    return size;
  }
  if (entry.kind === 'value') return size + entry.body.length + VARIANT_OVERHEAD * entry.inputs.length;
  for (const name in entry.headers) size += name.length + (entry.headers[name]?.length ?? 0);
  return size + entry.body.length + (entry.gzip?.length ?? 0);
}

/** A string that was cut from another, or joined from several, keeps them all alive. A parsed one does not. */
const compacted = <Texts>(texts: Texts): Texts => JSON.parse(JSON.stringify(texts));

/** Pages stay until they are evicted: expired ones first, then those that never got a hit. The engine ignores the expired ones. */
export class MemoryStore implements CacheStore {
  readonly maxBodyBytes: number;
  readonly #max: number;
  readonly #items: SegmentedLru<Item>;
  /** Apart, so that `max` pages fit beside the indexes of their variants. */
  readonly #counts = { copies: 0, indexes: 0 };
  /** Most marks have one entry, and need no set until a second has them. */
  readonly #byMark = new Map<string, Item | Set<Item>>();
  readonly #log = new PurgeLog();
  #noneExpiredAt = 0;

  constructor(max: number, maxBytes: number) {
    this.#max = max;
    this.#items = new SegmentedLru(max, maxBytes);
    this.maxBodyBytes = maxBytes;
  }

  get stamp(): number {
    return this.#log.count;
  }

  peek(key: string): Entry | undefined {
    const item = this.#use(key);
    return item?.softPurgedAt === undefined ? item?.entry : undefined;
  }

  #use(key: string): Item | undefined {
    const item = this.#items.find(key);
    if (!item) return undefined;
    if (item.entry.kind === 'value' && !isVisitorsValueKey(key)) this.#items.use(key);
    if (item.entry.kind === 'page') {
      this.#items.use(key);
      // A URL's index is read on its misses too, so only a hit on one of its variants counts as a use.
      const urlEndsAt = key.indexOf(' ');
      if (urlEndsAt > 0) this.#items.use(key.slice(0, urlEndsAt));
    }
    return item;
  }

  async read(key: string): Promise<StoreRead<Entry>> {
    const { entry: value, softPurgedAt } = this.#use(key) ?? {};
    const found = { value, stamp: this.stamp };
    return softPurgedAt === undefined
      ? found
      : { ...found, softPurgedMsAgo: performance.now() - softPurgedAt };
  }

  async write(key: string, entry: Entry, { marks, stamp, ttl }: WriteTerms): Promise<boolean> {
    if (this.#log.mayHavePurged(marks, Number(stamp))) return false;
    const isProtected = this.#items.isProtected(key);
    this.#remove(key);
    const size = sizeOf(key, entry, marks);
    if (size > this.maxBodyBytes) return true;

    if (entry.kind === 'page') entry.etag &&= compacted(entry.etag);
    const [ownKey, ownMarks] = compacted<[string, string[]]>([key, marks]);
    const now = Math.floor(Date.now() / 1000);
    const item: Item = { key: ownKey, size, entry, expiresAt: now + ttl, marks: ownMarks };
    for (const mark of ownMarks) this.#file(item, mark);
    this.#items.add(item, isProtected);
    this.#counts[countOf(entry)]++;
    while (this.#counts[countOf(entry)] > this.#max || this.#items.size > this.maxBodyBytes)
      this.#remove(((this.#anyExpired(now) ?? this.#items.victim(item)) as Item).key);
    return true;
  }

  async delete(key: string): Promise<void> {
    this.#remove(key);
  }

  async purge(marks: string[]): Promise<number | undefined> {
    return this.#reach(marks, ({ key }) => this.#remove(key));
  }

  async softPurge(marks: string[]): Promise<number | undefined> {
    return this.#reach(marks, (item) => {
      if (item.entry.kind !== 'variants') item.softPurgedAt ??= performance.now();
    });
  }

  /** Purges each entry that has one of the marks, and counts the pages that were meant. */
  #reach(marks: string[], purge: (item: Item) => void): number {
    this.#log.add(marks);
    const pages = new Set<Item>();
    for (const mark of marks) {
      const holder = this.#byMark.get(mark) ?? [];
      for (const item of 'key' in holder ? [holder] : holder) {
        if (item.entry.kind === 'page' && mark !== ANY_PURGE) pages.add(item);
        purge(item);
      }
    }
    return pages.size;
  }

  *list(): Generator<PageSummary> {
    for (const key of this.#items.keys()) {
      const { entry, marks = [], softPurgedAt } = this.#items.find(key) ?? {};
      if (entry?.kind !== 'page') continue;
      const page = softPurgedAt ? softened(entry, Date.now() - performance.now() + softPurgedAt) : entry;
      yield summaryOf(key, page, marks);
    }
  }

  /** Pages expire on whole seconds, so one look in vain is enough for each. */
  #anyExpired(now: number): Item | undefined {
    const item =
      now === this.#noneExpiredAt ? undefined : this.#items.dead(({ expiresAt }) => expiresAt < now);
    if (!item) this.#noneExpiredAt = now;
    return item;
  }

  #file(item: Item, mark: string): void {
    const holder = this.#byMark.get(mark);
    if (holder instanceof Set) holder.add(item);
    else this.#byMark.set(mark, holder ? new Set([holder, item]) : item);
  }

  #remove(key: string): void {
    const item = this.#items.remove(key);
    if (!item) return;
    this.#counts[countOf(item.entry)]--;
    for (const mark of item.marks) {
      const holder = this.#byMark.get(mark);
      if (holder instanceof Set) holder.delete(item);
      if (!(holder instanceof Set && holder.size > 0)) this.#byMark.delete(mark);
    }
  }
}
