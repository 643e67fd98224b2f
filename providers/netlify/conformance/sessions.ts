// Sessions in Blobs: their format, their sweep, and what the client would get wrong by itself.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { getStore } from '@netlify/blobs';
import type { Sandbox, Scenarios, Setup } from '@routecache/conformance';
import { importPeer, serveReply } from '@routecache/conformance/backends';
import { sweepSessions } from '@routecache/provider-netlify';
import type { SessionBackend } from '@routecache/sdk';
import { type Blobs, startBlobs } from './blobs.ts';

const contextOf = (blobs: Blobs, changes?: object): Record<string, string> => ({
  NETLIFY_BLOBS_CONTEXT: btoa(JSON.stringify({ ...blobs.context(), ...changes })),
});

async function onBlobs(t: Sandbox): Promise<Blobs> {
  const blobs = await t.own(startBlobs());
  Object.assign(process.env, contextOf(blobs));
  return blobs;
}

const record = (expires: number): string => `[["Map",1,2],"user",{"data":3,"expires":4},"ann",${expires}]`;

export async function sessionSetups(t: Sandbox): Promise<Setup[]> {
  const blobs = await t.own(startBlobs());
  const env = contextOf(blobs);
  const inStore = (name: string, setup: Setup): Setup => ({
    ...setup,
    env: { ...env, ...setup.env },
    check: async () => assert.equal(await getStore(name).get('id'), 'record'),
  });
  async function answering(status: number): Promise<Setup> {
    const { origin } = await t.own(serveReply(status));
    return { env: contextOf(blobs, blobs.context(origin)), error: `Blobs answered ${status}` };
  }
  return [
    inStore('astro-sessions', {}),
    inStore('own', { options: { store: 'own' } }),
    inStore('astro-sessions-deploy-preview-7', { env: { CONTEXT: 'deploy-preview', REVIEW_ID: '7' } }),
    { error: /NETLIFY_BLOBS_CONTEXT.*MISSING_CREDENTIAL/ },
    await answering(403),
    ...['a/b', 'a'.repeat(65), 7].map((store) => ({
      options: { store },
      error: '`store` must be up to 64 letters',
    })),
    { options: { fetch: 'fetch' }, error: '`fetch` must be a function' },
  ];
}

