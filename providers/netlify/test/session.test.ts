import { setTimeout as sleep } from 'node:timers/promises';
import { getStore } from '@netlify/blobs';
import { createStorage } from 'unstorage';
import adapterDefault from 'unstorage/drivers/netlify-blobs';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startBlobs } from '../conformance/blobs.ts';
import netlifySession, { sweepSessions } from '../src/session.ts';

const blobs = await startBlobs();
afterAll(blobs.stop);

const setContext = (changes) =>
  vi.stubEnv('NETLIFY_BLOBS_CONTEXT', btoa(JSON.stringify({ ...blobs.context(), ...changes })));
beforeEach(() => void setContext());

const record = (expires) => `[["Map",1,2],"user",{"data":3,"expires":4},"ann",${expires}]`;

test("the sweep deletes expired records, the adapter's own too, and leaves the rest", async () => {
  const former = createStorage({ driver: adapterDefault({ name: 'astro-sessions', consistency: 'strong' }) });
  const [formerExpired, formerLive, expired, byTtl, live] = Array.from({ length: 5 }, () =>
    crypto.randomUUID(),
  );
  const lasting = record(Date.now() + 600_000);
  // The first write starts the driver's own sweep, which has to be over before anything expires.
  await netlifySession().setItem(live, lasting);
  await expect.poll(() => getStore('astro-sessions').get('routecache~002eswept')).not.toBeNull();
  await sleep(500);
  await former.setItem(formerExpired, record(Date.now() + 900));
  await former.setItem(formerLive, lasting);
  await netlifySession().setItem(expired, record(Date.now() + 900));
  await netlifySession({ ttl: 1 }).setItem(byTtl, '[["Map"]]');
  await sleep(1100);

  expect(await sweepSessions()).toBe(3);
  const { blobs: left } = await getStore('astro-sessions').list();
  expect(left.map(({ key }) => key).sort()).toEqual([formerLive, live, 'routecache~002eswept'].sort());
  expect(await netlifySession().getItem(formerLive)).toBe(lasting);
});

test('a record in format 1 keeps its deadline', async () => {
  const store = getStore('format');
  await store.set('late', 'kept', { metadata: { routecache: 1, expiresAt: 4e12 } });
  await store.set('early', 'gone', { metadata: { routecache: 1, expiresAt: 1e12 } });
  const driver = netlifySession({ store: 'format' });
  expect([await driver.getItem('late'), await driver.getItem('early')]).toEqual(['kept', null]);
});

test('keys that a URL would cut short stay apart', async () => {
  const driver = netlifySession({ store: 'keys', prefix: 'shop' });
  const keys = ['p', 'p#a', 'p/../q', 'p?x=1', 'p~003f', '帽子'];
  for (const key of keys) await driver.setItem(key, key);
  expect(await Promise.all(keys.map(driver.getItem))).toEqual(keys);
  expect((await driver.getKeys()).sort()).toEqual(keys);
});

test("a warm function's new token is used", async () => {
  const driver = netlifySession({ store: 'tokens' });
  setContext({ token: 'expired' });
  await expect(driver.getItem('id')).rejects.toThrow('ROUTECACHE_BACKEND_FAILED');
  setContext();
  expect(await driver.getItem('id')).toBeNull();
});

test('off Netlify, the first use says what is missing', async () => {
  vi.stubEnv('NETLIFY_BLOBS_CONTEXT', '');
  await expect(netlifySession().getItem('id')).rejects.toThrow(/NETLIFY_BLOBS_CONTEXT.*MISSING_CREDENTIAL/);
});

test('a listing is whole while other sessions come and go', async () => {
  const [lister, others] = ['mine', 'another'].map((prefix) => netlifySession({ store: 'busy', prefix }));
  await lister.setItem('kept', 'value');
  let isListing = true;
  const churn = ['a', 'b', 'c', 'd'].map(async (key) => {
    while (isListing) await others.setItem(key, 'value').then(() => others.removeItem(key));
  });
  const listings = [];
  while (listings.length < 50) listings.push(await lister.getKeys());
  isListing = false;
  await Promise.all(churn);
  expect(listings).toEqual(Array(50).fill(['kept']));
});

test('each page of a listing has its own deadline, an empty one too', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(vi.useRealTimers);
  const id = crypto.randomUUID();
  async function slowPages(url) {
    const page = Number(new URL(url).searchParams.get('cursor'));
    await vi.advanceTimersByTimeAsync(3000);
    return Response.json(page < 3 ? { blobs: [], next_cursor: `${page + 1}` } : { blobs: [{ key: id }] });
  }
  expect(await netlifySession({ fetch: slowPages }).getKeys()).toEqual([id]);
  const down = async () => new Response(null, { status: 503 });
  await expect(netlifySession({ fetch: down }).getKeys()).rejects.toThrow('Blobs answered 503');
});
