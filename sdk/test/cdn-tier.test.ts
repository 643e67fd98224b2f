import { afterEach, expect, test, vi } from 'vitest';
import { MemoryStore } from '../src/engine/store/memory-store.ts';
import { defineCdnProvider } from '../src/index.ts';
import { createSite, remoteStore } from './support.ts';

afterEach(() => void vi.useRealTimers());

function createTiers({ platform, ...site } = {}) {
  vi.useFakeTimers();
  const calls = [];
  const purge = vi.fn(async (tags) => void calls.push(`cdn ${tags}`));
  const limits = { tagsPerPage: 10, tagsPerPurge: 10 };
  const cdn = defineCdnProvider({
    name: 'edge',
    options: {},
    platform: () => ({
      controlHeader: 'control',
      tagHeader: 'cache-tag',
      limits,
      purge,
      emptiesAtDeploy: true,
      ...platform,
    }),
  })();
  const store = remoteStore((method, call) => {
    if (method === 'purge') calls.push('store');
    return call();
  });
  const created = createSite({ store, options: { cdn }, ...site });
  async function see(...parameters) {
    const response = await created.request(...parameters);
    await response.text();
    const { headers } = response;
    return {
      ...Object.fromEntries(headers),
      seen: `${headers.get('x-astro-cache')} ${headers.get('control')}`,
    };
  }
  return { ...created, see, calls, purge, cdn };
}

test("a miss and a hit carry the CDN's tags, and what is left of the lifetime", async () => {
  const { see } = createTiers();
  const spelt = { 'cache-tag': 'path=/,pages=all,a', 'cache-control': 'max-age=0' };
  expect(await see()).toMatchObject({ ...spelt, seen: 'MISS public, max-age=60' });
  vi.advanceTimersByTime(45_000);
  const hit = await see();
  expect([hit, hit.age]).toMatchObject([{ ...spelt, seen: 'HIT public, max-age=15' }, undefined]);
});

test('a hit does not give the CDN a short lifetime anew', async () => {
  const { see } = createTiers();
  const brief = ({ cache }) => cache.set({ maxAge: 1 });
  expect((await see('/', brief)).seen).toBe('MISS public, max-age=1');
  vi.advanceTimersByTime(300);
  expect((await see('/', brief)).seen).toBe('HIT no-store');
});

test('a purge goes to the store and then to the CDN', async () => {
  const { see, host, calls } = createTiers();
  await see();
  await host.invalidate({ tags: 'a' });
  expect(calls).toEqual(['store', 'cdn a']);
});

test('a page that a purge has overtaken stays out of both', async () => {
  const { see, host } = createTiers();
  expect((await see('/', () => host.invalidate({ tags: 'a' }))).control).toBe('no-store');
});

test('a purge that the CDN refuses rejects, names the CDN, and is sent again', async () => {
  const { see, host, purge, calls } = createTiers();
  purge.mockRejectedValue(new Error('down'));
  const failing = expect(host.invalidate({ tags: 'a' })).rejects.toThrow(
    '[routecache:edge] The purge failed',
  );
  await vi.advanceTimersByTimeAsync(4000);
  await failing;
  purge.mockReset();
  await vi.advanceTimersByTimeAsync(2000);
  expect(calls).toContain('cdn a');
  expect((await see()).control).toContain('max-age');
});

test('what the CDN cannot keep apart is a hit in the store alone', async () => {
  const beforeCache = ({ segments }, next) => Object.assign(segments, { plan: 'pro' }) && next();
  for (const [tiers, route] of [
    [createTiers({ beforeCache }), ({ segments }) => new Response(segments.plan)],
    [createTiers({ platform: { withoutVaryCookie: true } }), ({ cookies }) => void cookies.get('sid')],
    [
      createTiers({ platform: { withoutVary: true } }),
      ({ request }) => void request.headers.get('x-language'),
    ],
  ]) {
    await tiers.see('/', route);
    expect((await tiers.see('/', route)).seen).toBe('HIT no-store');
  }
});

test('a guard before the cache holds in the CDN too', async () => {
  const beforeCache = ({ url, cookies, redirect }, next) =>
    url.pathname === '/members' && !cookies.has('sid')
      ? redirect('/sign-in')
      : cookies.has('banned')
        ? redirect('/')
        : next();
  const { see } = createTiers({ beforeCache });
  const member = { headers: { cookie: 'sid=ann' } };
  await see('/members', undefined, member);
  await vi.advanceTimersByTimeAsync(10);
  expect((await see('/members', undefined, member)).seen).toBe('HIT no-store');
  expect((await see('/members')).control).toBe('no-store');
  expect(await see('/')).toMatchObject({ seen: 'MISS public, max-age=60', vary: 'Cookie' });
});

test('a new build purges the CDN, once for the fleet', async () => {
  const { cdn, calls } = createTiers({ platform: { emptiesAtDeploy: false } });
  const store = remoteStore();
  for (const _ of [1, 2, 3]) {
    await createSite({ store, options: { cdn } }).text();
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(calls).toEqual(['cdn pages=all']);
});

test('in a rolling deploy the old build stops filling the CDN, and takes it back if it is the one that stays', async () => {
  const { cdn, calls } = createTiers({ platform: { emptiesAtDeploy: false } });
  const memory = new MemoryStore(100, 2 ** 20);
  const buildOf = (name) =>
    createSite({
      options: { cdn },
      store: remoteStore((method, _call, key, ...rest) =>
        memory[method](method === 'purge' ? key : name + key, ...rest),
      ),
    });
  async function controlAfter(ms, site) {
    await vi.advanceTimersByTimeAsync(ms);
    return (await site.request(`/${ms}`)).headers.get('control');
  }
  const [old, next] = [buildOf('old'), buildOf('next')];
  await controlAfter(0, old);
  await controlAfter(100, next);
  expect([await controlAfter(3000, old), await controlAfter(10, next)]).toEqual([
    'no-store',
    'public, max-age=60',
  ]);

  await vi.advanceTimersByTimeAsync(60_000);
  calls.length = 0;
  expect([await controlAfter(600_000, old), calls]).toEqual(['public, max-age=60', ['cdn pages=all']]);
});

test("a stranger's provider gets the pages that are the same for everyone, and their purges", async () => {
  const cdn = {
    name: 'stranger',
    setHeaders: ({ maxAge, tags }) =>
      new Headers({ 'cdn-cache-control': `max-age=${maxAge}`, 'cache-tag': tags.join() }),
    invalidate: vi.fn(),
  };
  const site = createSite({ options: { cdn } });
  const { headers } = await site.request('/hat');
  expect([headers.get('cdn-cache-control'), headers.get('cache-tag')]).toEqual([
    'max-age=60',
    'a,routecache-path:%2Fhat,routecache-all',
  ]);
  const personal = (await site.request('/me', ({ cookies }) => void cookies.get('sid'))).headers;
  expect([personal.get('cdn-cache-control'), personal.get('cache-control')]).toEqual([
    null,
    'private, no-cache',
  ]);
  await site.host.invalidate({ path: '/hat' });
  expect(cdn.invalidate).toHaveBeenLastCalledWith({ tags: ['routecache-path:%2Fhat'] });
});
