import { defineTarget, type Target } from '@routecache/conformance';
import { CDN_GAPS, cdnBackend } from '@routecache/conformance/backends';
import { netlifyCache, netlifySession } from '@routecache/provider-netlify';
import { startBlobsBackend } from './blobs.ts';
import { netlifyProfile } from './profile.ts';
import { sessionScenarios, sessionSetups } from './sessions.ts';
import { cdnSetups } from './setups.ts';

const integration = new URL(import.meta.resolve('@routecache/provider-netlify'));

const targets: Target[] = [
  defineTarget({
    provider: 'netlify',
    name: 'cdn',
    evidence: 'model',
    cache: netlifyCache,
    integration: { module: integration, options: { session: false } },
    has: ['cdn-query'],
    lacks: {
      ...CDN_GAPS,
      'stale-if-error': 'Netlify does not document `stale-if-error`.',
      'session-sharing':
        "Netlify keeps a path's first `Netlify-Vary`, so that always names the session's cookie.",
    },
    lagMs: 150,
    throttleWindowMs: 5000,
    setups: cdnSetups,
    start: cdnBackend(netlifyProfile, {
      connect: ({ api, token }) => ({
        options: { apiURL: api },
        env: { NETLIFY_PURGE_API_TOKEN: token, SITE_ID: 'site' },
      }),
    }),
  }),
  defineTarget({
    provider: 'netlify',
    name: 'sessions',
    evidence: 'vendor-emulator',
    session: netlifySession,
    integration: { module: integration, options: { cache: false } },
    has: ['shared-sessions'],
    setups: sessionSetups,
    scenarios: sessionScenarios,
    start: startBlobsBackend,
  }),
];

export default targets;
