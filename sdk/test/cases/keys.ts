// Which spellings of a URL are one page, beyond what Astro documents.
import { type Case, ownCases } from '../../../conformance/dist/cases/case.js';
import { agree, differ } from '../../../conformance/dist/cases/keys.js';
import { cachedAt, leaves, purges } from '../../../conformance/dist/cases/paths.js';
import { reading, withQuery } from '../../../conformance/dist/cases/reads-query.js';

export const keys: Case[] = [
  ...ownCases('keys', {
    'instances-of-one-site': {
      expects:
        "Behind a proxy, the address, port and letter case of a request's Host are no part of the key.",
      why: 'Each instance has an address of its own, and would keep pages of its own.',
      needs: ['runtime', 'local-site'],
      async run(t) {
        const via = (host: string) => ({ headers: { host: 'localhost', 'x-forwarded-host': host } });
        const direct = await t.primed(t.page(), { headers: { host: 'localhost' } });
        for (const host of ['10.0.0.17:8080', '10.0.0.18', '[::1]:80', 'LOCALHOST:4321'])
          await t.kept(direct, via(host));
        for (const host of ['my-localhost', '1.2.example']) await t.rendered(direct.page, via(host));
        await t.kept(await t.primed(t.page(), via('shop.example')), via('Shop.Example:8443'));
      },
    },
    'whole-query': {
      expects: 'For server islands, images and the paths in `wholeQueryPaths`, every parameter counts.',
      why: "An island's props are in its query, so one island would be served for another.",
      needs: ['runtime'],
      site: { options: { wholeQueryPaths: ['/rules/many'] } },
      async run(t) {
        for (const path of ['/_server-islands/Cart', '/_image'])
          await differ(t, `${path}?gclid=1`, `${path}?gclid=2`);
        await agree(t, '/_images?gclid=1', '/_images?gclid=2');
        const at = (path: string, id: number) => ({
          ...t.page(),
          path: `/rules/${path}?scene=${t.id}&gclid=${id}`,
        });
        for (const path of ['many', 'many/a']) for (const id of [1, 2]) await t.primed(at(path, id));
        await t.kept(await t.primed(at('manyfold', 1)), {}, at('manyfold', 2));
      },
    },
    'newer-tracking': {
      expects:
        "The parameters that Google, TikTok and Instagram have added since Astro's list are ignored too.",
      why: 'Each click from a search result would be a miss.',
      needs: ['runtime'],
      async run(t) {
        const first = await t.primed(t.page({}, '/a'));
        for (const name of ['srsltid', 'gad_source', 'gad_campaignid', 'gclsrc', 'ttclid', 'igshid']) {
          await t.kept(first, {}, t.page({}, `/a?${name}=1`));
        }
      },
    },
  }),
  ...ownCases('paths', {
    'any-spelling': {
      expects:
        'A path also matches as a full URL, with a query, with doubled slashes, or with its accents apart.',
      why: 'A CMS sends whatever its editor pasted.',
      async run(t) {
        const byUrl = async (): Promise<void> => {
          const answer = await cachedAt(t, '/url');
          await t.purge({ path: `HTTP://shop.example${t.path('/url')}?page=2` });
          await t.gone(answer);
        };
        await Promise.all([
          byUrl(),
          purges(t, '/query?page=2#top', '/query'),
          purges(t, '/what?now', '/what%3Fnow'),
          purges(t, '//doubled//a', '/doubled/a'),
          purges(t, '/cafe\u0301', '/caf%C3%A9'),
          purges(t, '/twice/%25C3%25A9', '/twice/%C3%A9'),
          leaves(t, '/one%2Fpart', ['/one/part', '/onepart']),
        ]);
      },
    },
  }),
  ...ownCases('reads', {
    'ignored-parameter': {
      expects: 'A parameter in `ignore.query` does not count, even when the page asks for it.',
      why: 'Middleware that only logs a campaign would keep its visitors out of the cache.',
      needs: ['runtime'],
      site: { options: { ignore: { query: ['utm_*'] } } },
      async run(t) {
        const page = reading(t, 'utm_source');
        const first = await t.primed(withQuery(page, 'utm_source=zq1'));
        await t.kept(first, {}, page);
        await t.kept(first, {}, withQuery(page, 'utm_source=zq2'));
      },
    },
  }),
];
