// What the cache leaves in KV, and for how long.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { openKv } from '@deno/kv';
import type { Sandbox, Scenarios } from '@routecache/conformance';
import type { KeyValueBackend } from '@routecache/sdk';
import type { Kv } from '#src/kv';
import { linkedKv } from './linked-kv.ts';
import { entriesOf, ID, KIB, MINUTE, skip, sqlite } from './support.ts';

const DAY = 86_400_000;
const ALWAYS_STALE = { maxAge: 0, swr: 60 };

const backendOn = (t: Sandbox, kv: Kv): Required<KeyValueBackend> =>
  t.site({}, { kv }).backend as Required<KeyValueBackend>;

/** When SQLite may delete each row that `work` leaves, or -1 for never. */
async function expiriesAfter(t: Sandbox, work: (kv: Kv) => Promise<unknown>): Promise<number[]> {
  const path = join(t.folder(), 'kv.sqlite3');
  const kv = await openKv(path);
  await work(kv).finally(() => kv.close());
  const file = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(path);
  const rows = file.prepare('select expiration_ms as at from kv order by at').all();
  file.close();
  return rows.map(({ at }) => Number(at));
}

export const cache: Scenarios = {
  async 'pages, chunks, claims, marks and the position all expire'(t) {
    const began = Date.now();
    const expiries = await expiriesAfter(t, async (kv) => {
      const [site, page] = [
        t.site({ storeTimeoutMs: 10_000 }, { kv }),
        { body: randomBytes(800 * KIB), cache: ALWAYS_STALE },
      ];
      assert.deepEqual(await site.visit(page, page), ['MISS', 'STALE']);
      await site.purge({ tags: 'b' });
      const kinds = new Set((await entriesOf(kv)).map(({ key }) => key[1]));
      assert.deepEqual([...kinds], ['chunks', 'claim', 'page', 'purge']);
    });
    assert.ok(
      expiries.every((at) => at > began && at < Date.now() + 33 * DAY),
      `They expire at ${expiries}.`,
    );
  },
  async 'a page, a claim and a mark expire on time, and the position after them'(t) {
    const began = Date.now();
    const expiries = await expiriesAfter(t, async (kv) => {
      const backend = backendOn(t, kv);
      await backend.set('page', Uint8Array.of(1), 60);
      await backend.claim('claim', 2 * MINUTE);
      await backend.writeMarks(['mark'], 180, String);
      await backend.endClaim('ending', 4 * MINUTE);
      await backend.endClaim('ended', 0);
      assert.ok(
        (await kv.get(['routecache.cache', 'purge', 'latest'])).versionstamp,
        'The position has moved.',
      );
    });
    assert.deepEqual(
      expiries.map((at) => Math.round((at - began) / MINUTE)),
      [1, 2, 3, 4, 3 + 24 * 60],
    );
  },
  async "a session's chunks outlive its head, also when it is written again with a longer life"(t) {
    const write = (kv: Kv, ttl: number) => t.sessions({ ttl }, { kv }).setItem(ID, '.'.repeat(1024 * KIB));
    const [head = 0, ...chunks] = await expiriesAfter(t, (kv) => write(kv, 60));
    assert.ok(head > Date.now());
    assert.deepEqual(
      chunks.map((at) => at > head + MINUTE),
      Array(17).fill(true),
    );
    const longer = await expiriesAfter(t, (kv) => write(kv, 60).then(() => write(kv, 86_400)));
    assert.deepEqual(
      longer.map((at) => at > Date.now() + 86_000_000),
      Array(18).fill(true),
    );
  },
  async 'a purge of more marks than one commit takes holds, under the longest prefix'(t) {
    const site = t.site({ prefix: 'p'.repeat(64), storeTimeoutMs: 10_000 }, { kv: await sqlite(t) });
    const tags = Array.from({ length: 2500 }, (_, index) => `tag${index}`);
    const page = { cache: { maxAge: 60, tags: tags.slice(-1) } };
    assert.deepEqual(await site.visit(page, page), ['MISS', 'HIT']);
    await site.purge({ tags });
    assert.deepEqual(await site.visit(page, page), ['MISS', 'HIT']);
  },
  async 'a claim ends at its deadline, while KV still has it'(t) {
    const backend = backendOn(t, await sqlite(t));
    const claim = (): Promise<boolean> => backend.claim('page', 20_000);
    skip(t, 0);
    assert.deepEqual([(await Promise.all([claim(), claim()])).sort(), await claim()], [[false, true], false]);
    skip(t, 20_000);
    assert.equal(await claim(), true);
    await backend.endClaim('page', 10_000);
    assert.equal(await claim(), false);
    skip(t, 10_000);
    assert.equal(await claim(), true);
  },
  async 'a commit that KV refuses is no purge, and no write'(t) {
    const kv = linkedKv(await sqlite(t), { pass: (call) => call() });
    const { atomic } = kv;
    kv.atomic = () => Object.assign(atomic(), { commit: async () => ({ ok: false as const }) });
    await assert.rejects(backendOn(t, kv).writeMarks(['mark'], 60, String), /refused/);
    await assert.rejects(backendOn(t, kv).set('page', new Uint8Array(1024 * KIB), 60), /refused/);
  },
  async 'a commit waits ever longer for a database that is locked, for up to 3 s, and for nothing else'(t) {
    let [now, failures] = [0, [] as string[]];
    t.stub(performance, 'now', () => now);
    function pass<Reply>(call: () => Promise<Reply>): Promise<Reply> {
      now += 1000;
      return failures.length > 0 ? Promise.reject(new Error(failures.shift())) : call();
    }
    const backend = backendOn(t, linkedKv(await sqlite(t), { pass }));
    function purgeAfter(count: number, failure: string): Promise<void> {
      failures = Array(count).fill(failure);
      return backend.writeMarks(['mark'], 60, String);
    }
    const [pauses, later] = [[] as number[], setTimeout];
    t.stub(Math, 'random', () => 0.5);
    t.stub(globalThis, 'setTimeout', (resume: () => void, ms: number) => pauses.push(ms) && later(resume));
    await purgeAfter(3, 'database is locked');
    assert.deepEqual(pauses, [1, 2, 3]);
    await assert.rejects(purgeAfter(4, 'database is locked'), /locked/);
    await assert.rejects(purgeAfter(1, 'disk I/O error'), /disk/);
  },
};
