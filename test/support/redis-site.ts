// A site on a real Redis, reached in each of the ways that share the SDK's store.
import { createHash, randomUUID } from 'node:crypto';
import { LOOPBACK, startBridge, startRedisCluster, startRedisServer } from '@routecache/conformance/backends';
import redisCache from '@routecache/provider-redis/runtime';
import redisSession from '@routecache/provider-redis/session';
import upstashCache from '@routecache/provider-upstash/runtime';
import upstashSession from '@routecache/provider-upstash/session';
import { createHost } from '@routecache/sdk';
import { Redis } from 'ioredis';
import { onTestFinished, vi } from 'vitest';

export const MB = 2 ** 20;

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const pagesOf = (name, count, page = {}) =>
  times(count, (index) => ({ path: `/${name}/${index}`, ...page }));
export const hitsIn = (states) => states.filter((state) => state === 'HIT').length;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The same in every run, and nothing can compress it. */
const NOISE = createHash('shake256', { outputLength: 350_000 }).update('noise').digest();

/** An empty Redis for one test. On a cluster, `maxmemory` is each node's, and what is measured is of all together. */
export async function startRedis(way, { maxmemory = 0 } = {}) {
  const server = await (way === 'cluster' ? startRedisCluster() : startRedisServer());
  const ports = server.ports ?? [server.port];
  const bridge = way === 'upstash' ? await startBridge(server.port, 'token') : undefined;
  const clients = ports.map((port) => new Redis(port, LOOPBACK));
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    for (const client of clients) client.disconnect();
    await bridge?.stop();
    await server.stop();
  });
  if (bridge)
    vi.stubEnv('UPSTASH_REDIS_REST_URL', bridge.origin).stubEnv('UPSTASH_REDIS_REST_TOKEN', 'token');
  else vi.stubEnv('REDIS_URL', `redis://${LOOPBACK}:${ports[0]}`);

  const onEach = (...command) => Promise.all(clients.map((client) => client.call(...command)));
  const usedMemory = async () =>
    sum((await onEach('INFO', 'memory')).map((info) => Number(/used_memory:(\d+)/.exec(info)[1])));
  // From version 7 on, Redis would take 24 KB for good at the first use of each command.
  await onEach('CONFIG', 'SET', 'latency-tracking', 'no').catch(() => {});
  const whenEmpty = await usedMemory();
  await onEach('CONFIG', 'SET', 'maxmemory', maxmemory);

  const [cache, session] = bridge ? [upstashCache, upstashSession] : [redisCache, redisSession];
  return {
    clients,
    onEach,
    keys: async (pattern) => (await onEach('KEYS', pattern)).flat(),
    /** Redis's own `used_memory`, over that of an empty one. */
    grown: async () => (await usedMemory()) - whenEmpty,
    /** With no local tier unless it is asked for, so that every hit comes from Redis. */
    instance: (options) =>
      instanceOf(
        cache({ storeTimeoutMs: 20_000, localTier: false, ...options }),
        session({ timeoutMs: 20_000 }),
      ),
  };
}

export function instanceOf(provider, driver) {
  const logs = [];
  const host = createHost({
    provider,
    session: { driver },
    logger: { warn: (line) => logs.push(line) },
  });

  /** `edition` stands for the content, and comes back as the page has it. */
  async function get({ path, size = 100, maxAge = 3600, tags = [], edition = '', duringRender }) {
    const response = await host.handle(new Request(`https://shop.test${path}`), async ({ cache }) => {
      cache.set({ maxAge, tags });
      await duringRender?.();
      return new Response(NOISE.subarray(0, size), { headers: { 'x-edition': edition } });
    });
    await response.bytes();
    return { state: response.headers.get('x-astro-cache'), edition: response.headers.get('x-edition') };
  }
  const visit = async (page) => (await get(page)).state;

  async function visitAll(pages) {
    const states = [];
    for (const page of pages) states.push(await visit(page));
    return states;
  }

  /** Resolves with what `work` made of the session, and with the cookie that the response set. */
  async function withSession(cookie, work) {
    let result: unknown;
    const request = new Request('https://shop.test/account', { method: 'POST', headers: { cookie } });
    const response = await host.handle(request, async ({ session }) => {
      result = await work(session);
      return new Response('Your account');
    });
    await response.text();
    return { result, cookie: response.headers.getSetCookie()[0]?.split(';')[0] };
  }

  return {
    logs,
    driver,
    get,
    visit,
    visitAll,
    withSession,
    purge: host.invalidate,
    signIn: async (user = randomUUID()) =>
      (await withSession('', (session) => session.set('user', user))).cookie,
    userOf: async (cookie) => (await withSession(cookie, (session) => session.get('user'))).result,
  };
}
