import type { RequestLike } from '../../http/headers.ts';
import { softened } from '../../policy/lifetime.ts';
import { MAX_VARIANTS } from '../../policy/limits.ts';
import type { Policy } from '../../policy/policy.ts';
import { variantOf } from '../../policy/variants.ts';
import { BoundedMap } from '../../util/bounded-map.ts';
import type { CacheStore, Entry, Page, Stamp, VariantIndex, WriteTerms } from './contract.ts';
import type { LocalTier } from './local-tier.ts';

/** Where a request's page is, or would be. */
export interface Location {
  /** The key of this request's variant, as far as the URL's `Vary` is known. */
  variantKey: string;
  stamp: Stamp;
  /** When the store was read, in epoch milliseconds. */
  at: number;
  index?: VariantIndex;
}

type Located = Location & { page?: Page };

/** Where a page goes. */
type Placement = { key: string; variantKey: string; vary: string[] };

/** Longer than a store's lag. */
const RECENT_MS = 120_000;

/** For a write that matters only by being there. */
export const EMPTY_ENTRY: VariantIndex = { kind: 'variants', vary: [], expiries: {}, marks: [] };

const pageIn = (entry: Entry | undefined): Page | undefined => (entry?.kind === 'page' ? entry : undefined);

/** What a store has at a key. After a soft purge, it has the lifetime that this has left it. */
export async function readEntry(
  store: CacheStore,
  variantKey: string,
): Promise<Location & { entry?: Entry }> {
  const { value, stamp, softPurgedMsAgo } = await store.read(variantKey);
  const at = Date.now();
  const isSoftened = value && value.kind !== 'variants' && softPurgedMsAgo !== undefined;
  return { variantKey, stamp, at, entry: isSoftened ? softened(value, at - softPurgedMsAgo) : value };
}

/** Finds and files pages in a store. A URL with `Vary` has an index at its key, and a key for each variant. */
export class Variants {
  readonly #store: CacheStore;
  readonly #tier: LocalTier | undefined;
  readonly #policy: Policy;
  /** Saves the index's round trip on a hit. */
  readonly #lastVary = new BoundedMap<string, string[]>(1000);
  /** What this instance last wrote, which a concurrent render or a store with lag has not seen. */
  readonly #written = new BoundedMap<string, { index: VariantIndex; at: number }>(200);

  constructor(store: CacheStore, tier: LocalTier | undefined, policy: Policy) {
    this.#store = store;
    this.#tier = tier;
    this.#policy = policy;
  }

  isInMemory(key: string): boolean {
    return this.#tier?.has(key) ?? this.#store.peek?.(key) !== undefined;
  }

  /** Where the request's page is, if its URL's `Vary` is still what this instance last saw. */
  likelyKey(key: string, request: RequestLike): string {
    const vary = this.#lastVary.get(key);
    return vary ? key + variantOf(this.#policy, vary, request) : key;
  }

  /** The request's page, if this process has it. */
  peek(key: string, request: RequestLike): Page | undefined {
    const memory = this.#tier ?? this.#store;
    const entry = memory.peek?.(key);
    return pageIn(
      entry?.kind === 'variants' ? memory.peek?.(key + variantOf(this.#policy, entry.vary, request)) : entry,
    );
  }

  async find(key: string, request: RequestLike): Promise<Located> {
    // The local tier can serve a variant only once it has seen the URL's index too.
    const needsIndex = this.#tier?.has(key) === false;
    const lastVary = needsIndex ? undefined : this.#lastVary.get(key);
    const guess = lastVary && (await this.#read(key + variantOf(this.#policy, lastVary, request)));
    if (guess?.page) return guess;

    const found = await this.#read(key);
    if (!found.index) {
      if (found.page) this.#lastVary.delete(key);
      return found.page ? found : (guess ?? found);
    }
    this.#lastVary.set(key, found.index.vary);
    const variantKey = key + variantOf(this.#policy, found.index.vary, request);
    const variant = guess?.variantKey === variantKey ? guess : await this.#read(variantKey);
    return { ...variant, index: found.index };
  }

  /** Resolves false if a purge has overtaken the page. */
  async put(page: Page, place: Placement, found: Located, terms: WriteTerms): Promise<boolean> {
    const isAccepted = await this.#store.write(place.variantKey, page, terms);
    // Second, so that whoever finds the index finds the page.
    if (place.vary.length > 0) await this.#index(place, found, terms);
    else this.#lastVary.delete(place.key);
    // The page's `Vary` changed, and its old variant must not outlive the new one.
    if (found.page && found.variantKey !== place.variantKey && found.variantKey !== place.key)
      await this.#store.delete(found.variantKey);
    return isAccepted;
  }

  /** Whether a page would be accepted. A store tells that only by taking a write, so it is given an empty one. */
  async probeWrite(key: string, terms: Omit<WriteTerms, 'ttl'>): Promise<boolean> {
    return this.#store.write(`${key} probe`, EMPTY_ENTRY, { ...terms, ttl: 1 });
  }

  async #index(place: Placement, found: Located, terms: WriteTerms): Promise<void> {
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
    if (written) return Math.abs(Date.now() - written.at) < RECENT_MS ? written.index : undefined;
    const entry = this.#store.peek?.(key);
    return entry?.kind === 'variants' ? entry : undefined;
  }

  async #read(variantKey: string): Promise<Located> {
    const { entry, ...location } = await readEntry(this.#store, variantKey);
    return entry?.kind === 'variants' ? { ...location, index: entry } : { ...location, page: pageIn(entry) };
  }
}

/** Merges what is known of a URL's live variants with one more. Beyond the limit, those that expire first go. */
function withVariant(
  known: (VariantIndex | undefined)[],
  { key, variantKey, vary }: Placement,
  terms: WriteTerms,
): { index: VariantIndex; evicted: string[] } {
  const now = Date.now();
  const added = variantKey.slice(key.length);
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

/** More values than any setting has: user agents, or spellings of languages. */
const TOO_MANY_VALUES = 20;

/** The input that splits a URL's pages into so many variants that each gets few hits, if one does. */
export function splittingInput({ vary, expiries }: VariantIndex): string | undefined {
  const keys = Object.keys(expiries);
  if (keys.length < TOO_MANY_VALUES) return undefined;
  const variants: unknown[][] = keys.map((key) => JSON.parse(key));
  return vary.find(
    (_, at) => new Set(variants.map((variant) => JSON.stringify(variant[at]))).size >= TOO_MANY_VALUES,
  );
}
