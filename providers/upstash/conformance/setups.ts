import type { Sandbox, Setup } from '@routecache/conformance';
import { startRestRedis } from '@routecache/conformance/backends';

export async function setups(t: Sandbox): Promise<Setup[]> {
  const { url, token } = await t.own(startRestRedis());
  // The second pair is what Vercel's Marketplace sets.
  const named = ['UPSTASH_REDIS_REST', 'KV_REST_API'].map((stem) => ({
    env: { [`${stem}_URL`]: url, [`${stem}_TOKEN`]: token },
    options: { prefix: stem },
  }));
  return [...named, { error: 'UPSTASH_REDIS_REST_URL is not set' }];
}
