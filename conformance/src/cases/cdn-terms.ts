// The exact terms that a CDN provider sets, where its platform's limits and key decide them.
import type { CdnView } from '../backends/backend.ts';
import type { VisitOptions } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { SiteSpec } from '../run/site-spec.ts';
import { type Case, ownCases } from './case.ts';
import { reading } from './scripts.ts';
import { tagged } from './tags.ts';

export const TUNED: SiteSpec = {
  options: {
    staleIfError: 60,
    ignoreTagCase: true,
    bypass: { cookies: ['draft'], headers: ['X-Editor', 'X-Draft-*'] },
    vary: { cookies: ['theme'] },
    publicRoutes: ['/[scene]/open'],
  },
};

export const modelOf = (t: Scene): CdnView => t.site.connection.cdn as CdnView;
export const controlIn = (t: Scene, headers: Headers): string =>
  headers.get(modelOf(t).controlHeaders[0] as string) ?? '';
export const tagsIn = (t: Scene, headers: Headers): string[] =>
  headers.get(modelOf(t).tagHeader)?.split(modelOf(t).tagSeparator) ?? [];

/** The headers that the CDN gets for a render. */
export async function told(t: Scene, options: VisitOptions, path?: string): Promise<Headers> {
  const { page } = await t.rendered(t.page({}, path), options);
  return modelOf(t).headersOf(page.path) ?? new Headers();
}

export const cdnTerms: Case[] = ownCases('cdn', {
  'tag-spelling': {
    expects: 'A page carries its tags as they were written too, as far as the CDN has room.',
    why: "Purges through the vendor's API know no other spelling.",
    needs: ['cdn-model'],
    site: TUNED,
    async run(t) {
      const { maxTags } = modelOf(t);
      for (const spare of maxTags <= 1000 ? [0, 1] : []) {
        const full = await told(t, { numberedTags: { prefix: '#', count: maxTags - 2 - spare } });
        t.equal(tagsIn(t, full).length, maxTags, 'the number of tags on a page that has all that fit');
      }
      const wide = await told(t, { numberedTags: { prefix: '#'.padEnd(200, 'x'), count: 50 } });
      const { length } = tagsIn(t, wide).join();
      t.check(
        length > 16_000 && length <= 16_384,
        'tags that just fit into 16 KB',
        `they had ${length} bytes`,
      );
    },
  },
  'key-and-no-more': {
    expects:
      'The CDN keeps requests apart by what the page read and what `bypass` names, and by nothing else.',
    why: 'With `Vary: Cookie` on every page, each guest has a copy of their own.',
    needs: ['cdn-model'],
    site: TUNED,
    async run(t) {
      const varies = async (options: VisitOptions, path?: string): Promise<string[]> =>
        (await told(t, options, path))
          .get('vary')
          ?.toLowerCase()
          .match(/x-(?:editor|draft|api-key|country)|remote-user/g) ?? [];
      t.equal(await varies({}), ['x-editor'], 'the Vary of a page that reads nothing');
      t.equal(await varies(reading('x-country', 'fr')), ['x-editor', 'x-country'], 'the Vary after a header');
      t.equal(
        await varies({ reads: [['header', 'x-api-key']] }),
        ['x-editor', 'x-api-key'],
        'the Vary after a credential',
      );
      t.equal(
        await varies({ reads: [['header', 'x-api-key']] }, '/open'),
        ['x-editor'],
        'the Vary of a public route',
      );

      if (!t.site.lacks('cookie-bypass')) {
        const { page } = await t.cached(t.page());
        for (const name of ['draft', '__Secure-draft', '__Host-draft', 'draft.0'])
          await t.rendered(page, { headers: { cookie: `${name}=1` } });
        return;
      }
      const refusals = {
        'astro-session': 'session; input="astro-session"; option="publicRoutes"',
        sid: 'cookie; input="sid"; option="publicRoutes"',
        theme: 'cookie; input="theme"',
      };
      for (const [cookie, detail] of Object.entries(refusals)) {
        const status = (await told(t, { reads: [['cookie', cookie]] })).get('cache-status');
        t.equal(status?.split('detail=')[1], detail, `the detail for a guest, on a page that read ${cookie}`);
      }
    },
  },
  'no-needless-vary': {
    expects:
      'A page that read no cookie is shared whatever its query and its cookies, and gets no window for errors unasked.',
    why: 'Nearly every visitor has some cookie.',
    needs: ['cdn-model'],
    async run(t) {
      await t.kept(await t.primed(t.page({}, '/a?page=2')), { headers: { cookie: 'a=1', 'x-api-key': '1' } });
      t.matches(
        controlIn(t, await told(t, {})),
        /^public, (?:\w+, )?max-age=\d+(?:, stale-if-error=0)?$/,
        'the directives',
      );
    },
  },
  'throttled-purges-merge': {
    expects: 'Purges that the API has throttled are tried again in one call.',
    why: 'Each call of its own would use up the rate limit again.',
    needs: ['cdn-model', 'rate-limit'],
    site: { apart: 'throttled-purges' },
    async run(t) {
      const tags = [t.tag('a'), t.tag('b')];
      const answers = await Promise.all(tags.map((tag) => tagged(t, tag)));
      t.site.connection.rateLimit?.exhaust();
      const purges = tags.map((tag) => t.command({ do: 'purge', input: { tags: tag } }));
      const isMerged = (call: string): boolean => tags.every((tag) => call.includes(tag));
      await t.eventually(() => modelOf(t).purgeCalls().some(isMerged), 'a call with the tags of both purges');
      t.site.connection.rateLimit?.reset();
      for (const { error } of await Promise.all(purges))
        t.check(!error, 'each purge to succeed', `one rejected: ${error?.message}`, 'timeout');
      await t.settle();
      await t.gone(...answers);
    },
  },
  'bypass-outside-the-key': {
    expects: "A parameter in `bypass.query` that the CDN's key leaves out is an error.",
    why: 'The CDN would answer a preview with the stored page.',
    needs: ['cdn-query'],
    async run(t) {
      const errorFor = async (options: Record<string, unknown>) =>
        (await t.command({ do: 'construct', options })).error?.message;
      const [query, bypass] = [{ include: ['page', 'draft'] }, { query: ['draft', 'preview'] }];
      t.matches(await errorFor({ query, bypass }), /Name "preview" in `query\.include`/, 'the error');
      for (const options of [{ bypass }, { query, bypass: { query: ['draft'] } }, { query, bypass: {} }])
        t.equal(await errorFor(options), undefined, `the error for ${JSON.stringify(options)}`);
    },
  },
});
