import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG, UNPURGED } from './case.ts';
import { MODIFIED, saying } from './http-any-header.ts';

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
    expects: 'A date alone earns no 304: after a purge, If-Modified-Since gets the new page.',
    why: "A purge or a deploy changes a page and not its content's date, so browsers would keep HTML whose assets are gone.",
    needs: ['runtime'],
    async run(t) {
      const { page } = await withValidators(t);
      await t.purge({ path: page.path });
      const renewed = await t.cached(page);
      for (const since of [MODIFIED.toUTCString(), EARLIER.toUTCString(), 'not a date']) {
        await answersWith(t, renewed, 200, { 'if-modified-since': since });
      }
    },
  },

  'etag-of-the-body-held': {
    expects:
      "Only a client that holds the stored body gets a 304, also where members' pages have the route's own etag.",
    why: "After a sign-out, the browser would go on showing the member's page.",
    needs: ['runtime'],
    async run(t) {
      const page = t.page({ cache: { maxAge: LONG, etag: '"v1"' }, late: { reads: [['cookie', 'sid']] } });
      const members = await t.rendered(page, { headers: { cookie: 'sid=ann' } });
      const guests = await t.kept(await t.primed(page));
      const statusFor = async ({ headers }: Answer): Promise<number> =>
        (await t.visit(page, { headers: { 'if-none-match': headers.get('etag') ?? '"none"' } })).status;
      t.equal(
        [await statusFor(members), await statusFor(guests)],
        [200, 304],
        "the statuses for a member's and a guest's copy",
      );
    },
  },
  range: {
    expects: 'A hit answers Range with 206 and those bytes, or with 416, and obeys If-Range.',
    why: 'Safari plays no video that comes as a 200.',
    needs: ['runtime'],
    async run(t) {
      const { page, bytes } = await t.cached(
        t.page({ body: 'binary', cache: { maxAge: LONG, etag: '"v1"' } }),
      );
      const size = bytes.length;
      const asked: [Record<string, string>, number, string | null, Buffer][] = [
        [{ range: 'bytes=0-1' }, 206, `bytes 0-1/${size}`, bytes.subarray(0, 2)],
        [
          { range: 'bytes=-3', 'if-range': '"v1"' },
          206,
          `bytes ${size - 3}-${size - 1}/${size}`,
          bytes.subarray(-3),
        ],
        [{ range: `bytes=9-${size}` }, 206, `bytes 9-${size - 1}/${size}`, bytes.subarray(9)],
        [{ range: `bytes=${size}-` }, 416, `bytes */${size}`, Buffer.alloc(0)],
        [{ range: 'bytes=0-1', 'if-range': '"v0"' }, 200, null, bytes],
      ];
      for (const [headers, status, contentRange, part] of asked) {
        const answer = await t.visit(page, { headers });
        t.equal(answer.status, status, `the status of request ${answer.request}`);
        t.header(answer, 'content-range', contentRange);
        t.check(answer.bytes.equals(part), 'the bytes that were asked for', 'others came');
      }
    },
  },
  'one-delivery': {
    expects: 'Request ids, trace ids and Server-Timing are not replayed.',
    why: "Every hit would point at the first visitor's trace.",
    async run(t) {
      const responseHeaders = {
        'x-request-id': 'first',
        traceparent: '00-a-b-01',
        'server-timing': 'db;dur=53',
      };
      const hit = await t.kept(await t.primed(t.page({ responseHeaders })));
      for (const name of Object.keys(responseHeaders)) t.header(hit, name, null);
    },
  },
  'own-directives': {
    expects:
      "In a route's own CDN-Cache-Control, no-cache, must-revalidate and stale-if-error count, and so does its Age.",
    why: 'A proxied page would be served for longer than its origin allows.',
    needs: ['runtime'],
    async run(t) {
      await Promise.all([
        t.neverStored(saying(t, `max-age=${LONG}, no-cache`)),
        t
          .stale(saying(t, `max-age=1, stale-while-revalidate=${LONG}, must-revalidate`))
          .then((old) => t.gone(old)),
        t.stale(saying(t, `max-age=1, stale-if-error=${LONG}`)).then((old) => t.kept(old, { status: 500 })),
        t.stale(saying(t, `max-age=${LONG}`, { age: String(LONG - 1) })).then((old) => t.gone(old)),
      ]);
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
    site: UNPURGED,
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
