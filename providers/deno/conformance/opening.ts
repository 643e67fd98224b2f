// How the database is found and opened.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Sandbox, Scenarios, Setup } from '@routecache/conformance';
import { database } from '#src/database';
import { ID, sqlite, startKvConnect } from './support.ts';

export async function kvSetups(t: Sandbox): Promise<Setup[]> {
  const folder = t.folder();
  // The provider keeps a database open by its path, so each set-up spells its own.
  const { url } = await t.own(startKvConnect(folder, 'secret'));
  const env = { DENO_KV_ACCESS_TOKEN: ' secret\n' };
  return [
    { options: { path: join(folder, 'kv.sqlite3') } },
    { options: { path: ` ${url.replace('http', 'HTTP')}// `, prefix: 'spelt' }, env },
    { options: { path: `${url}/` }, env },
    { options: { path: url }, error: /DENO_KV_ACCESS_TOKEN is not set.*access token.*MISSING_CREDENTIAL/ },
    {
      options: { path: `${url}//` },
      env: { DENO_KV_ACCESS_TOKEN: 'wrong' },
      error: 'DENO_KV_ACCESS_TOKEN is right',
    },
    {
      options: { path: `${folder}/http://kv.sqlite3` },
      error: 'a folder that exists',
    },
    { options: { path: '' }, error: '`path` must be' },
    { options: { kv: null }, error: '`kv` must be an open' },
  ];
}

/** Opens `path` as under Deno. The global is there for one turn of the event loop, in which nothing else runs. */
async function openUnder(Deno: object, path: string): Promise<unknown> {
  await nextTurn();
  Object.assign(globalThis, { Deno });
  return database({ path }).finally(() => Reflect.deleteProperty(globalThis, 'Deno'));
}

export const opening: Scenarios = {
  async 'an open that failed is tried again'(t) {
    const folder = join(t.folder(), 'later');
    const driver = t.sessions({ path: join(folder, 'kv.sqlite3') });
    await assert.rejects(driver.getItem(ID), /a folder that exists/);
    mkdirSync(folder);
    assert.equal(await driver.getItem(ID), null);
  },
  async 'a site that cannot load @deno/kv is told what to install'(t) {
    // The hook is the whole process's, and the variable this sandbox's alone.
    process.env.WITHOUT_NATIVE = 'yes';
    const hooks = registerHooks({
      resolve: (specifier, context, next) =>
        process.env.WITHOUT_NATIVE && specifier.endsWith('/native')
          ? assert.fail('It is not installed.')
          : next(specifier, context),
    });
    t.defer(() => hooks.deregister());
    const error = { code: 'ROUTECACHE_BAD_OPTION', message: /could not be loaded.*Install @routecache/ };
    await assert.rejects(t.sessions({ path: join(t.folder(), 'kv.sqlite3') }).getItem(ID), error);
  },
  async "a token that is mended is used, and the client adds no retries to the SDK's"(t) {
    const server = await t.own(startKvConnect(t.folder(), 'secret'));
    const driver = t.sessions({ path: server.url });
    for (const token of ['', 'wrong']) {
      process.env.DENO_KV_ACCESS_TOKEN = token;
      await assert.rejects(driver.getItem(ID), /DENO_KV_ACCESS_TOKEN/);
    }
    process.env.DENO_KV_ACCESS_TOKEN = 'secret';
    await driver.setItem(ID, 'ann');
    server.down = true;
    await assert.rejects(driver.setItem(ID, 'bob'), { code: 'ROUTECACHE_BACKEND_FAILED' });
    // The SDK tries up to three times, while the failures are quick.
    assert.ok(server.refused >= 1 && server.refused <= 3, `There were ${server.refused} attempts.`);
  },
  async "under Deno each path is opened once, by Deno's own call, with a token that is trimmed"(t) {
    const [kv, opened, env] = [await sqlite(t), [] as string[], new Map<string, string>()];
    const Deno = { env, openKv: async (path: string) => opened.push(path) && kv };
    // The stand-in opens neither.
    const [file, url] = [join(t.folder(), 'kv.sqlite3'), `https://kv.test/${crypto.randomUUID()}`];
    const error = { code: 'ROUTECACHE_BAD_OPTION', message: /switched off.*--unstable-kv/ };
    await assert.rejects(openUnder({ env }, file), error);
    process.env.DENO_KV_ACCESS_TOKEN = ' secret\n';
    for (const _ of [1, 2]) assert.equal(await openUnder(Deno, file), kv);
    assert.equal(env.size, 0);
    await openUnder(Deno, `${url}/`);
    assert.deepEqual([opened, [...env]], [[file, url], [['DENO_KV_ACCESS_TOKEN', 'secret']]]);
  },
};
