// Requests that overlap, on two instances of a real Astro build.
import { createHash, randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRedisServer } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { startBlobs } from '../providers/netlify/dist/conformance/blobs.js';
import { build, createSite, serve, serveDev, writeFiles } from './support/astro.ts';
import { startRedis } from './support/redis-site.ts';
import { CATCH_ALL, configFor, page } from './support/site.ts';

const FILES = {
  // It reads the session, waits, and then takes the steps.
  'src/pages/do.js': `export async function POST({ request, session, rewrite }) {
      const { steps = [], waitMs = 0, isBlind, isRewritten } = await request.json();
      if (!isBlind) await session.get('user');
      await new Promise((resolve) => setTimeout(resolve, waitMs));
      for (const [method, ...given] of steps) await session[method](...given);
      if (isRewritten) return rewrite(new Request(new URL('/flash', request.url)));
      return Response.json(isBlind ? {} : Object.fromEntries(await session.entries()));
    }`,
  'src/pages/flash.astro': page(
    `const flash = await Astro.session.get('flash');
    Astro.session.delete('flash');`,
    `{flash ?? 'nothing'}`,
  ),
};

const siteOn = (provider, { options = '', files } = {}) =>
  createSite(['@astrojs/node', `@routecache/provider-${provider}`], {
    'astro.config.mjs': configFor(provider, `integrations: [provider(${options})], ${CATCH_ALL}`),
    ...FILES,
    ...files,
  });

async function buildSite(provider, terms) {
  const site = siteOn(provider, terms);
  await build(site);
  return site;
}

/** Its cookie changes as each answer arrives. */
class Browser {
  cookie = '';

  async send(server, path, body) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await server.fetch(path, {
      ...init,
      headers: { 'content-type': 'application/json', cookie: this.cookie },
    });
    const [line] = response.headers.getSetCookie();
    if (line) this.cookie = line.includes('Jan 1970') ? '' : line.split(';')[0];
    return response;
  }

  async do(server, steps, more) {
    const response = await this.send(server, '/do', { steps, ...more });
    expect(response.status).toBe(200);
    return response.json();
  }
}

const envOf = (...names) => Object.fromEntries(names.map((name) => [name, process.env[name]]));

const BACKENDS = {
  memory: async () => ({}),
  redis: () => startRedis('redis').then(() => envOf('REDIS_URL')),
  upstash: () =>
    startRedis('upstash').then(() => envOf('UPSTASH_REDIS_REST_URL', 'UPSTASH_REDIS_REST_TOKEN')),
  deno: async () => ({}),
  async netlify() {
    const blobs = await startBlobs();
    onTestFinished(blobs.stop);
    return { NETLIFY_BLOBS_CONTEXT: btoa(JSON.stringify(blobs.context())) };
  },
};

test.for(Object.keys(BACKENDS))('on %s, no change is lost and no sign-out is undone', async (provider) => {
  const [site, env] = await Promise.all([buildSite(provider), BACKENDS[provider]()]);
  const servers = await Promise.all([serve(site, env), serve(site, env)]);
  const bytes = createHash('shake256', { outputLength: 2000 }).update('seed 27').digest().values();
  const below = (count) => bytes.next().value % count;
  const keys = ['a', 'b', 'c', 'd', 'e'];
  const endings = [
    [['delete', 'old']],
    [['delete', 'user']],
    [['destroy']],
    [['regenerate']],
    [['regenerate'], ['delete', 'user']],
    [['regenerate'], ['destroy']],
  ];
  for (let round = 0; round < 36; round++) {
    const browser = new Browser();
    await browser.do(servers[0], [['set', 'user', 'ann'], ['set', 'old', 1], ['regenerate']]);
    const before = browser.cookie;
    const ending = endings[round % endings.length];
    const steps = [...keys.map((key) => ['set', key, key]), ...ending];
    await Promise.all(
      steps.map((step) =>
        browser.do(servers[below(2)], [step], { waitMs: below(3) * 15, isBlind: below(4) === 0 }),
      ),
    );
    const kept = await browser.do(servers[below(2)], []);

    const did = ending.flat();
    if (did.includes('destroy')) expect(kept.user, String(did)).toBeUndefined();
    else
      expect(Object.keys(kept).sort(), String(did)).toEqual(
        [...keys, 'old', 'user'].filter((key) => !did.includes(key)),
      );
    if (did[0] === 'delete') continue;
    const underOldId = await Object.assign(new Browser(), { cookie: before }).do(servers[1], []);
    expect(underOldId, 'under the old id').toEqual({});
  }
});

test('under astro dev too, a slow request does not undo a sign-out', async () => {
  const [server, browser] = [await serveDev(siteOn('redis')), new Browser()];
  await browser.do(server, [
    ['set', 'user', 'ann'],
    ['set', 'cart', 1],
  ]);
  const slow = browser.do(server, [['set', 'theme', 'dark']], { waitMs: 1000 });
  await sleep(300);
  await Promise.all([browser.do(server, [['delete', 'user']]), slow]);
  expect(await browser.do(server, [])).toEqual({ cart: 1, theme: 'dark' });
});

test.for([
  ["Astro's own handler", {}],
  [
    'a fetch handler',
    {
      'src/fetch.js': `import { astro, FetchState } from 'astro/fetch';
        export default { fetch: (request) => astro(new FetchState(request)) };`,
    },
  ],
])('with %s, a guest gets hits again once a flash message has been shown', async ([, files]) => {
  const server = await serve(await buildSite('memory', { files }));
  const browser = new Browser();
  await (await browser.send(server, '/flash')).text();
  await browser.do(server, [['set', 'flash', 'Saved']]);
  expect(await (await browser.send(server, '/flash')).text()).toContain('Saved');
  expect((await browser.send(server, '/flash')).headers.get('x-astro-cache')).toBe('HIT');

  browser.cookie = `astro-session=${randomUUID()}`;
  await (await browser.send(server, '/flash')).text();
  expect(browser.cookie).toBe('');
  await browser.send(server, '/do', { steps: [['set', 'user', 'ann']], isRewritten: true });
  expect(await browser.do(server, [])).toEqual({ user: 'ann' });
});

test('a site that adds Redis signs nobody out, and a sign-out that Redis misses is an error that names no id', async () => {
  const site = await buildSite('redis', { options: '{ session: false, cache: false }' });
  const browser = new Browser();
  await browser.do(await serve(site), [['set', 'user', 'ann']]);
  const folder = join(site, 'node_modules/.astro/sessions');
  expect(readdirSync(folder)).toHaveLength(1);

  writeFiles(site, { 'astro.config.mjs': configFor('redis', 'integrations: [provider()]') });
  await build(site);
  const redis = await startRedisServer();
  onTestFinished(redis.stop);
  const server = await serve(site, { REDIS_URL: `redis://127.0.0.1:${redis.port}` });
  for (const _ of [1, 2]) expect(await browser.do(server, [])).toEqual({ user: 'ann' });
  expect(readdirSync(folder)).toEqual([]);

  const { cookie } = browser;
  await redis.stop();
  for (const method of ['destroy', 'regenerate'])
    expect((await browser.send(server, '/do', { steps: [[method]], isBlind: true })).status).toBe(500);
  await sleep(50);
  expect(browser.cookie).toBe(cookie);
  expect(server.output()).not.toContain(cookie.split('=')[1]);
});
