// An entrypoint of the site's own, around a provider of ours.
import { expect, test } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';

async function siteWith(wrapper) {
  const site = createSite(['@astrojs/node', '@routecache/sdk'], {
    'wrapped.js': `import { defineCdnProvider } from '@routecache/sdk';
      const cdn = (name) => defineCdnProvider({
        name,
        options: {},
        platform: () => ({
          controlHeader: 'x-control',
          tagHeader: 'x-tags',
          limits: { tagsPerPage: 100, tagsPerPurge: 100 },
          purge: async (tags) => console.log(name, 'purges', tags.join()),
        }),
      });
      export default (options) => {
        const [one, other] = [cdn('one')(options), cdn('other')(options)];
        return ${wrapper};
      };`,
    'astro.config.mjs': `import node from '@astrojs/node';
      import { cacheConfig, defineIntegration } from '@routecache/sdk';
      import factory from './wrapped.js';
      const cache = (options) => cacheConfig({ entrypoint: new URL('./wrapped.js', import.meta.url), factory }, options);
      export default {
        output: 'server',
        adapter: node({ mode: 'standalone' }),
        routeRules: { '/[name]': { maxAge: 60 } },
        integrations: [defineIntegration({ name: 'wrapped', cache })({ revalidate: true })],
      };`,
    'src/pages/[name].js': `export const GET = ({ params }) => new Response('', { headers: { 'cache-control': params.name } });`,
  });
  await build(site);
  const server = await serve(site, { ROUTECACHE_REVALIDATE_SECRET: 'secret' });
  const controlOf = async (path) => (await server.fetch(path)).headers.get('x-control');
  return { ...server, controls: [await controlOf('/public'), await controlOf('/private')] };
}

test('two caches behind the revalidate route both get every path', async () => {
  const site = await siteWith(
    '{ ...one, invalidate: (purge) => other.invalidate(purge).then(() => one.invalidate(purge)) }',
  );
  expect(site.controls).toEqual(['public, max-age=60', 'no-store']);
  const body = JSON.stringify({ paths: ['/a', '/b'], secret: 'secret' });
  await site.fetch('/api/revalidate', {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json' },
  });
  await expect
    .poll(() => site.output().match(/\w+ purges .*/g))
    .toEqual(['/a', '/b'].flatMap((path) => [`other purges path=${path}`, `one purges path=${path}`]));
});

test("a wrapper may change a purge's argument, and need not copy the provider in the built site", async () => {
  const site = await siteWith(
    '{ ...(!options?.integration && one), name: one.name, setHeaders: one.setHeaders, invalidate: ({ tags }) => one.invalidate({ tags }) }',
  );
  expect(site.controls).toEqual(['public, max-age=60', 'no-store']);
});
