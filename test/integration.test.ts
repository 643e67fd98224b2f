import { expect, test } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';

const PACKAGES = ['@astrojs/node', '@routecache/provider-memory'];

const config = (fields) => `
  import node from '@astrojs/node';
  import memory, { memoryCache } from '@routecache/provider-memory';
  import { memoryCache as astrosCache } from 'astro/config';
  export default { output: 'server', adapter: node({ mode: 'standalone' }), ${fields} };`;

const ACCOUNT = `---
Astro.cache.set({ maxAge: 60 });
const user = await Astro.session.get('user');
---
{user ?? 'guest'}`;

const PAGES = {
  'src/pages/account.astro': ACCOUNT,
  'src/pages/alias.astro': `---\nreturn Astro.rewrite('/account');\n---`,
  'src/pages/api/[...any].js': 'export const GET = () => new Response(crypto.randomUUID());',
  'src/pages/sign-in.js': `export const GET = ({ session }) => (session.set('user', 'ann'), new Response());`,
  'src/pages/static.astro': '---\nexport const prerender = true;\n---\nstatic',
};

test.for([
  ['the integration', `integrations: [memory()], session: { cookie: 'sid' }`],
  [
    'the integration beside the helper',
    `integrations: [memory()], cache: { provider: memoryCache() }, session: { cookie: { name: 'sid' } }`,
  ],
  ['the bare helper', 'cache: { provider: memoryCache() }'],
])('with %s, members and guests keep their own pages, also through a rewrite', async ([, fields]) => {
  const site = createSite(PACKAGES, { ...PAGES, 'astro.config.mjs': config(fields) });
  await build(site);
  const server = await serve(site);
  const cookie = (await server.fetch('/sign-in')).headers.getSetCookie()[0].split(';')[0];
  async function visit(path, headers) {
    const response = await server.fetch(path, { headers });
    return `${response.headers.get('x-astro-cache')} ${(await response.text()).match(/ann|guest/)}`;
  }
  for (const path of ['/account', '/alias']) {
    const seen = [
      await visit(path, { cookie }),
      await visit(path),
      await visit(path, { cookie }),
      await visit(path),
    ];
    expect(seen).toEqual(['null ann', 'MISS guest', 'null ann', 'HIT guest']);
  }
});

test("the integration mends old route rules, and leaves a site's own provider", async () => {
  const rules = `routeRules: { '/api/*': { maxAge: 60 }, '/old': { cache: { maxAge: 60 } } }`;
  const fields = `integrations: [memory()], cache: { provider: astrosCache() }, ${rules}`;
  const site = createSite(PACKAGES, { ...PAGES, 'astro.config.mjs': config(fields) });
  expect(await build(site)).toContain('The route rule for "/old" does nothing');
  const server = await serve(site);
  await (await server.fetch('/api/a/b')).text();
  const { headers } = await server.fetch('/api/a/b');
  expect([headers.get('x-astro-cache'), headers.get('cache-status')]).toEqual(['HIT', null]);
});

test('a bad option stops the build, by name', async () => {
  const site = createSite(PACKAGES, { 'astro.config.mjs': config('integrations: [memory({ max: 0 })]') });
  await expect(build(site)).rejects.toThrow(
    '[routecache:memory] The option `max` must be a whole number above 0',
  );
});
