// What is shared is rendered for nobody, so not even a read that the cache cannot see gives away a visitor's secrets.
import { AsyncLocalStorage } from 'node:async_hooks';
import * as fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MemoryStore } from '../src/engine/store/memory-store.ts';
import { createHost, defineCdnProvider } from '../src/index.ts';
import { hasSecrets } from '../src/policy/clean.ts';
import { createSite, remoteStore } from './support.ts';

vi.mock('../src/policy/clean.ts', { spy: true });
afterEach(() => void vi.useRealTimers());

const EarlyRequest = vi.hoisted(() => Request);
const nativeHeaders = (request) => Reflect.get(EarlyRequest.prototype, 'headers', request);
const visitorContext = new AsyncLocalStorage();

/** Each gives all that it can find of a visitor. The cache sees only the last two. */
const READS = {
  nativeGetter: ({ request }) => Headers.prototype.get.call(nativeHeaders(request), 'cookie'),
  nativeLoop: ({ request }) => [...Headers.prototype.entries.call(nativeHeaders(request))].join(),
  earlyCopy: ({ request }) => [...new EarlyRequest(request).headers].join(),
  ownParser: ({ request }) => /\?.*/.exec(request.url)?.[0],
  ownUrl: ({ request }) => JSON.stringify(Object.fromEntries(new URL(request.url).searchParams)),
  asyncContext: () => visitorContext.getStore(),
  copy: ({ request }) => [...request.headers].join(),
  byName: ({ cookies }) => cookies.get('sid'),
};

const secrets = {
  cookies: fc.subarray(['sid', 'astro-session', 'basket', '__Host-x', 'consent=yes, id']),
  headers: fc.subarray(['x-api-key', 'x-auth-token', 'remote-user', 'authorization']),
  parameters: fc.subarray(['utm_source', 'mc_eid', 'gclid']),
};

const histories = fc.record({
  reads: fc.subarray(Object.keys(READS), { minLength: 1, maxLength: 2 }),
  showsIn: fc.constantFrom('body', 'header', 'late body', 'error page'),
  visits: fc.array(
    fc.record({ ...secrets, pauseMs: fc.constantFrom(0, 0, 5, 1500), isPurgedAfter: fc.boolean() }),
    { minLength: 2, maxLength: 8 },
  ),
});

function requestOf({ cookies, headers, parameters }, secret) {
  const pairs = (names) => names.map((name) => `${name}=${secret}`);
  return new Request(`https://shop.test/?${['page=1', ...pairs(parameters)].join('&')}`, {
    headers: {
      ...Object.fromEntries(headers.map((name) => [name, secret])),
      ...(cookies.length > 0 && { cookie: pairs(cookies).join('; ') }),
    },
  });
}

