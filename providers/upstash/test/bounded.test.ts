import { passTimeInRedis } from '@routecache/conformance/backends';
import { createHost } from '@routecache/sdk';
import { expect, test, vi } from 'vitest';
import upstashCache from '../src/runtime.ts';
import { startOwnRedis } from './support.ts';

const COUNT = 3000;

test('after 3,000 tagged pages and 3,000 purges have expired, Redis is empty again', async () => {
  const { redis, bridge } = await startOwnRedis();
  vi.stubEnv('UPSTASH_REDIS_REST_URL', bridge.origin);
  vi.stubEnv('UPSTASH_REDIS_REST_TOKEN', 'token');
  const used = async () => Number(/used_memory:(\d+)/.exec(await redis.info('memory'))[1]);
  const host = createHost({ provider: upstashCache({ storeTimeoutMs: 10_000, localTier: false }) });

  let stored = 0;
  async function storeAndPurge(index) {
    const response = await host.handle(new Request(`https://shop.test/${index}`), ({ cache }) => {
      cache.set({ maxAge: 55, tags: [`page-${index}`, 'all'] });
      return new Response('.'.repeat(500));
    });
    await response.text();
    if (response.headers.get('x-astro-cache') === 'MISS') stored++;
    await host.invalidate({ tags: `purged-${index}` });
  }
  // Redis allocates for good at the first use of each command.
  await storeAndPurge('first');
  const before = await used();
  const indexes = Array(COUNT).keys();
  const worker = async () => {
    for (const index of indexes) await storeAndPurge(index);
  };
  // Many, since each purge waits for the leases of local tiers.
  await Promise.all(Array.from({ length: 40 }, worker));
  const peak = await used();

  expect(stored).toBe(COUNT + 1);
  // The log of purges lives the longest, for 70 s.
  expect(await passTimeInRedis((...command) => redis.call(...command), '*', 70)).toBe(0);
  await expect.poll(() => redis.dbsize()).toBe(0);
  await expect.poll(async () => (await used()) - before).toBeLessThan((peak - before) / 10);
});
