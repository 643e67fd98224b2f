import { runProcess } from '@routecache/conformance/backends';
import { expect, test } from 'vitest';
import { startOwnRedis } from './support.ts';

test("a run against someone's own database uses it, and leaves it as it was", async () => {
  const { redis, bridge } = await startOwnRedis();
  const theirs = [
    crypto.randomUUID(),
    'routecache.cache:mark:a',
    'routecache.cache:page:a',
    'routecache.cache:purges',
  ];
  for (const key of theirs) await redis.set(key, 'theirs');

  await runProcess({
    label: 'The kit',
    file: process.execPath,
    args: [
      'conformance/bin/routecache-conformance.js',
      '--provider',
      'upstash',
      '--only',
      'builds,outages/corrupt-entries,outages/evicted-marks,sessions/unstorage',
    ],
    env: { ROUTECACHE_REDIS_REST_URL: bridge.origin, ROUTECACHE_REDIS_REST_TOKEN: 'token' },
  });
  expect(await redis.info('commandstats')).toContain('cmdstat_eval');
  expect((await redis.keys('*')).sort()).toEqual(theirs.toSorted());
  expect(await redis.mget(theirs)).toEqual(theirs.map(() => 'theirs'));
});
