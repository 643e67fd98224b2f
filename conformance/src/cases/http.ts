import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG } from './case.ts';

const MODIFIED = new Date('2025-06-01T00:00:00Z');
const EARLIER = new Date('2025-01-01T00:00:00Z');

const withValidators = (t: Scene): Promise<Answer> =>
  t.cached(t.page({ cache: { maxAge: LONG, etag: '"v1"', lastModified: MODIFIED } }));

async function answersWith(t: Scene, cached: Answer, status: 200 | 304, headers: Record<string, string>) {
  const answer = await t.visit(cached.page, { headers });
  t.equal(answer.status, status, `the status of request ${answer.request}`);
  t.header(answer, 'etag', '"v1"');
  if (status === 304) t.equal(answer.bytes.length, 0, 'the size of the 304');
  else t.isRenderOf(answer, cached);
}

const SHARED = { responseHeaders: { 'cache-control': `public, max-age=0, s-maxage=${LONG}` }, cache: [] };

export const http: Case[] = cases('http', 'strict', {
  'miss-streams': {
    expects: 'A miss reaches the client as it renders.',
    why: 'The browser can load styles while a slow component waits for its data.',
    needs: ['runtime'],
    async run(t) {
      const slow = await t.held(t.page(), { hold: 'body' });
      await t.soon(slow.streaming, 'the start of the page to arrive before its end was rendered');
      await t.release();
      const answer = await slow.answer;
      await t.settle();
      await t.kept(answer);
    },
  },
  age: {
    expects: 'A hit says in Age how many seconds old it is.',
    why: 'Caches further on count their lifetimes from it.',
    async run(t) {
      const age = (await t.kept(await t.stale(t.page()))).headers.get('age');
      t.check(
        /^\d+$/.test(age ?? '') && Number(age) >= 1 && Number(age) < 60,
        'an Age of a second or a few',
        `it was ${age}`,
      );
    },
  },
  head: {
    expects: 'A HEAD is answered from the cache, without a body.',
    why: 'Monitors and link checkers would each cost a render.',
    needs: ['runtime'],
    async run(t) {
      const head = await t.kept(await t.cached(t.page()), { method: 'HEAD' });
      t.equal(head.bytes.length, 0, 'the size of the body');
      await t.renderCount(1);
    },
  },
  'if-none-match': {
    expects: 'A hit answers a matching If-None-Match with 304: in a list, weak, or *.',
    why: 'A returning browser need not load the page again.',
    needs: ['runtime'],
    async run(t) {
      const cached = await withValidators(t);
      for (const held of ['"v1"', '"a,b", W/"v1"', '*'])
        await answersWith(t, cached, 304, { 'if-none-match': held });
      for (const held of ['"v2"', '"v10"']) await answersWith(t, cached, 200, { 'if-none-match': held });
      await t.renderCount(1);
    },
  },
  'if-modified-since': {
    expects: 'A hit answers If-Modified-Since with 304 if the page is no newer.',
    why: 'Crawlers and feed readers revalidate by date.',
    needs: ['runtime'],
    async run(t) {
      const cached = await withValidators(t);
      await answersWith(t, cached, 304, { 'if-modified-since': MODIFIED.toUTCString() });
      await answersWith(t, cached, 200, { 'if-modified-since': EARLIER.toUTCString() });
      await answersWith(t, cached, 200, { 'if-modified-since': 'not a date' });
    },
  },
  'etag-decides': {
    expects: 'If-Modified-Since is ignored beside an If-None-Match.',
    why: 'RFC 9110 says so: two versions can share a second.',
    needs: ['runtime'],
    async run(t) {
      const headers = { 'if-none-match': '"v0"', 'if-modified-since': MODIFIED.toUTCString() };
      await answersWith(t, await withValidators(t), 200, headers);
    },
  },
  'cache-status': {
    expects: 'Cache-Status (RFC 9211) marks hits, and gives different reasons for pages that are not stored.',
    why: 'It answers "why is this page not cached?".',
    needs: ['runtime'],
    async run(t) {
      const statusOf = ({ headers }: Answer): string => headers.get('cache-status') ?? '';
      const miss = await t.primed(t.page());
      const hit = statusOf(await t.kept(miss));
      t.check(/;\s*hit\b/.test(hit), 'a Cache-Status with "hit"', `it was "${hit}"`);
      const refused = [await t.rendered(t.page({ cookie: true })), await t.rendered(t.page({ cache: [] }))];
      const reasons = [miss, ...refused].map(statusOf);
      const distinct = new Set(reasons.filter((reason) => /;\s*fwd=/.test(reason)));
      t.check(distinct.size === 3, 'three different "fwd" values', `they were ${JSON.stringify(reasons)}`);
    },
  },
  'shared-cache-control': {
    expects: "With sharedCacheControl a route's own s-maxage caches it, and its max-age does not.",
    why: 'Sites that come from a CDN already say it that way.',
    needs: ['runtime'],
    site: { options: { sharedCacheControl: true } },
    async run(t) {
      await t.cached(t.page(SHARED));
      await t.neverStored(t.page({ cache: [], responseHeaders: { 'cache-control': `max-age=${LONG}` } }));
    },
  },
  'shared-cache-control-off': {
    expects: "Without sharedCacheControl a route's own s-maxage is left to the caches further on.",
    why: 'It was written for a CDN, whose purges would not reach this cache.',
    needs: ['runtime'],
    async run(t) {
      await t.neverStored(t.page(SHARED));
    },
  },
  'immutable-redirect': {
    expects: 'A Response.redirect() is cached like any other response.',
    why: 'Setting a header on it throws, and the redirect becomes a 500.',
    async run(t) {
      t.equal((await t.cached(t.page({ body: 'redirect' }))).status, 301, 'the status');
    },
  },
  'immutable-fetch': {
    expects: 'The result of a fetch() is cached like any other response.',
    why: 'Its headers are immutable too, and proxying routes return it as it is.',
    async run(t) {
      await t.cached(t.page({ body: 'fetched' }));
    },
  },
});
