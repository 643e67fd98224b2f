// What a store outside the process needs around it: deadlines, a circuit breaker, shared reads and the local tier.

import { currentWaitUntil } from '../../exchange/exchange.ts';
import { Backlog } from '../../purges/backlog.ts';
import { BoundedMap } from '../../util/bounded-map.ts';
import { CircuitBreaker } from '../../util/circuit-breaker.ts';
import { gunzip } from '../../util/gzip.ts';
import { noAnswer, purgeOrReject } from '../../util/retry.ts';
import { within } from '../../util/time.ts';
import type { Settings } from '../options.ts';
import type { CacheStore, Entry, StoreRead } from './contract.ts';
import { LocalTier } from './local-tier.ts';

/** A large page gets longer to upload: one more millisecond for this many bytes. */
const BYTES_PER_MS = 1000;
const LOCAL_TIER_BYTES = 32 * 1024 * 1024;

/** A shared store keeps text packed. */
async function unpacked(found: StoreRead<Entry>, keepsGzip: boolean): Promise<StoreRead<Entry>> {
  const { value: page } = found;
  if (!page || page.kind === 'variants' || !page.gzip || page.body.length > 0) return found;
  return {
    ...found,
    value: {
      ...page,
      body: await gunzip(page.gzip),
      gzip: keepsGzip && page.kind === 'page' ? page.gzip : undefined,
    },
  };
}

/**
 * Concurrent reads of one key share a call. A call that is under way may have been answered before a purge that the
 * newcomer must see. So those who arrive during one call wait for it, and then share the next.
 */
function sharingCalls<Value>(
  read: (key: string) => Promise<Value>,
  bounded: (call: Promise<Value>) => Promise<Value>,
): (key: string) => Promise<Value> {
  const underWay = new BoundedMap<string, Promise<Value>>(10_000);
  const forgetting = (key: string, call: Promise<Value>) => () =>
    underWay.get(key) === call && underWay.delete(key);
  return async (key) => {
    const earlier = underWay.get(key);
    if (earlier) await bounded(earlier).finally(forgetting(key, earlier));
    const begunSince = underWay.get(key);
    if (begunSince) return bounded(begunSince).finally(forgetting(key, begunSince));
    const call = read(key);
    underWay.set(key, call);
    call.then(forgetting(key, call), forgetting(key, call));
    return call;
  };
}

export function asRemote(
  provider: string,
  store: CacheStore,
  settings: Settings,
): { store: CacheStore; tier?: LocalTier } {
  const { storeTimeoutMs: timeoutMs, localTier, compress = false } = settings;
  const breaker = new CircuitBreaker(provider);
  const guarded =
    <Parameters extends unknown[], Result>(call: (...parameters: Parameters) => Promise<Result>) =>
    (...parameters: Parameters): Promise<Result> =>
      breaker.run(() => call(...parameters), timeoutMs);
  const uploadMs = (entry: Entry): number =>
    entry.kind === 'variants' ? 0 : entry.body.length / BYTES_PER_MS;

  const purgedSince = store.localTier?.purgedSince?.bind(store.localTier);
  const maxBytes = (typeof localTier === 'object' && localTier.maxBytes) || LOCAL_TIER_BYTES;
  const tier =
    store.localTier && localTier !== false
      ? new LocalTier({ purgedSince: purgedSince && guarded(purgedSince) }, maxBytes)
      : undefined;

  const softPurge = store.softPurge?.bind(store);
  const readPacked = guarded((key: string) => store.read(key));
  const purge = (marks: string[]): Promise<unknown> => purgeOrReject(provider, () => store.purge(marks));
  const backlog = new Backlog((marks) => purge(marks));
  async function read(key: string): Promise<StoreRead<Entry>> {
    // An answer may have left the store just before the purge got through.
    const wasOwed = backlog.snapshot();
    const found = await readPacked(key);
    const marks = found.value?.marks ?? [];
    return backlog.covers(marks, currentWaitUntil) || marks.some(wasOwed)
      ? { stamp: found.stamp }
      : unpacked(found, compress);
  }
  const keptIfFails = (marks: string[], how: typeof purge): Promise<unknown> =>
    backlog
      .keepIfFails(marks, () => how(marks))
      .catch((error) => {
        tier?.clear();
        throw error;
      });
  const remote: CacheStore = {
    read: sharingCalls(
      tier ? (key) => tier.readThrough(key, () => read(key)) : read,
      // workerd never settles a promise whose request was cancelled.
      (call) => within(2 * timeoutMs, call, noAnswer(provider, 2 * timeoutMs)),
    ),
    write(key, entry, terms) {
      tier?.forget(key);
      return breaker.run(
        () => store.write(key, { ...entry, marks: terms.marks }, terms),
        timeoutMs + uploadMs(entry),
      );
    },
    delete(key) {
      tier?.forget(key);
      return breaker.run(() => store.delete(key), timeoutMs);
    },
    // A purge is never skipped, and has a deadline of its own.
    purge: (marks) => keptIfFails(marks, purge),
    softPurge:
      softPurge && ((marks) => keptIfFails(marks, () => purgeOrReject(provider, () => softPurge(marks)))),
    claim: store.claim && guarded(store.claim.bind(store)),
    release: store.release && guarded(store.release.bind(store)),
    whyFull: store.whyFull?.bind(store),
    localTier: store.localTier,
  };
  return { store: remote, tier };
}
