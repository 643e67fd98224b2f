import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, LOOPBACK, startRedisLink, startRedisServer } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { build, createSite, serve } from '../../../test/support/astro.ts';
import redisSession from '../src/session.ts';
import { clientOf, createShop, own, runPurgeScript, setEnv, urlOf } from './support.ts';

const connectionsOf = async (redis) =>
  Number(/total_connections_received:(\d+)/.exec(await redis.info('stats'))[1]);

test('the cache and the sessions share a connection, and make a new one only when they are used', async () => {
  const first = await own(startRedisServer());
  setEnv(urlOf(first.port));
  const [{ visit, visitAll }, sessions] = [createShop(), redisSession()];
  await visit('/');
  await first.stop();
  await expect(sessions.setItem('id', 'failed')).rejects.toThrow('ECONNREFUSED');

  await own(startRedisServer(first.port));
  const redis = clientOf(first.port);
  const before = await connectionsOf(redis);
  await sleep(1000);
  expect(await connectionsOf(redis)).toBe(before);
  expect([await visitAll(['/', '/']), await sessions.getItem('id')]).toEqual([['MISS', 'HIT'], null]);
  expect(await connectionsOf(redis)).toBe(before + 1);
});

test('a purge gets past a connection that has silently died', async () => {
  const { port } = await own(startRedisServer());
  const { link, url } = await own(startRedisLink([port]));
  setEnv(url);
  const { host, visit } = createShop({ storeTimeoutMs: 1000 });
  await expect.poll(() => visit('/')).toBe('HIT');
  const { calls } = link;
  link.fault = 'stalled';
  const purge = host.invalidate({ tags: 'all' });
  await expect.poll(() => link.calls).toBeGreaterThan(calls);
  link.fault = undefined;
  await purge;
  expect(await visit('/')).toBe('MISS');
});

test('a write that failed while it waited for a connection is not sent when the connection opens', async () => {
  const { port } = await own(startRedisServer(undefined, { args: ['--requirepass', 'secret'] }));
  const gate = Promise.withResolvers();
  const slow = createServer(async (client) => {
    onTestFinished(() => void client.destroy());
    await gate.promise;
    client.pipe(connect(port, LOOPBACK)).pipe(client);
  });
  await once(slow.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => void slow.close());
  setEnv(`redis://:secret@${LOOPBACK}:${slow.address().port}`);

  const patient = redisSession({ timeoutMs: 60_000 });
  const read = patient.getItem('other');
  await once(slow, 'connection');
  await expect(redisSession({ timeoutMs: 300 }).setItem('id', 'failed')).rejects.toThrow('Could not write');
  gate.resolve();
  await read;
  await sleep(200);
  expect(await patient.getItem('id')).toBeNull();
});

test('a primary that has become a replica is left, so that its name can lead to the new one', async () => {
  const { port } = await own(startRedisServer());
  setEnv(urlOf(port));
  const [redis, sessions] = [clientOf(port), redisSession()];
  await sessions.setItem('id', 'record');
  await redis.replicaof(LOOPBACK, await freePort());
  await expect(sessions.setItem('id', 'other')).rejects.toThrow('is a replica');
  await expect.poll(() => redis.info('clients')).toContain('connected_clients:1\r');
});

test('a script exits after its purge, whether that worked or not', async () => {
  const server = await own(startRedisServer());
  setEnv(urlOf(server.port));
  const { visit } = createShop();
  await visit('/');
  expect(await runPurgeScript(urlOf(server.port))).toBe('purged\n');
  expect(await visit('/')).toBe('MISS');
  await server.stop();
  expect(await runPurgeScript(urlOf(server.port))).toBe('ROUTECACHE_PURGE_FAILED\n');
});

// The bundler leaves the import to the site's own copy, if it has one. This checkout's is ioredis 5.
test.for([[[]], [['ioredis']]])('a site that also has %j builds without Redis, and runs', async ([more]) => {
  const { port } = await own(startRedisServer());
  const { link, url } = await own(startRedisLink([port]));
  setEnv(url);
  const site = createSite(['@astrojs/node', '@routecache/provider-redis', ...more], {
    'astro.config.mjs': `import node from '@astrojs/node';
      import redis from '@routecache/provider-redis';
      export default { output: 'server', adapter: node({ mode: 'standalone' }), integrations: [redis()] };`,
    'src/pages/index.astro': '---\nAstro.cache.set({ maxAge: 60 });\n---\nA hat',
    'src/pages/about.astro': '---\nexport const prerender = true;\n---\nAbout',
  });
  expect(await build(site)).not.toMatch(/warn/i);
  const server = await serve(site, { NODE_PATH: '' });
  expect(link.calls).toBe(0);
  await expect.poll(async () => (await server.fetch('/')).headers.get('x-astro-cache')).toBe('HIT');
});
