import { join } from 'node:path';
import { bundleWorker, startWorkerd } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, serve } from './support/astro.ts';

const EXAMPLE = join(ROOT, 'examples/hono');
const env = { ROUTECACHE_REVALIDATE_SECRET: 'secret' };

async function inWorkerd() {
  const server = await startWorkerd({
    ...(await bundleWorker(join(EXAMPLE, 'src/worker.ts'))),
    bindings: env,
    kvNamespaces: ['SESSION'],
  });
  onTestFinished(server.stop);
  return server;
}

test.for([
  ['Node', () => serve(EXAMPLE, env, ['src/node.ts'])],
  ['workerd', inWorkerd],
])('on %s, the Hono app caches, purges and keeps a session', async ([, start]) => {
  const { origin } = await start();
  const text = async (path, headers) => (await fetch(origin + path, { headers })).text();
  const post = (path, body) => fetch(origin + path, { method: 'POST', body: JSON.stringify(body) });

  await text('/products/hat');
  // A Worker stores the page after it has answered.
  await expect
    .poll(async () => (await fetch(`${origin}/products/hat`)).headers.get('x-astro-cache'))
    .toBe('HIT');
  const hat = await text('/products/hat');
  expect((await post('/api/revalidate', { tags: ['product:hat'], secret: 'wrong' })).status).toBe(401);
  expect(await text('/products/hat')).toBe(hat);
  expect((await post('/api/revalidate', { tags: ['product:hat'], secret: 'secret' })).status).toBe(200);
  expect(await text('/products/hat')).not.toBe(hat);

  const cookie = (await post('/sign-in/ann')).headers.getSetCookie()[0].split(';')[0];
  const account = [await text('/account'), await text('/account', { cookie }), await text('/account')];
  expect(account).toEqual(['A guest', `ann, since ${new Date().getFullYear()}`, 'A guest']);
});
