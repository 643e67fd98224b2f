// The workers of `node:cluster` hear of each other's purges through a file. Here they are sites in one process.
import assert from 'node:assert/strict';
import cluster from 'node:cluster';
import fs, { appendFileSync, existsSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import type { Sandbox, SandboxSite, Scenarios } from '@routecache/conformance';
import type { CacheStore } from '@routecache/sdk';
import { ClusterStore, isClusterWorker } from '#src/cluster';

/** Makes this process look like a worker. It returns what finds the file, which is in a folder of its own. */
function becomeWorker(t: Sandbox): () => string {
  const folder = t.folder();
  t.stub(os, 'tmpdir', () => folder);
  t.stub(process, 'send', () => true);
  t.stub(cluster, 'isWorker', true);
  return () => join(folder, readdirSync(folder)[0] ?? 'none');
}

const OTHER = { path: '/other', cache: { maxAge: 60 } };

async function filled(t: Sandbox): Promise<SandboxSite> {
  const site = t.site();
  assert.deepEqual(await site.visit('/', '/', OTHER), ['MISS', 'HIT', 'MISS']);
  return site;
}

const ENTRY = { kind: 'value', body: new Uint8Array(), inputs: [] } as never;

export const workers: Scenarios = {
  async 'a purge in one worker holds in the others as soon as it resolves, and a soft one makes pages stale'(
    t,
  ) {
    becomeWorker(t);
    const [one, other] = [await filled(t), await filled(t)];
    for (const [purger, soft] of [
      [one, false],
      [other, false],
      [one, true],
      [other, true],
    ] as const) {
      await purger.purge({ tags: 'a', soft });
      for (const site of [other, one])
        assert.deepEqual(await site.visit('/', '/', OTHER), [soft ? 'STALE' : 'MISS', 'HIT', 'HIT']);
    }
  },
  async "a store looks for others' purges before it reads or writes, at most every 20 ms, and not for its own"(
    t,
  ) {
    becomeWorker(t);
    let now = 1000;
    t.stub(performance, 'now', () => now);
    const [one, other]: [CacheStore, CacheStore] = [new ClusterStore(10, 1e6), new ClusterStore(10, 1e6)];
    const write = async (stamp?: number | string): Promise<boolean> =>
      one.write('key', ENTRY, { marks: ['a'], stamp: stamp ?? (await one.read('key')).stamp, ttl: 60 });
    await write();
    const { stamp } = await one.read('key');
    await other.purge(['a']);
    now += 19;
    assert.ok(one.peek?.('key'), 'It looked at the file too soon.');
    now += 1;
    assert.equal(await write(stamp), false);

    await write();
    await other.purge(['a']);
    now += 20;
    assert.equal((await one.read('key')).value, undefined);
    const purging = one.purge(['a']);
    assert.equal((await one.read('key')).stamp, Number(stamp) + 3);
    await purging;
  },
  async 'a process that is no worker, or a worker of another site, hears of no purge'(t) {
    const fileOf = becomeWorker(t);
    t.stub(cluster, 'isWorker', false);
    await (await filled(t)).purge();
    assert.equal(existsSync(fileOf()), false);

    t.stub(cluster, 'isWorker', true);
    process.env.pm_exec_path = '/srv/shop/entry.mjs';
    const shop = await filled(t);
    process.env.pm_exec_path = '/srv/blog/entry.mjs';
    await t.site().purge();
    assert.deepEqual(await shop.visit('/'), ['HIT']);
  },
  async 'a file that has grown too large or was removed is replaced, and no purge is lost with it'(t) {
    const fileOf = becomeWorker(t);
    const [one, other] = [await filled(t), await filled(t)];
    appendFileSync(fileOf(), `${'["RCP2", "from a later release", "vanish"]'.padEnd(1024 * 1024)}\n`);
    const [{ closeSync, rmSync: remove }, closed] = [fs, [] as number[]];
    t.stub(fs, 'closeSync', (file: number) => closed.push(file) && closeSync(file));
    // Another worker may be quicker to remove it.
    t.stub(fs, 'rmSync', (path: string, options: object) => [remove(path, options), remove(path, options)]);
    await one.purge({ tags: 'none' });
    assert.equal(existsSync(fileOf()), false);
    assert.deepEqual(await other.visit(OTHER, '/', '/'), ['MISS', 'MISS', 'HIT']);
    await one.purge();
    assert.deepEqual(await other.visit(OTHER, '/'), ['HIT', 'MISS']);
    assert.equal(closed.length, 2);
  },
  async 'a purge that is half written waits for its end'(t) {
    const fileOf = becomeWorker(t);
    const site = await filled(t);
    for (const [text, state] of [
      ['["RCP1","another",', 'HIT'],
      ['"purge",["all"]]\n', 'MISS'],
    ]) {
      appendFileSync(fileOf(), text as string);
      await new Promise((resolve) => setTimeout(resolve, 30));
      assert.deepEqual(await site.visit('/'), [state]);
    }
  },
  async "the file is its user's alone, and one of another user or a link is refused"(t) {
    const fileOf = becomeWorker(t);
    t.site();
    const file = fileOf();
    assert.equal(statSync(file).mode & 0o777, 0o600);
    t.stub(process, 'getuid', () => statSync(file).uid + 1);
    assert.throws(() => t.site(), /belongs to another user/);
    rmSync(file);
    symlinkSync(join(t.folder(), 'elsewhere'), file);
    assert.throws(() => t.site(), /ELOOP/);
  },
  async "a runtime without Node's process, or without all of it, is no worker"(t) {
    const getBuiltinModule = (): never => assert.fail('It loaded a module.');
    const real = process;
    const answers = [undefined, { getBuiltinModule }, { send() {} }].map((standIn) => {
      t.stub(globalThis, 'process', standIn);
      try {
        return isClusterWorker();
      } finally {
        t.stub(globalThis, 'process', real);
      }
    });
    assert.deepEqual(answers, [false, false, false]);
  },
  async 'on Windows, where there are no user ids and each file has 0, the file is taken'(t) {
    becomeWorker(t);
    const { fstatSync } = fs;
    t.stub(process, 'getuid', undefined);
    t.stub(fs, 'fstatSync', (file: number) => ({ ...fstatSync(file), uid: 0 }));
    await filled(t);
  },
};
