import {
  type ByteStore,
  defineSharedProvider,
  fromBase64,
  type RuntimeFactory,
  type SharedOptions,
  toBase64,
} from '@routecache/sdk';
import { connectRedis, type RedisOptions, redisRules, type SendCommand } from '@routecache/sdk/redis';
import { upstash } from './platform.ts';
import { PURGE, READ, WRITE } from './scripts.ts';

export interface UpstashCacheOptions extends SharedOptions, RedisOptions {}

/** As base64, with its marks, this fits the 10 MB that the smaller plans take in one request. */
const MAX_BODY_BYTES = 7 * 1024 * 1024;

/** The engine stops waiting much sooner. This only closes the connections that it has given up on. */
const ABANDON_AFTER_MS = 10_000;

function redisStore(send: SendCommand, namespace: string): ByteStore {
  const log = `${namespace}:purges`;
  const mark = `${namespace}:mark:`;
  const page = (key: string): string => `${namespace}:page:${key}`;
  // Not EVAL_RO, which a replica may answer before it has heard of a purge. Not EVALSHA, whose miss is a second trip.
  const run = <Reply>(script: string, keys: string[], ...parameters: (string | number)[]): Promise<Reply> =>
    send('EVAL', script, keys.length, ...keys, mark, ...parameters);

  return {
    async read(key) {
      const [stamp, value] = await run<[string, string?]>(READ, [log, page(key)]);
      return { stamp, value: value ? fromBase64(value) : undefined };
    },
    async write(key, value, { marks, stamp, ttl }) {
      const version = crypto.randomUUID().slice(-12);
      return (await run(WRITE, [log, page(key)], stamp, ttl, version, toBase64(value), ...marks)) === 1;
    },
    async delete(key) {
      await send('DEL', page(key));
    },
    async purge(marks) {
      await run(PURGE, [log], ...marks);
    },
    claim: async (key, ttlMs) =>
      (await send('SET', `${namespace}:claim:${key}`, 1, 'NX', 'PX', ttlMs)) === 'OK',
    maxBodyBytes: MAX_BODY_BYTES,
  };
}

const factory: RuntimeFactory<UpstashCacheOptions> = defineSharedProvider<UpstashCacheOptions>({
  name: 'upstash',
  options: redisRules,
  store: (options, namespace) =>
    redisStore(connectRedis(upstash, options, ABANDON_AFTER_MS + (options.storeTimeoutMs ?? 0)), namespace),
});

export default factory;
