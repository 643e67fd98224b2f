import { type Backend, defineTarget, type Target } from '@routecache/conformance';
import {
  CDN_GAPS,
  cdnBackend,
  connectToRedis,
  importPeer,
  startRestRedis,
} from '@routecache/conformance/backends';
import { vercelCache, vercelSession } from '@routecache/provider-vercel';
import { vercelProfile } from './profile.ts';
import { cdnScenarios, cdnSetups, sessionSetups } from './setups.ts';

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

const integration = new URL(import.meta.resolve('@routecache/provider-vercel'));

const targets: Target[] = [
  defineTarget({
    provider: 'vercel',
    name: 'cdn',
    evidence: 'model',
    cache: vercelCache,
    integration: { module: integration, options: { session: false } },
    has: ['cdn-soft-purge'],
    lacks: {
      ...CDN_GAPS,
      'no-content': 'Vercel does not store a 204.',
      'cookie-bypass': 'Vercel has no key by cookie, and stores nothing with `Vary: Cookie`.',
    },
    setups: cdnSetups,
    scenarios: cdnScenarios,
    start: cdnBackend(vercelProfile, { preload: new URL('./request-context.js', import.meta.url) }),
  }),
  defineTarget({
    provider: 'vercel',
    name: 'sessions',
    evidence: 'redis-behind-bridge',
    session: vercelSession,
    integration: { module: integration, options: { cache: false } },
    has: ['shared-sessions'],
    setups: sessionSetups,
    start: startRedis,
  }),
];

export default targets;
