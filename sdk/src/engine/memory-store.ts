import type { PageSummary } from '../contract/status.ts';
import type { Linked } from '../util/recency.ts';
import { SegmentedLru } from '../util/segmented-lru.ts';
import { PurgeLog } from './purge-log.ts';
import type { CacheStore, Entry, StoreRead, WriteTerms } from './store.ts';
import { summaryOf } from './summary.ts';

/** The entries that share a mark. A purge only flags the group, so it costs the same at any size. */
interface Group {
  mark: string;
  slots: Set<Slot>;
  purged: boolean;
}

interface Slot extends Linked<Slot> {
  entry: Entry;
  /** Most marks have one entry, and need no group until a second has them. */
  marks: (string | Group)[];
}

const COMMON_HEADERS = 64;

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
  for (const name in entry.headers) size += name.length + (entry.headers[name]?.length ?? 0);
  return size + entry.body.length + (entry.gzip?.length ?? 0);
}

/** A string that was cut from another, or joined from several, keeps them all alive. A parsed one does not. */
const compacted = <Texts>(texts: Texts): Texts => JSON.parse(JSON.stringify(texts));

/** Pages stay until they are evicted, those that never got a hit first. The engine ignores the expired ones. */
export class MemoryStore implements CacheStore {
  readonly maxBodyBytes: number;
  readonly #max: number;
  readonly #slots: SegmentedLru<Slot>;
  /** Apart, so that `max` pages fit beside the indexes of their variants. */
  readonly #counts = { page: 0, variants: 0 };
  readonly #byMark = new Map<string, Slot | Group>();
  /** Purged groups whose entries still take up room. */
  readonly #purged = new Set<Group>();
  readonly #commonHeaders = new Map<string, Record<string, string>>();
  readonly #log = new PurgeLog();

  constructor(max: number, maxBytes: number) {
    this.#max = max;
    this.#slots = new SegmentedLru(max, maxBytes);
    this.maxBodyBytes = maxBytes;
  }

  get stamp(): number {
    return this.#log.count;
  }

  peek(key: string): Entry | undefined {
    const slot = this.#slots.find(key);
    if (!slot || slot.marks.some(isPurged)) return undefined;
    if (slot.entry.kind === 'page') {
      this.#slots.use(key);
      // A URL's index is read on its misses too, so only a hit on one of its variants counts as a use.
      const urlEndsAt = key.indexOf(' ');
      if (urlEndsAt > 0) this.#slots.use(key.slice(0, urlEndsAt));
    }
    return slot.entry;
  }

  async read(key: string): Promise<StoreRead<Entry>> {
    return { value: this.peek(key), stamp: this.stamp };
  }

  async write(key: string, entry: Entry, { marks, stamp }: WriteTerms): Promise<boolean> {
    if (this.#log.mayHavePurged(marks, Number(stamp))) return false;
    const isProtected = this.#slots.isProtected(key);
    this.#remove(key);
    const size = sizeOf(key, entry, marks);
    if (size > this.maxBodyBytes) return true;

    if (entry.kind === 'page') {
      entry.headers = this.#shared(entry.headers);
      entry.etag &&= compacted(entry.etag);
    }
    const [ownKey, ownMarks] = compacted<[string, string[]]>([key, marks]);
    const slot: Slot = { key: ownKey, size, entry, marks: ownMarks, older: undefined, newer: undefined };
    for (const [index, mark] of ownMarks.entries()) slot.marks[index] = this.#join(mark, slot);
    this.#slots.add(slot, isProtected);
    this.#counts[entry.kind]++;
    // Each write frees a purged entry, and no live one is evicted while a dead one holds a place.
    this.#remove(this.#anyPurged()?.key);
    while (this.#counts[entry.kind] > this.#max || this.#slots.size > this.maxBodyBytes) {
      this.#remove((this.#anyPurged() ?? this.#slots.victim(slot))?.key);
    }
    return true;
  }

  async delete(key: string): Promise<void> {
    this.#remove(key);
  }

  async purge(marks: string[]): Promise<void> {
    this.#log.add(marks);
    for (const mark of marks) {
      const holder = this.#byMark.get(mark);
      if (holder && 'slots' in holder) {
        holder.purged = true;
        this.#byMark.delete(mark);
        this.#purged.add(holder);
      } else {
        this.#remove(holder?.key);
      }
    }
  }

  *list(): Generator<PageSummary> {
    for (const key of this.#slots.keys()) {
      const slot = this.#slots.find(key);
      if (slot?.entry.kind !== 'page' || slot.marks.some(isPurged)) continue;
      yield summaryOf(
        key,
        slot.entry,
        slot.marks.map((mark) => (typeof mark === 'string' ? mark : mark.mark)),
      );
    }
  }

  /** Most of a site's pages have the same headers, which can be kilobytes of security policy. */
  #shared(headers: Record<string, string>): Record<string, string> {
    const text = JSON.stringify(headers);
    const known = this.#commonHeaders.get(text);
    if (known) return known;
    if (this.#commonHeaders.size === COMMON_HEADERS) this.#commonHeaders.clear();
    this.#commonHeaders.set(text, headers);
    return headers;
  }

  #anyPurged(): Slot | undefined {
    const [group] = this.#purged;
    return group?.slots.values().next().value;
  }

  #join(mark: string, slot: Slot): string | Group {
    const holder = this.#byMark.get(mark);
    if (!holder) {
      this.#byMark.set(mark, slot);
      return mark;
    }
    if ('slots' in holder) {
      holder.slots.add(slot);
      return holder;
    }
    const group = { mark, slots: new Set([holder, slot]), purged: false };
    holder.marks[holder.marks.indexOf(mark)] = group;
    this.#byMark.set(mark, group);
    return group;
  }

  #remove(key: string | undefined): void {
    const slot = key === undefined ? undefined : this.#slots.remove(key);
    if (!slot) return;
    this.#counts[slot.entry.kind]--;
    for (const mark of slot.marks) {
      if (typeof mark === 'string') this.#byMark.delete(mark);
      else this.#leave(mark, slot);
    }
  }

  #leave(group: Group, slot: Slot): void {
    group.slots.delete(slot);
    if (group.slots.size > 0) return;
    if (group.purged) this.#purged.delete(group);
    else this.#byMark.delete(group.mark);
  }
}
