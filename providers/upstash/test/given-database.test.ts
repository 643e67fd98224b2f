import { runProcess, startBridge, startRedisServer } from '@routecache/conformance/backends';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';

test("a run against someone's own database uses it, and leaves it as it was", async () => {
  const server = await startRedisServer();
  const bridge = await startBridge(server.port, 'token');
  const redis = new Redis(server.port, '127.0.0.1');
  onTestFinished(async () => {
    redis.disconnect();
    await bridge.stop().then(server.stop);
  });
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
