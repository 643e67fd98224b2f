import { startRestRedis } from '@routecache/conformance/backends';
import { afterAll, expect, test, vi } from 'vitest';
import vercelSession from '../src/session.ts';

const redis = await startRestRedis();
afterAll(redis.stop);
vi.stubEnv('KV_REST_API_URL', redis.url);
vi.stubEnv('KV_REST_API_TOKEN', redis.token);
const { kv } = await import('@vercel/kv');

const record = (expires) => `[["Map",1,2],"user",{"data":3,"expires":4},"帽子 🎩",${expires}]`;

test('each of @vercel/kv and this driver reads, and removes, what the other wrote', async () => {
  const driver = vercelSession();
  const [theirs, ours] = [crypto.randomUUID(), crypto.randomUUID()];
  const text = record(Date.now() + 60_000);
  await kv.set(theirs, text);
  await driver.setItem(ours, text);

  expect(await driver.getItem(theirs)).toBe(text);
  // That client parses whatever looks like JSON.
  expect(await kv.get(ours)).toEqual(JSON.parse(text));
  expect(await kv.ttl(ours)).toBeOneOf([58, 59, 60]);

  await Promise.all([driver.removeItem(theirs), kv.del(ours)]);
  expect([await kv.get(theirs), await driver.getItem(ours)]).toEqual([null, null]);
});
