import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { hitsIn, MB, pagesOf, startRedis, times } from './support/redis-site.ts';

describe('the warning that the store keeps dropping pages', () => {
  const pages = pagesOf('product', 60, { size: 20_000, tags: ['products'] });

  function expectOneWarning({ logs }) {
    expect(logs).toEqual([expect.stringContaining('keeps dropping pages')]);
    expect(logs[0]).toMatch(/room|memory|evict|full/);
    expect(logs[0]).toContain('maxBytes');
  }

  test('comes once if the budget is too small for the site, with the cause and the remedy', async () => {
    const site = (await startRedis('redis')).instance({ maxBytes: 400_000 });
    for (let round = 0; round < 6; round++) await site.visitAll(pages);
    expectOneWarning(site);
  });

  test('comes also among URLs that are asked for once', async () => {
    const site = (await startRedis('redis')).instance({ maxBytes: 400_000 });
    for (let round = 0; round < 8; round++)
      await site.visitAll([...pagesOf(`junk-${round}`, round ? 20 : 100), ...pages]);
    expectOneWarning(site);
  });

  test('comes once if Redis itself drops them', async () => {
    const redis = await startRedis('redis');
    const site = redis.instance();
    for (let round = 0; round < 4; round++) {
      await site.visitAll(pages);
      // As `allkeys-lru` does, which spares the small keys that are in constant use.
      for (const client of redis.clients)
        for (const key of await client.keys('*:page:*')) await client.del(key);
    }
    expectOneWarning(site);
  });

  test.for(['this', 'another'])('never comes of purges on %s instance', async (which) => {
    const redis = await startRedis('redis');
    const site = redis.instance();
    const editor = which === 'this' ? site : redis.instance();
    for (const purges of [
      [{ tags: 'products' }],
      pages.map(({ path }) => ({ path })),
      [{ tags: 'products' }],
    ]) {
      expect(hitsIn(await site.visitAll(pages))).toBe(0);
      await Promise.all(purges.map(editor.purge));
    }
    expect(hitsIn(await site.visitAll(pages))).toBe(0);
    expect(site.logs).toEqual([]);
  });

  test('never comes of purged pages that have since made room for others', async () => {
    const redis = await startRedis('redis');
    const [site, other] = times(2, () => redis.instance({ maxBytes: 4 * MB }));
    await site.visitAll(pages);
    await other.purge({ tags: 'products' });
    await other.visitAll(pagesOf('junk', 300, { size: 20_000 }));
    expect(hitsIn(await site.visitAll(pages))).toBe(0);
    expect(site.logs).toEqual([]);
  });

  test('never comes of pages that expire', async () => {
    const site = (await startRedis('redis')).instance();
    for (let round = 0; round < 3; round++) {
      if (round > 0) await sleep(1100);
      expect(hitsIn(await site.visitAll(pagesOf('news', 40, { maxAge: 1 })))).toBe(0);
    }
    expect(site.logs).toEqual([]);
  });

  test('never comes of junk URLs', async () => {
    const site = (await startRedis('redis')).instance({ maxBytes: 2 * MB });
    const busy = pagesOf('busy', 20, { size: 5000 });
    await site.visitAll([...busy, ...busy, ...pagesOf('junk', 400, { size: 20_000 })]);
    expect(hitsIn(await site.visitAll(busy))).toBe(20);
    expect(site.logs).toEqual([]);
  });
});
