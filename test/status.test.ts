import { spawnSync } from 'node:child_process';
import { startRedisCluster, startRedisServer, startRestRedis } from '@routecache/conformance/backends';
import memoryCache from '@routecache/provider-memory/runtime';
import netlifyCache from '@routecache/provider-netlify/runtime';
import redisCache from '@routecache/provider-redis/runtime';
import upstashCache from '@routecache/provider-upstash/runtime';
import { createHost, handleStatus } from '@routecache/sdk';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';
import { configFor } from './support/site.ts';

const BEARER = { authorization: 'Bearer sesame' };
const logger = { info() {}, warn() {}, error() {} };
beforeEach(() => void vi.stubEnv('ROUTECACHE_REVALIDATE_SECRET', 'sesame'));

function siteOn(provider) {
  const host = createHost({ provider, logger });
  async function visit(path, options = { maxAge: 60 }, headers = {}) {
    const request = new Request(`https://shop.test${path}`, { headers });
    const response = await host.handle(request, ({ cache }) => {
      cache.set(options);
      for (const name of Object.keys(headers)) request.headers.get(name);
      return new Response('twelve bytes');
    });
    await response.text();
  }
  const ask = (query = '', headers = BEARER) =>
    handleStatus(new Request(`https://shop.test/status${query}`, { headers }), host, { logger });
  return { host, visit, ask, status: async (query) => (await ask(query)).json() };
}

async function onRedis(start) {
  const { port, ports = [port], stop } = await start();
  onTestFinished(stop);
  vi.stubEnv('REDIS_URL', `redis://127.0.0.1:${ports[0]}`);
  return redisCache;
}

async function onUpstash() {
  const { url, token, stop } = await startRestRedis();
  onTestFinished(stop);
  vi.stubEnv('UPSTASH_REDIS_REST_URL', url);
  vi.stubEnv('UPSTASH_REDIS_REST_TOKEN', token);
  return upstashCache;
}

test.for([
  ['memory', async () => () => memoryCache()],
  ['Redis', () => onRedis(startRedisServer)],
  ['a cluster', () => onRedis(startRedisCluster)],
  ['Upstash', onUpstash],
])("on %s it counts each request once, and lists this build's live pages", async ([, start]) => {
  const factory = await start();
  const { host, visit, status } = siteOn(factory({ build: 'new', storeTimeoutMs: 10_000 }));
  await siteOn(factory({ build: 'old' })).visit('/old-build');
  for (let round = 0; round < 3; round++)
    await visit('/a?page=2&utm_source=x', { maxAge: 60, swr: 5, tags: ['帽子', 'a b'] });
  for (const language of ['en', 'fr']) await visit('/b', undefined, { 'x-language': language });
  await visit('/c', undefined, { cookie: 'sid=hush' });
  await visit('/d', false);
  await visit('/e', { maxAge: 60, tags: ['gone'] });
  await host.invalidate({ tags: 'gone' });
  await host.invalidate({});

  const report = await status('?limit=2');
  expect(report).toMatchObject({ version: 1, hits: 2, staleHits: 0, misses: 4, storeErrors: 0, purges: 1 });
  expect(report.refusals).toEqual([
    { reason: 'cookie', input: 'sid', count: 1 },
    { reason: 'no-lifetime', count: 1 },
  ]);
  const first = {
    host: 'shop.test',
    path: '/a?page=2',
    age: expect.any(Number),
    maxAge: 60,
    swr: 5,
    tags: ['帽子', 'a b'],
    bytes: 12,
  };
  expect(report.pages).toEqual({
    count: 3,
    isComplete: true,
    next: 2,
    list: [first, expect.objectContaining({ path: '/b' })],
  });
  expect((await status('?offset=2')).pages).toMatchObject({ list: [{ path: '/b' }], next: null });

  await host.invalidate({ all: true });
  expect((await status()).pages.count).toBe(0);
  for (let round = 0; round < 2; round++) await visit('/stale', { swr: 60 });
  expect(await status()).toMatchObject({ hits: 2, staleHits: 1, misses: 5, purges: 2 });
});

test('in an outage it still gives the counts', async () => {
  vi.stubEnv('REDIS_URL', '');
  const { host, visit, status } = siteOn(redisCache());
  await visit('/');
  await expect(host.invalidate({ tags: 'a' })).rejects.toThrow();
  expect(await status()).toMatchObject({
    ...{ storeErrors: 1, failedPurges: 1, refusals: [{ reason: 'store-unavailable', count: 1 }] },
    pages: { error: expect.stringContaining('REDIS_URL') },
  });
});

