// Which marks the engine makes of a purge, and what it makes of a page that a soft one has reached.
import { type Case, ownCases } from '../../../conformance/dist/cases/case.js';
import { FORGIVING, softly, staleThenFresh } from '../../../conformance/dist/cases/soft-purges.js';

export const purges: Case[] = [
  ...ownCases('soft-purges', {
    'own-end': {
      expects: 'A soft purge never lets a page be served past its own maxAge and swr.',
      why: 'They are the limit on how old a page may be.',
      needs: ['soft-purge'],
      // The store then keeps the page after its end.
      site: FORGIVING,
      slow: true,
      async run(t) {
        const old = await t.ageing(t.page({ cache: { maxAge: 1, swr: 1, tags: [t.tag('a')] } }));
        await t.purge(softly(t));
        await t.outlive(2);
        await t.gone(old);
      },
    },
    'stale-if-error': {
      expects: 'After a soft purge the old page stands in for failed renders, for its staleIfError.',
      why: 'A CMS may send its webhook and then go down.',
      needs: ['soft-purge', 'stale-if-error'],
      site: FORGIVING,
      slow: true,
      async run(t) {
        const old = await t.ageing(t.page({ cache: { maxAge: 2, tags: [t.tag('a')] } }));
        await t.purge(softly(t));
        await t.kept(old, { fail: 'start' });
        await t.outlive(2);
        await t.kept(old, { status: 500 });
        await t.replaced(old);
      },
    },
    'by-path': {
      expects: 'A soft purge of a path makes that page stale, and no other.',
      why: 'A webhook may know a page only by its path.',
      needs: ['soft-purge'],
      async run(t) {
        const [old, other] = [await t.cached(t.taggedPage()), await t.cached(t.taggedPage())];
        await t.purge({ path: old.page.path, soft: true });
        await t.kept(other);
        await staleThenFresh(t, old);
        await t.renderCount(3);
      },
    },
    everything: {
      expects: 'A soft purge of everything makes every page stale.',
      why: 'A new footer should not send every visitor to the database at once.',
      needs: ['soft-purge', 'local-site'],
      site: { apart: 'soft-everything' },
      async run(t) {
        const pages = [await t.cached(t.page()), await t.cached(t.taggedPage())];
        await t.purge({ all: true, soft: true });
        for (const old of pages) await staleThenFresh(t, old);
      },
    },
    variants: {
      expects: 'A soft purge makes each variant stale, and each is refreshed for itself.',
      why: "One language's refresh must neither drop the others nor make them fresh.",
      needs: ['soft-purge'],
      async run(t) {
        for (const by of ['tag', 'path']) {
          const page = t.page({ ...t.taggedPage().script, responseHeaders: { vary: 'X-Language' } });
          const english = await t.cached(page, { headers: { 'x-language': 'en' } });
          const french = await t.cached(page, { headers: { 'x-language': 'fr' } });
          await t.purge(by === 'tag' ? softly(t) : { path: page.path, soft: true });
          for (const old of [english, french]) await staleThenFresh(t, old);
        }
      },
    },
  }),
  ...ownCases('everything', {
    'only-when-asked': {
      site: { apart: 'only-when-asked' },
      expects:
        '{ everything: true } is refused, and neither { all: false } nor a tag or path that spells "all" clears anything.',
      why: 'A purge that does nothing must not look done, and no tag from a CMS may empty the cache.',
      async run(t) {
        const answer = await t.cached(t.page());
        const { error } = await t.command({ do: 'purge', input: { everything: true } as object });
        t.check(error !== undefined, 'the purge to reject', 'it resolved');
        await t.purge({ all: false, tags: ['*', 'all', 'll', 'pages=all'], path: 'all' });
        await t.kept(answer);
      },
    },
  }),
];