export const sessionScenarios: Scenarios = {
  async "the sweep deletes expired records, the adapter's own too, and leaves the rest"(t) {
    await onBlobs(t);
    const { createStorage } = await importPeer<typeof import('unstorage')>('unstorage', import.meta.url);
    const driver = await importPeer<typeof import('unstorage/drivers/netlify-blobs')>(
      'unstorage/drivers/netlify-blobs',
      import.meta.url,
    );
    const former = createStorage({
      driver: driver.default({ name: 'astro-sessions', consistency: 'strong' }),
    });
    const [formerLive, live, lasting] = [
      crypto.randomUUID(),
      crypto.randomUUID(),
      record(Date.now() + 600_000),
    ];
    await former.setItem(crypto.randomUUID(), record(Date.now() + 60_000));
    await former.setItem(formerLive, lasting);
    await t.sessions().setItem(crypto.randomUUID(), record(Date.now() + 60_000));
    await t.sessions({ ttl: 60 }).setItem(crypto.randomUUID(), '[["Map"]]');
    await t.sessions().setItem(live, lasting);
    // The first write has begun a sweep of the driver's own, which is to find nothing.
    await sleep(1100);
    const later = Date.now() + 61_000;
    t.stub(Date, 'now', () => later);

    assert.equal(await sweepSessions(), 3);
    const { blobs: left } = await getStore('astro-sessions').list();
    assert.deepEqual(left.map(({ key }) => key).sort(), [formerLive, live, 'routecache~002eswept'].sort());
    assert.equal(await t.sessions().getItem(formerLive), lasting);
  },
  async "a record in format 1 keeps its deadline, and another program's metadata sets none"(t) {
    await onBlobs(t);
    const [store, driver] = [getStore('format'), t.sessions({ store: 'format' })];
    for (const [metadata, found] of [
      [{ routecache: 1, expiresAt: 4e12 }, 'text'],
      [{ routecache: 1, expiresAt: 1e12 }, null],
      [{ routecache: 1, expiresAt: '1' }, 'text'],
      [{ expiresAt: 1e12 }, 'text'],
    ] as const) {
      await store.set('id', 'text', { metadata });
      assert.equal(await driver.getItem('id'), found);
    }
  },
  async 'keys that a URL would cut short stay apart'(t) {
    await onBlobs(t);
    const driver = t.sessions({ store: 'keys', prefix: 'shop' });
    const keys = ['p', 'p#a', 'p/../q', 'p?x=1', 'p~003f', '帽子'];
    for (const key of keys) await driver.setItem(key, key);
    assert.deepEqual(await Promise.all(keys.map(driver.getItem)), keys);
    assert.deepEqual((await driver.getKeys()).sort(), keys);
  },
  async "a warm function's new token is used"(t) {
    const blobs = await t.own(startBlobs());
    const driver = t.sessions();
    Object.assign(process.env, contextOf(blobs, { token: 'expired' }));
    await assert.rejects(driver.getItem('id'), /ROUTECACHE_BACKEND_FAILED/);
    Object.assign(process.env, contextOf(blobs));
    assert.equal(await driver.getItem('id'), null);
  },
  async "reads go past the edge's cache, or else fail"(t) {
    Object.assign(process.env, contextOf(await t.own(startBlobs()), { uncachedEdgeURL: undefined }));
    await assert.rejects(t.sessions().getItem('id'), /MISSING_CREDENTIAL/);
  },
  async 'a listing is whole while other sessions come and go'(t) {
    await onBlobs(t);
    const [lister, others] = [t.sessions({ prefix: 'mine' }), t.sessions({ prefix: 'another' })];
    await lister.setItem('kept', 'value');
    let isListing = true;
    const churn = ['a', 'b', 'c', 'd'].map(async (key) => {
      while (isListing) await others.setItem(key, 'value').then(() => others.removeItem(key));
    });
    async function list(): Promise<void> {
      for (let count = 0; count < 50; count++) assert.deepEqual(await lister.getKeys(), ['kept']);
    }
    await Promise.all([list().finally(() => (isListing = false)), ...churn]);
  },
  async 'each page of a listing has its own deadline, an empty one too'(t) {
    await onBlobs(t);
    const id = crypto.randomUUID();
    async function slowPages(url: string): Promise<Response> {
      const page = Number(new URL(url).searchParams.get('cursor'));
      await sleep(400);
      return Response.json(page < 3 ? { blobs: [], next_cursor: `${page + 1}` } : { blobs: [{ key: id }] });
    }
    assert.deepEqual(await t.sessions({ timeoutMs: 1000 }, { fetch: slowPages }).getKeys(), [id]);
    const down = async (): Promise<Response> => new Response(null, { status: 503 });
    await assert.rejects(t.sessions({}, { fetch: down }).getKeys(), /Blobs answered 503/);
  },
  async 'a swap fails if its blob has gone, and throws if Blobs does'(t) {
    await onBlobs(t);
    const answering = (status: number): Required<SessionBackend> =>
      t.sessions({}, { fetch: async () => new Response(null, { status }) }).backend;
    const found = { text: 'old', version: '"1"' };
    // With an ETag, it takes one call.
    const methods: unknown[] = [];
    const noting = async (_url: string, { method }: RequestInit) => methods.push(method) && new Response();
    assert.equal(await t.sessions({}, { fetch: noting }).backend.swap('id', found, 'new', undefined), true);
    assert.match(methods.join(), /^put$/i);
    assert.equal(await answering(404).swap('id', found, 'new', undefined), false);
    await assert.rejects(answering(500).swap('id', found, 'new', undefined), /Blobs answered 500/);
    const fetch = (): Promise<Response> => Promise.reject(new Error('It was cut off.'));
    await assert.rejects(t.sessions({}, { fetch }).backend.swap('id', found, 'new', undefined), /cut off/);
  },
  async 'where Blobs gives no ETag, a swap still writes only over the text that it has read'(t) {
    await onBlobs(t);
    const { backend } = t.sessions();
    const swap = (text: string): Promise<boolean> => backend.swap('id', { text }, 'new', undefined);
    assert.equal(await swap('old'), false);
    await backend.set('id', 'old', undefined);
    assert.deepEqual(
      [await swap('other'), await swap('old'), (await backend.get('id'))?.text],
      [false, true, 'new'],
    );
  },
};
