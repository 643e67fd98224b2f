import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { linkedKv } from '../conformance/linked-kv.ts';
import { Values } from '../src/values.ts';
import { entriesOf, KIB, skip, sqlite } from './support.ts';

const KEY = ['site', 'key'];
const MINUTE = 60_000;
const valuesIn = (kv) => new Values(async () => kv, 'space');
const filled = (size, byte = 1) => new Uint8Array(size).fill(byte);
const holds = async (values, bytes) => Buffer.from((await values.get(KEY)).bytes).equals(bytes);

/** The database, with `step` before each call to it. */
const interrupted = (kv, step) => linkedKv(kv, { pass: (call) => Promise.resolve(step()).then(call) });

test.for([
  [0, 0],
  [64 * KIB - 13, 0],
  [64 * KIB - 12, 1],
  [64 * KIB, 1],
  [64 * KIB + 1, 2],
  [640 * KIB, 10],
  [640 * KIB + 1, 11],
  [255 * 64 * KIB, 255],
])('%i bytes come back whole from %i chunks, and leave nothing when deleted', async ([size, chunks]) => {
  const kv = await sqlite();
  const [values, bytes] = [valuesIn(kv), randomBytes(size)];
  await values.set(KEY, bytes, undefined);
  expect(await holds(values, bytes)).toBe(true);
  expect((await entriesOf(kv, ['space'])).length).toBe(chunks && chunks + 1);
  await values.delete(KEY);
  expect((await entriesOf(kv)).length).toBe(0);
});

test('a value with more chunks than a head can count is refused', async () => {
  const write = valuesIn(await sqlite()).set(KEY, filled(255 * 64 * KIB + 1), undefined);
  await expect(write).rejects.toThrow('too large');
});

test("a write takes the old value's chunks with it, even when another program replaced the head", async () => {
  const kv = await sqlite();
  const values = valuesIn(kv);
  const counts = [];
  for (const size of [1024, 128, 1, 128]) {
    await values.set(KEY, filled(size * KIB), undefined);
    counts.push((await entriesOf(kv)).length);
  }
  await kv.set(KEY, 'foreign');
  await values.set(KEY, filled(1), undefined);
  expect([...counts, (await entriesOf(kv)).length]).toEqual([18, 4, 1, 4, 1]);
});

test('readers see whole values among concurrent writers, who leave no chunks behind', async () => {
  const kv = await sqlite();
  const sizes = [1, 70, 200, 200, 700, 1024].map((size) => size * KIB);
  const written = sizes.map((size, index) => filled(size, index));
  await valuesIn(kv).set(KEY, written[0], undefined);
  let writing = true;
  const seen = new Set();
  const writers = written.map(async (bytes) => {
    for (let round = 0; round < 10; round++) await valuesIn(kv).set(KEY, bytes, undefined);
  });
  const readers = [1, 2, 3].map(async () => {
    while (writing) {
      const { bytes } = await valuesIn(kv).get(KEY);
      seen.add(written.findIndex((whole) => Buffer.compare(whole, bytes) === 0));
    }
  });
  await Promise.all([Promise.all(writers).finally(() => (writing = false)), ...readers]);
  expect(seen.size).toBeGreaterThan(1);
  expect(seen).not.toContain(-1);
  await valuesIn(kv).delete(KEY);
  expect((await entriesOf(kv)).length).toBe(0);
});

test.for([1, 300 * KIB])('a value replaced by %i bytes in mid-read is read anew', async (size) => {
  const kv = await sqlite();
  await valuesIn(kv).set(KEY, filled(200 * KIB), undefined);
  let calls = 0;
  const reader = interrupted(kv, () => ++calls === 2 && valuesIn(kv).set(KEY, filled(size, 2), undefined));
  expect(await holds(valuesIn(reader), filled(size, 2))).toBe(true);
});

test('a value that lost a chunk is not read at all', async () => {
  const kv = await sqlite();
  await valuesIn(kv).set(KEY, filled(200 * KIB), undefined);
  await kv.delete((await entriesOf(kv, ['space'])).find(({ key }) => key.at(-1) === 1).key);
  expect(await valuesIn(kv).get(KEY)).toBeUndefined();
});

test('a value is unreadable from its deadline on, while KV still has it', async () => {
  const kv = await sqlite();
  const values = valuesIn(kv);
  await values.set(KEY, filled(200 * KIB), Date.now() + MINUTE);
  expect(await values.get(KEY)).toBeDefined();
  skip(MINUTE);
  expect([await values.get(KEY), (await entriesOf(kv)).length]).toEqual([undefined, 6]);
});

test.for([2, 3, 4, 5])(
  'a crash after call %i of a large write keeps the old value, and is cleared up',
  async (last) => {
    const kv = await sqlite();
    await valuesIn(kv).set(KEY, filled(9), undefined);
    let calls = 0;
    const dying = interrupted(kv, () => ++calls > last && Promise.reject(new Error('crash')));
    await expect(valuesIn(dying).set(KEY, filled(1024 * KIB), undefined)).rejects.toThrow('crash');
    expect(await holds(valuesIn(kv), filled(9))).toBe(true);

    await valuesIn(kv).set(['other'], filled(1), undefined);
    expect((await entriesOf(kv, ['space'])).length).toBeGreaterThan(0);
    skip(11 * MINUTE);
    await valuesIn(kv).set(['other'], filled(1), undefined);
    expect((await entriesOf(kv, ['space'])).length).toBe(0);
  },
);

test.for([4, 6])('a slow write that is taken for crashed before call %i fails whole', async (call) => {
  const kv = await sqlite();
  await valuesIn(kv).set(KEY, filled(9), undefined);
  let calls = 0;
  const slow = interrupted(kv, async () => {
    if (++calls !== call) return;
    skip(11 * MINUTE);
    await valuesIn(kv).set(['other'], filled(1), undefined);
  });
  await expect(valuesIn(slow).set(KEY, filled(1024 * KIB), undefined)).rejects.toThrow();
  expect(await holds(valuesIn(kv), filled(9))).toBe(true);
  expect((await entriesOf(kv, ['space'])).length).toBe(0);
});
