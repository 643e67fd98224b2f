// Values that are larger than KV takes, among other writers and crashes.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { Scenario, Scenarios } from '@routecache/conformance';
import type { Bytes } from '@routecache/sdk';
import type { Kv, KvAtomic, KvKey } from '#src/kv';
import { Values } from '#src/values';
import { linkedKv } from './linked-kv.ts';
import { entriesOf, interrupted, KIB, MINUTE, skip, sqlite } from './support.ts';

const KEY = ['site', 'key'];

const valuesIn = (kv: Kv): Values => new Values(async () => kv, 'space');
const filled = (size: number, byte = 1): Bytes => new Uint8Array(size).fill(byte);
const write = (kv: Kv, bytes: Bytes, key: KvKey = KEY): Promise<boolean> =>
  valuesIn(kv).set(key, bytes, undefined);
const countIn = async (kv: Kv, prefix?: KvKey): Promise<number> => (await entriesOf(kv, prefix)).length;
const bytesIn = async (kv: Kv): Promise<Bytes> => Object(await valuesIn(kv).get(KEY)).bytes;
/** Not a comparison with `undefined`: if that failed, Node would take gigabytes to show the bytes as a diff. */
const isMissing = async (kv: Kv): Promise<boolean> => (await valuesIn(kv).get(KEY)) === undefined;

async function holds(kv: Kv, bytes: Bytes): Promise<void> {
  assert.equal(Buffer.compare(await bytesIn(kv), bytes), 0, `Other bytes came back for ${bytes.length}.`);
}

const afterCrash =
  (lastCall: number): Scenario =>
  async (t) => {
    const kv = await sqlite(t);
    const survivor = valuesIn(kv);
    await survivor.set(KEY, filled(9), undefined);
    let calls = 0;
    const dying = interrupted(kv, () => ++calls > lastCall && Promise.reject(new Error('crash')));
    await assert.rejects(write(dying, filled(1024 * KIB)), /crash/);
    await holds(kv, filled(9));

    skip(t, 9 * MINUTE);
    await write(kv, filled(1), ['other']);
    assert.ok((await countIn(kv, ['space'])) > 0, 'A write that may still be under way was cleared up.');
    skip(t, 2 * MINUTE);
    await survivor.set(['other'], filled(1), undefined);
    assert.equal(await countIn(kv, ['space']), 0);
  };

const takenForCrashed =
  (beforeCall: number, error: RegExp): Scenario =>
  async (t) => {
    const kv = await sqlite(t);
    await write(kv, filled(9));
    let calls = 0;
    const slow = interrupted(kv, async () => {
      if (++calls !== beforeCall) return;
      skip(t, 11 * MINUTE);
      await write(kv, filled(1), ['other']);
    });
    await assert.rejects(write(slow, filled(1024 * KIB)), error);
    await holds(kv, filled(9));
    assert.equal(await countIn(kv, ['space']), 0);
  };

