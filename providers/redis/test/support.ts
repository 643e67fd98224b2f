import { LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import { createHost } from '@routecache/sdk';
import { Redis } from 'ioredis-6';
import { expect, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/astro.ts';
import redisCache from '../src/runtime.ts';

export { makeCertificate, runPurgeScript, urlOf } from '../dist/conformance/support.js';

/** Stops a server, a cluster or a link when the test ends. */
export async function own(starting) {
  const started = await starting;
  onTestFinished(() => started.stop());
  return started;
}

export function clientOf(port, options = {}) {
  const client = new Redis(port, LOOPBACK, options).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

export function setEnv(url, ca = '') {
  vi.stubEnv('REDIS_URL', url).stubEnv('REDIS_CA_CERT', ca);
}

/** With no local tier, so that every hit comes from Redis. */
export function createShop(options = {}) {
  const logs = [];
  const host = createHost({
    provider: redisCache({ storeTimeoutMs: 10_000, localTier: false, ...options }),
    logger: { warn: (line) => logs.push(line) },
  });
  async function visit(path, body = 'A hat') {
    const response = await host.handle(new Request(`https://shop.test${path}`), ({ cache }) => {
      cache.set({ maxAge: 600, tags: ['all'] });
      return new Response(body);
    });
    await response.bytes();
    return response.headers.get('x-astro-cache');
  }
  async function visitAll(paths) {
    const states = [];
    for (const path of paths) states.push(await visit(path));
    return states;
  }
  return { host, logs, visit, visitAll };
}

export const PROGRAMS = ['redis', 'valkey'];

/** A replica that has caught up. Its snapshot goes to a folder of its own. */
export async function startReplica(primaryPort, { program, args = [], password } = {}) {
  const follow = ['--dir', scratchFolder(), '--replicaof', LOOPBACK, String(primaryPort)];
  const replica = await own(startRedisServer(undefined, { program, args: [...follow, ...args] }));
  const client = clientOf(replica.port, { password });
  await expect.poll(() => client.info('replication'), { timeout: 30_000 }).toContain('master_link_status:up');
  return { ...replica, client };
}
