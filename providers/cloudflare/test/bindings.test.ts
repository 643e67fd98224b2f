import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerdRuntime } from '@routecache/conformance/backends';
import { stringify } from 'devalue';
import { createStorage } from 'unstorage';
import formerDriver from 'unstorage/drivers/cloudflare-kv-binding';
import { expect, onTestFinished, test } from 'vitest';
import { REASONS } from '../../../sdk/src/policy/refusal.ts';
import { build, createSite, serveDev, writeFiles } from '../../../test/support/astro.ts';
import { cloudflareKvCache, cloudflareSession } from '../src/index.ts';
import cacheFactory from '../src/kv.ts';
import sessionFactory from '../src/session.ts';

const ENDPOINT = `export async function GET({ cache, session }) {
  const user = await session.get('user');
  const purge = await cache.invalidate({ tags: 'a' }).then(() => 'done', (error) => error.message);
  return Response.json({ user, purge });
}`;

const BROTLI = `export function GET({ cache }) {
  cache.set({ maxAge: 60 });
  return new Response('A hat', { headers: { 'content-encoding': 'br' } });
}`;

/** A real build, served with these KV bindings. */
async function startSite(options, kvNamespaces, adapterOptions = {}) {
  const runtime = workerdRuntime(() => ({ kvNamespaces }));
  const site = createSite(['@astrojs/cloudflare', 'wrangler', '@routecache/provider-cloudflare'], {
    'astro.config.mjs': `import cloudflare from '@astrojs/cloudflare';
      import provider from '@routecache/provider-cloudflare';
      export default {
        output: 'server',
        adapter: cloudflare(${JSON.stringify({ ...runtime.adapter.options, ...adapterOptions })}),
        integrations: [provider(${JSON.stringify(options)})],
      };`,
    'src/pages/me.js': ENDPOINT,
    'src/pages/brotli.js': BROTLI,
    'src/pages/about.astro': '---\nexport const prerender = true;\n---\nAbout',
  });
  await build(site);
  const server = await runtime.serveBuild(site, {});
  onTestFinished(server.stop);
  const id = crypto.randomUUID();
  return {
    folder: site,
    origin: server.origin,
    built: (path) => readFileSync(join(site, 'dist', path), 'utf8'),
    async signInWithFormerDriver(name, user) {
      const driver = formerDriver({ binding: await server.miniflare.getKVNamespace(name) });
      await createStorage({ driver }).setItem(id, stringify(new Map([['user', { data: user }]])));
    },
    me: async () =>
      (await fetch(`${server.origin}/me`, { headers: { cookie: `astro-session=${id}` } })).json(),
  };
}

test("with no set-up, the adapter's namespace is provisioned and its sessions stay readable", async () => {
  const site = await startSite({ cache: 'kv' }, ['SESSION']);
  const wrangler = JSON.parse(site.built('server/wrangler.json'));
  expect(wrangler.kv_namespaces).toEqual([{ binding: 'SESSION' }]);
  expect(wrangler.cache?.enabled).toBeFalsy();
  await site.signInWithFormerDriver('SESSION', 'ann');
  expect(await site.me()).toEqual({ user: 'ann', purge: 'done' });
});

test("a site's own bindings survive the adapter and Node's prerendering, and a missing one is named", async () => {
  const options = { cache: 'kv', binding: 'PAGES', session: { binding: 'MEMBERS' } };
  const site = await startSite(options, ['SESSION', 'MEMBERS'], { prerenderEnvironment: 'node' });
  expect(site.built('client/about/index.html')).toContain('About');
  await site.signInWithFormerDriver('SESSION', 'ann');
  await site.signInWithFormerDriver('MEMBERS', 'bob');
  expect(await site.me()).toEqual({
    user: 'bob',
    purge: expect.stringMatching(/no KV binding named PAGES.*kv_namespaces.*ROUTECACHE_MISSING_CREDENTIAL/),
  });
});

test('brotli: a page that says it is Brotli is left alone on Workers KV, and `astro dev` says so too', async () => {
  const site = await startSite({ cache: 'kv' }, ['SESSION']);
  // With a compatibility date that its workerd does not know, the adapter would ask the registry for a newer one.
  writeFiles(site.folder, workerdRuntime().adapter.files);
  // If it were killed, its workerd would stay behind.
  const dev = await serveDev(site.folder, { signal: 'SIGTERM' });
  for (const origin of [site.origin, site.origin, dev.origin]) {
    const response = await fetch(`${origin}/brotli`, { headers: { 'accept-encoding': 'br' } });
    expect(await response.text()).toBe('A hat');
    if (origin === site.origin) expect(response.headers.get('cache-status')).toContain('detail=brotli');
  }
  await expect.poll(dev.output).toContain(`/brotli Would not be cached: ${REASONS.brotli.why}`);
});

test('outside a Worker the factories load, and the first use says what is missing', async () => {
  const missing = /SESSION exists only inside a Worker.*ROUTECACHE_MISSING_CREDENTIAL/;
  await expect(cacheFactory().invalidate({ tags: 'a' })).rejects.toThrow(missing);
  await expect(sessionFactory().getItem('id')).rejects.toThrow(missing);
});

test.for([cloudflareKvCache, cloudflareSession])(
  'a helper takes only the name of a binding (%#)',
  (helper) => {
    expect(() => helper({ binding: 'two words' })).toThrow(/`binding` must be the name of a KV binding/);
    expect(() => helper({ binding: { getWithMetadata() {} } })).toThrow(
      /`binding` is written into the build/,
    );
  },
);
