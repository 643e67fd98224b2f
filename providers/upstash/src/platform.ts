import type { RedisPlatform } from '@routecache/sdk/redis';
import { Redis } from '@upstash/redis';

/** The second pair is what Vercel's Marketplace sets. The client's own `fromEnv()` reads both too. */
export const upstash: RedisPlatform = {
  name: 'upstash',
  Redis,
  variables: ['UPSTASH_REDIS_REST', 'KV_REST_API'],
};
