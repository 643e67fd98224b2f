import { expect, onTestFinished, test, vi } from 'vitest';
import { cached } from '../src/data/index.ts';
import { createSite, remoteStore } from './support.ts';

/** A site whose URL `/` has asked nothing of the cache often enough to go unwatched. */
async function quietSite(init) {
  const { host } = createSite();
  const ask = (handler, given = init) => host.handle(new Request('https://shop.test/', given), handler);
  for (let visits = 0; visits < 8; visits++) await (await ask(() => new Response('plain'))).text();
  return ask;
}

test('a render that is not watched is private, whatever it says', async () => {
  const ask = await quietSite();
  const { headers } = await ask(
    () => new Response('mine', { headers: { 'cache-control': 'public, s-maxage=9' } }),
  );
  expect([headers.get('cache-control'), headers.get('cache-status')]).toEqual([
    'private',
    'Routecache; fwd=bypass; detail=no-lifetime',
  ]);
});

test('it is not stored, and the next one is', async () => {
  const ask = await quietSite();
  const labels = [];
  for (const _ of [1, 2, 3]) {
    const response = await ask(({ cache }) => {
      cache.set({ maxAge: 60 });
      return new Response('page');
    });
    await response.text();
    labels.push(response.headers.get('x-astro-cache'));
  }
  expect(labels).toEqual([null, 'MISS', 'HIT']);
});

test('its values are kept from everyone else', async () => {
  const as = (user) => ({ headers: { cookie: `user=${user}` } });
  const ask = await quietSite(as('ann'));
  const load = vi.fn((request) => request.headers.get('cookie'));
  const page = async (context) =>
    new Response(await cached(context, 'orders', { maxAge: 60 }, () => load(context.request)));
  const texts = [];
  for (const user of ['ann', 'bob', 'bob']) texts.push(await (await ask(page, as(user))).text());
  expect([texts, load.mock.calls.length]).toEqual([['user=ann', 'user=bob', 'user=bob'], 2]);
});

test('a URL that only now and then uses a value, late in its body, is watched from then on', async () => {
  const ask = await quietSite();
  const load = vi.fn(() => 'menu');
  const withMenu = (context) => {
    context.cache.set(false);
    async function* body() {
      await new Promise((resolve) => setTimeout(resolve, 5));
      yield new TextEncoder().encode(await cached(context, 'menu', { maxAge: 60, public: true }, load));
    }
    return new Response(ReadableStream.from(body()));
  };
  for (let round = 0; round < 5; round++) {
    expect(await (await ask(withMenu)).text()).toBe('menu');
    for (let visits = 0; visits < 10; visits++) await (await ask(() => new Response('plain'))).text();
  }
  expect(load).toHaveBeenCalledTimes(2);
});

test('a busy page that is private is looked up once a second, though each render is watched', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const network = vi.fn((_method, call) => call());
  const site = createSite({ store: remoteStore(network) });
  const mine = () => new Response('mine', { headers: { 'cache-control': 'private' } });
  async function callsFor(visits) {
    network.mockClear();
    for (let visit = 0; visit < visits; visit++) await site.text('/account', mine);
    return network.mock.calls.length;
  }
  expect([await callsFor(8), await callsFor(100)]).toEqual([8, 0]);
  vi.advanceTimersByTime(1000);
  expect(await callsFor(100)).toBe(1);
});
