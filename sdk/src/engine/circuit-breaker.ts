import { withDeadline } from '../util/retry.ts';
import type { CacheStore, Entry } from './store.ts';

const FAILURES_BEFORE_SKIPPING = 3;
const TRY_AGAIN_AFTER_MS = 2000;
/** A large page gets longer to upload: one more millisecond for this many bytes. */
const BYTES_PER_MS = 1000;

/** Gives each call a deadline, and fails at once while the store is down, so that pages do not wait for it. */
export function withBreaker(provider: string, store: CacheStore, timeoutMs: number): CacheStore {
  let failures = 0;
  let lastError: unknown;
  let nextTry = 0;

  async function guarded<T>(call: () => Promise<T>, deadlineMs = timeoutMs): Promise<T> {
    if (failures >= FAILURES_BEFORE_SKIPPING) {
      if (Date.now() < nextTry) throw lastError;
      // This call is the probe. The others keep skipping until it is back.
      nextTry = Date.now() + TRY_AGAIN_AFTER_MS;
    }
    try {
      const result = await withDeadline(provider, deadlineMs, call());
      failures = 0;
      return result;
    } catch (error) {
      lastError = error;
      if (++failures === FAILURES_BEFORE_SKIPPING) nextTry = Date.now() + TRY_AGAIN_AFTER_MS;
      throw error;
    }
  }

  const uploadMs = (entry: Entry): number => (entry.kind === 'page' ? entry.body.length / BYTES_PER_MS : 0);
  const claim = store.claim?.bind(store);

  return {
    read: (key) => guarded(() => store.read(key)),
    write: (key, entry, terms) => guarded(() => store.write(key, entry, terms), timeoutMs + uploadMs(entry)),
    delete: (key) => guarded(() => store.delete(key)),
    // A purge is never skipped, and has a deadline of its own.
    purge: (marks) => store.purge(marks),
    claim: claim && ((key, ttlMs) => guarded(() => claim(key, ttlMs))),
    maxBodyBytes: store.maxBodyBytes,
  };
}
