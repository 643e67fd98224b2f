import { defineTarget, type Target } from '@routecache/conformance';
import { CDN_GAPS, cdnBackend } from '@routecache/conformance/backends';
import { denoCache, denoDeployCache, denoSession } from '@routecache/provider-deno';
import { cache } from './cache.ts';
import { deploySetups } from './deploy.ts';
import { startKv } from './kv-backend.ts';
import { kvSetups, opening } from './opening.ts';
import { denoProfile } from './profile.ts';
import { records } from './records.ts';
import { values } from './values.ts';

const kv: Target = defineTarget({
  provider: 'deno',
  name: 'kv',
  evidence: 'real',
  cache: denoCache,
  session: denoSession,
  integration: { module: new URL(import.meta.resolve('@routecache/provider-deno')) },
  has: ['shared-store', 'shared-sessions', 'local-tier'],
  lacks: {
    eviction: 'Deno KV does not evict.',
    link: 'Under the deno binary the database is a local file, with no link that the kit can break.',
  },
  setups: kvSetups,
  scenarios: { ...values, ...cache, ...records, ...opening },
  start: ({ host }) => startKv(host),
});

const cdn: Target = defineTarget({
  provider: 'deno',
  name: 'cdn',
  evidence: 'model',
  cache: denoDeployCache,
  integration: {
    module: new URL(import.meta.resolve('@routecache/provider-deno')),
    options: { cache: 'cdn', session: false },
  },
  setups: deploySetups,
  lacks: CDN_GAPS,
  lagMs: 150,
  start: cdnBackend(denoProfile, {
    connect: ({ api }) => ({ options: { purgeURL: `${api}/invalidate/http` } }),
  }),
});

const targets: Target[] = [kv, cdn];

export default targets;
