import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineTarget, type Target } from '@routecache/conformance';
import { PATIENT_STORE } from '@routecache/conformance/backends';
import type { KeyValueBackend } from '@routecache/sdk';
import { cache, session } from './index.js';
import { scenarios, setups } from './setups.js';

const target: Target = defineTarget({
  provider: '{{provider}}',
  cache,
  session,
  integration: { module: new URL('./index.js', import.meta.url) },
  has: ['shared-store', 'shared-sessions'],
  // For a backend on a network, give the connection a `link` instead, so that the kit can cut it.
  lacks: { link: 'SQLite is a file, with no connection to cut.' },
  setups,
  scenarios: {
    ...scenarios,
    async 'a purge that fails halfway leaves no trace'(sandbox) {
      const site = sandbox.site({ file: join(sandbox.folder(), 'test.sqlite') });
      const backend = site.backend as Required<KeyValueBackend>;
      // SQLite refuses this `ttl`, after the position has been counted up.
      await assert.rejects(backend.writeMarks(['mark'], Symbol() as never, String));
      assert.equal(await backend.position(), '');
    },
  },
  async start() {
    const folder = await mkdtemp(join(tmpdir(), 'conformance-'));
    const file = join(folder, 'test.sqlite');
    return {
      connect: (prefix) => ({
        options: { file, prefix },
        sessionOptions: { file, prefix },
        patientOptions: PATIENT_STORE,
      }),
      stop: () => rm(folder, { recursive: true, force: true }),
    };
  },
});

export default target;
