import { defineTarget, type Target, type TargetDefinition } from '@routecache/conformance';
import { CDN_GAPS, cdnBackend } from '@routecache/conformance/backends';
import {
  cloudflareCache,
  cloudflareKvCache,
  cloudflareSession,
  cloudflareZoneCache,
} from '@routecache/provider-cloudflare';
import { startKvBackend } from './kv-backend.ts';
import { READ_CACHE_MS } from './lag.ts';
import { cloudflareProfile } from './profile.ts';
import { cacheScenarios, zoneSetups } from './setups.ts';
import { cloudflareZoneProfile, ZONE_ID } from './zone-profile.ts';

export { cloudflareZoneProfile, ZONE_ID };

const onKv: TargetDefinition = {
  provider: 'cloudflare',
  cache: cloudflareKvCache,
  session: cloudflareSession,
  integration: {
    module: new URL(import.meta.resolve('@routecache/provider-cloudflare')),
    options: { cache: 'kv' },
  },
  has: ['shared-store', 'shared-sessions'],
  lacks: {
    'atomic-claim': 'KV has no atomic operation, so each instance refreshes a stale page for itself.',
    'ordered-purges': "KV does not order writes to different keys, so the instances' clocks do.",
    'conditional-write': 'KV has no atomic or conditional write, and a read may miss a record for a minute.',
    eviction: 'KV keeps a key until it expires; it does not evict.',
  },
};

const targets: Target[] = [
  defineTarget({
    provider: 'cloudflare',
    name: 'cdn',
    evidence: 'model',
    cache: cloudflareCache,
    integration: {
      module: new URL(import.meta.resolve('@routecache/provider-cloudflare')),
      options: { session: false },
    },
    lacks: CDN_GAPS,
    scenarios: cacheScenarios,
    start: cdnBackend(cloudflareProfile, {
      preload: new URL('./workers-module.js', import.meta.url),
    }),
  }),
  defineTarget({
    ...onKv,
    name: 'kv',
    evidence: 'vendor-emulator',
    // Miniflare has no lag, but a page is written in `waitUntil`, after its response has ended.
    lagMs: 300,
    start: () => startKvBackend({ lagging: false }),
  }),
  defineTarget({
    ...onKv,
    name: 'kv-lagging',
    evidence: 'model',
    lagMs: READ_CACHE_MS + 100,
    start: () => startKvBackend({ lagging: true }),
  }),
  defineTarget({
    provider: 'cloudflare',
    name: 'zone',
    evidence: 'model',
    cache: cloudflareZoneCache,
    options: { zoneId: ZONE_ID },
    has: ['cdn-soft-purge'],
    lacks: { ...CDN_GAPS, 'cookie-bypass': 'A zone ignores `Vary`, and has no key by cookie.' },
    // The cases on `Vary` expect hits, which a zone can safely give only with a store behind it.
    only: [
      'setups',
      'merge',
      'tags',
      'everything',
      'soft-purges',
      'cdn/rate-limit',
      'cdn/soft-purge',
      'swr/purged-*',
    ],
    setups: zoneSetups,
    start: cdnBackend(cloudflareZoneProfile, {
      connect: ({ api, token }) => ({ options: { api }, env: { CLOUDFLARE_API_TOKEN: token } }),
    }),
  }),
];

export default targets;
