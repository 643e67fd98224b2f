import assert from 'node:assert/strict';
import upstashCache from '@routecache/provider-upstash/runtime';
import { Redis } from 'ioredis';
import { startRedis } from './redis.js';
import { figure } from './rounds.js';
import { contextFor, PAGE, routeWith, visit } from './subjects.js';

export default async function* () {
  const backend = await startRedis();
  Object.assign(process.env, backend.env);
  const redis = new Redis(backend.port, '127.0.0.1');
  const provider = upstashCache({ localTier: false });

  const { fetch } = globalThis;
  let wire;
  globalThis.fetch = async (url, init) => {
    const response = await fetch(url, init);
    wire.requests++;
    wire.bytes += init.body.length + (await response.clone().bytes()).length;
    return response;
  };

  async function cost(work) {
    wire = { requests: 0, bytes: 0 };
    await redis.config('RESETSTAT');
    const outcome = await work();
    const calls = [
      ...(await redis.info('commandstats')).matchAll(/cmdstat_(?!config|info|eval)[^:]+:calls=(\d+)/g),
    ];
    return { ...wire, outcome, inside: calls.reduce((sum, [, count]) => sum + Number(count), 0) };
  }

  const get = (path) => visit(provider, contextFor(path), routeWith(PAGE, { tags: 'a, b, c' }));
  const row = (work, { requests, inside }, most) => ({
    work: `Upstash, ${work}`,
    result: `${requests} ${requests === 1 ? 'request' : 'requests'}, of one command each`,
    detail: `${inside} calls inside the scripts, with 3 tags`,
    target: String(most),
    met: requests <= most,
  });
  try {
    await cost(() => get('/first'));
    const miss = await cost(() => get('/'));
    // A page's first hit also ranks it for eviction.
    await cost(() => get('/'));
    const hit = await cost(() => get('/'));
    assert.deepEqual([miss.outcome, hit.outcome], ['MISS', 'HIT']);
    yield row('a hit that has to go to Redis', hit, 1);
    yield row('a miss', miss, 3);
    yield row('a purge', await cost(() => provider.invalidate({ tags: ['a', 'b', 'c'] })), 1);
    const share = hit.bytes / PAGE.length;
    yield {
      work: 'Upstash, bytes for a hit',
      result: `${figure(share * 100)}% of the page`,
      detail: `${figure(hit.bytes)} bytes of bodies, both ways`,
      target: '33%',
      met: share < 1 / 3,
    };
  } finally {
    redis.disconnect();
    await backend.stop();
  }
}
