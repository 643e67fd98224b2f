import { type Connection, defineTarget, type Target } from '@routecache/conformance';
import {
  importPeer,
  LOOPBACK,
  PATIENT_STORE,
  passTimeInRedis,
  startRedisCluster,
  startRedisLink,
  startRedisServer,
} from '@routecache/conformance/backends';
import { redisCache, redisSession } from '@routecache/provider-redis';
import { Redis } from 'ioredis-6';
import { connections } from './connections.ts';
import { refusals } from './refusals.ts';
import { routing } from './routing.ts';
import { sentinelScenarios } from './sentinels.ts';
import { certificates, sentinels, urls } from './setups.ts';
import { transports } from './transports.ts';

/** unstorage's own driver, which has to be told that it is on a cluster. */
async function formerStorage(ports: number[], base: string) {
  const { createStorage } = await importPeer<typeof import('unstorage')>('unstorage', import.meta.url);
  // The driver imports it by its own name, and not by the provider's alias.
  await importPeer('ioredis', import.meta.url);
  const former = await importPeer<typeof import('unstorage/drivers/redis')>(
    'unstorage/drivers/redis',
    import.meta.url,
  );
  const nodes = ports.map((port) => ({ host: LOOPBACK, port }));
  return createStorage({
    driver: former.default({ base, ...(nodes.length > 1 ? { cluster: nodes } : nodes[0]) }),
  });
}

async function connect(ports: number[], clients: Redis[], prefix: string): Promise<Connection> {
  const { link, url, stop } = await startRedisLink(ports);
  const options = { prefix, urlEnv: `${prefix.toUpperCase().replace(/\W/g, '_')}_URL` };
  /** On a cluster a hash tag comes between the namespace and `pattern`. */
  async function eachKey(pattern: string, work: (client: Redis, key: string) => Promise<unknown>) {
    for (const client of clients)
      for (const key of await client.keys(`${prefix}.cache*:${pattern}`)) await work(client, key);
  }
  return {
    options,
    sessionOptions: options,
    patientOptions: PATIENT_STORE,
    env: { [options.urlEnv]: url },
    link,
    formerDriver: {
      async setItem(key, value) {
        const storage = await formerStorage(ports, prefix);
        await storage.setItem(key, value).finally(() => storage.dispose());
      },
    },
    corruptEntries: (damage) =>
      eachKey('page:*', async (client, key) => {
        const stored = await client.getBuffer(key);
        if (stored) await client.set(key, Buffer.from(damage(stored)), 'KEEPTTL');
      }),
    async passTime(seconds) {
      const left = clients.map((client) =>
        passTimeInRedis((...command) => client.call(...command), `${prefix}.cache:*`, seconds),
      );
      return (await Promise.all(left)).reduce((sum, keys) => sum + keys);
    },
    async evictMarks() {
      for (const pattern of ['purges', 'mark:*']) await eachKey(pattern, (client, key) => client.del(key));
    },
    close: stop,
  };
}

interface Servers {
  ports: number[];
  stop(): Promise<void>;
}

function target(name: string, start: () => Promise<Servers>): Target {
  return defineTarget({
    provider: 'redis',
    name,
    cache: redisCache,
    session: redisSession,
    integration: { module: new URL(import.meta.resolve('@routecache/provider-redis')) },
    has: ['shared-store', 'shared-sessions', 'local-tier', 'purge-log', 'listing', 'soft-purge'],
    async start() {
      const { ports, stop } = await start();
      const clients = ports.map((port) => new Redis(port, LOOPBACK, { lazyConnect: true }));
      return {
        connect: (prefix) => connect(ports, clients, prefix),
        stop() {
          for (const client of clients) client.disconnect();
          return stop();
        },
      };
    },
  });
}

async function startOneServer(): Promise<Servers> {
  const { port, stop } = await startRedisServer();
  return { ports: [port], stop };
}

const targets: Target[] = [
  {
    ...target('redis', startOneServer),
    setups: async (t) =>
      (await Promise.all([urls, certificates, sentinels, refusals].map((list) => list(t)))).flat(),
    scenarios: { ...connections, ...transports, ...sentinelScenarios },
  },
  { ...target('cluster', startRedisCluster), scenarios: routing },
];

export default targets;
