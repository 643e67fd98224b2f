import { type Case, cases, LONG } from './case.ts';

// The one group that reads the status header, and only to hold it to what the bodies show.
export const status: Case[] = cases('status', 'core', {
  'miss-then-hit': {
    expects: 'X-Astro-Cache says MISS on a render that is stored, and HIT on its replay.',
    why: 'It is how a site owner sees that the cache works.',
    needs: ['runtime'],
    async run(t) {
      const miss = await t.primed(t.page());
      t.header(miss, 'x-astro-cache', 'MISS');
      t.header(await t.kept(miss), 'x-astro-cache', 'HIT');
    },
  },
  stale: {
    expects: 'X-Astro-Cache says STALE on a page past its maxAge.',
    why: 'It explains why an old page was seen.',
    needs: ['runtime'],
    async run(t) {
      t.header(
        await t.kept(await t.stale(t.page({ cache: { maxAge: 1, swr: LONG } }))),
        'x-astro-cache',
        'STALE',
      );
    },
  },
  uncacheable: {
    expects: 'A response that is not cacheable has no X-Astro-Cache.',
    why: 'MISS would promise a hit that never comes.',
    needs: ['runtime'],
    async run(t) {
      t.header(await t.rendered(t.page({ cache: [] })), 'x-astro-cache', null);
      t.header(await t.rendered(t.page({ cookie: true })), 'x-astro-cache', null);
    },
  },
  'internal-headers': {
    expects: 'Lifetimes and tags reach the client in no header.',
    why: 'Tags give away ids, and a CDN in front would cache what no purge reaches.',
    needs: ['runtime'],
    async run(t) {
      const tag = t.tag('internal');
      const page = t.page({ cache: { maxAge: LONG, tags: [tag] } });
      const miss = await t.primed(page);
      const post = await t.rendered(page, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
      });
      for (const answer of [miss, await t.kept(miss), post]) {
        t.header(answer, 'cdn-cache-control', null);
        const leak = [...answer.headers].find(([, value]) => value.includes(tag));
        t.check(!leak, `request ${answer.request} not to see the tag`, `it is in ${leak?.[0]}`);
      }
    },
  },
  'own-headers': {
    expects: "A route's own CDN-Cache-Control and Cache-Tag are obeyed.",
    why: "Astro's memory provider obeys them, so sites rely on it.",
    needs: ['runtime'],
    async run(t) {
      const responseHeaders = {
        'cdn-cache-control': `max-age=${LONG}`,
        'cache-tag': `${t.tag('a')}, ${t.tag('b')}`,
      };
      const answer = await t.cached(t.page({ cache: [], responseHeaders }));
      await t.purge({ tags: t.tag('b') });
      await t.gone(answer);
    },
  },
});
