// Cloudflare answers a purge that it did not make as it does one that it made, and says which in the result.
import assert from 'node:assert/strict';
import type { Sandbox, Scenario, Scenarios, Setup } from '@routecache/conformance';
import { serveReply } from '@routecache/conformance/backends';
import type { PurgeResult } from '#src/workers';

const RATE_LIMIT = { code: 1134, message: 'Unable to purge, rate limit reached' };

/** Makes a method of the Workers cache refuse so many calls with this error. Resolves with each call's tags. */
async function refusing(
  t: Sandbox,
  method: string,
  count = 0,
  error: object = RATE_LIMIT,
): Promise<string[][]> {
  const calls: string[][] = [];
  t.stub(
    (await import('./workers-module.ts')).cache,
    method,
    async ({ tags }: { tags: string[] }): Promise<PurgeResult> =>
      calls.push(tags) > count ? { success: true } : { success: false, errors: [error] },
  );
  return calls;
}

/** Only purges that were throttled are merged. */
const triedAgainIn =
  (count: number, error: object): Scenario =>
  async (t) => {
    const [tags, calls, site] = [['a', 'b', 'c'], await refusing(t, 'purge', 3, error), t.site()];
    await Promise.all(tags.map((tag) => site.purge({ tags: tag })));
    assert.deepEqual([calls.length - 3, calls.slice(3).flat().sort()], [count, tags]);
  };

const RETRIES: [error: object, calls: number][] = [
  [RATE_LIMIT, 1],
  [{ code: 971 }, 1],
  [{ code: 429 }, 1],
  [{ code: 7, message: 'Rate-limited' }, 1],
  [{ code: 1092, message: 'Bad request' }, 3],
];

export const cacheScenarios: Scenarios = {
  async 'a purge that stays throttled rejects within 5 s, and says why'(t) {
    const [calls, began] = [await refusing(t, 'purge', Infinity), performance.now()];
    const error = {
      code: 'ROUTECACHE_PURGE_FAILED',
      message: /rate limit on purges is used up \(code 1134\)/,
    };
    await assert.rejects(t.site().purge(), error);
    assert.ok(
      performance.now() - began < 5000 && calls.length > 2,
      `It gave up after ${calls.length} calls.`,
    );
  },
  ...Object.fromEntries(
    RETRIES.map(([error, calls]) => [
      `three purges that are answered ${JSON.stringify(error)} are tried again in ${calls} calls`,
      triedAgainIn(calls, error),
    ]),
  ),
  async 'a soft purge is `cache.invalidate`, also when it is tried again, and a hard one beside it is `cache.purge`'(
    t,
  ) {
    const [soft, hard, site] = [await refusing(t, 'invalidate', 1), await refusing(t, 'purge'), t.site()];
    await Promise.all([site.purge({ tags: 'a', soft: true }), site.purge({ tags: 'b' })]);
    assert.deepEqual({ soft, hard }, { soft: [['a'], ['a']], hard: [['b']] });
  },
  async 'a runtime without `cache.invalidate` purges hard, and one without `cache.purge` says so'(t) {
    const [hard, { cache }] = [await refusing(t, 'purge'), await import('./workers-module.ts')];
    t.stub(cache, 'invalidate', undefined);
    await t.site().purge({ tags: 'a', soft: true });
    assert.deepEqual(hard, [['a']]);
    t.stub(cache, 'purge', undefined);
    await assert.rejects(t.site().purge(), /no Workers cache here.*cache\.enabled/);
  },
  async 'a page has the name by which the adapter knows the cache, and hides no error unasked'(t) {
    const site = t.site();
    assert.equal(site.name, 'cloudflare');
    assert.match((await site.request()).get('cloudflare-cdn-cache-control') ?? '', /stale-if-error=0/);
  },
};

export async function zoneSetups(t: Sandbox): Promise<Setup[]> {
  async function answering(status: number, body?: string): Promise<Setup> {
    const { origin: api } = await t.own(serveReply(status, body));
    return { options: { api }, env: { CLOUDFLARE_API_TOKEN: 'secret' } };
  }
  const refusal = (...errors: object[]): Promise<Setup> =>
    answering(200, JSON.stringify({ success: false, errors }));
  const willing = await answering(200, '{"success":true}');
  const control = 'cloudflare-cdn-cache-control';
  return [
    { ...willing, headers: { [control]: /max-age=\d+, stale-if-error=0/ } },
    // The model heeds `Vary`, and a zone does not.
    { ...willing, page: { headers: { vary: 'X-Language' } }, headers: { [control]: 'no-store' } },
    { ...willing, env: {}, error: /CLOUDFLARE_API_TOKEN is not set.*Cache Purge/ },
    { ...(await answering(403, '{"success":false}')), error: 'Cloudflare answered 403' },
    { ...(await answering(304)), error: 'Cloudflare answered 304' },
    { ...(await answering(200, '<html>')), error: 'Cloudflare refused it.' },
    { ...(await answering(200, 'null')), error: 'Cloudflare refused it.' },
    { ...(await refusal({ code: 1134 })), error: 'rate limit' },
    { ...(await refusal({ code: 7 }, { code: 8, message: 'Ratelimited' })), error: 'rate limit' },
    {
      ...(await refusal({ code: 7, message: 'Bad tag: secret' }, { code: 8 })),
      error: 'refused it (code 7,8)',
    },
  ];
}
