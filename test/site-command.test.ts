// The command `routecache`, against a built site, and against stand-ins for sites that misbehave.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveHttp } from '@routecache/conformance/backends';
import { isbot } from 'isbot';
import { expect, onTestFinished, test } from 'vitest';
import { parseUrl } from '../sdk/src/command/site.ts';
import { build, createSite, ROOT, scratchFolder, serve, writeFiles } from './support/astro.ts';
import { configFor, page } from './support/site.ts';

const SECRET = 'open/sesame+1234';
const HIT = { 'cache-status': 'Routecache; hit; ttl=60' };

/** No run may print the secret. */
async function routecache(line, secret = SECRET) {
  const args = [join(ROOT, 'sdk/bin/routecache.js'), ...line.split(' ').filter(Boolean)];
  const env = { ROUTECACHE_REVALIDATE_SECRET: secret };
  const { code, out, err } = await new Promise((resolve) =>
    execFile(process.execPath, args, { env }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    ),
  );
  expect(out + err).not.toContain('sesame');
  return { code, out, err, json: line.includes('--json') ? JSON.parse(out) : undefined };
}

const done = (text) => ({ code: 0, out: expect.stringContaining(text) });
const failed = (text, code = 1) => ({ code, err: expect.stringContaining(text) });

/** `answer(path, headers)` gives a status, headers and a body. */
async function standIn(answer = () => [200, HIT]) {
  const requests = [];
  const { origin, stop } = await serveHttp(async ({ url, headers }, response) => {
    requests.push({ url, headers, at: performance.now() });
    const [status = 404, fields, body] = answer(url, headers) ?? [];
    response
      .writeHead(status, fields)
      [fields?.['content-type'] === 'text/event-stream' ? 'write' : 'end'](body);
  });
  onTestFinished(stop);
  return { origin, requests };
}

function fileWith(content) {
  const folder = scratchFolder();
  writeFiles(folder, { 'urls.txt': content });
  return join(folder, 'urls.txt');
}

const sitemap = (root, urls) => `<${root}>${urls.map((url) => `<loc>${url}</loc>`).join('')}</${root}>`;

