import { createStorage } from 'unstorage';
import fsDriver from 'unstorage/drivers/fs-lite';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../test/support/astro.ts';
import { createHost } from '../src/index.ts';
import { unstorageCache } from '../src/stores/unstorage.ts';
import { webCache } from '../src/stores/web-cache.ts';

afterEach(() => vi.useRealTimers());

async function visit(provider, path, maxAge = 60) {
  const response = await createHost({ provider }).handle(
    new Request(`https://shop.test${path}`),
    ({ cache }) => {
      cache.set({ maxAge });
      return new Response('A hat');
    },
  );
  await response.text();
  return response.headers.get('x-astro-cache');
}

test('files, which never expire, are swept, and those of others are left', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const driver = fsDriver({ base: scratchFolder() });
  const provider = unstorageCache({ driver });
  await driver.setItem('other:page:a', 'RCU1 1 a .');
  await visit(provider, '/brief');
  await visit(provider, '/long', 86_400);
  vi.advanceTimersByTime(2 * 3_600_000);
  await visit(provider, '/new');
  await expect.poll(() => driver.getKeys('', {})).toHaveLength(3);
  expect([await visit(provider, '/long'), await driver.getItem('other:page:a')]).toEqual([
    'HIT',
    'RCU1 1 a .',
  ]);
});

test('a purge mark that is half written does not bring its page back', async () => {
  const storage = createStorage();
  const provider = unstorageCache({ driver: storage });
  await visit(provider, '/');
  await provider.invalidate({ path: '/' });
  const [mark] = await storage.getKeys('routecache.cache:mark');
  await storage.setItem(mark, '');
  expect(await visit(provider, '/')).toBe('MISS');
});

test('a driver is needed, and one that can write', () => {
  for (const driver of [undefined, fsDriver, { getItem() {}, getKeys() {} }]) {
    expect(() => unstorageCache({ driver })).toThrow('`driver` must be an unstorage driver');
  }
});

test('a Web cache that keeps nothing, and says nothing, fails the purge', async () => {
  const cache = { put: async () => {}, match: async () => undefined };
  await expect(webCache({ cache }).invalidate({ tags: 'a' })).rejects.toThrow('did not keep the purge');
  await expect(webCache().invalidate({ tags: 'a' })).rejects.toThrow('This runtime has no `caches`');
});
