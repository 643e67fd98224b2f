import { randomBytes, randomUUID } from 'node:crypto';
import { createHost } from '@routecache/sdk';
import { expect, test, vi } from 'vitest';
import upstashCache from '../src/runtime.ts';
import upstashSession from '../src/session.ts';
import { startOwnRedis } from './support.ts';

async function createShop(options = {}) {
  const { redis, bridge } = await startOwnRedis();
  vi.stubEnv('UPSTASH_REDIS_REST_URL', bridge.origin).stubEnv('UPSTASH_REDIS_REST_TOKEN', 'token');
  const logs = [];
  const host = createHost({
    provider: upstashCache({ storeTimeoutMs: 10_000, ...options }),
    routeRules: { '/[...path]': { maxAge: 600 } },
    logger: { warn: (line) => logs.push(line) },
  });
  async function visit(path) {
    const response = await host.handle(
      new Request(`https://shop.test${path}`),
      () => new Response(randomBytes(20_000)),
    );
    await response.bytes();
    return response.headers.get('x-astro-cache');
  }
  async function flood(count) {
    for (let junk = 0; junk < count; junk++) await visit(`/junk-${junk}`);
  }
  const used = async () => Number(/used_memory:(\d+)/.exec(await redis.info('memory'))[1]);
  const signIn = () => upstashSession().setItem(randomUUID(), 'x'.repeat(10_000));
  return { redis, logs, visit, flood, used, signIn };
}

test('in a Redis of 8 MB, 600 junk URLs leave room for sessions and keep the page that gets hits', async () => {
  const { redis, logs, visit, flood, used, signIn } = await createShop();
  await redis.config('SET', 'maxmemory', '8mb');
  expect([await visit('/'), await visit('/')]).toEqual(['MISS', 'HIT']);
  await flood(600);
  await signIn();
  expect([await visit('/'), logs]).toEqual(['HIT', []]);
  expect(await used()).toBeLessThan(7 * 2 ** 20);
});

test("maxBytes bounds the pages of all instances together, and their paths' marks", async () => {
  const { redis, flood } = await createShop({ maxBytes: 300_000 });
  await flood(50);
  const counts = [await redis.keys('*:page:*'), await redis.keys('*:mark:*')].map(({ length }) => length);
  // One more mark is the one that all pages have.
  expect(counts).toEqual([10, 11]);
});

test.for(['a session', 'a page'])('when Redis is full, %s makes the pages give room back', async (writer) => {
  const { redis, logs, visit, flood, used, signIn } = await createShop();
  await flood(100);
  await redis.config('SET', 'maxmemory', (await used()) - 300_000);
  await (writer === 'a page' ? visit('/new') : signIn());
  expect((await redis.keys('*:page:*')).length).toBeOneOf([49, 50]);
  expect(logs.join().includes('the database is full')).toBe(writer === 'a page');
  expect([await visit('/newer'), await visit('/newer')]).toEqual(['MISS', 'HIT']);
});

test.for([
  [['CONFIG', 'SET', 'maxmemory', '1'], 'the database is full'],
  [['ACL', 'SETUSER', 'default', '-zadd'], 'does not allow ZADD'],
])('after %j, the log says: %s', async ([command, cause]) => {
  const { redis, logs, visit } = await createShop();
  await redis.call(...command);
  await visit('/');
  expect(logs.join()).toContain(cause);
});
