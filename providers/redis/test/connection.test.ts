import { once } from 'node:events';
import { createServer } from 'node:net';
import { TLSSocket } from 'node:tls';
import { LOOPBACK, startRedisLink, startRedisServer } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { build, createSite, scratchFolder, serve } from '../../../test/support/astro.ts';
import { createShop, makeCertificate, own, runPurgeScript, setEnv, urlOf } from './support.ts';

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

test('a reset that overtakes the TLS alert still names the client certificate', async () => {
  const { pem, keyPem } = await makeCertificate(scratchFolder());
  const server = createServer((plain) => {
    const secure = new TLSSocket(plain, { isServer: true, cert: pem, key: keyPem });
    secure.on('error', () => {}).once('data', () => plain.resetAndDestroy());
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  onTestFinished(() => void server.close());
  setEnv(`rediss://localhost:${server.address().port}`, pem);
  const { visit, logs } = createShop();
  await visit('/');
  expect(logs[0]).toMatch(/ECONNRESET.*wants a client certificate/);
});

// This checkout's ioredis is version 5, which must not take the place of the provider's.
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
