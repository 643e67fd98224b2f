// The model is only worth something if it has the platforms' traps.
import { expect, onTestFinished, test } from 'vitest';
import { cloudflareProfile } from '../../providers/cloudflare/dist/conformance/profile.js';
import { denoProfile } from '../../providers/deno/dist/conformance/profile.js';
import { netlifyProfile } from '../../providers/netlify/dist/conformance/profile.js';
import { vercelProfile } from '../../providers/vercel/dist/conformance/profile.js';
import { serveHttp, startCdnModel } from '../src/backends/index.ts';

async function behind(profile, headers, status = 200) {
  let renders = 0;
  const origin = await serveHttp(async (_request, response) =>
    response.writeHead(status, headers).end(String(++renders)),
  );
  const model = await startCdnModel(profile);
  const edge = await model.front(origin.origin);
  onTestFinished(() => Promise.all([edge.stop(), origin.stop(), model.close()]));
  const post = (path, body, token = model.token) =>
    fetch(model.api + path, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
  return {
    post,
    get: (path = '/') => fetch(edge.origin + path),
    text: async (path = '/') => (await fetch(edge.origin + path)).text(),
  };
}

const MINUTE = 'max-age=60';

test.for([
  [
    'Netlify stores a 500 with a cookie',
    netlifyProfile,
    { 'cdn-cache-control': MINUTE, 'set-cookie': 'a=1' },
    500,
    true,
  ],
  [
    'Netlify obeys its own header first',
    netlifyProfile,
    { 'netlify-cdn-cache-control': MINUTE, 'cache-control': 'private' },
    200,
    true,
  ],
  ['Netlify stores nothing unasked', netlifyProfile, {}, 200, false],
  ['Cloudflare stores a 200 unasked', cloudflareProfile, {}, 200, true],
  ['Cloudflare stores no cookie', cloudflareProfile, { 'set-cookie': 'a=1' }, 200, false],
  ['Vercel stores no 500', vercelProfile, { 'cdn-cache-control': MINUTE }, 500, false],
  [
    'Vercel stores no Vary: Cookie',
    vercelProfile,
    { 'cdn-cache-control': MINUTE, vary: 'Cookie' },
    200,
    false,
  ],
  [
    'Deno is stopped by an outranked no-cache',
    denoProfile,
    { 'deno-cdn-cache-control': MINUTE, 'cache-control': 'no-cache' },
    200,
    false,
  ],
])('%s', async ([, profile, headers, status, isStored]) => {
  const cdn = await behind(profile, headers, status);
  expect([await cdn.text(), await cdn.text()]).toEqual(['1', isStored ? '1' : '2']);
});

test('Cloudflare strips its headers, ignores case, drops a bad tag, and throttles inside a 200', async () => {
  const cdn = await behind(cloudflareProfile, {
    'cloudflare-cdn-cache-control': MINUTE,
    'cache-tag': 'Hat,a b',
  });
  const { headers } = await cdn.get();
  expect(['cf-cache-status', 'cache-tag'].map((name) => headers.get(name))).toEqual(['MISS', null]);
  await cdn.post('/purge', { tags: ['a b'] });
  expect(await cdn.text()).toBe('1');
  await cdn.post('/purge', { tags: ['hAT'] });
  expect(await cdn.text()).toBe('2');
  for (let call = 2; call < 25; call++) await cdn.post('/purge', { tags: ['other'] });
  const throttled = await cdn.post('/purge', { tags: ['hat'] });
  expect([throttled.status, (await throttled.json()).success, await cdn.text()]).toEqual([200, false, '2']);
});

test('Netlify wants its token, takes a tag twice in 5 s, and clears the site when none is named', async () => {
  const cdn = await behind(netlifyProfile, { 'cdn-cache-control': MINUTE });
  const purge = async (fields, token) =>
    (await cdn.post('/api/v1/purge', { site_id: 'site', ...fields }, token)).status;
  const tagged = { cache_tags: ['a'] };
  await cdn.text();
  expect([await purge({}, 'wrong'), await purge(tagged), await purge(tagged), await purge(tagged)]).toEqual([
    401, 202, 202, 429,
  ]);
  expect(await cdn.text()).toBe('1');
  await purge({});
  await expect.poll(() => cdn.text()).toBe('2');
});

test('Vercel takes 16 tags a call, and serves a page once more after a soft purge', async () => {
  const cdn = await behind(vercelProfile, { 'cdn-cache-control': MINUTE, 'vercel-cache-tag': 'a' });
  await cdn.text();
  const purge = async (tags) => (await cdn.post('/v1/edge-cache/invalidate-by-tags', { tags })).status;
  expect([await purge([...'abcdefghijklmnopq']), await purge(['a'])]).toEqual([400, 200]);
  expect((await cdn.get()).headers.get('x-vercel-cache')).toBe('STALE');
  await expect.poll(() => cdn.text()).not.toBe('1');
});

test('on Deno Deploy the tag * is everything', async () => {
  const cdn = await behind(denoProfile, { 'cdn-cache-control': MINUTE });
  await cdn.text();
  await cdn.post('/invalidate/http', { tags: ['*'] });
  await expect.poll(() => cdn.text()).toBe('2');
});
