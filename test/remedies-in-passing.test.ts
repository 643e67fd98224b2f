// The refusals that take a race, an outage or a broken response, in a real build on Redis and under `astro dev`.
import { LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { REASONS } from '../sdk/src/policy/refusal.ts';
import { askUntil, refusalIn, siteOf, verdictOf, visit } from './support/build-and-dev.ts';
import { CATCH_ALL, configFor } from './support/site.ts';

const NEWS = `export const GET = () => new Response('SEES(news)');`;

const site = siteOf('redis', {
  'astro.config.mjs': configFor('redis', `${CATCH_ALL}, integrations: [provider({ status: true })]`),
  'src/middleware.js': `export const onRequest = ({ url }, next) =>
    url.pathname === '/guard' && globalThis.isClosed ? new Response('SEES(closed)', { status: 403 }) : next();`,
  'src/pages/toggle.js': `export function GET({ cache }) {
    cache.set(false);
    globalThis.isClosed = !globalThis.isClosed;
    return new Response('Done');
  }`,
  'src/pages/dev.js': NEWS,
  'src/pages/guard.js': NEWS,
  'src/pages/store-unavailable.js': NEWS,
  'src/pages/bad-header.js': `export const GET = () => new Response('SEES(news)', { headers: { 'x-title': 'a\\x7f' } });`,
  'src/pages/broken.js': `export const GET = () => new Response(ReadableStream.from((async function* () {
    yield new TextEncoder().encode('Half');
    await new Promise((resolve) => setTimeout(resolve, 50));
    throw new Error('The database has gone.');
  })()));`,
  // The first five renders end only when all have begun.
  'src/pages/too-busy.js': `const all = Promise.withResolvers();
    let begun = 0;
    export const GET = () => new Response(ReadableStream.from((async function* () {
      yield new TextEncoder().encode('SEES(news)'.padEnd(1_100_000));
      if (++begun === 5) all.resolve();
      await all.promise;
    })()));`,
  // The price changes while the page's first render, which has got the old one, is under way.
  'src/pages/purged-value.js': `import { cached } from '@routecache/sdk/data';
    let current = 1;
    export async function GET(context) {
      const price = await cached(context, 'price', { maxAge: 60, tags: ['price'] }, () => current);
      if (current === 1 && context.url.search === '') {
        current = 2;
        await context.cache.invalidate({ tags: ['price'] });
      }
      return new Response(\`SEES(\${price})\`);
    }`,
});

const redis = await startRedisServer();
afterAll(redis.stop);
beforeAll(() =>
  site.start({ REDIS_URL: `redis://${LOOPBACK}:${redis.port}`, ROUTECACHE_REVALIDATE_SECRET: 'secret' }),
);

const CACHED = /^Would be cached for 60 s/;
const refusedAs = (reason) => `Would not be cached: ${REASONS[reason].why}`;
const labelOf = async (path, visitor) => (await visit(site.built, path, visitor)).get('x-astro-cache');

/** For a reason that shows only once the headers have left. Each test's route is named after its reason. */
async function expectOnStatusPage(reason) {
  async function reasons() {
    const { routes } = await (
      await fetch(`${site.built.origin}/api/cache-status?limit=0&secret=secret`)
    ).json();
    return routes.filter(({ route }) => route === `/${reason}`).map((row) => row.reason);
  }
  await expect.poll(reasons).toContain(reason);
}

async function expectCached(path, visitor) {
  expect(
    await askUntil(
      () => labelOf(path, visitor),
      (label) => label === 'HIT',
    ),
  ).toBe('HIT');
  expect(await verdictOf(site.dev, path, visitor)).toMatch(CACHED);
}

/** Neither server can finish such a response, and no second visitor gets what there is of it. */
async function expectLeftAlone(reason) {
  for (const { origin } of [site.built, site.built, site.dev]) {
    const response = await fetch(`${origin}/${reason}`).catch(() => undefined);
    expect(response?.headers.get('x-astro-cache')).not.toBe('HIT');
    await response?.text().catch(() => {});
  }
  await expectOnStatusPage(reason);
  await expect.poll(site.dev.output).toContain(`/${reason} ${refusedAs(reason)}`);
}

test('dev: the terminal says what a build does', async () => {
  expect(refusalIn(await visit(site.dev, '/dev', { sees: 'news' })).refused).toBe('dev');
  expect(REASONS.dev.remedy).toContain('Its terminal and its toolbar say what a build would do');
  await expectCached('/dev', { sees: 'news' });
});

test('bad-header: a page with a control character in a header is left alone', () =>
  expectLeftAlone('bad-header'));

test('broken: a page whose body breaks off is left alone', () => expectLeftAlone('broken'));

test('too-busy: the fifth large page is delivered whole, and is cached at its next visit', async () => {
  const visitors = [1, 2, 3, 4, 5].map((number) => ({ query: `?page=${number}`, sees: 'news' }));
  for (const server of [site.built, site.dev])
    await Promise.all(visitors.map((visitor) => visit(server, '/too-busy', visitor)));
  await expectOnStatusPage('too-busy');
  await expect.poll(site.dev.output).toContain(refusedAs('too-busy'));
  await expect.poll(() => site.dev.output().match(/\/too-busy Would/g)).toHaveLength(5);
  for (const visitor of visitors) await expectCached('/too-busy', visitor);
});

test('purged-value: a page with an old value is not stored, and the next one has the new value', async () => {
  for (const server of [site.built, site.dev]) {
    await visit(server, '/purged-value', { query: '?first', sees: '1' });
    await visit(server, '/purged-value', { sees: '1' });
  }
  await expectOnStatusPage('purged-value');
  await expectCached('/purged-value', { sees: '2' });
});

test("guard: the middleware's answer takes a stored page's place, until it lets visitors through again", async () => {
  const toggle = () =>
    Promise.all([site.built, site.dev].map((server) => visit(server, '/toggle', { sees: 200 })));
  await expectCached('/guard', { sees: 'news' });
  await toggle();
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(refusalIn(await visit(site.built, '/guard', { sees: 'closed' })).refused).toBe('guard');
  // With the page gone, the build comes to the reason that dev gives, which has stored none.
  expect(refusalIn(await visit(site.built, '/guard', { sees: 'closed' })).refused).toBe('denied');
  expect(await verdictOf(site.dev, '/guard', { sees: 'closed' })).toContain(refusedAs('denied'));
  await toggle();
  await expectCached('/guard', { sees: 'news' });
});

test('store-unavailable: the log has the cause, and the page is cached once that is mended', async () => {
  const admin = new Redis(redis.port, LOOPBACK);
  const [path, visitor] = ['/store-unavailable', { sees: 'news' }];
  await admin.call('ACL', 'SETUSER', 'default', '-eval', '-evalsha');
  expect(refusalIn(await visit(site.built, path, visitor)).refused).toBe('store-unavailable');
  expect(REASONS['store-unavailable'].remedy).toContain("The site's log has the cause");
  await expect.poll(site.built.output).toMatch(/its store failed: .*(?:allow|permission|NOPERM)/);
  // It never asks the store, so it says what a build does when that works.
  expect(await verdictOf(site.dev, path, visitor)).toMatch(CACHED);
  await admin.call('ACL', 'SETUSER', 'default', '+@all');
  admin.disconnect();
  await expectCached(path, visitor);
});
