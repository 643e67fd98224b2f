import { join } from 'node:path';
import memoryCache from '@routecache/provider-memory/runtime';
import { createHost } from '@routecache/sdk';
import { createStorage } from 'unstorage';
import fsDriver from 'unstorage/drivers/fs-lite';
import { expect, test } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';

const config = (imports, fields) => `import node from '@astrojs/node';
  ${imports}
  export default { output: 'server', adapter: node({ mode: 'standalone' }), ${fields} };`;

const cookieOf = ({ headers }) => headers.getSetCookie()[0].split(';')[0];

test('a real Astro site and our host share one session', async () => {
  const site = createSite(['@astrojs/node'], {
    'astro.config.mjs': config(
      '',
      `session: { driver: { entrypoint: 'unstorage/drivers/fs-lite', config: { base: 'sessions' } } }`,
    ),
    'src/pages/sign-in.js': `export function GET({ session }) {
      session.set('user', { since: new Date(0), roles: new Map([['shop', '店長']]), home: new URL('https://example.test/') });
      return new Response();
    }`,
    'src/pages/show.js': `export const GET = async ({ session }) =>
      Response.json([(await session.get('user'))?.home.host, (await session.get('basket'))?.get('hat').getTime()]);`,
  });
  await build(site);
  const astro = await serve(site);
  const driver = createStorage({ driver: fsDriver({ base: join(site, 'sessions') }) });
  const host = createHost({ provider: memoryCache(), session: { driver } });
  const inHost = (cookie, use) =>
    host.handle(new Request('https://shop.test/', { headers: { cookie } }), async ({ session }) => {
      await use(session);
      return new Response();
    });
  const inAstro = async (cookie) => (await astro.fetch('/show', { headers: { cookie } })).json();

  const first = cookieOf(await astro.fetch('/sign-in'));
  const second = cookieOf(
    await inHost(first, async (session) => {
      expect(await session.get('user')).toEqual({
        since: new Date(0),
        roles: new Map([['shop', '店長']]),
        home: new URL('https://example.test/'),
      });
      session.set('basket', new Map([['hat', new Date(7)]]), { ttl: 60 });
      await session.regenerate();
    }),
  );
  expect([await inAstro(first), await inAstro(second)]).toEqual([
    [null, null],
    ['example.test', 7],
  ]);
  await inHost(second, (session) => session.destroy());
  expect(await inAstro(second)).toEqual([null, null]);
});

const PAGES = {
  'src/pages/[name].astro':
    '---\nAstro.cache.set({ maxAge: 60, tags: [Astro.params.name] });\n---\n{Math.random()}',
};

test.for([
  [
    'our cache',
    `integrations: [memory({ revalidate: true })]`,
    '/api/revalidate',
    'ROUTECACHE_REVALIDATE_SECRET',
  ],
  [
    "Astro's own cache",
    `cache: { provider: memoryCache() }, integrations: [memory({ revalidate: { path: '/hooks/cms/', secretEnv: 'CMS_SECRET' } })]`,
    '/hooks/cms/',
    'CMS_SECRET',
  ],
])('the revalidate route purges %s', async ([, fields, route, variable]) => {
  const imports = `import memory from '@routecache/provider-memory'; import { memoryCache } from 'astro/config';`;
  const site = createSite(['@astrojs/node', '@routecache/provider-memory'], {
    ...PAGES,
    'astro.config.mjs': config(imports, fields),
  });
  await build(site, { [variable]: 'of-the-build' });
  const server = await serve(site, { [variable]: 'of-the-server' });
  const tour = () =>
    Promise.all(['/a', '/b', '/c', '/d'].map(async (path) => (await server.fetch(path)).text()));
  async function post(secret, body) {
    const headers = { authorization: `Bearer ${secret}`, 'content-type': 'application/json' };
    return (await server.fetch(route, { method: 'POST', headers, body: JSON.stringify(body) })).status;
  }

  const before = await tour();
  expect(await post('of-the-build', { paths: ['/d'] })).toBe(401);
  expect(await post('of-the-server', { tags: ['.'.repeat(2_000_000)] })).toBe(413);
  expect(await post('of-the-server', { paths: ['/a', 'https://shop.test/b?page=2'], tags: ['c'] })).toBe(200);
  expect((await tour()).map((text, index) => text === before[index])).toEqual([false, false, false, true]);
});

test('a cache in files survives a restart of its Astro site, and not a new build', async () => {
  const site = createSite(['@astrojs/node', '@routecache/sdk', 'unstorage'], {
    ...PAGES,
    'file-cache.js': `import { unstorageCache } from '@routecache/sdk/unstorage';
import fsDriver from 'unstorage/drivers/fs-lite';

export default (options) => unstorageCache({ ...options, driver: fsDriver({ base: '.page-cache' }) });`,
    'astro.config.mjs': config(
      `import { cacheConfig, defineIntegration } from '@routecache/sdk';
import factory from './file-cache.js';

const entrypoint = new URL('./file-cache.js', import.meta.url);
const files = defineIntegration({
  name: 'files',
  cache: (options) => cacheConfig({ entrypoint, factory }, options),
});`,
      'integrations: [files()]',
    ),
  });
  async function visitOnce() {
    const server = await serve(site);
    const text = await (await server.fetch('/a')).text();
    await server.stop();
    return text;
  }
  await build(site);
  const first = await visitOnce();
  expect(await visitOnce()).toBe(first);
  await build(site);
  expect(await visitOnce()).not.toBe(first);
});