export const values: Scenarios = {
  async 'a value of any size comes back whole from its chunks, and leaves nothing when deleted'(t) {
    const kv = await sqlite(t);
    for (const [size, chunks] of [
      [0, 0],
      [64 * KIB - 13, 0],
      [64 * KIB - 12, 1],
      [64 * KIB, 1],
      [64 * KIB + 1, 2],
      [640 * KIB, 10],
      [640 * KIB + 1, 11],
      [255 * 64 * KIB, 255],
    ] as const) {
      const bytes = randomBytes(size);
      await write(kv, bytes);
      await holds(kv, bytes);
      assert.equal(await countIn(kv, ['space']), chunks && chunks + 1);
      await valuesIn(kv).delete(KEY);
      assert.equal(await countIn(kv), 0);
    }
    await assert.rejects(write(kv, filled(255 * 64 * KIB + 1)), /too large/);
  },
  async "a write takes the old value's chunks with it, even when another program replaced the head"(t) {
    const kv = await sqlite(t);
    const counts: number[] = [];
    for (const size of [1024, 128, 1, 128]) {
      await write(kv, filled(size * KIB));
      counts.push(await countIn(kv));
    }
    await kv.set(KEY, 'foreign');
    await write(kv, filled(1));
    assert.deepEqual([...counts, await countIn(kv)], [18, 4, 1, 4, 1]);
  },
  async 'a small value costs one call to write and one to read, and a large one is uploaded once'(t) {
    let calls = 0;
    const counted = valuesIn(interrupted(await sqlite(t), () => calls++));
    async function costOf(work: () => Promise<unknown>): Promise<number> {
      calls = 0;
      await work();
      return calls;
    }
    const set = (size: number) => () => counted.set(KEY, filled(size), undefined);
    const get = () => counted.get(KEY);
    await set(1)();
    const costs: number[] = [];
    for (const work of [set(1), get, set(640 * KIB), set(640 * KIB), get]) costs.push(await costOf(work));
    assert.deepEqual(costs, [1, 1, 2, 2, 2]);
  },
  async 'a small value is one mutation, as KV bills each, and a large one is read from one snapshot'(t) {
    const kv = linkedKv(await sqlite(t), { pass: (call) => call() });
    const [{ atomic, list }, deleted, batches] = [kv, [] as KvKey[], [] as unknown[]];
    kv.list = (selector, options) => {
      if ('prefix' in selector) batches.push(options?.batchSize);
      return list(selector, options);
    };
    kv.atomic = () => {
      const operation = atomic();
      const remove = operation.delete.bind(operation);
      return Object.assign(operation, {
        delete: (key: KvKey) => deleted.push(key) && remove(key),
      }) as KvAtomic;
    };
    await write(kv, filled(1));
    await valuesIn(kv).delete(KEY);
    assert.deepEqual([deleted, await isMissing(kv)], [[KEY], true]);
    await write(kv, filled(64 * KIB));
    await holds(kv, filled(64 * KIB));
    assert.ok(Number(batches[0]) > 255, 'A batch has no room for all of the chunks that a value may have.');
  },
  async 'readers see whole values among concurrent writers, who leave no chunks behind'(t) {
    const kv = await sqlite(t);
    const written = [1, 70, 200, 200, 700, 1024].map((size, index) => filled(size * KIB, index));
    await write(kv, written[0] as Bytes);
    let isWriting = true;
    const seen = new Set<number>();
    const writers = written.map(async (bytes) => {
      for (let round = 0; round < 10; round++) await write(kv, bytes);
    });
    const readers = [1, 2, 3].map(async () => {
      while (isWriting) {
        const bytes = await bytesIn(kv);
        seen.add(written.findIndex((whole) => Buffer.compare(whole, bytes) === 0));
      }
    });
    await Promise.all([Promise.all(writers).finally(() => (isWriting = false)), ...readers]);
    assert.ok(seen.size > 1 && !seen.has(-1), `The readers saw the values ${[...seen]}.`);
    await valuesIn(kv).delete(KEY);
    assert.equal(await countIn(kv), 0);
  },
  async 'a value that is replaced in mid-read is read anew'(t) {
    const kv = await sqlite(t);
    for (const size of [1, 300 * KIB]) {
      await write(kv, filled(200 * KIB));
      let calls = 0;
      await holds(
        interrupted(kv, () => ++calls === 2 && write(kv, filled(size, 2))),
        filled(size, 2),
      );
    }
  },
  async 'a reader that never finds the chunks of the latest head gives up'(t) {
    const kv = await sqlite(t);
    await write(kv, filled(64 * KIB));
    const { value: head } = await kv.get(KEY);
    await valuesIn(kv).delete(KEY);
    let calls = 0;
    const chased = interrupted(kv, () => (++calls > 1000 ? assert.fail('It went on.') : kv.set(KEY, head)));
    await assert.rejects(valuesIn(chased).get(KEY), { provider: 'deno', kind: 'throttled' });
  },
  async 'a value that lost a chunk, or whose head is cut short, is not read'(t) {
    const kv = await sqlite(t);
    await write(kv, filled(200 * KIB));
    await kv.delete((await entriesOf(kv, ['space'])).find(({ key }) => key.at(-1) === 1)?.key as KvKey);
    assert.ok(await isMissing(kv), 'A value came back without all of its chunks.');
    await kv.set(KEY, Buffer.from('RCD1....'));
    assert.equal(await bytesIn(kv), undefined);
  },
  async 'a value is unreadable from its deadline on, while KV still has it'(t) {
    const kv = await sqlite(t);
    skip(t, 0);
    for (const size of [1, 200 * KIB]) {
      await valuesIn(kv).set(KEY, filled(size), Date.now() + MINUTE);
      assert.equal(Object(await valuesIn(kv).get(KEY)).expiresAt, Date.now() + MINUTE);
    }
    skip(t, MINUTE);
    assert.deepEqual([await isMissing(kv), await countIn(kv)], [true, 6]);
  },
  ...Object.fromEntries(
    [2, 3, 4, 5].map((call) => [
      `a crash after call ${call} of a large write keeps the old value, and is cleared up`,
      afterCrash(call),
    ]),
  ),
  'a slow write that is taken for crashed among its chunks fails whole': takenForCrashed(4, /abandoned/),
  'a slow write that is taken for crashed before its head fails whole': takenForCrashed(
    6,
    /too many writers/,
  ),
};
