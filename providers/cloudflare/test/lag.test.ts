// The `kv-lagging` target proves something only if its KV lags and throttles.
import { setTimeout as sleep } from 'node:timers/promises';
import { startWorkerd } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { READ_CACHE_MS } from '../dist/conformance/lag.js';
import { bindKv, startSharedKv } from '../dist/conformance/shared-kv.js';

const script = `export default {
  async fetch(request, { SESSION: kv }) {
    const read = async () => [await kv.get('key'), (await kv.get(['key'])).get('key')];
    const tryTo = (change) => change.then(() => 'done', (error) => error.message);
    if (request.method === 'GET') return Response.json(await read());
    // A cold KV could take longer over the calls below than its lag lasts.
    await kv.put(crypto.randomUUID(), String(await kv.get('other')));
    const before = await read();
    const changes = [await tryTo(kv.put('key', 'one')), await tryTo(kv.put('key', 'two')), await tryTo(kv.delete('key'))];
    return Response.json({ before, changes, after: await read() });
  },
};`;

test('a location keeps a miss that another does not see, and a second write is throttled', async () => {
  const kv = await startSharedKv({ lagging: true });
  onTestFinished(kv.stop);
  async function startLocation() {
    const worker = await startWorkerd({ modules: true, script, ...bindKv(kv.origin) });
    onTestFinished(worker.stop);
    return async (method) => (await fetch(worker.origin, { method })).json();
  }
  const [here, there] = [await startLocation(), await startLocation()];

  expect(await here('POST')).toEqual({
    before: [null, null],
    changes: ['done', 'KV PUT failed: 429 Too Many Requests', 'KV DELETE failed: 429 Too Many Requests'],
    after: [null, null],
  });
  expect(await there('GET')).toEqual(['one', 'one']);
  await sleep(READ_CACHE_MS);
  expect(await here('GET')).toEqual(['one', 'one']);
  expect((await there('POST')).changes[0]).toBe('done');
});
