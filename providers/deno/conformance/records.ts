// Sessions as they are stored: by this release, by a later one, and by unstorage's drivers.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import type { Scenario, Scenarios } from '@routecache/conformance';
import { importPeer } from '@routecache/conformance/backends';
import type { KvKey } from '#src/kv';
import { decodeV8String } from '#src/v8-string';
import { entriesOf, ID, KIB, sqlite } from './support.ts';

type Entries = [KvKey, Buffer][];

// Users' databases hold these bytes. Add to them for a new version, and never change them.
const WRITE_ID = '7f1c9a40-55d2-4b8e-8c03-a9e6f2b1d374';
const YEAR_2060 = 2_840_140_800_000;
const bytes = (hex: string, text: string): Buffer =>
  Buffer.concat([Buffer.from(hex.replaceAll(' ', ''), 'hex'), Buffer.from(text)]);
const SMALL = `[["Map",1,2],"user",{"data":3,"expires":4},"帽子",${YEAR_2060}]`;
const LARGE = `${'a'.repeat(64 * KIB)}帽`;
const largeHead = (writeId: string, expiry: string): Buffer => bytes(`52434431 ${expiry} 02`, writeId);
const VERSION_1: Record<'small' | 'large', (writeId: string, expiry?: string) => Entries> = {
  small: () => [[['shop', 'eu', ID], bytes('52434431 4284aa2cab000000 00', SMALL)]],
  large: (writeId, expiry = '0000000000000000') => [
    [['shop', 'eu', ID], largeHead(writeId, expiry)],
    [['shop:eu.sessions', 'chunks', `shop:eu:${ID}`, writeId, 0], Buffer.alloc(64 * KIB, 'a')],
    [['shop:eu.sessions', 'chunks', `shop:eu:${ID}`, writeId, 1], Buffer.from('帽')],
    [['shop:eu.sessions', 'chunks', `shop:eu:${ID}`, 'owner'], largeHead(writeId, expiry)],
  ],
};

const inVersion1 =
  (size: 'small' | 'large', text: string): Scenario =>
  async (t) => {
    const [old, kv] = [await sqlite(t), await sqlite(t)];
    for (const [key, value] of VERSION_1[size](WRITE_ID)) await old.set(key, value);
    assert.equal(await t.sessions({ prefix: 'shop:eu' }, { kv: old }).getItem(ID), text);

    await t.sessions({ prefix: 'shop:eu' }, { kv }).setItem(ID, text);
    const entries = (await entriesOf(kv)).map(({ key, value }) => [key, Buffer.from(value as Uint8Array)]);
    const head = entries[0]?.[1] as Buffer;
    assert.ok(head.readDoubleBE(4) > Date.now());
    assert.deepEqual(entries, VERSION_1[size](head.subarray(13).toString(), head.toString('hex', 4, 12)));
  };

const afterUnstorage =
  (base?: string): Scenario =>
  async (t) => {
    const { createStorage } = await importPeer<typeof import('unstorage')>('unstorage', import.meta.url);
    const driver = await importPeer<typeof import('unstorage/drivers/deno-kv-node')>(
      'unstorage/drivers/deno-kv-node',
      import.meta.url,
    );
    const path = join(t.folder(), 'kv.sqlite3');
    const former = createStorage({ driver: driver.default({ path, base }) });
    t.defer(() => former.dispose());
    const ours = t.sessions({ path, prefix: base });
    // The lengths take one, two and three bytes, and after two V8 pads UTF-16.
    const texts = [SMALL, 'café \x80\x9f', '.'.repeat(128), '.'.repeat(60_000), '\ufeff帽'.repeat(100), ''];
    for (const text of texts) {
      await former.setItem(ID, text);
      assert.equal(await ours.getItem(ID), text);
    }
    assert.deepEqual(await ours.getKeys(), [ID]);
    await ours.removeItem(ID);
    assert.deepEqual(await former.getKeys(), []);
  };

export const records: Scenarios = {
  'a small record of version 1 opens, and is written as that': inVersion1('small', SMALL),
  'a large record of version 1 opens, and is written as that': inVersion1('large', LARGE),
  async "a record of a later version is an error, and another program's value is no record"(t) {
    const kv = await sqlite(t);
    await kv.set([ID], Buffer.from('RCD2 and whatever follows'));
    const error = { code: 'ROUTECACHE_BAD_SESSION', provider: 'deno', message: /later release/ };
    await assert.rejects(t.sessions({}, { kv }).getItem(ID), error);
    for (const value of [Buffer.from('The bytes of the app'), { of: 'the app' }]) {
      await kv.set([ID], value);
      assert.equal(await t.sessions({}, { kv }).getItem(ID), null);
    }
    for (const value of [serialize(7), Buffer.from('..""no string')])
      assert.equal(decodeV8String(value), undefined);
  },
  "unstorage's records are read, listed and removed": afterUnstorage(),
  "unstorage's records under a base are read, listed and removed": afterUnstorage('shop:eu'),
  async "clear() takes chunks too, and leaves the database's other data"(t) {
    const kv = await sqlite(t);
    const others = [
      [ID, 7],
      ['app', 'settings'],
      ['shop', 7],
      ['shopping', ID],
    ];
    for (const key of others) await kv.set(key, 'kept');
    for (const prefix of [undefined, 'shop']) {
      const driver = t.sessions({ prefix }, { kv });
      await driver.setItem(ID, LARGE);
      assert.equal((await entriesOf(kv, [`${prefix ?? 'routecache'}.sessions`])).length, 3);
      assert.deepEqual([await driver.getKeys(ID.slice(0, 4)), await driver.getKeys('f')], [[ID], []]);
      assert.deepEqual(await driver.getKeys(), [ID]);
      await driver.clear();
    }
    assert.deepEqual(
      (await entriesOf(kv)).map(({ key }) => key),
      others,
    );
  },
  async 'with no prefix, a listing fetches only what may be a session id'(t) {
    const kv = await sqlite(t);
    for (const key of ['#tag', ID, 'users']) await kv.set([key], 'text');
    const listed: unknown[] = [];
    for await (const key of await t.sessions({}, { kv }).backend.keys('')) listed.push(key);
    assert.deepEqual(listed, [ID]);
  },
};
