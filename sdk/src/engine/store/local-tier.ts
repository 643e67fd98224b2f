// The local tier keeps a shared store's busy pages in memory, and keeps the purge promise with a lease. An instance
// serves from memory only within LEASE_MS of the start of its last look at the store, and a purge waits that long
// before it resolves. So by then every instance has either seen the purge or stopped serving from memory. This needs
// no push channel and no agreed clocks, and an instance with no visitors makes no calls.
import { freshnessOf } from '../../policy/lifetime.ts';
import { MAX_STORED_SECONDS } from '../../policy/limits.ts';
import { Stopwatch, sleep, within } from '../../util/time.ts';
import type { Entry, LocalTierSupport, Stamp, StoreRead } from './contract.ts';
import { MemoryStore } from './memory-store.ts';

const LEASE_MS = 250;
/** Under traffic the lease is renewed before it ends, so that no request waits. */
const RENEW_AFTER_MS = 200;
/** Timers may fire a little early, and no two clocks run at quite the same rate. */
const MARGIN_MS = 10;
const MAX_ENTRIES = 10_000;
/** Every copy has this mark, so that all can be dropped in one step. */
const EVERYTHING = '*';

export const waitOutLeases = (): Promise<void> => sleep(LEASE_MS + MARGIN_MS);

export class LocalTier {
  readonly #copies: MemoryStore;
  readonly #purgedSince: LocalTierSupport['purgedSince'];
  /** Up to where the store's purges have been applied to the copies. */
  #cursor: Stamp | undefined;
  #lease: Stopwatch | undefined;
  #renewal: { began: Stopwatch; done: Promise<void> } | undefined;
  /** Where the store has no purge log, each copy has a lease of its own. */
  readonly #readAt = new WeakMap<Entry, Stopwatch>();

  constructor({ purgedSince }: LocalTierSupport, maxBytes: number) {
    this.#copies = new MemoryStore(MAX_ENTRIES, maxBytes);
    this.#purgedSince = purgedSince;
  }

  has(key: string): boolean {
    return this.#copies.peek(key) !== undefined;
  }

  /** A copy that may be served now. */
  peek(key: string): Entry | undefined {
    const entry = this.#copies.peek(key);
    const ageMs = entry && (this.#purgedSince ? this.#lease : this.#readAt.get(entry))?.ageMs;
    if (ageMs === undefined || ageMs >= LEASE_MS) return undefined;
    if (ageMs >= RENEW_AFTER_MS) void this.#renew();
    return entry;
  }

  /** If only the lease keeps this key's copy from being served, renews it. It never rejects, and never waits for long. */
  renewFor(key: string): Promise<void> | undefined {
    const entry = this.#copies.peek(key);
    if (!entry || !isWorthKeeping(entry) || (this.#lease?.ageMs ?? Infinity) < LEASE_MS) return undefined;
    const renewal = this.#renew();
    return renewal && within(LEASE_MS - renewal.began.ageMs, renewal.done);
  }

  /** Reads from the store, and keeps a copy. A page is so kept from its first hit on, and a one-off URL never is. */
  async readThrough(key: string, read: () => Promise<StoreRead<Entry>>): Promise<StoreRead<Entry>> {
    const [began, hadCursor, localStamp] = [new Stopwatch(), this.#cursor !== undefined, this.#copies.stamp];
    const found = await read();
    const { value: entry, stamp } = found;
    const isSoftPurged = entry?.kind !== 'variants' && found.softPurgedMsAgo !== undefined;
    if (!entry?.storedUnder || isSoftPurged || !isWorthKeeping(entry)) {
      this.forget(key);
      return found;
    }
    if (!hadCursor) {
      // Another read has begun the cursor meanwhile, perhaps after a purge that this one did not see.
      if (this.#cursor !== undefined) return found;
      this.#cursor = stamp;
      this.#lease = began;
    }
    this.#readAt.set(entry, began);
    // The copies refuse it if one of its marks was purged while the answer was on its way.
    const marks = [EVERYTHING, ...entry.storedUnder];
    const ttl = entry.kind === 'variants' ? MAX_STORED_SECONDS : entry.maxAge;
    await this.#copies.write(key, entry, { marks, stamp: localStamp, ttl });
    return found;
  }

  clear(): void {
    void this.#copies.purge([EVERYTHING]);
  }

  forget(key: string): void {
    void this.#copies.delete(key);
  }

  #renew(): { began: Stopwatch; done: Promise<void> } | undefined {
    const [purgedSince, cursor] = [this.#purgedSince, this.#cursor];
    if (!purgedSince || cursor === undefined) return undefined;
    // By its age and not by its end, which never comes if a platform has cancelled the request that began it.
    if (this.#renewal && this.#renewal.began.ageMs < RENEW_AFTER_MS) return this.#renewal;
    const began = new Stopwatch();
    const done = purgedSince(cursor).then(
      ({ marks = [EVERYTHING], stamp }) => {
        if (marks.length > 0) void this.#copies.purge(marks);
        // A slow answer has only repeated what a later one said.
        if (began.ageMs > (this.#lease?.ageMs ?? Infinity)) return;
        this.#cursor = stamp;
        this.#lease = began;
      },
      // The lease runs out, and the reads that follow report the outage.
      () => {},
    );
    this.#renewal = { began, done };
    return this.#renewal;
  }
}

/** A stale page is always read from the store, where another instance may have refreshed it. */
function isWorthKeeping(entry: Entry): boolean {
  return entry.kind === 'variants' || freshnessOf(entry, Date.now()) === 'fresh';
}
