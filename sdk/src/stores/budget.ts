import type { CacheStore } from '../engine/store.ts';
import type { Bytes } from '../util/bytes.ts';
import { isFull } from '../util/errors.ts';
import { inParallel } from '../util/parallel.ts';
import type { Linked } from '../util/recency.ts';
import { SegmentedLru } from '../util/segmented-lru.ts';

/** Beyond this the oldest pages are no longer counted, so that the ledger itself stays small. */
const MAX_COUNTED = 50_000;
const ENTRY_OVERHEAD = 200;
/** How long a budget stays cut after the backend has said that it is full. */
export const STAYS_SMALL_MS: number = 10 * 60 * 1000;

interface Counted extends Linked<Counted> {
  expiresAt: number;
}

/**
 * Keeps pages from taking the room that sessions need, in a backend that cannot count them itself. Each instance
 * counts what it has written, and deletes the pages that never got a hit first.
 */
export function withBudget(store: CacheStore<Bytes>, maxBytes: number): CacheStore<Bytes> {
  const ledger = new SegmentedLru<Counted>(MAX_COUNTED, maxBytes);
  let cut = { bytes: maxBytes, until: 0 };

  async function evictDownTo(bytes: number, added?: Counted): Promise<void> {
    const victims: Counted[] = [];
    while (ledger.size > bytes) victims.push(ledger.remove((ledger.victim(added) as Counted).key) as Counted);
    if (ledger.count > MAX_COUNTED) ledger.remove((ledger.victim(added) as Counted).key);
    await inParallel(
      victims.filter(({ expiresAt }) => expiresAt > Date.now()),
      ({ key }) => store.delete(key),
    );
  }

  return {
    async read(key) {
      const found = await store.read(key);
      if (found.value) ledger.use(key);
      return found;
    },
    async write(key, value, terms) {
      try {
        if (!(await store.write(key, value, terms))) return false;
      } catch (error) {
        if (!isFull(error)) throw error;
        cut = { bytes: ledger.size / 2, until: Date.now() + STAYS_SMALL_MS };
        await evictDownTo(cut.bytes);
        throw error;
      }
      const isProtected = ledger.isProtected(key);
      const added = { key, size: value.length + ENTRY_OVERHEAD, expiresAt: Date.now() + terms.ttl * 1000 };
      ledger.remove(key);
      ledger.add(added, isProtected);
      await evictDownTo(Date.now() < cut.until ? cut.bytes : maxBytes, added);
      return true;
    },
    async delete(key) {
      ledger.remove(key);
      await store.delete(key);
    },
    purge: (marks) => store.purge(marks),
  };
}
