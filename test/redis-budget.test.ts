// A Redis that has been in use for a while: what the cache wrote earlier must not be in the way of what it needs now.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { stringify } from 'devalue';
import { describe, expect, test } from 'vitest';
import { hitsIn, MB, pagesOf, startRedis, times } from './support/redis-site.ts';

async function signIns(site, count) {
  let signedIn = 0;
  for (let member = 0; member < count; member++) {
    const cookie = await site.signIn(`member-${member}`).catch(() => '');
    if ((await site.userOf(cookie)) === `member-${member}`) signedIn++;
  }
  return signedIn;
}

describe.for(['redis', 'cluster', 'upstash'])('on %s', (way) => {
  const inRounds = (pages) => [...pages, ...pages, ...pages];
  const inARow = (pages) => pages.flatMap((page) => [page, page, page]);
  // A build takes a little over half of the budget.
  const small = { builds: 6, count: 100, size: 70_000, maxBytes: 13 * MB };

  test.for([
    ['in three rounds', inRounds, small],
    ['three times in a row', inARow, small],
    ...(way === 'redis'
      ? [['in rounds, under the default budget', inRounds, { builds: 3, count: 200, size: 350_000 }]]
      : []),
  ])(
    'a later build gets as many hits as the first, if each page is asked for %s',
    async ([, inOrder, { builds, count, size, maxBytes }]) => {
      const redis = await startRedis(way);
      const visits = inOrder(pagesOf('product', count, { size }));
      const [hits, logs] = [[], []];
      for (let build = 1; build <= builds; build++) {
        const site = redis.instance({ build: `build-${build}`, maxBytes });
        hits.push(hitsIn(await site.visitAll(visits)));
        logs.push(...site.logs);
      }
      expect(hits).toEqual(times(builds, () => 2 * count));
      expect(logs).toEqual([]);
      expect(await redis.grown()).toBeLessThan(1.25 * (maxBytes ?? 128 * MB));
    },
  );

  test('in 16 MB, pages that got a hit and expired leave their room to 50 new ones', async () => {
    const redis = await startRedis(way, { maxmemory: 16 * MB });
    const site = redis.instance();
    // A page that lasts keeps the store's own records from expiring with the rest.
    await site.visitAll([{ path: '/' }, { path: '/' }]);
    for (const page of pagesOf('news', 400, { size: 30_000, maxAge: 5 })) await site.visitAll([page, page]);
    await sleep(5100);
    const pages = pagesOf('product', 50, { size: 30_000 });
    await site.visitAll(pages);
    expect(hitsIn(await site.visitAll(pages))).toBe(50);
    expect(site.logs).toEqual([]);
  });

  test('in 16 MB, 2,000 URLs with 20 tags of their own stay within the budget, and fail no sign-in', async () => {
    const redis = await startRedis(way, { maxmemory: 16 * MB });
    const site = redis.instance();
    let peak = 0;
    for (let url = 0; url < 2000; url++) {
      await site.visit({ path: `/search/${url}`, tags: times(20, (tag) => `result-${url}-${tag}`) });
      if (url % 100 === 99) peak = Math.max(peak, await redis.grown());
    }
    // The budget is half of Redis's limit.
    expect(peak).toBeLessThan(1.25 * 8 * MB);
    expect(await signIns(site, 100)).toBe(100);
    expect(await site.visitAll([{ path: '/' }, { path: '/' }])).toEqual(['MISS', 'HIT']);
    expect(site.logs).toEqual([]);
  });

  test('a flood of purges of distinct tags stays within the budget, and none is lost in it', async () => {
    const redis = await startRedis(way);
    const [site, editor] = times(2, () => redis.instance({ maxBytes: 2 * MB }));
    const [busy, slow] = [{ path: '/' }, { path: '/slow', tags: ['slow'] }];
    await site.visitAll([busy, busy]);
    let peak = 0;
    async function flood() {
      await editor.purge({ tags: 'slow' });
      // On a cluster each purge is logged twelve times.
      for (let purge = 0; purge < (way === 'cluster' ? 20 : 120); purge++) {
        await editor.purge({ tags: times(500, (tag) => `entry-${purge}-${tag}`) });
        peak = Math.max(peak, await redis.grown());
      }
    }
    await site.visit({ ...slow, duringRender: flood });
    expect(peak).toBeLessThan(1.25 * 2 * MB);
    expect(await site.visitAll([slow, slow, busy])).toEqual(['MISS', 'HIT', 'HIT']);
  });

  test("a flood of purges leaves pages their room where Redis's own limit sets the budget", async () => {
    const site = (await startRedis(way, { maxmemory: way === 'cluster' ? 16 * MB : 3 * MB })).instance();
    const [busy, fresh] = ['busy', 'fresh'].map((name) => pagesOf(name, 30, { size: 10_000 }));
    await site.visitAll([...busy, ...busy]);
    for (let purge = 0; purge < (way === 'cluster' ? 6 : 9); purge++)
      await site.purge({ tags: times(1000, (tag) => `entry-${purge}-${tag}`) });
    await site.visitAll(fresh);
    expect(hitsIn(await site.visitAll([...busy, ...fresh]))).toBe(60);
  });

  test.for([
    ['larger than the budget', 70_000],
    ['that only just fits the budget', 55_000],
  ])('one visit to a page %s leaves the busy pages', async ([, size]) => {
    // A cluster's budget has twelve parts.
    const parts = way === 'cluster' ? 12 : 1;
    const site = (await startRedis(way)).instance({
      maxBytes: parts * (way === 'upstash' ? 82_000 : 62_000),
    });
    const busy = pagesOf('busy', 6 * parts, { size: 500 });
    await site.visitAll([...busy, ...busy, { path: '/archive', size }]);
    expect(hitsIn(await site.visitAll(busy))).toBe(busy.length);
  });

  test('a large page gets in at the cost of pages that never got a hit', async () => {
    const site = (await startRedis(way)).instance({ maxBytes: (way === 'cluster' ? 12 : 1) * 150_000 });
    await site.visitAll(pagesOf('junk', 300, { size: 10_000 }));
    const page = { path: '/archive', size: 70_000 };
    expect(await site.visitAll([page, page])).toEqual(['MISS', 'HIT']);
  });

  test('the budget grows back once the sessions that filled Redis are deleted', async () => {
    const redis = await startRedis(way, { maxmemory: 16 * MB });
    const site = redis.instance();
    const ids = [];
    for (let refusals = 0; refusals < 3 * redis.clients.length; ) {
      ids.push(`00000000-0000-4000-8000-${String(ids.length).padStart(12, '0')}`);
      await site.driver.setItem(ids.at(-1), 'x'.repeat(100_000)).catch(() => refusals++);
    }
    await site.visitAll(pagesOf('while-full', 50, { size: 30_000 }));

    for (const id of ids) await site.driver.removeItem(id);
    const pages = pagesOf('product', 80, { size: 30_000 });
    // The instance may be leaving the store alone for a few seconds, as after any run of failures.
    await expect.poll(async () => hitsIn(await site.visitAll(pages)), { timeout: 20_000 }).toBe(80);
  });

  test.for(['the instance that rendered it', 'another instance'])(
    'a busy page that was purged and rendered again outlasts junk URLs, by its hits on %s',
    async (where) => {
      const redis = await startRedis(way);
      const [site, other] = times(2, () => redis.instance({ maxBytes: 2 * MB }));
      const page = { path: '/', tags: ['home'] };
      await site.visitAll([page, page]);
      await site.purge({ tags: 'home' });
      expect(await (where === 'another instance' ? other : site).visit(page)).toBe('MISS');
      expect(await site.visitAll([page, page])).toEqual(['HIT', 'HIT']);
      await site.visitAll(pagesOf('junk', 250, { size: 20_000 }));
      expect(await site.visit(page)).toBe('HIT');
    },
  );

  // With the drivers alone, as Astro calls them: unlike createHost(), it does not read a session again before it writes.
  test.for([
    ['alone', () => {}],
    ['beside a request that finds it missing', (driver, id) => driver.getItem(id)],
  ])(
    'a slow request, %s, does not renew an expiring session that another instance has destroyed',
    async ([, meanwhile]) => {
      const redis = await startRedis(way);
      const [one, other] = times(2, () => redis.instance().driver);
      const recordFor = (seconds) =>
        stringify(new Map([['user', { data: 'ann', expires: Date.now() + seconds * 1000 }]]));
      async function recordAfterSignOut() {
        const id = randomUUID();
        await other.setItem(id, recordFor(1));
        // On a busy machine the second may be over before the request has begun.
        if (!(await one.getItem(id))) return recordAfterSignOut();
        await other.removeItem(id);
        await sleep(1100);
        await meanwhile(one, id);
        await one.setItem(id, recordFor(3600));
        return other.getItem(id);
      }
      expect(await Promise.all(times(10, recordAfterSignOut))).toEqual(times(10, () => null));
    },
  );
});
