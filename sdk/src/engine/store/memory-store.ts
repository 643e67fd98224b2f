import type { PageSummary } from '../../contract/status.ts';
import { isVisitorsValueKey } from '../../policy/keys.ts';
import { softened } from '../../policy/lifetime.ts';
import { MAX_COUNTED } from '../../policy/limits.ts';
import { ANY_PURGE } from '../../policy/purge.ts';
import { PurgeLog } from '../../util/purge-log.ts';
import { SegmentedLru } from '../../util/segmented-lru.ts';
import { type CacheStore, type Entry, type StoreRead, summaryOf, type WriteTerms } from './contract.ts';

/** The entries that share a mark. A purge only flags the group, so it costs the same at any size. */
interface Group {
  mark: string;
  items: Set<Item>;
  purged: boolean;
}

interface Item {
  key: string;
  size: number;
  entry: Entry;
  /** In whole epoch seconds, which take less room than milliseconds. */
  expiresAt: number;
  /** By `performance.now()`. */
  softPurgedAt?: number;
  /** Most marks have one entry, and need no group until a second has them. */
  marks: (string | Group)[];
}

const countOf = ({ kind }: Entry): 'copies' | 'indexes' => (kind === 'variants' ? 'indexes' : 'copies');

const isPurged = (mark: string | Group): boolean => typeof mark !== 'string' && mark.purged;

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

/** Pages stay until they are evicted: dead ones first, then those that never got a hit. The engine ignores the expired ones. */
export class MemoryStore implements CacheStore {
  readonly maxBodyBytes: number;
  readonly #max: number;
  readonly #items: SegmentedLru<Item>;
  /** Apart, so that `max` pages fit beside the indexes of their variants. */
  readonly #counts = { copies: 0, indexes: 0 };
  readonly #byMark = new Map<string, Item | Group>();
  /** Purged groups whose entries still take up room. */
  readonly #purged = new Set<Group>();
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
    if (!item || item.marks.some(isPurged)) return undefined;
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
    const item: Item = {
      key: ownKey,
      size,
      entry,
      expiresAt: now + ttl,
      marks: ownMarks,
    };
    for (const [index, mark] of ownMarks.entries()) item.marks[index] = this.#join(mark, item);
    this.#items.add(item, isProtected);
    this.#counts[countOf(entry)]++;
    // Each write frees a purged entry, and no live one is evicted while a dead one holds a place.
    this.#remove(this.#anyPurged()?.key);
    while (this.#counts[countOf(entry)] > this.#max || this.#items.size > this.maxBodyBytes) {
      this.#remove((this.#anyPurged() ?? this.#anyExpired(now) ?? this.#items.victim(item))?.key);
    }
    return true;
  }

  async delete(key: string): Promise<void> {
    this.#remove(key);
  }

  async purge(marks: string[]): Promise<number | undefined> {
    const reached = this.#pagesWith(marks);
    this.#log.add(marks);
    for (const mark of marks) {
      const holder = this.#byMark.get(mark);
      if (holder && 'items' in holder) {
        holder.purged = true;
        this.#byMark.delete(mark);
        this.#purged.add(holder);
      } else {
        this.#remove(holder?.key);
      }
    }
    return reached;
  }

  async softPurge(marks: string[]): Promise<number | undefined> {
    this.#log.add(marks);
    for (const mark of marks) {
      const holder = this.#byMark.get(mark);
      for (const item of holder && 'items' in holder ? holder.items : [holder])
        if (item && item.entry.kind !== 'variants') item.softPurgedAt ??= performance.now();
    }
    return this.#pagesWith(marks);
  }

  /** Nothing, if there are too many to count in passing. */
  #pagesWith(marks: string[]): number | undefined {
    const found = new Set<Item>();
    for (const mark of marks) {
      const holder = mark === ANY_PURGE ? undefined : this.#byMark.get(mark);
      if (holder && 'items' in holder && holder.items.size > MAX_COUNTED) return undefined;
      for (const item of holder && 'items' in holder ? holder.items : [holder])
        if (item?.entry.kind === 'page' && !item.marks.some(isPurged)) found.add(item);
    }
    return found.size;
  }

  *list(): Generator<PageSummary> {
    for (const key of this.#items.keys()) {
      const item = this.#items.find(key);
      if (item?.entry.kind !== 'page' || item.marks.some(isPurged)) continue;
      const marks = item.marks.map((mark) => (typeof mark === 'string' ? mark : mark.mark));
      const { entry, softPurgedAt } = item;
      yield summaryOf(
        key,
        softPurgedAt ? softened(entry, Date.now() - performance.now() + softPurgedAt) : entry,
        marks,
      );
    }
  }

  #anyPurged(): Item | undefined {
    const [group] = this.#purged;
    return group?.items.values().next().value;
  }

  /** Pages expire on whole seconds, so one look in vain is enough for each. */
  #anyExpired(now: number): Item | undefined {
    const item =
      now === this.#noneExpiredAt ? undefined : this.#items.dead(({ expiresAt }) => expiresAt < now);
    if (!item) this.#noneExpiredAt = now;
    return item;
  }

  #join(mark: string, item: Item): string | Group {
    const holder = this.#byMark.get(mark);
    if (!holder) {
      this.#byMark.set(mark, item);
      return mark;
    }
    if ('items' in holder) {
      holder.items.add(item);
      return holder;
    }
    const group = { mark, items: new Set([holder, item]), purged: false };
    holder.marks[holder.marks.indexOf(mark)] = group;
    this.#byMark.set(mark, group);
    return group;
  }

  #remove(key: string | undefined): void {
    const item = key === undefined ? undefined : this.#items.remove(key);
    if (!item) return;
    this.#counts[countOf(item.entry)]--;
    for (const mark of item.marks) {
      if (typeof mark === 'string') this.#byMark.delete(mark);
      else this.#leave(mark, item);
    }
  }

  #leave(group: Group, item: Item): void {
    group.items.delete(item);
    if (group.items.size > 0) return;
    if (group.purged) this.#purged.delete(group);
    else this.#byMark.delete(group.mark);
  }
}
