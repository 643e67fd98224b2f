import { once } from 'node:events';
import { createServer } from 'node:http';
import { startCdnModel } from '@routecache/conformance/backends';
import { createHost } from '@routecache/sdk';
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { netlifyProfile } from '../conformance/profile.ts';
import { netlifyCache } from '../src/index.ts';
import factory from '../src/runtime.ts';

const model = await startCdnModel(netlifyProfile);
afterAll(model.close);
beforeEach(() => {
  model.calls.length = 0;
  model.rateLimit.reset();
  vi.stubEnv('NETLIFY_PURGE_API_TOKEN', model.token).stubEnv('SITE_ID', 'site');
});
afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

test("the helper takes a preview's alias from its build", () => {
  vi.stubEnv('CONTEXT', 'deploy-preview').stubEnv('REVIEW_ID', '7');
  expect(netlifyCache().config).toEqual({ inAstro: true, deployAlias: 'deploy-preview-7' });
  vi.stubEnv('CONTEXT', 'production');
  expect(netlifyCache().config).toEqual({ inAstro: true });
});

/** A site behind the model, whose page greets a member once `site.readsSession` is set. */
async function siteWithFlag(options) {
  const records = new Map();
  const driver = {
    getItem: async (id) => records.get(id) ?? null,
    setItem: async (id, record) => void records.set(id, record),
    removeItem: async (id) => void records.delete(id),
  };
  const provider = factory({ apiURL: model.api, ...options });
  const host = createHost({ provider, session: { driver, cookie: { name: 'sid' } } });
  const site = { provider, readsSession: false, renders: 0 };
  const server = createServer(async ({ url, headers }, outgoing) => {
    const request = new Request(`http://${headers.host}${url}`, { headers });
    const response = await host.handle(request, async ({ cache, session }) => {
      cache.set({ maxAge: 60, tags: ['page'] });
      site.renders++;
      return new Response((site.readsSession && (await session.get('user'))) || 'guest');
    });
    outgoing.writeHead(response.status, [...response.headers].flat()).end(await response.text());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const cdn = await model.front(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(cdn.stop);

  const signedIn = await host.handle(new Request('https://shop.test/sign-in'), ({ session }) => {
    session.set('user', 'ann');
    return new Response('');
  });
  const ann = { cookie: signedIn.headers.get('set-cookie').split(';')[0] };
  return { site, ann, get: async (path, headers) => (await fetch(cdn.origin + path, { headers })).text() };
}

test.for([{}, { query: { sort: false } }])(
  "with %j, a page that later begins to read the session is not the guests' for a member",
  async (options) => {
    const { site, ann, get } = await siteWithFlag(options);
    await get('/page');
    site.readsSession = true;
    await site.provider.invalidate({ tags: 'page' });
    await expect.poll(() => get('/page').then(() => site.renders)).toBe(2);
    expect([await get('/page', ann), await get('/page'), site.renders]).toEqual(['ann', 'guest', 3]);
  },
);

test("on a route in publicRoutes, a member shares the guests' page", async () => {
  const { site, ann, get } = await siteWithFlag({ publicRoutes: ['/open'] });
  expect([await get('/open'), await get('/open', ann), site.renders]).toEqual(['guest', 'guest', 1]);
});
