// What the kit cannot know of your backend. Replace these along with it.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Sandbox, Scenarios, Setup } from '@routecache/conformance';
import { open } from './database.js';

/** Each way to set the provider up, and each mistake with what its error must say. */
export const setups = (sandbox: Sandbox): Setup[] => [
  { options: { file: join(sandbox.folder(), 'other.sqlite') } },
  { options: { file: '' }, error: '`file` must be' },
];

export const scenarios: Scenarios = {
  async 'one connection serves a file, and sweeps its expired records out'(sandbox) {
    const file = join(sandbox.folder(), 'swept.sqlite');
    const every = setInterval;
    sandbox.stub(globalThis, 'setInterval', (sweep: () => void, _ms: number, ...given: []) => {
      const timer = every(sweep, 10, ...given);
      sandbox.defer(() => clearInterval(timer));
      return timer;
    });
    const { backend } = sandbox.sessions({ file });
    await backend.set('expired', 'text', Date.now() - 1);
    await backend.set('live', 'text', Date.now() + 60_000);
    await sandbox.eventually(async () => assert.deepEqual(await backend.keys(''), ['live']));
    assert.equal(open(file), open(file));
  },
};
