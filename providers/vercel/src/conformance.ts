import { type Backend, defineTarget, type Target } from '@routecache/conformance';
import { connectToRedis, importPeer, startRestRedis } from '@routecache/conformance/backends';
import { vercelSession } from './index.ts';

async function startRedis(): Promise<Backend> {
  const { createClient } = await importPeer<typeof import('@vercel/kv')>('@vercel/kv', import.meta.url);
  const redis = await startRestRedis();
  const kv = createClient({ url: redis.url, token: redis.token, enableTelemetry: false });
  return {
    connect: async (prefix) => ({
      ...(await connectToRedis(redis, prefix)),
      formerDriver: { setItem: (id, record) => kv.set(`${prefix}:${id}`, record) },
    }),
    stop: redis.stop,
  };
}

const targets: Target[] = [
  defineTarget({
    provider: 'vercel',
    name: 'sessions',
    session: vercelSession,
    integration: { module: new URL('./index.js', import.meta.url), options: { cache: false } },
    has: ['shared-sessions'],
    start: startRedis,
  }),
];

export default targets;
