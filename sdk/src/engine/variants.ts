import type { HeaderReader } from '../policy/headers.ts';
import { MAX_VARIANTS } from '../policy/limits.ts';
import type { Privacy } from '../policy/privacy.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { checksum, utf8 } from '../util/bytes.ts';
import type { CacheStore, Entry, Page, Stamp, VariantIndex, WriteTerms } from './store.ts';

/** What a lookup learned. */
export interface Found {
  /** The key of this request's variant, as far as the URL's `Vary` is known. */
  slot: string;
  stamp: Stamp;
  /** When, in epoch milliseconds. */
  at: number;
  page?: Page;
  index?: VariantIndex;
}

/** Where a page goes. */
type Placement = { key: string; slot: string; vary: string[] };

/** Longer than a store's lag. */
const RECENT_MS = 120_000;

export type Outcome = 'stored' | 'purged' | 'too-many-variants';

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
  readonly #written = new BoundedMap<string, { index: VariantIndex; at: number }>(1000);

  constructor(store: CacheStore, privacy: Privacy) {
    this.#privacy = privacy;
    this.#store = store;
  }

  keyOf(key: string, vary: string[], headers: HeaderReader): string {
    return this.#privacy.variantKey(key, vary, headers);
  }

  peek(key: string, headers: HeaderReader): Page | undefined {
    let entry = this.#store.peek?.(key);
    if (entry?.kind === 'variants') entry = this.#store.peek?.(this.keyOf(key, entry.vary, headers));
    return pageIn(entry);
  }

  async find(key: string, headers: HeaderReader): Promise<Found> {
    const lastVary = this.#lastVary.get(key);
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

  async put(page: Page, place: Placement, found: Found, terms: WriteTerms): Promise<Outcome> {
    const writes: Promise<boolean>[] = [];
    if (place.vary.length === 0) {
      this.#lastVary.delete(place.key);
    } else {
      // A refresh that found its page by the remembered `Vary` has not seen the index yet.
      const stored = found.index ?? (found.page && (await this.#read(place.key)).index);
      const written = this.#written.get(place.key);
      const recent = written && Date.now() - written.at < RECENT_MS ? written.index : undefined;
      const index = withVariant([stored, recent], place, terms);
      if (!index) return 'too-many-variants';
      this.#written.set(place.key, { index, at: Date.now() });
      this.#lastVary.set(place.key, place.vary);
      const ttl = Math.ceil((Math.max(...Object.values(index.expiries)) - Date.now()) / 1000);
      writes.push(this.#store.write(place.key, index, { marks: index.marks, stamp: terms.stamp, ttl }));
    }
    const [accepted] = await Promise.all([this.#store.write(place.slot, page, terms), ...writes]);
    // The page's `Vary` changed, and its old variant must not outlive the new one.
    if (found.page && found.slot !== place.slot && found.slot !== place.key)
      await this.#store.delete(found.slot);
    return accepted ? 'stored' : 'purged';
  }

  /** Forgets the purged URLs' variant lists, or their dead variants would count towards the limit. */
  forget(purged: string[]): void {
    for (const [key, { index }] of this.#written) {
      if (index.marks.some((mark) => purged.includes(mark))) this.#written.delete(key);
    }
  }

  async #read(slot: string): Promise<Found> {
    const { value, stamp } = await this.#store.read(slot);
    const at = Date.now();
    return value?.kind === 'variants'
      ? { slot, stamp, at, index: value }
      : { slot, stamp, at, page: pageIn(value) };
  }
}

/** Merges what is known of a URL's live variants with one more, unless that makes too many. */
function withVariant(
  known: (VariantIndex | undefined)[],
  { slot, vary }: Placement,
  terms: WriteTerms,
): VariantIndex | undefined {
  const now = Date.now();
  // With a prototype, V8 would keep a shape for every set of keys that it has seen.
  const expiries: Record<string, number> = Object.create(null);
  let marks = terms.marks;
  for (const index of known) {
    if (index?.vary.join() !== vary.join()) continue;
    marks = marks.filter((mark) => index.marks.includes(mark));
    for (const [variant, expiry] of Object.entries(index.expiries)) {
      if (expiry > now) expiries[variant] = expiry;
    }
  }
  expiries[checksum(utf8(slot)).toString(36)] = now + terms.ttl * 1000;
  return Object.keys(expiries).length > MAX_VARIANTS
    ? undefined
    : { kind: 'variants', vary, expiries, marks };
}
