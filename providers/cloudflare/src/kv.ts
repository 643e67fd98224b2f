import {
  defineSharedProvider,
  inBatches,
  type KeyValueBackend,
  keyValueStore,
  RoutecacheError,
  type RuntimeFactory,
  type SharedOptions,
} from '@routecache/sdk';
import { bindingRule, connectKv, expirationTtl, type KvNamespace } from './namespace.ts';
import { isThrottled, PatientWriter } from './throttle.ts';

export interface CloudflareKvCacheOptions extends SharedOptions {
  /** The name of the KV binding. The factory also takes the namespace itself. Default: `SESSION`. */
  binding?: string | KvNamespace;
}

/** Under the name `cloudflare`, the adapter would put the Workers cache in front of this one. */
const NAME = 'cloudflare-kv';

const KEYS_PER_BULK_GET = 100;
const OPERATIONS_PER_INVOCATION = 1000;

/** Four attempts at a mark, within the time that the SDK gives a purge. */
const MARK_DEADLINE_MS = 3600;

function kvBackend(options: CloudflareKvCacheOptions, namespace: string): KeyValueBackend {
  const callKv = connectKv(NAME, options.binding);
  const pageKey = (key: string): string => `${namespace}:page:${key}`;
  const markKey = (mark: string): string => `${namespace}:mark:${mark}`;
  const pageWriter = new PatientWriter(NAME, options.storeTimeoutMs ?? 1000);
  const markWriter = new PatientWriter(NAME, MARK_DEADLINE_MS);

  async function readMarks(marks: string[]): Promise<(string | null | undefined)[]> {
    const batches = inBatches(marks.map(markKey), KEYS_PER_BULK_GET).map(async (keys) => {
      const found = await callKv((kv) => kv.get(keys));
      return keys.map((key) => found.get(key));
    });
    return (await Promise.all(batches)).flat();
  }

  function writeMark(mark: string, ttl: number, now: () => string): Promise<void> {
    const calledAt = now();
    return markWriter.write(mark, {
      attempt: () => callKv((kv) => kv.put(markKey(mark), now(), { expirationTtl: expirationTtl(ttl) })),
      isOvertaken: async () => ((await readMarks([mark]))[0] ?? '') > calledAt,
    });
  }

  return {
    async get(key) {
      const value = await callKv((kv) => kv.get(pageKey(key), 'arrayBuffer'));
      return value ? new Uint8Array(value) : undefined;
    },
    async set(key, value, ttl) {
      try {
        await callKv((kv) => kv.put(pageKey(key), value, { expirationTtl: expirationTtl(ttl) }));
      } catch (error) {
        // The key was written within the last second, and losing this copy costs a hit at most.
        if (!isThrottled(error)) throw error;
      }
    },
    delete: (key) => pageWriter.write(key, { attempt: () => callKv((kv) => kv.delete(pageKey(key))) }),
    readMarks,
    hasLocalTier: true,
    async writeMarks(marks, ttl, now) {
      if (marks.length > OPERATIONS_PER_INVOCATION) {
        const problem = `Nothing was purged: ${marks.length} tags and paths need a KV write each, and a request may make ${OPERATIONS_PER_INVOCATION} KV operations. Spread them over several requests, or give the pages a tag in common.`;
        throw new RoutecacheError('ROUTECACHE_BAD_PURGE', NAME, problem);
      }
      await Promise.all(marks.map((mark) => writeMark(mark, ttl, now)));
    },
  };
}

const factory: RuntimeFactory<CloudflareKvCacheOptions> = defineSharedProvider<CloudflareKvCacheOptions>({
  name: NAME,
  options: { binding: bindingRule },
  store: (options, namespace) => keyValueStore(kvBackend(options, namespace)),
});

export default factory;
