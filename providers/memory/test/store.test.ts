import { expect, test } from 'vitest';
import { MemoryStore } from '../src/store.ts';

const page = { kind: 'page', headers: {}, body: new Uint8Array(10) };

async function put(store, key, ...marks) {
  return store.write(key, page, { marks, stamp: (await store.read(key)).stamp, ttl: 60 });
}

test('a purged page gives up its place before a live one is evicted', async () => {
  const store = new MemoryStore(2, 1000);
  await put(store, 'old', 'a');
  await put(store, 'purged', 'b');
  await store.purge(['b']);
  await put(store, 'new', 'c');
  expect(['old', 'purged', 'new'].map((key) => store.peek(key))).toEqual([page, undefined, page]);
});

test('a page that is stored again loses its old marks', async () => {
  const store = new MemoryStore(2, 1000);
  await put(store, 'key', 'old');
  await put(store, 'key', 'new');
  await store.purge(['old']);
  expect(store.peek('key')).toBe(page);
});

test('a purge that has been forgotten still stops the render that it overlapped', async () => {
  const store = new MemoryStore(2, 1000);
  const { stamp } = await store.read('key');
  for (let mark = 0; mark <= 20_000; mark++) await store.purge([String(mark)]);
  expect(await store.write('key', page, { marks: ['0'], stamp, ttl: 60 })).toBe(false);
  expect(await put(store, 'key', '0')).toBe(true);
});
