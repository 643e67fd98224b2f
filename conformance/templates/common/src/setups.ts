// What the kit cannot know of your backend. Replace these along with it.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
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
  async 'a file that is no database is an error, and is used once it is mended'(sandbox) {
    const file = join(sandbox.folder(), 'broken.sqlite');
    writeFileSync(file, 'Some other file. '.repeat(100));
    assert.throws(() => open(file), /not a database/);
    writeFileSync(file, '');
    assert.equal(await sandbox.sessions({ file }).getItem('id'), null);
  },
  async "sessions stay apart from the table's other records"(sandbox) {
    const file = join(sandbox.folder(), 'shared.sqlite');
    open(file).exec("INSERT INTO records (key, value) VALUES ('id', 'a page')");
    assert.equal(await sandbox.sessions({ file }).getItem('id'), null);
  },
};
