// What a store outside the process needs around it: deadlines, a circuit breaker, and reads that are shared.
import { BoundedMap } from '../util/bounded-map.ts';
import { noAnswer } from '../util/retry.ts';
import { withinIdleTime } from '../util/time.ts';
import { CircuitBreaker } from './circuit-breaker.ts';
import type { CacheStore, Entry, StoreRead } from './store.ts';

/** A large page gets longer to upload: one more millisecond for this many bytes. */
const BYTES_PER_MS = 1000;

type Read = (key: string) => Promise<StoreRead<Entry>>;

/**
 * Concurrent reads of one key share a call. A call that is under way may have been answered before a purge that the
 * newcomer must see. So those who arrive during one call wait for it, and then share the next.
 */
function sharingCalls(read: Read, bounded: <T>(call: Promise<T>) => Promise<T>): Read {
  const underWay = new BoundedMap<string, Promise<StoreRead<Entry>>>(10_000);
  async function waitFor(key: string, call: Promise<StoreRead<Entry>>): Promise<StoreRead<Entry>> {
    try {
      return await bounded(call);
    } finally {
      if (underWay.get(key) === call) underWay.delete(key);
    }
  }
  return async (key) => {
    const earlier = underWay.get(key);
    if (earlier) await waitFor(key, earlier);
    const begunSince = underWay.get(key);
    if (begunSince) return waitFor(key, begunSince);
    const call = read(key).finally(() => underWay.get(key) === call && underWay.delete(key));
    underWay.set(key, call);
    return call;
  };
}

export function asRemote(provider: string, store: CacheStore, timeoutMs: number): CacheStore {
  const breaker = new CircuitBreaker(provider);
  const uploadMs = (entry: Entry): number => (entry.kind === 'page' ? entry.body.length / BYTES_PER_MS : 0);
  const claim = store.claim?.bind(store);
  return {
    read: sharingCalls(
      (key) => breaker.run(() => store.read(key), timeoutMs),
      // workerd never settles a promise whose request was cancelled.
      (call) => withinIdleTime(2 * timeoutMs, call, noAnswer(provider, 2 * timeoutMs)),
    ),
    write: (key, entry, terms) =>
      breaker.run(() => store.write(key, entry, terms), timeoutMs + uploadMs(entry)),
    delete: (key) => breaker.run(() => store.delete(key), timeoutMs),
    // A purge is never skipped, and has a deadline of its own.
    purge: (marks) => store.purge(marks),
    claim: claim && ((key, ttlMs) => breaker.run(() => claim(key, ttlMs), timeoutMs)),
    maxBodyBytes: store.maxBodyBytes,
  };
}
