import { setTimeout as sleep } from 'node:timers/promises';
import { startRedisServer } from '@routecache/conformance/backends';
import { expect, test, vi } from 'vitest';
import { hitsIn, MB, startRedis, times } from '../../../test/support/redis-site.ts';
import redisSession from '../src/session.ts';
import { startAnswering } from './proxies.ts';
import { clientOf, createShop, own, setEnv, urlOf } from './support.ts';

const DAY = 86_400;

test('a session lasts 30 days, which use renews once a day, and a read is one call', async () => {
  const redis = await startRedis('redis');
  const [[client], site] = [redis.clients, redis.instance()];
  const cookie = await site.signIn('ann');
  const id = cookie.split('=')[1];
  const daysAfterUse = async () =>
    (await site.userOf(cookie)) && Math.round((await client.ttl(id)) / (DAY / 4)) / 4;
  expect(await daysAfterUse()).toBe(30);
  await client.expire(id, 29.5 * DAY);
  await client.config('RESETSTAT');
  expect(await daysAfterUse()).toBe(29.5);
  expect((await client.info('commandstats')).match(/cmdstat_(?:eval|set|getex)\w*:calls=\d+/g)).toEqual([
    'cmdstat_evalsha:calls=1',
  ]);
  await client.expire(id, 28 * DAY);
  expect(await daysAfterUse()).toBe(30);
  await client.persist(id);
  expect(await daysAfterUse()).toBe(30);
});

test.for(['in scripts', 'altogether'])(
  'with INFO refused %s, a flood of pages costs no session',
  async (where) => {
    const redis = await startRedis('redis', { maxmemory: 30 * MB });
    const [client] = redis.clients;
    await client.config('SET', 'maxmemory-policy', 'volatile-lru');
    await client.acl('SETUSER', 'site', 'on', 'nopass', '~*', '+@all', '-info');
    const restricted = client.duplicate({ username: 'site', password: 'any' });
    const port = await startAnswering((name, parameters) =>
      (name === 'INFO' && where === 'in scripts' ? client : restricted).callBuffer(name, parameters),
    );
    vi.stubEnv('REDIS_URL', `redis://127.0.0.1:${port}`);
    const site = redis.instance({ build: '1' });
    const cookies = await Promise.all(times(200, (index) => site.signIn(`user ${index}`)));
    const pages = times(1500, (index) => ({ path: `/${index}`, size: 30_000 }));
    await site.visitAll(pages);
    expect(await Promise.all(cookies.map(site.userOf))).toEqual(times(200, (index) => `user ${index}`));
    // Half of the memory where that is known, and otherwise 8 MB.
    expect(Math.round((await redis.grown()) / (4 * MB))).toBe(where === 'in scripts' ? 4 : 2);
    expect(hitsIn(await site.visitAll(pages.slice(-20)))).toBe(20);
    restricted.disconnect();
  },
);

test('an instance that serves only busy pages sends under 200 bytes with each look at the purges', async () => {
  const redis = await startRedis('redis');
  const site = redis.instance({ localTier: true, build: '1' });
  async function counts() {
    const info = await redis.clients[0].info('all');
    return [/total_net_input_bytes:(\d+)/, /cmdstat_evalsha:calls=(\d+)/].map((field) =>
      Number(field.exec(info)?.[1] ?? 0),
    );
  }
  async function serveFor(visits) {
    for (let visit = 0; visit < visits; visit++) await Promise.all([site.visit({ path: '/' }), sleep(20)]);
  }
  await serveFor(40);
  const before = await counts();
  await serveFor(60);
  const [bytes, calls] = (await counts()).map((count, index) => count - before[index]);
  expect(bytes / calls).toBeLessThan(200);
});

test('when Redis is full, pages give room to a session, and the log names the cause', async () => {
  const { port } = await own(startRedisServer());
  setEnv(urlOf(port));
  const [redis, { visit, logs }] = [clientOf(port), createShop()];
  for (let page = 0; page < 60; page++)
    await visit(`/${page}`, crypto.getRandomValues(new Uint8Array(50_000)));
  const used = Number(/used_memory:(\d+)/.exec(await redis.info('memory'))[1]);
  await redis.config('SET', 'maxmemory', used - 500_000);
  await redisSession().setItem('id', 'record');
  expect((await redis.keys('*:page:*')).length).toBeLessThan(31);

  await redis.config('SET', 'maxmemory', 1);
  await visit('/new');
  expect(logs.join()).toContain('the database is full');
});
