// What a provider tells its CDN, and the browsers behind that.
import type { Read } from '../site/protocol.ts';
import { type Case, cases, LONG } from './case.ts';
import { modelOf } from './cdn-terms.ts';
import { seesOwnPage } from './visitors.ts';

export const cdnHeaders: Case[] = cases('cdn', 'strict', {
  'purge-at-the-vendor': {
    expects: "A purge in the vendor's own dashboard or API finds a page by its tags as they were written.",
    why: 'CMS plug-ins purge there, and know nothing of how a provider spells tags.',
    needs: ['cdn-model'],
    async run(t) {
      const [plain, marked, own] = [t.tag('a'), t.tag('post#1'), t.tag('Own')];
      const tagged = (tag: string) => t.cached(t.page({ cache: { maxAge: LONG, tags: [t.tag('b'), tag] } }));
      const responseHeaders = { [modelOf(t).tagHeader]: own };
      const answers = await Promise.all([
        tagged(plain),
        tagged(marked),
        t.cached(t.page({ responseHeaders })),
      ]);
      t.trace.add('the tags are purged at the vendor');
      modelOf(t).purge([plain, marked, own]);
      await t.gone(...answers);
    },
  },
  'own-headers': {
    expects: "A lifetime and tags in a route's own headers are obeyed, and `invalidate()` finds those tags.",
    why: 'Routes that were written for the platform must keep working.',
    needs: ['cdn-model'],
    async run(t) {
      const { controlHeaders, tagHeader, tagSeparator } = modelOf(t);
      for (const purged of [t.tag('b'), t.tag('Post#1')]) {
        const tags = [t.tag('a'), purged].join(tagSeparator);
        const answers = await Promise.all(
          controlHeaders.map((name) => {
            const lifetime =
              name === 'cache-control' ? `public, s-maxage=${LONG}` : `public, max-age=${LONG}`;
            return t.cached(t.page({ cache: [], responseHeaders: { [name]: lifetime, [tagHeader]: tags } }));
          }),
        );
        await t.purge({ tags: purged });
        await t.gone(...answers);
      }
    },
  },
  'long-tags': {
    expects: "A page whose tags overflow the CDN's header is purged by its last tag, or is not cached.",
    why: 'A CDN cuts the header without a word.',
    needs: ['cdn-model'],
    async run(t) {
      const tries = [50, 62, 66, 90].map(async (count) => {
        const prefix = t.tag(`${count}-`).padEnd(250, 'x');
        const answer = await t.primed(t.page({ numberedTags: { prefix, count } }));
        if (count === 50) await t.kept(answer);
        await t.purge({ tags: prefix + (count - 1) });
        await t.gone(answer);
      });
      await Promise.all(tries);
    },
  },
  'included-parameters': {
    expects:
      'With `query.include` the CDN shares a page across other parameters, and that page has none of them.',
    why: "Every visitor's links would carry the first visitor's subscriber id.",
    needs: ['cdn-query'],
    site: { options: { query: { include: ['page'] } } },
    async run(t) {
      await t.kept(await t.primed(t.page({}, '/a?page=2&id=zq7')), {}, t.page({}, '/a?page=2'));
      await t.rendered(t.page({}, '/a?page=3'));
      const reads: Read[] = [['unseen-parameter', 'id']];
      await t.primed(t.page({ reads }, '/b?id=zq7'));
      await seesOwnPage(t, t.page({ reads }, '/b'), null);
    },
  },
  'streams-what-it-will-not-store': {
    expects: 'A response that is not stored reaches the client as it renders, after a second at most.',
    why: 'Only a page that may be cached has to be whole before its headers leave.',
    needs: ['cdn'],
    async run(t) {
      const scripts = [{ cache: false as const }, { cache: [] }, { cookie: true as const }];
      const tries = scripts.map(async (script) => {
        const { streaming } = await t.held(t.page(script), { hold: 'body' });
        await t.soon(streaming, 'the start of the page to arrive before its end was rendered');
      });
      await Promise.all(tries);
    },
  },
});
