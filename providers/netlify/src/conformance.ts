import { defineTarget, type Target } from '@routecache/conformance';
import { netlifySession } from './index.ts';
import { startBlobsBackend } from './testing/blobs.ts';

const targets: Target[] = [
  defineTarget({
    provider: 'netlify',
    name: 'sessions',
    evidence: 'vendor-emulator',
    session: netlifySession,
    integration: { module: new URL('./index.js', import.meta.url), options: { cache: false } },
    has: ['shared-sessions'],
    start: startBlobsBackend,
  }),
];

export default targets;
