import { defineSharedProvider, type RuntimeFactory, type SharedOptions } from '@routecache/sdk';
import { type RedisOptions, redisRules, redisStore, restLink } from '@routecache/sdk/redis';
import { upstash } from './platform.ts';

export interface UpstashCacheOptions extends SharedOptions, RedisOptions {}

/** As base64, with its marks, this fits the 10 MB that the smaller plans take in one request. */
const MAX_BODY_BYTES = 7 * 1024 * 1024;

/** The engine stops waiting much sooner. This only closes the connections that it has given up on. */
const ABANDON_AFTER_MS = 10_000;

const factory: RuntimeFactory<UpstashCacheOptions> = defineSharedProvider<UpstashCacheOptions>({
  name: 'upstash',
  options: redisRules,
  store(options, namespace) {
    const link = restLink(upstash, options, ABANDON_AFTER_MS + (options.storeTimeoutMs ?? 0));
    return { ...redisStore(link, namespace, options.maxBytes), maxBodyBytes: MAX_BODY_BYTES };
  },
});

export default factory;
