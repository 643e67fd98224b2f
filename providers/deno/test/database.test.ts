import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { build, createSite, scratchFolder, serve } from '../../../test/support/astro.ts';
import { serveWithDeno } from '../dist/conformance/deno.js';
import { ID, startKvConnect } from '../dist/conformance/support.js';
import { denoCache, denoProvider, denoSession } from '../dist/index.js';
import session from '../dist/session.js';
import { runIn, sqlite } from './support.ts';

const RUNTIMES = ['node', 'deno'];
const LARGE = `'帽'.repeat(340_000)`;

test.for([RUNTIMES, RUNTIMES.toReversed()])(
  'what %s wrote, %s reads and replaces',
  async ([first, second]) => {
    const scratch = scratchFolder();
    const swap = (text) => `
    const driver = session({ path: 'kv.sqlite3' });
    const found = [await driver.getItem('small'), (await driver.getItem('large'))?.replace(${LARGE}, '')];
    await driver.setItem('small', '${text}');
    await driver.setItem('large', ${LARGE} + '${text}');
    return found;`;
    expect(await runIn(first, scratch, swap('one'))).toEqual([null, null]);
    expect(await runIn(second, scratch, swap('two'))).toEqual(['one', 'one']);
    expect(await runIn(first, scratch, swap('three'))).toEqual(['two', 'two']);
  },
);

test.for(RUNTIMES)("%s reads the records that unstorage's driver wrote under Deno", async (runtime) => {
  const scratch = scratchFolder();
  const texts = ['café \x80'.repeat(50), '帽子'.repeat(50), '帽'];
  const written = await runIn(
    'deno',
    scratch,
    `const { default: former } = await import('${import.meta.resolve('unstorage/drivers/deno-kv')}');
    const driver = former({ path: 'kv.sqlite3' });
    for (const [index, text] of ${JSON.stringify(texts)}.entries()) await driver.setItem('id' + index, text);
    await driver.setItem('other', { of: 'the app' });`,
  );
  expect(written).toBeNull();
  const read = `return Promise.all(['id0', 'id1', 'id2', 'id3', 'other'].map(session({ path: 'kv.sqlite3' }).getItem));`;
  expect(await runIn(runtime, scratch, read)).toEqual([...texts, null, null]);
});

test.for(RUNTIMES)('with no path, a record outlives its %s process', async (runtime) => {
  const scratch = scratchFolder();
  await runIn(runtime, scratch, `await session().setItem('${ID}', 'ann');`);
  expect(await runIn(runtime, scratch, `return session().getItem('${ID}');`)).toBe('ann');
  expect(existsSync(join(scratch, '.routecache.sqlite3'))).toBe(runtime === 'node');
});

test('processes that open and write one file at once wait for each other', async () => {
  const scratch = scratchFolder();
  const body = `
    const driver = session({ path: 'kv.sqlite3' });
    const ids = Array.from({ length: 40 }, () => crypto.randomUUID());
    for (const id of ids) await driver.setItem(id, id);
    return (await Promise.all(ids.map(driver.getItem))).filter((text) => ids.includes(text)).length;`;
  const counts = await Promise.all(
    [...RUNTIMES, ...RUNTIMES].map((runtime) => runIn(runtime, scratch, body)),
  );
  expect(counts).toEqual([40, 40, 40, 40]);
});

test('the cache and the sessions open one database', async () => {
  const body = `
    const { openKv } = Deno;
    let opens = 0;
    Object.defineProperty(Deno, 'openKv', { value: (path) => (opens++, openKv(path)) });
    await Promise.all([cache().invalidate({ tags: 'a' }), session().getItem('${ID}')]);
    return opens;`;
  expect(await runIn('deno', scratchFolder(), body)).toBe(1);
});

test('under Deno without its flag, the error names the flag', async () => {
  const message = await runIn('deno', scratchFolder(), `await cache().invalidate({ tags: 'a' });`, {
    flags: [],
  });
  expect(message).toMatch(/^\[routecache:deno].*--unstable-kv.*ROUTECACHE_BAD_OPTION/);
});

test.for(RUNTIMES)('%s reaches a KV Connect URL, forgiving a slash and whitespace', async (runtime) => {
  const { url, stop } = await startKvConnect(scratchFolder(), 'secret', runtime);
  onTestFinished(stop);
  const body = `
    const driver = session({ path: '${url}/' });
    await driver.setItem('${ID}', ${LARGE});
    return (await driver.getItem('${ID}')) === ${LARGE};`;
  expect(await runIn(runtime, scratchFolder(), body, { env: { DENO_KV_ACCESS_TOKEN: ' secret\n' } })).toBe(
    true,
  );
});

test('bad options are refused by name', async () => {
  const kv = await sqlite();
  for (const helper of [denoCache, denoSession, denoProvider]) {
    expect(() => helper({ path: '' })).toThrow('`path` must be');
    expect(() => helper({ kv })).toThrow('`kv` is written into the build');
  }
  expect(() => session({ kv: Promise.resolve(kv) })).toThrow('`kv` must be an open');
});

test('one build, of a site that cannot resolve @deno/kv, shares a file between Node and Deno', async () => {
  const scratch = scratchFolder();
  const path = join(scratch, 'kv.sqlite3');
  const site = createSite(['@astrojs/node', '@routecache/provider-deno'], {
    'astro.config.mjs': `
      import node from '@astrojs/node';
      import deno from '@routecache/provider-deno';
      export default {
        output: 'server',
        adapter: node({ mode: 'standalone' }),
        integrations: [deno({ path: ${JSON.stringify(path)}, storeTimeoutMs: 20_000 })],
      };`,
    'src/pages/index.js': `export const GET = ({ cache }) => (cache.set({ maxAge: 600 }), new Response('page'));`,
    'src/pages/purge.js': `export const GET = ({ cache }) => cache.invalidate({ path: '/' }).then(() => new Response());`,
    'src/pages/count.js': `export async function GET({ session }) {
      session.set('count', ((await session.get('count')) ?? 0) + 1);
      return Response.json(await session.get('count'));
    }`,
  });
  await build(site);
  expect(existsSync(path)).toBe(false);
  const node = await serve(site);
  const deno = await serveWithDeno({ file: join(site, 'dist/server/entry.mjs'), scratch });
  onTestFinished(deno.stop);
  async function statusOn({ origin }) {
    const response = await fetch(origin);
    await response.text();
    return response.headers.get('x-astro-cache');
  }

  for (const [one, other] of [
    [node, deno],
    [deno, node],
  ]) {
    await fetch(`${other.origin}/purge`);
    expect(await statusOn(one)).toBe('MISS');
    await expect.poll(() => statusOn(one)).toBe('HIT');
    expect(await statusOn(other)).toBe('HIT');

    const cookie = (await fetch(`${one.origin}/count`)).headers.getSetCookie()[0].split(';')[0];
    expect(await (await fetch(`${other.origin}/count`, { headers: { cookie } })).json()).toBe(2);
  }
});
