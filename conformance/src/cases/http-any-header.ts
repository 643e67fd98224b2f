// Headers in all their spellings.
import * as fc from 'fast-check';
import type { Answer, Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG, UNPURGED } from './case.ts';

export const MODIFIED: Date = new Date('2025-06-01T00:00:00Z');

export const saying = (t: Scene, control: string, more = {}): Page =>
  t.page({ cache: [], responseHeaders: { 'cdn-cache-control': control, ...more } });

const hitOf = async (t: Scene, page: Page): Promise<Answer> => t.kept(await t.primed(page));

export const anyHeader: Case[] = cases('http', 'strict', {
  'any-lifetime': {
    expects:
      "A route's own CDN-Cache-Control is read as RFC 9111 says: quoted, repeated, spaced or malformed.",
    why: 'It may come from an upstream server.',
    needs: ['runtime'],
    async run(t) {
      const lasting = [
        `max-age="${LONG}"`,
        `MAX-AGE = ${LONG} , max-age=1`,
        `max-age=1, s-maxage=${LONG}`,
        `note="a \\"b\\", no-store", max-age=${LONG}.25`,
        `max-age=1, stale-while-revalidate=${LONG}`,
      ];
      const brief = [
        `max-age=1, max-age=${LONG}`,
        `max-age=1, stale-while-revalidate=${LONG}, proxy-revalidate`,
      ];
      const refused = ['public', 'max-age=', `max-age=${LONG}s`, `max-age=+${LONG}`, 'max-age=3e2'];
      await Promise.all([
        ...lasting.map(async (control) => t.kept(await t.stale(saying(t, control)))),
        ...brief.map(async (control) => t.gone(await t.stale(saying(t, control)))),
        ...refused.map((control) => t.neverStored(saying(t, control))),
        t.neverStored(saying(t, `max-age=${LONG}`, { age: String(LONG) })),
        t.cached(saying(t, `max-age=5, stale-while-revalidate=${LONG}`, { age: '0' })),
        // This window is counted from the end of max-age, and must-revalidate closes it.
        ...['stale-if-error=2, stale-while-revalidate=2', `stale-if-error=${LONG}, must-revalidate`].map(
          async (window) => {
            const { page } = await t.stale(saying(t, `max-age=1, ${window}`, { age: '0' }));
            if (window.includes('=2')) await t.outlive(2);
            await t.rendered(page, { status: 500 });
          },
        ),
      ]);
    },
  },
  'any-range': {
    expects: 'Any range of a stored body gives just those bytes, and one that is malformed gives the whole.',
    why: 'One byte too many corrupts a download.',
    needs: ['runtime'],
    site: UNPURGED,
    async run(t) {
      const { page, bytes } = await t.cached(
        t.page({ body: 'binary', cache: { maxAge: LONG, etag: 'W/"v1"' } }),
      );
      const last = bytes.length - 1;
      const gives = async (headers: Record<string, string>, status: number, part: Buffer): Promise<void> => {
        const answer = await t.visit(page, { headers });
        t.equal(answer.status, status, `the status of request ${answer.request}`);
        t.check(answer.bytes.equals(part), 'the bytes that were asked for', 'others came');
      };
      const drawn = await t.sample(fc.tuple(fc.nat(last), fc.nat(99)), 4);
      for (const [first = 0, more = 0] of [[last, 0], [0, 0], ...drawn])
        await gives(
          { range: `Bytes= ${first}-${first + more}` },
          206,
          bytes.subarray(first, first + more + 1),
        );
      await gives({ range: 'bytes=12-' }, 206, bytes.subarray(12));
      await gives({ range: `bytes=-${last + 9}` }, 206, bytes);
      for (const range of ['bytes=5-2', 'bytes=-', 'bytes=0-1,4-5', 'kilobytes=0-1'])
        await gives({ range }, 200, bytes);
      // A weak tag does not promise the same bytes.
      await gives({ range: 'bytes=0-1', 'if-range': 'W/"v1"' }, 200, bytes);
      const missing = await t.cached(t.page({ status: 404 }));
      t.equal(
        (await t.kept(missing, { headers: { range: 'bytes=0-1' } })).status,
        404,
        'the status of a 404',
      );
    },
  },
  'any-etag': {
    expects:
      'A 304 goes to a client that holds any kind of tag, has no body headers, and is never given for a 404.',
    why: 'A browser would keep a page that is gone, or load one again that it has.',
    needs: ['runtime'],
    site: UNPURGED,
    async run(t) {
      const tries: [etag: string, held: string, status: number][] = [
        ['"a,b"', '"c", "a,b"', 304],
        ['W/"v1"', '"v1"', 304],
        ['v12', 'v0, v12', 304],
        ['"b"', '"a,"b""', 200],
        ['"W/v1"', '"v1"', 200],
      ];
      await Promise.all(
        tries.map(async ([etag, held, status]) => {
          const { page } = await t.cached(t.page({ cache: { maxAge: LONG, etag } }));
          const answer = await t.visit(page, { headers: { 'if-none-match': held } });
          t.equal(answer.status, status, `the status for ${held} against ${etag}`);
          if (status === 304) t.header(answer, 'content-type', null);
        }),
      );
      for (const status of [300, 404]) {
        const stored = await t.primed(t.page({ status }));
        t.header(await t.kept(stored, { headers: { 'if-none-match': '*' } }), 'etag', null);
      }
    },
  },
  'browsers-ask-again': {
    expects: 'A page with a validator tells browsers to ask again, unless the route has its own say on that.',
    why: 'Given a date and no lifetime, a browser guesses one, and misses purges.',
    async run(t) {
      const dated = { cache: { maxAge: LONG, lastModified: MODIFIED } };
      const expires = new Date(0).toUTCString();
      const [plain, tagged, own, expiring] = await Promise.all([
        hitOf(t, t.page(dated)),
        hitOf(t, t.page({ cache: { maxAge: LONG, etag: '"帽 🎩"' } })),
        hitOf(t, t.page({ ...dated, responseHeaders: { 'cache-control': 'public, max-age=7' } })),
        hitOf(t, t.page({ ...dated, responseHeaders: { expires } })),
      ]);
      for (const { headers, request } of [plain, tagged]) {
        const control = headers.get('cache-control') ?? '';
        t.check(
          /no-cache|max-age=0/.test(control),
          `request ${request} to be told to ask again`,
          `it got "${control}"`,
        );
      }
      t.header(plain, 'last-modified', MODIFIED.toUTCString());
      t.header(own, 'cache-control', 'public, max-age=7');
      t.header(expiring, 'expires', expires);
    },
  },
});
