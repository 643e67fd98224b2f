import type { HeaderReader } from '../policy/headers.ts';
import { MAX_VARIANTS } from '../policy/limits.ts';
import type { Privacy } from '../policy/privacy.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import type { CacheStore, Entry, Page, Stamp, VariantIndex, WriteTerms } from './store.ts';

/** What a lookup learned. */
export interface Found {
  /** The key of this request's variant, as far as the URL's `Vary` is known. */
  slot: string;
  /** Left out when the store failed. */
  stamp?: Stamp;
  /** When, in epoch milliseconds. */
  at: number;
  page?: Page;
  index?: VariantIndex;
}

/** Where a page goes. */
type Placement = { key: string; slot: string; vary: string[] };

/** Longer than a store's lag. */
const RECENT_MS = 120_000;

/** A page whose render's reads were not recorded could be anyone's. */
const pageIn = (entry: Entry | undefined): Page | undefined =>
  entry?.kind === 'page' && entry.audience ? entry : undefined;

/** Finds and files pages in a store. A URL with `Vary` has an index at its key, and a key for each variant. */
export class Variants {
  readonly #store: CacheStore;
  readonly #privacy: Privacy;
  /** Saves the index's round trip on a hit. */
  readonly #lastVary = new BoundedMap<string, string[]>(1000);
  /** What this instance last wrote, which a concurrent render or a store with lag has not seen. */
  readonly #written = new BoundedMap<string, { index: VariantIndex; at: number }>(200);

  constructor(store: CacheStore, privacy: Privacy) {
    this.#privacy = privacy;
    this.#store = store;
  }

  keyOf(key: string, vary: string[], headers: HeaderReader): string {
    return this.#privacy.variantKey(key, vary, headers);
  }

  peek(
    memory: { peek(key: string): Entry | undefined },
    key: string,
    headers: HeaderReader,
  ): Page | undefined {
    let entry = memory.peek(key);
    if (entry?.kind === 'variants') entry = memory.peek(this.keyOf(key, entry.vary, headers));
    return pageIn(entry);
  }

  /** With `needsIndex` it reads the URL's index even where it knows the `Vary`, as the local tier must see that. */
  async find(key: string, headers: HeaderReader, needsIndex: boolean): Promise<Found> {
    const lastVary = needsIndex ? undefined : this.#lastVary.get(key);
    const guess = lastVary && (await this.#read(this.keyOf(key, lastVary, headers)));
    if (guess?.page) return guess;

    const found = await this.#read(key);
    if (!found.index) {
      if (found.page) this.#lastVary.delete(key);
      return found.page ? found : (guess ?? found);
    }
    this.#lastVary.set(key, found.index.vary);
    const slot = this.keyOf(key, found.index.vary, headers);
    return { ...(guess?.slot === slot ? guess : await this.#read(slot)), index: found.index };
  }

  /** Resolves false if a purge has overtaken the page. */
  async put(page: Page, place: Placement, found: Found, terms: WriteTerms): Promise<boolean> {
    const isAccepted = await this.#store.write(place.slot, page, terms);
    // Second, so that whoever finds the index finds the page.
    if (place.vary.length > 0) await this.#index(place, found, terms);
    else this.#lastVary.delete(place.key);
    // The page's `Vary` changed, and its old variant must not outlive the new one.
    if (found.page && found.slot !== place.slot && found.slot !== place.key)
      await this.#store.delete(found.slot);
    return isAccepted;
  }

  async #index(place: Placement, found: Found, terms: WriteTerms): Promise<void> {
    const { key, vary } = place;
    // A refresh that found its page by the remembered `Vary` has not seen the index yet.
    const stored = found.index ?? (found.page && (await this.#read(key)).index);
    const { index, evicted } = withVariant([stored, this.#latestIndex(key)], place, terms);
    if (!this.#store.peek) this.#written.set(key, { index, at: Date.now() });
    this.#lastVary.set(key, vary);
    const ttl = Math.ceil((Math.max(...Object.values(index.expiries)) - Date.now()) / 1000);
    await Promise.all([
      this.#store.write(key, index, { marks: index.marks, stamp: terms.stamp, ttl }),
      ...evicted.map((variant) => this.#store.delete(key + variant)),
    ]);
  }

  #latestIndex(key: string): VariantIndex | undefined {
    const written = this.#written.get(key);
    if (written) return Date.now() - written.at < RECENT_MS ? written.index : undefined;
    const entry = this.#store.peek?.(key);
    return entry?.kind === 'variants' ? entry : undefined;
  }

  async #read(slot: string): Promise<Found> {
    const { value, stamp } = await this.#store.read(slot);
    const at = Date.now();
    return value?.kind === 'variants'
      ? { slot, stamp, at, index: value }
      : { slot, stamp, at, page: pageIn(value) };
  }
}

/** Merges what is known of a URL's live variants with one more. Beyond the limit, those that expire first go. */
function withVariant(
  known: (VariantIndex | undefined)[],
  { key, slot, vary }: Placement,
  terms: WriteTerms,
): { index: VariantIndex; evicted: string[] } {
  const now = Date.now();
  const added = slot.slice(key.length);
  const others = new Map<string, number>();
  let marks = terms.marks;
  for (const index of known) {
    if (index?.vary.join() !== vary.join()) continue;
    const shared = new Set(index.marks);
    marks = marks.filter((mark) => shared.has(mark));
    for (const [variant, expiry] of Object.entries(index.expiries)) {
      if (expiry > now && variant !== added) others.set(variant, expiry);
    }
  }
  const kept = [...others].sort(([, one], [, other]) => one - other);
  const evicted = kept.splice(0, kept.length + 1 - MAX_VARIANTS).map(([variant]) => variant);
  // With a prototype, V8 would keep a shape for every set of keys that it has seen.
  const expiries: Record<string, number> = Object.create(null);
  for (const [variant, expiry] of kept) expiries[variant] = expiry;
  expiries[added] = now + terms.ttl * 1000;
  return { index: { kind: 'variants', vary, expiries, marks }, evicted };
}
