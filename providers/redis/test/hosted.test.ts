import { startRedisCluster } from '@routecache/conformance/backends';
import { expect, test } from 'vitest';
import redisSession from '../src/session.ts';
import { shardedAnswers, startAnswering } from './proxies.ts';
import { clientOf, createShop, own, PROGRAMS, runPurgeScript, setEnv, urlOf } from './support.ts';

const PATHS = Array.from({ length: 45 }, (_, index) => `/${index}`);
const all = (state) => PATHS.map(() => state);

test.for(PROGRAMS)('%s: shards behind one address get hash tags, from every instance', async (program) => {
  const { ports } = await own(startRedisCluster({ program }));
  const answer = await shardedAnswers(ports);
  let isLoading = true;
  const port = await startAnswering((name, parameters) => {
    if (isLoading && name === 'EVAL') throw new Error('LOADING Redis is loading the dataset in memory');
    return answer(name, parameters);
  });
  setEnv(urlOf(port));
  const [one, other, sessions] = [createShop(), createShop(), redisSession({ prefix: 'shop' })];
  // A failure must not be taken for the answer.
  expect(await one.visit('/')).toBeNull();
  isLoading = false;
  expect(await one.visitAll(PATHS)).toEqual(all('MISS'));
  expect(await other.visitAll(PATHS)).toEqual(all('HIT'));
  for (const node of ports) expect((await clientOf(node).keys('*:{*}:page:*')).length).toBeGreaterThan(5);
  expect(await runPurgeScript(urlOf(port))).toBe('purged\n');
  expect(await other.visitAll(PATHS)).toEqual(all('MISS'));
  await sessions.setItem('id', 'record');
  expect([await sessions.getItem('id'), await sessions.getKeys()]).toEqual(['record', ['id']]);

  // The same keys as on a cluster that says what it is.
  setEnv(urlOf(ports[0]));
  expect(await createShop().visitAll(PATHS)).toEqual(all('HIT'));
});
