import { startRedisLink, startRedisServer } from '@routecache/conformance/backends';
import { expect, test } from 'vitest';
import { build, createSite, serve } from '../../../test/support/astro.ts';
import { createShop, own, runPurgeScript, setEnv, urlOf } from './support.ts';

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
