import assert from 'node:assert/strict';
import type { Scenarios, Setup } from '@routecache/conformance';

const SMALLEST = 4 * 1024 * 1024;

export const setups = (): Setup[] => [
  { options: { maxBytes: SMALLEST } },
  ...[SMALLEST - 1, SMALLEST + 0.5].map(
    (maxBytes): Setup => ({ only: 'session', options: { maxBytes }, error: `at least ${SMALLEST}` }),
  ),
];

export const sessions: Scenarios = {
  async 'beyond maxBytes, the session that was used longest ago goes'(t) {
    const driver = t.sessions({ maxBytes: 5_000_000, prefix: 'shop' });
    for (const key of ['ann', 'bob', 'ann', 'cy']) await driver.setItem(key, '.'.repeat(1_000_000));
    assert.deepEqual((await driver.getKeys()).sort(), ['ann', 'cy']);
  },
  async 'an empty session takes room too, for its key and its entry'(t) {
    const { backend } = t.sessions({ maxBytes: SMALLEST });
    for (let count = 0; count < 12_000; count++)
      await backend.set(String(count).padStart(100), '', undefined);
    assert.equal(await backend.get('0'.padStart(100)), undefined);
    assert.ok(await backend.get('11999'.padStart(100)));
  },
};
