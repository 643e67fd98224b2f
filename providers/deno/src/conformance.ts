import { defineTarget, type Target } from '@routecache/conformance';
import { denoCache, denoSession } from './index.ts';
import { startKv } from './testing/kv-backend.ts';

const kv: Target = defineTarget({
  provider: 'deno',
  name: 'kv',
  evidence: 'real',
  cache: denoCache,
  session: denoSession,
  integration: { module: new URL('./index.js', import.meta.url) },
  has: ['shared-store', 'shared-sessions'],
  lacks: {
    eviction: 'Deno KV does not evict.',
    link: 'Under the deno binary the database is a local file, with no link that the kit can break.',
  },
  start: ({ host }) => startKv(host),
});

const targets: Target[] = [kv];

export default targets;
