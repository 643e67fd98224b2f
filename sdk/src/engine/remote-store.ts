// What a store outside the process needs around it: deadlines, a circuit breaker, shared reads and the local tier.
import { BoundedMap } from '../util/bounded-map.ts';
import { gunzip } from '../util/gzip.ts';
import { noAnswer, purgeOrReject } from '../util/retry.ts';
import { withinIdleTime } from '../util/time.ts';
import { CircuitBreaker } from './circuit-breaker.ts';
import { LocalTier } from './local-tier.ts';
import type { Settings } from './options.ts';
import type { CacheStore, Entry, StoreRead } from './store.ts';

/** A large page gets longer to upload: one more millisecond for this many bytes. */
const BYTES_PER_MS = 1000;
const LOCAL_TIER_BYTES = 32 * 1024 * 1024;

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

/** A shared store keeps text packed. */
async function unpacked(found: StoreRead<Entry>, keepsGzip: boolean): Promise<StoreRead<Entry>> {
  const { value: page, stamp } = found;
  if (page?.kind !== 'page' || !page.gzip || page.body.length > 0) return found;
  return {
    stamp,
    value: { ...page, body: await gunzip(page.gzip), gzip: keepsGzip ? page.gzip : undefined },
  };
}

export function asRemote(
  provider: string,
  store: CacheStore,
  settings: Settings,
): { store: CacheStore; tier?: LocalTier } {
  const { storeTimeoutMs: timeoutMs, localTier, compress } = settings;
  const breaker = new CircuitBreaker(provider);
  const guarded =
    <Parameters extends unknown[], Result>(call: (...parameters: Parameters) => Promise<Result>) =>
    (...parameters: Parameters): Promise<Result> =>
      breaker.run(() => call(...parameters), timeoutMs);
  const uploadMs = (entry: Entry): number => (entry.kind === 'page' ? entry.body.length / BYTES_PER_MS : 0);

  const purgedSince = store.localTier?.purgedSince?.bind(store.localTier);
  const maxBytes = (typeof localTier === 'object' && localTier.maxBytes) || LOCAL_TIER_BYTES;
  const tier =
    store.localTier && localTier !== false
      ? new LocalTier({ purgedSince: purgedSince && guarded(purgedSince) }, maxBytes)
      : undefined;

  const readPacked = guarded((key: string) => store.read(key));
  const read: Read = async (key) => unpacked(await readPacked(key), compress);
  const remote: CacheStore = {
    read: sharingCalls(
      tier ? (key) => tier.readThrough(key, () => read(key)) : read,
      // workerd never settles a promise whose request was cancelled.
      (call) => withinIdleTime(2 * timeoutMs, call, noAnswer(provider, 2 * timeoutMs)),
    ),
    write(key, entry, terms) {
      tier?.forget(key);
      return breaker.run(() => store.write(key, entry, terms), timeoutMs + uploadMs(entry));
    },
    delete(key) {
      tier?.forget(key);
      return breaker.run(() => store.delete(key), timeoutMs);
    },
    // A purge is never skipped, and has a deadline of its own.
    purge: (marks) => purgeOrReject(provider, () => store.purge(marks)),
    claim: store.claim && guarded(store.claim.bind(store)),
    release: store.release && guarded(store.release.bind(store)),
  };
  return { store: remote, tier };
}