test('a built site with a base and trailing slashes is warmed, explained, purged and counted', async () => {
  const other = await standIn();
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the endpoint's source
  const here = '>http://127.0.0.1:${process.env.PORT}/';
  const endpoint = (xml) => `export const GET = () => new Response(\`${xml.replaceAll('>/', here)}\`);`;
  const paths = ['products/hat/', 'products/café/', 'plain/', 'cookie/'].map((path) => `/shop/${path}`);
  const folder = createSite(['@astrojs/node', '@routecache/provider-memory'], {
    'astro.config.mjs': configFor(
      'memory',
      `base: '/shop', trailingSlash: 'always', integrations: [provider({ revalidate: { repeatAfter: false }, status: true })]`,
    ),
    'src/pages/products/[slug].astro': page(
      `Astro.cache.set({ maxAge: 600, swr: 600, tags: [Astro.params.slug] });`,
    ),
    'src/pages/plain.astro': page(''),
    'src/pages/cookie.astro': page(`Astro.cache.set({ maxAge: 600 }); Astro.cookies.set('seen', '1');`),
    'src/pages/me.astro': page(`Astro.cache.set({ maxAge: 600 });`, `{Astro.cookies.get('sid')?.value}`),
    'src/pages/sitemap-index.xml.js': endpoint(
      sitemap('sitemapindex', ['/shop/pages.xml', `${other.origin}/more.xml`]),
    ),
    'src/pages/pages.xml.js': endpoint(sitemap('urlset', [...paths, `${other.origin}/page`])),
  });
  await build(folder);
  const server = await serve(folder, { ROUTECACHE_REVALIDATE_SECRET: SECRET });
  const site = `${server.origin}/shop`;
  const on = (line, secret) => routecache(`${line} --site ${site}`, secret);
  const why = (path, flags = '') => routecache(`why ${site}${path} ${flags}`, '');
  async function visit(slug) {
    const response = await fetch(`${site}/products/${slug}/`);
    await response.text();
    return response.headers.get('x-astro-cache');
  }
  const both = async () => [await visit('hat'), await visit('café')];

  const warmed = await on('warm --rate 100', '');
  expect.soft(warmed).toMatchObject(done('Cached 2 of 4 pages.'));
  expect.soft(warmed.out).toMatch(/1 page\. Not cached: .*cookie.*\n {2}\/shop\/cookie\//);
  expect.soft(warmed.out).toMatch(/1 page\. Not cached: .*\n {2}\/shop\/plain\//);
  expect.soft(warmed.out).toContain('2 URLs of other sites skipped.');
  expect.soft(warmed.err).toContain('Warmed 4 of 4');
  expect.soft(other.requests).toEqual([]);
  expect.soft(await both()).toEqual(['HIT', 'HIT']);

  expect.soft(await on('purge --tag hat')).toMatchObject(done('Purged 1 page.'));
  expect.soft(await both()).toEqual(['MISS', 'HIT']);
  for (const path of ['/shop/products/café/', `${site}/products/caf%C3%A9`]) {
    expect.soft(await on(`purge --path ${path}`)).toMatchObject(done('Purged 1 page.'));
    expect.soft(await both()).toEqual(['HIT', 'MISS']);
  }
  expect.soft(await on('purge --tag Hat --path /shop/products/hta/')).toMatchObject(done('Nothing matched'));
  expect.soft(await on('purge --all', 'wrong-sesame')).toMatchObject(failed('refused the secret'));
  expect.soft(await on('purge --all --route /nowhere')).toMatchObject(failed('revalidate: true'));
  expect.soft(await both()).toEqual(['HIT', 'HIT']);
  expect.soft(await on('purge --all --json')).toMatchObject({ code: 0, json: { matched: 2 } });
  expect.soft(await both()).toEqual(['MISS', 'MISS']);
  expect.soft(await on('purge --tag hat --soft')).toMatchObject(done('Soft-purged 1 page.'));
  expect.soft(await both()).toEqual(['STALE', 'HIT']);

  expect.soft(await why('/products/cap/')).toMatchObject(done('It was not in the cache before'));
  expect.soft((await why('/products/cap/')).out).toMatch(/Cached: it is fresh for \d+ s more\.\n$/);
  expect.soft(await why('/products/cap')).toMatchObject(done('redirects to /shop/products/cap/'));
  expect
    .soft((await why('/plain/', '--json')).json)
    .toMatchObject({ status: 200, isCached: false, reason: 'no-lifetime' });
  expect.soft((await why('/me/', '--header cookie:sid=ann')).out).toMatch(/Not cached: .*sid/);

  const { out } = await on('status');
  expect.soft(out).toMatch(/^Hit rate: \d+\.\d%/);
  expect.soft(out).toMatch(/3 pages in the cache.*Routes that lose hits:.*\/cookie.*, 1 request: /s);
  expect.soft((await on('status --json')).json).toMatchObject({ version: 1, provider: 'memory' });

  await server.stop();
  expect(await on('status --json')).toMatchObject({
    ...failed('could not be reached'),
    json: { error: expect.any(String) },
  });
});

test('wrong usage exits with 2, and sends nothing', async () => {
  const { origin, requests } = await standIn();
  const site = `--site ${origin}`;
  for (const [line, said, secret] of [
    ['', 'Give a command'],
    [`prge ${site}`, 'purge'],
    ['status', '--site must be a URL'],
    ['why', 'why takes one URL'],
    [`purge ${site}`, 'Say what to purge'],
    [`purge ${site} --all --tag a`, 'Say what to purge'],
    [`purge ${site} --tag a b`, 'Repeat a flag'],
    [`purge ${site} --all --secret=${SECRET}`, '--secret'],
    [`purge ${site} --all`, 'Set ROUTECACHE_REVALIDATE_SECRET', ''],
    [`warm ${site} --rate 0`, '--rate must be'],
    [`warm ${site} --from ${scratchFolder()}/none.txt`, 'ENOENT'],
  ])
    expect.soft(await routecache(line, secret), line).toMatchObject(failed(said, 2));
  expect(requests).toEqual([]);
  expect(await routecache('--help')).toMatchObject(done('Usage:'));
});

test('the secret follows no redirect to another origin, and only purge and status send it', async () => {
  const other = await standIn();
  const { origin, requests } = await standIn((path) => [307, { location: other.origin + path }]);
  await routecache(`why ${origin}`);
  await routecache(`warm --site ${origin}`);
  await routecache(`warm --site ${origin} --from ${fileWith('/a')}`);
  expect(JSON.stringify(requests)).not.toContain('sesame');
  for (const command of ['purge --all', 'status'])
    expect(await routecache(`${command} --site ${origin}`)).toMatchObject(
      failed(`redirects to ${other.origin}`),
    );
  expect(other.requests).toEqual([]);
});

test('a secret that the site repeats is not printed', async () => {
  const error = `No ${SECRET} or ${encodeURIComponent(SECRET)}`;
  const { origin } = await standIn(() => [400, {}, JSON.stringify({ error })]);
  expect(await routecache(`purge --all --json --site ${origin}`)).toMatchObject(
    failed('No [secret] or [secret]'),
  );
});

test('the 200 of a catch-all page is not taken for a purge', async () => {
  const { origin } = await standIn(() => [200, {}, '<h1>Shop</h1>']);
  expect(await routecache(`purge --all --site ${origin}`)).toMatchObject(failed("is not Routecache's route"));
});

test('warm keeps its pace, visits each URL once, and fails if a page does', async () => {
  const { origin, requests } = await standIn((path) =>
    path === '/f' ? [500, { 'cache-status': 'Routecache; fwd=uri-miss; detail=error' }] : [200, HIT],
  );
  const file = fileWith('/a\n/a#top\n/b\n/c\n/d\n/e\n/f\n');
  const began = performance.now();
  expect(await routecache(`warm --site ${origin} --from ${file} --rate 5 --json`)).toMatchObject({
    code: 1,
    json: { cached: 5 },
  });
  expect(requests).toHaveLength(6);
  for (const [turn, { at }] of requests.entries()) expect(at - began).toBeGreaterThan(turn * 200);
});

test('warm finds a compressed sitemap through robots.txt, and says when there is none', async () => {
  const files = {
    '/robots.txt': 'Sitemap: /map.xml.gz',
    '/map.xml.gz': gzipSync(sitemap('urlset', ['/a'])),
    '/a': 'a',
  };
  const { origin } = await standIn((path) => files[path] && [200, HIT, files[path]]);
  expect(await routecache(`warm --site ${origin}`)).toMatchObject(done('Cached 1 of 1 page.'));
  delete files['/robots.txt'];
  expect(await routecache(`warm --site ${origin}`)).toMatchObject(failed('no sitemap'));
});

test('only a loopback address is taken for plain HTTP', () => {
  const typed = ['localhost:4321', '127.0.0.1/shop', '[::1]', 'localhostel.example', '127.shop.example'];
  expect(typed.map((text) => parseUrl(text, '--site').protocol).join('')).toBe('http:http:http:https:https:');
});

test('warm and why ask as a browser, unless told otherwise, and warm prints only its progress', async () => {
  const { origin, requests } = await standIn();
  const file = fileWith(Array.from({ length: 40 }, (_, page) => `/${page}`).join('\n'));
  expect((await routecache(`warm --site ${origin} --from ${file} --rate 100000`)).err).toMatch(
    /^(?:Warmed .*\n)+$/,
  );
  await routecache(`why ${origin}`);
  await routecache(`why ${origin} --header user-agent:Googlebot`);
  expect(requests.filter(({ headers }) => isbot(headers['user-agent']))).toEqual([requests.at(-1)]);
});

test('warm fails if the site turns it away, and names the pages that are not found', async () => {
  const { origin } = await standIn((path) => [Number(path.slice(1)), HIT]);
  const warm = (path) => routecache(`warm --site ${origin} --from ${fileWith(path)}`);
  expect(await warm('/401')).toMatchObject({ code: 1, out: expect.stringMatching(/401.*--header/) });
  expect(await warm('/429')).toMatchObject({ code: 1, out: expect.stringMatching(/429.*--rate/) });
  expect(await warm('/404')).toMatchObject(done('1 page not found.\n  /404'));
});

test('warm reads the sitemap of a site with a password, whose robots.txt is elsewhere', async () => {
  const other = await standIn();
  const files = { '/sitemap.xml': sitemap('urlset', ['/a']), '/a': 'a' };
  const { origin } = await standIn((path, headers) => {
    if (path === '/robots.txt') return [302, { location: other.origin }];
    return headers['x-password'] ? files[path] && [200, HIT, files[path]] : [401];
  });
  expect(await routecache(`warm --site ${origin}`)).toMatchObject(failed('with 401'));
  expect(await routecache(`warm --site ${origin} --header x-password:a`)).toMatchObject(
    done('Cached 1 of 1'),
  );
  expect(other.requests).toEqual([]);
});

test('why does not wait for an event stream to end', async () => {
  const fields = {
    'content-type': 'text/event-stream',
    'cache-status': 'Routecache; fwd=uri-miss; detail=stream',
  };
  const { origin } = await standIn(() => [200, fields, 'data: 1\n\n']);
  expect(await routecache(`why ${origin}`)).toMatchObject(done('it is an event stream'));
});
