// The SDK keeps a byte budget in three ways. ../cases.test.ts plays these cases on one Redis, and this on the other two.
import deno from '@routecache/provider-deno/conformance';
import redis from '@routecache/provider-redis/conformance';
import { test } from 'vitest';
import { explain } from '../../../conformance/dist/report/explain.js';
import { runTarget } from '../../../conformance/dist/run/runner.js';
import { pressure } from './pressure.ts';
import { room } from './room.ts';

test.concurrent.for([
  ['a key-value store', deno.find(({ name }) => name === 'kv')],
  ['the shards of a cluster', redis.find(({ name }) => name === 'cluster')],
])('the right pages give way in %s', async ([, target], { expect }) => {
  const { cases } = await runTarget(target, { host: 'sdk', seed: 1, cases: [...room, ...pressure] });
  const missed = cases.filter(({ status }) => status !== 'pass');
  expect(missed.map((result) => result.reason ?? explain(result))).toEqual([]);
});
