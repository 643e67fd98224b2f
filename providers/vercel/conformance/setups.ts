import assert from 'node:assert/strict';
import type { Sandbox, Scenarios, Setup } from '@routecache/conformance';
import { startRestRedis } from '@routecache/conformance/backends';

const CONTEXT = Symbol.for('@vercel/request-context');

/** A function's context, whose purges are noted in `calls` and end as `outcome` does. */
function contextWith(calls: unknown[], outcome = async (): Promise<void> => {}): object {
  const noting = (how: string) => (tags: string[]) => {
    calls.push([how, tags]);
    return outcome();
  };
  const purge = { invalidateByTag: noting('stale'), dangerouslyDeleteByTag: noting('deleted') };
  return { get: () => ({ purge }) };
}

function purgingAs(how: string, setup: Setup): Setup {
  const calls: unknown[] = [];
  return {
    ...setup,
    globals: { [CONTEXT]: contextWith(calls) },
    check: () => assert.deepEqual(calls, [[how, ['a']]]),
  };
}

const failingWith = (message: string, error: string): Setup => ({
  globals: { [CONTEXT]: contextWith([], () => Promise.reject(new RangeError(message))) },
  error,
});

export const cdnSetups = (): Setup[] => [
  purgingAs('deleted', { headers: { vary: /x-astro-path, x-astro-locals, x-astro-middleware-secret/ } }),
  purgingAs('deleted', { options: { purge: 'hard' } }),
  purgingAs('stale', { options: { purge: 'soft' } }),
  purgingAs('deleted', {
    page: { cache: { maxAge: 60, tags: ['Hat'] } },
    headers: { 'vercel-cache-tag': /\bHat\b/ },
  }),
  // Off Vercel and under `vercel dev`, the client would do nothing.
  ...[undefined, {}, { get() {} }, { get: () => ({ waitUntil() {} }) }].map((context) => ({
    globals: { [CONTEXT]: context },
    error: 'Nothing was purged',
  })),
  failingWith('The purge of the tag secret failed with the status 429.', 'Vercel answered 429'),
  failingWith('The purge of the tag secret failed.', 'RangeError'),
];

export const cdnScenarios: Scenarios = {
  async '20 tags are two calls, whether the purge is hard or soft'(t) {
    for (const [purge, how] of [
      [undefined, 'deleted'],
      ['soft', 'stale'],
    ]) {
      const calls: [string, string[]][] = [];
      t.stub(globalThis, CONTEXT, contextWith(calls));
      await t.site({ purge }).purge({ tags: Array.from({ length: 20 }, (_, index) => `tag-${index}`) });
      assert.deepEqual(calls.map(([used, { length }]) => `${used} ${length}`).sort(), [
        `${how} 16`,
        `${how} 4`,
      ]);
    }
  },
};

export async function sessionSetups(t: Sandbox): Promise<Setup[]> {
  const { url, token } = await t.own(startRestRedis());
  return [
    { env: { KV_REST_API_URL: url, KV_REST_API_TOKEN: token } },
    { error: /\bKV_REST_API_URL is not set/ },
  ];
}
