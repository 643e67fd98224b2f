import { afterEach, expect, test, vi } from 'vitest';
import factory from '../src/deploy.ts';

afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

function answering(reply) {
  const fetch = vi.fn(async () => reply());
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

test('on Deno Deploy a purge goes to its endpoint, and * is only a tag', async () => {
  vi.stubEnv('DENO_DEPLOYMENT_ID', 'abc');
  const fetch = answering(() => new Response());
  await factory().invalidate({ tags: '*' });
  expect(fetch.mock.calls).toMatchObject([
    ['http://cache.localhost/invalidate/http', { body: '{"tags":["%2a"]}' }],
  ]);
});

test("elsewhere it rejects, and sends nothing to the machine's port 80", async () => {
  const fetch = answering(() => new Response());
  await expect(factory().invalidate({ tags: 'a' })).rejects.toThrow('not on Deno Deploy');
  expect(fetch).not.toHaveBeenCalled();
});

test('a failure inside a 200 rejects', async () => {
  vi.stubEnv('DENO_DEPLOYMENT_ID', 'abc');
  answering(() => Response.json({ error: 'No.' }));
  await expect(factory().invalidate({ tags: 'a' })).rejects.toThrow('ROUTECACHE_PURGE_FAILED');
});
