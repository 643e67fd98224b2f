import { type Connection, defineTarget, type Target } from '@routecache/conformance';
import {
  connectToRedis,
  importPeer,
  PATIENT_STORE,
  type RestRedis,
  startRestRedis,
} from '@routecache/conformance/backends';
import { upstashCache, upstashSession } from '@routecache/provider-upstash';
import { setups } from './setups.ts';

async function connect(redis: RestRedis, prefix: string): Promise<Connection> {
  const { createStorage } = await importPeer<typeof import('unstorage')>('unstorage', import.meta.url);
  const former = await importPeer<typeof import('unstorage/drivers/upstash')>(
    'unstorage/drivers/upstash',
    import.meta.url,
  );
  const { url, token } = redis;
  return {
    ...(await connectToRedis(redis, prefix)),
    patientOptions: PATIENT_STORE,
    formerDriver: createStorage({
      driver: former.default({ url, token, base: prefix, enableTelemetry: false }),
    }),
    async corruptEntries(damage) {
      for (const key of await redis.keys(`${prefix}.cache:page:*`)) {
        const stored = Buffer.from(await redis.send<string>('GET', key));
        await redis.send('SET', key, Buffer.from(damage(stored)).toString(), 'KEEPTTL');
      }
    },
    async evictMarks() {
      await redis.send('DEL', `${prefix}.cache:purges`, ...(await redis.keys(`${prefix}.cache:mark:*`)));
    },
  };
}

const target: Target = defineTarget({
  provider: 'upstash',
  evidence: 'redis-behind-bridge',
  cache: upstashCache,
  session: upstashSession,
  integration: { module: new URL(import.meta.resolve('@routecache/provider-upstash')) },
  has: ['shared-store', 'shared-sessions', 'local-tier', 'purge-log', 'listing', 'soft-purge'],
  async start() {
    const redis = await startRestRedis();
    return { connect: (prefix) => connect(redis, prefix), stop: redis.stop };
  },
  setups,
});

export default target;
