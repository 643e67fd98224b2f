import type { CacheStore } from '../engine/store/contract.ts';
import type { Bytes } from '../util/bytes.ts';
import { failureKindOf } from '../util/errors.ts';
import { inParallel } from '../util/parallel.ts';
import { PurgeLog } from '../util/purge-log.ts';
import { SegmentedLru } from '../util/segmented-lru.ts';

/** The keys of values that belong to some visitors. A hit does not protect one, so they never push out a busy page. */
export const UNPROTECTED_KEYS_START = '00010000';

/** Beyond this the oldest pages are no longer counted, so that the ledger itself stays small. */
const MAX_COUNTED = 50_000;
const ENTRY_OVERHEAD = 200;
/** After the backend has said that it is full the budget is halved, and then doubles this often until it is whole again. */
const DOUBLES_EVERY_MS = 30_000;
const SMALLEST_BUDGET = 64 * 1024;
/** Of a page's marks, the ledger keeps the first few and the last, which all pages have. */
const MARKS_KEPT = 8;

interface Counted {
  key: string;
  size: number;
  expiresAt: number;
  marks: string[];
  /** The count of this instance's purges when the page was written. */
  purgesBefore: number;
}

/**
 * Keeps pages from taking the room that sessions need, in a backend that cannot count them itself. Each instance
 * counts what it has written, and deletes dead pages first, then those that never got a hit.
 */
export function withBudget(store: CacheStore<Bytes>, maxBytes: number): CacheStore<Bytes> {
  const ledger = new SegmentedLru<Counted>(MAX_COUNTED, maxBytes);
  const purges = new PurgeLog();
  let cut = { bytes: maxBytes, at: 0 };
  const isDead = ({ expiresAt, marks, purgesBefore }: Counted): boolean =>
    expiresAt <= Date.now() || purges.mayHavePurged(marks, purgesBefore);

  async function evictDownTo(bytes: number, added?: Counted): Promise<void> {
    const victims: Counted[] = [];
    const takeVictim = (): Counted =>
      ledger.remove(((ledger.dead(isDead) ?? ledger.victim(added)) as Counted).key) as Counted;
    while (ledger.size > bytes) victims.push(takeVictim());
    if (ledger.count > MAX_COUNTED) takeVictim();
    await inParallel(
      victims.filter(({ expiresAt }) => expiresAt > Date.now()),
      ({ key }) => store.delete(key),
    );
  }

  return {
    async read(key) {
      const found = await store.read(key);
      if (found.value && !key.startsWith(UNPROTECTED_KEYS_START)) ledger.use(key);
      return found;
    },
    async write(key, value, terms) {
      try {
        if (!(await store.write(key, value, terms))) return false;
      } catch (error) {
        if (failureKindOf(error) !== 'full') throw error;
        cut = { bytes: Math.max(ledger.size / 2, SMALLEST_BUDGET), at: performance.now() };
        await evictDownTo(ledger.size / 2);
        throw error;
      }
      const isProtected = ledger.isProtected(key);
      const marks = [...terms.marks.slice(0, MARKS_KEPT), ...terms.marks.slice(MARKS_KEPT).slice(-1)];
      const [size, expiresAt] = [value.length + ENTRY_OVERHEAD, Date.now() + terms.ttl * 1000];
      const added = { key, size, expiresAt, marks, purgesBefore: purges.count };
      ledger.remove(key);
      ledger.add(added, isProtected);
      const regrown = cut.bytes * 2 ** ((performance.now() - cut.at) / DOUBLES_EVERY_MS);
      await evictDownTo(Math.min(regrown, maxBytes), added);
      return true;
    },
    async delete(key) {
      ledger.remove(key);
      await store.delete(key);
    },
    purge(marks) {
      purges.add(marks);
      return store.purge(marks);
    },
  };
}
