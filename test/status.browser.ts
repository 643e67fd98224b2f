import { expect, test } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';
import { browser } from './support/browser.ts';
import { clientOf, configFor } from './support/site.ts';

const HOSTILE = `</td><script>document.title='x'</script><img src=/x onerror="alert(1)">&amp;`;

test('the status page asks for the secret, keeps URLs, tags and cookie names as text, and pages on', async () => {
  const site = createSite(['@astrojs/node', '@routecache/provider-memory'], {
    'astro.config.mjs': configFor('memory', 'integrations: [provider({ status: true })]'),
    'src/pages/[...path].js': `export function GET({ cache, request }) {
      cache.set({ maxAge: 600, tags: [${JSON.stringify(HOSTILE)}] });
      return new Response(request.headers.get('cookie') ?? 'guest');
    }`,
  });
  await build(site, { ASTRO_TELEMETRY_DISABLED: '1' });
  const server = await serve(site, { ROUTECACHE_REVALIDATE_SECRET: 'sesame' });
  const get = clientOf(server);
  for (const path of ["/a'&lt;b&gt;", '/b', '/b']) await get(path);
  await get('/b', { cookie: '<i>name</i>=1' });

  const page = await browser.newPage({
    httpCredentials: { username: 'ann', password: 'sesame' },
    viewport: { width: 900, height: 800 },
  });
  await page.goto(`${server.origin}/api/cache-status?limit=1`);
  const cells = (table) => page.locator(`#${table} td`).allInnerTexts();
  expect(await page.title()).toBe('Cache status');
  expect(await page.locator('script, img, i, b').count()).toBe(0);
  expect((await cells('counts')).slice(0, 4)).toEqual([
    expect.stringContaining('Hit rate'),
    '33.3%',
    'Hits',
    '1',
  ]);
  expect(await cells('refusals')).toContain('<i>name</i>');
  expect(await cells('pages')).toEqual([
    "/a'&lt;b&gt;",
    expect.any(String),
    expect.any(String),
    '600',
    '0',
    HOSTILE,
    '5',
  ]);
  await page.getByRole('link', { name: 'More pages' }).click();
  await expect.poll(async () => (await cells('pages'))[0]).toBe('/b');
});