test('on a CDN it claims no hits and no pages', async () => {
  const { visit, status, ask } = siteOn(netlifyCache());
  await visit('/');
  expect(await status()).toMatchObject({ hits: null, misses: 1, pages: null });
  expect(await (await ask('?format=prometheus')).text()).not.toContain('hits_total');
});

test("Prometheus's format keeps a cookie's name as text, and made-up names are bounded", async () => {
  const { visit, ask, status } = siteOn(memoryCache());
  await visit('/', undefined, { cookie: 'a"b\\c=1' });
  const accept = 'application/openmetrics-text;version=1.0.0,text/plain;version=0.0.4;q=0.5,*/*;q=0.1';
  const text = await (await ask('', { ...BEARER, accept })).text();
  expect(text).toContain(
    'routecache_refusals_total{provider="memory",reason="cookie",input="a\\"b\\\\c"} 1\n',
  );
  expect(text).toContain(
    '# TYPE routecache_hits_total counter\nroutecache_hits_total{provider="memory"} 0\n',
  );
  expect(await (await ask('?format=prometheus&limit=1')).text()).toContain(
    'routecache_pages{provider="memory"} 0\n',
  );

  for (let name = 0; name < 299; name++) await visit('/', undefined, { cookie: `c${name}=1` });
  const { refusals } = await status();
  expect([refusals.length, refusals[0]]).toEqual([201, { reason: 'cookie', count: 100 }]);
});

test.for([
  ['', {}, 401],
  ['?secret=wrong', { authorization: `Basic ${btoa('sesame:wrong')}` }, 401],
  ['?secret=sesame', {}, 200],
  ['', { authorization: `Basic ${btoa('anyone:sesame')}` }, 200],
  ['?format=constructor', BEARER, 400],
  ['?limit=1001', BEARER, 400],
  ['?offset=-1', BEARER, 400],
])('%s with %j is a %i that nobody may store', async ([query, headers, code]) => {
  const response = await siteOn(memoryCache()).ask(query, headers);
  expect([response.status, response.headers.get('cache-control')]).toEqual([code, 'no-store']);
});

test("another's provider is sent no purge, a wrapper around ours is seen through, and astro dev is named", async () => {
  const ask = (cache) => handleStatus(new Request('https://shop.test/status', { headers: BEARER }), cache);
  const invalidate = vi.fn();
  for (const [provider, code] of [
    [{ name: 'other', invalidate }, 501],
    [{ ...memoryCache(), invalidate }, 200],
  ]) {
    for (const cache of [provider, createHost({ provider })]) expect((await ask(cache)).status).toBe(code);
  }
  expect(await (await ask({ invalidate, enabled: false })).text()).toContain('astro dev');
  expect(invalidate).not.toHaveBeenCalled();
});

test('the page does not repeat a secret from its URL', async () => {
  const { visit, ask } = siteOn(memoryCache());
  for (const path of ['/a', '/b']) await visit(path);
  const page = await (await ask('?secret=sesame&format=html&limit=1', {})).text();
  expect([page.includes('offset=1'), page.includes('sesame')]).toEqual([true, false]);
});

test("a built site counts the Node front's hits, and its route purges everything with no type error", async () => {
  const site = createSite(['@astrojs/node', '@routecache/provider-memory'], {
    'astro.config.mjs': configFor(
      'memory',
      `routeRules: { '/[...path]': { maxAge: 60 } }, integrations: [provider({ status: true, revalidate: { secretEnv: 'CMS' } })]`,
    ),
    'tsconfig.json': JSON.stringify({
      extends: 'astro/tsconfigs/strict',
      include: ['.astro/types.d.ts', 'src'],
    }),
    'src/pages/index.astro': 'Home',
    'src/pages/empty.ts': `import type { APIRoute } from 'astro';
      export const POST: APIRoute = async ({ cache }) => {
        await cache.invalidate({ all: true });
        // @ts-expect-error
        await cache.invalidate({ everything: true }).catch(() => {});
        return new Response();
      };`,
  });
  await build(site);
  expect(spawnSync('tsc', ['--project', site], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });
  const server = await serve(site, { CMS: 'sesame' });
  const status = async () => (await server.fetch('/api/cache-status', { headers: BEARER })).json();
  for (let visit = 0; visit < 3; visit++) await (await server.fetch('/')).text();
  expect(await status()).toMatchObject({ hits: 2, misses: 1, pages: { count: 1 } });
  expect((await server.fetch('/api/cache-status')).status).toBe(401);
  await server.fetch('/empty', { method: 'POST', headers: { 'content-type': 'application/json' } });
  expect(await status()).toMatchObject({ purges: 1, pages: { count: 0 } });
});