function handlerFor({ reads, showsIn }) {
  return async (context) => {
    const found = () => reads.map((name) => READS[name](context)).join();
    context.cache.set({ maxAge: 1, swr: 60 });
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (showsIn === 'header') return new Response('page', { headers: { 'x-found': found() } });
    if (showsIn !== 'late body') return new Response(found(), { status: showsIn === 'body' ? 200 : 503 });
    const pull = (body) => {
      body.enqueue(new TextEncoder().encode(found()));
      body.close();
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
  };
}

const OPTIONS = { ignore: { cookies: ['consent'] } };
const secretsIn = (text) => [...new Set(text.match(/hush\d+x/g))];

/** Each makes a host. It tells `onShared` the text of each page that is stored, or that a CDN is let store. */
const CACHES = {
  'a runtime provider'(onShared) {
    const store = remoteStore((method, call, _key, page) => {
      if (method === 'write' && page.body) onShared(JSON.stringify(page.headers) + Buffer.from(page.body));
      return call();
    });
    return createSite({ store, options: OPTIONS }).host;
  },
  'a CDN provider'(onShared) {
    const limits = { tagsPerPage: 9, tagsPerPurge: 9 };
    const platform = () => ({
      controlHeader: 'edge',
      tagHeader: 'tags',
      keyedParameters: ['page'],
      limits,
      async purge() {},
    });
    const provider = defineCdnProvider({ name: 'cdn', options: {}, platform })(OPTIONS);
    const host = createHost({ provider, logger: { warn() {} } });
    async function handle(...parameters) {
      const response = await host.handle(...parameters);
      if (response.headers.get('edge') !== 'no-store')
        onShared([...response.headers] + (await response.clone().text()));
      return response;
    }
    return { ...host, handle };
  },
};

describe.for(Object.entries(CACHES))('with %s', ([, createCache]) => {
  /** Resolves with how many pages were shared. */
  async function checkHistories() {
    vi.useFakeTimers();
    let sharedPages = 0;
    const property = fc.asyncProperty(histories, async (history) => {
      const shared = [];
      const host = createCache((text) => shared.push(text));
      const answers = [];
      for (const [index, visit] of history.visits.entries()) {
        const secret = `hush${index}x`;
        const request = requestOf(visit, secret);
        const handle = () => host.handle(request, handlerFor(history));
        const answer = visitorContext.run(request.headers.get('cookie'), handle);
        answers.push(
          answer.then(async (response) => [secret, [...response.headers] + (await response.text())]),
        );
        await vi.advanceTimersByTimeAsync(visit.pauseMs);
        if (visit.isPurgedAfter && visit.pauseMs > 0) await host.invalidate({ all: true });
      }
      await vi.advanceTimersByTimeAsync(1000);
      for (const [secret, text] of await Promise.all(answers))
        expect(secretsIn(text).filter((each) => each !== secret)).toEqual([]);
      expect(secretsIn(shared.join())).toEqual([]);
      sharedPages += shared.length;
    });
    await fc.assert(property, { seed: 24, numRuns: 150, endOnFailure: true });
    return sharedPages;
  }

  test("no byte of a visitor's secrets is in a shared page, or in another visitor's response", async () => {
    expect(await checkHistories()).toBeGreaterThan(60);
  });

  test('that fails if every request is taken for clean', async () => {
    hasSecrets.mockReturnValue(false);
    onTestFinished(() => hasSecrets.mockRestore());
    await expect(checkHistories()).rejects.toThrow('Property failed');
  });
});

const MEMBER = { headers: { cookie: 'sid=ann' } };
const isOwn = ({ request }) => nativeHeaders(request).has('x-routecache-render');
const settled = () => new Promise((resolve) => setTimeout(resolve, 20));

test.for([
  ['did not ask to be cached', ({ cache }) => cache.set(false)],
  ['set a cookie', () => new Response('', { headers: { 'set-cookie': 'a=1' } })],
  ['was private', () => new Response('', { headers: { 'cache-control': 'private' } })],
  ['read its member', ({ cookies }) => void cookies.get('sid')],
])('a response that %s is never rendered twice', async ([, route]) => {
  const site = createSite();
  await site.text('/', route, MEMBER);
  await settled();
  expect(site.renders).toBe(1);
});

test('a visitor does not wait for the second render, and a crowd of members causes one', async () => {
  const site = createSite();
  const clean = Promise.withResolvers();
  const route = (context) => (isOwn(context) ? clean.promise : undefined);
  expect(await site.text('/', route, MEMBER)).toBe('render 1');
  const crowd = Array.from({ length: 20 }, () => site.text('/', route, MEMBER));
  await settled();
  clean.resolve();
  expect([new Set(await Promise.all(crowd)), site.renders]).toEqual([new Set(['render 2']), 2]);
});

test('a second render that cannot be stored is tried again only after a pause, which grows', async () => {
  vi.useFakeTimers();
  const site = createSite();
  const attempts = [];
  function route(context) {
    if (!isOwn(context)) return undefined;
    attempts.push(Math.round(performance.now() / 1000));
    throw new Error('This page needs a member.');
  }
  for (let second = 0; second < 60; second++) {
    expect((await site.request('/', route, MEMBER)).status).toBe(200);
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(attempts.map((at) => at - attempts[0])).toEqual([0, 5, 15, 35]);
  expect(site.logs.join()).toContain('could not be rendered without them');
});

describe('after a copy of all headers', () => {
  const showing =
    (name) =>
    ({ request }) =>
      new Response(Object.fromEntries(request.headers)[name] ?? 'none');

  async function turns(name, values) {
    const site = createSite({ store: new MemoryStore(100, 2 ** 20) });
    const seen = [];
    for (const value of values) {
      const response = await site.request('/', showing(name), { headers: value ? { [name]: value } : {} });
      seen.push(`${response.headers.get('x-astro-cache')} ${await response.text()}`);
      await settled();
    }
    return seen;
  }

  test.for(['accept-language', 'cf-ipcountry', 'x-vercel-ip-country', 'hx-request'])(
    'a page has a variant for each %s',
    async (name) => {
      expect(await turns(name, ['de', 'fr', '', 'de', 'fr'])).toEqual([
        'MISS de',
        'MISS fr',
        'MISS none',
        'HIT de',
        'HIT fr',
      ]);
    },
  );

  test('a page has one variant for phones, and one for other devices', async () => {
    const seen = await turns('user-agent', ['Firefox', 'Mobile Safari', 'Chrome', 'Mobile Chrome']);
    expect(seen.slice(2)).toEqual([
      expect.stringMatching(/^HIT (?!.*Mobi).*Routecache$/),
      expect.stringMatching(/^HIT .*Mobile Routecache$/),
    ]);
  });

  test.for(['x-forwarded-for', 'referer', 'x-request-id'])("nobody sees another's %s", async (name) => {
    expect(await turns(name, ['192.0.2.1', '192.0.2.2'])).toEqual(['MISS 192.0.2.1', 'HIT none']);
  });
});

test.for([
  ['members', MEMBER, 5],
  ['guests, who wait once more for whoever takes over', {}, 10],
])('on a long poll under a rule, eight %s have all begun in time', async ([, visitor, seconds]) => {
  vi.useFakeTimers();
  const site = createSite();
  for (let count = 0; count < 8; count++) void site.request('/', () => new Promise(() => {}), visitor);
  await vi.advanceTimersByTimeAsync(seconds * 1000 + 10);
  expect(site.renders).toBe(8);
});
