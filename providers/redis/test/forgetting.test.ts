// Random histories on a Redis that refuses purges for a while, and that crashes back to an older snapshot.
import { createHash } from 'node:crypto';
import { LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import { Redis } from 'ioredis-6';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/astro.ts';
import { instanceOf } from '../../../test/support/redis-site.ts';
import redisCache from '../src/runtime.ts';
import redisSession from '../src/session.ts';

const KINDS = ['purge', 'purge', 'snapshot', 'crash', 'crash', 'failed purge'];

const stepsFrom = (seed) =>
  Array.from(createHash('shake256', { outputLength: 10 }).update(String(seed)).digest(), (byte) => ({
    kind: KINDS[byte % 6],
    page: (byte >> 3) % 3,
    instance: byte >> 7,
  }));

test.for([26, 27])('no purged page is served (seed %i)', async (seed) => {
  const args = ['--dir', scratchFolder()];
  let server = await startRedisServer(undefined, { args });
  const { port } = server;
  onTestFinished(() => server.stop());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('REDIS_URL', `redis://${LOOPBACK}:${port}`);
  const instances = [0, 1].map(() =>
    instanceOf(redisCache({ build: '1', storeTimeoutMs: 5000 }), redisSession()),
  );
  const editions = [0, 0, 0];
  let hits = 0;
  async function expectLatest(instance) {
    for (const [page, edition] of [...editions.entries(), ...editions.entries()]) {
      const seen = await instance.get({ path: `/${page}`, edition: String(edition) });
      expect(seen.edition).toBe(String(edition));
      hits += Number(seen.state === 'HIT');
    }
  }
  const actions = {
    async snapshot() {
      const client = new Redis(port, LOOPBACK);
      await client.save();
      client.disconnect();
    },
    purge(instance, page) {
      editions[page]++;
      return instance.purge({ path: `/${page}` });
    },
    async crash() {
      await server.stop();
      server = await startRedisServer(port, { args });
    },
    async 'failed purge'(instance, page) {
      await server.stop();
      await expect(actions.purge(instance, page)).rejects.toThrow('The purge failed');
      server = await startRedisServer(port, { args });
    },
  };
  const fixed = ['snapshot', 'purge', 'crash', 'snapshot', 'failed purge'].map((kind) => ({
    kind,
    page: 0,
    instance: 0,
  }));
  for (const { kind, page, instance } of [
    { kind: 'purge', page: 0, instance: 0 },
    ...fixed,
    ...stepsFrom(seed),
  ]) {
    await actions[kind](instances[instance], page);
    for (const each of [instances[instance], ...instances]) await expectLatest(each);
  }
  expect(hits).toBeGreaterThan(100);
});
