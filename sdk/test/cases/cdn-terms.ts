// The exact terms that the SDK sets for any CDN, as docs/cdn.md gives them.
import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import { controlIn, modelOf, TUNED, tagsIn, told } from '../../../conformance/dist/cases/cdn-terms.js';
import { saying } from '../../../conformance/dist/cases/scripts.js';
import type { VisitOptions } from '../../../conformance/dist/run/answer.js';
import type { Status } from '../../../conformance/dist/site/protocol.js';

const YEAR = 365 * 24 * 60 * 60;

/** A tag, and how it goes out. */
const SPELLINGS: [string, ...string[]][] = [
  ['product:4_2./-', 'product:4_2./-'],
  ['blogPost', 'blog%50ost', 'blogPost'],
  ['#1', '%231', '#1'],
  ['*', '%2a'],
  ['a\tb', 'a%09b'],
  ['é', '%c3%a9'],
  ['', '%'],
  ['x'.repeat(256), 'x'.repeat(256)],
];

export const cdnTerms: Case[] = ownCases('cdn', {
  'stale-windows': {
    expects:
      '`staleIfError` reaches the CDN counted from the end of max-age, and a page is fresh there for at least a second.',
    why: 'Several CDNs do not store `max-age=0`.',
    needs: ['cdn-model'],
    site: TUNED,
    async run(t) {
      const windows: [VisitOptions['cache'], string][] = [
        [{ maxAge: 5 }, 'max-age=5, stale-if-error=60'],
        [{ swr: 7 }, 'max-age=1, stale-while-revalidate=7, stale-if-error=67'],
        [{ swr: YEAR }, `max-age=1, stale-while-revalidate=${YEAR}, stale-if-error=${YEAR}`],
      ];
      for (const [cache, directives] of windows)
        t.matches(
          controlIn(t, await told(t, { cache })),
          new RegExp(`^public, (?:\\w+, )?${directives}$`),
          'the directives',
        );
    },
  },
  'what-browsers-are-told': {
    expects:
      'Browsers are told to ask again for a page that is cached or has a validator, and only a refusal has a Cache-Status.',
    why: 'No purge reaches a browser that has guessed a lifetime.',
    needs: ['cdn-model'],
    async run(t) {
      const tries: [VisitOptions, control: string | null, detail?: string][] = [
        [{}, 'max-age=0'],
        [{ status: 404 }, 'max-age=0'],
        [saying('expires', '0'), null],
        [{ cache: false }, null, 'no-lifetime'],
        [{ cache: { etag: '"v1"' } }, 'max-age=0', 'no-lifetime'],
        [{ cache: { lastModified: new Date(0) } }, 'max-age=0', 'no-lifetime'],
        [{ cache: [], ...saying('cache-control', 'public, max-age=0') }, 'public, max-age=0', 'no-lifetime'],
        [saying(modelOf(t).controlHeaders[0] as string, 'private'), null, 'private'],
        [{ numberedTags: { prefix: 'x'.repeat(200), count: 90 } }, null, 'too-many-tags'],
        [{ padding: 10 * 1024 * 1024 }, null, 'too-large'],
      ];
      for (const [options, control, detail] of tries) {
        const headers = await told(t, options);
        t.equal(
          headers.get('cache-status'),
          detail ? `Routecache; fwd=bypass; detail=${detail}` : null,
          'the Cache-Status',
        );
        // A platform may need `Cache-Control` itself to say that a page is refused.
        if (!detail || !/no-store|private/.test(headers.get('cache-control') ?? ''))
          t.equal(headers.get('cache-control'), control, 'the Cache-Control');
      }
    },
  },
  'headers-alone': {
    expects:
      "A provider that is only asked for headers caches a guest's page and no member's, and nothing if its middleware should have run.",
    why: 'It has not seen what the page read.',
    needs: ['cdn-model'],
    async run(t) {
      async function headersFor(integration?: object, cookie?: string): Promise<Headers> {
        const cache = { maxAge: LONG, tags: ['a'], etag: '"v1"' };
        const { value } = await t.command<[string, string][]>({
          do: 'set-headers',
          options: { integration },
          cache,
          cookie,
        });
        return new Headers(value);
      }
      const guests = await headersFor();
      t.matches(controlIn(t, guests), /max-age=300/, "the directives of a guest's page");
      t.equal(
        [tagsIn(t, guests).at(-1), guests.get('etag'), guests.get('vary')],
        ['a', '"v1"', null],
        'its tag, ETag and Vary',
      );
      const refused = {
        cookie: await headersFor(undefined, 'sid=ann'),
        session: await headersFor(undefined, 'astro-session=1'),
        unseen: await headersFor({}),
      };
      for (const [detail, headers] of Object.entries(refused)) {
        t.equal(controlIn(t, headers), 'no-store', `the directives for "${detail}"`);
        t.matches(headers.get('cache-status'), new RegExp(`detail=${detail}`), 'the Cache-Status');
      }
    },
  },
  counts: {
    expects: 'A CDN provider counts its renders and purges, and has no count of hits.',
    why: 'A hit rate of zero would send the owner looking for a fault.',
    needs: ['cdn-model'],
    site: { apart: 'cdn-counts' },
    async run(t) {
      const counts = async () => (await t.command<Status | undefined>({ do: 'status' })).value?.counts;
      const before = Number((await counts())?.misses);
      await t.cached(t.page());
      await t.purge({ tags: t.tag('a') });
      const { hits, staleHits, misses, purges } = (await counts()) ?? {};
      t.equal(
        [hits, staleHits, misses, purges],
        [null, null, before + 1, 1],
        'the hits, stale hits, misses and purges',
      );
    },
  },
  'own-terms': {
    expects:
      "A route's own lifetime reaches the CDN as it was written, and tags in its `Cache-Tag` purge it.",
    why: 'A route that was written for another platform must keep working.',
    needs: ['cdn-model'],
    async run(t) {
      const [control, tag] = [`public, max-age=${LONG}, stale-while-revalidate=7`, t.tag('a')];
      const [name = ''] = modelOf(t).controlHeaders;
      const answer = await t.cached(
        t.page({ cache: [], responseHeaders: { [name]: control, 'cache-tag': tag } }),
      );
      t.equal(modelOf(t).headersOf(answer.page.path)?.get(name), control, 'the directives');
      await t.purge({ tags: tag });
      await t.gone(answer);
    },
  },
  'what-the-cdn-is-told': {
    expects:
      'The CDN gets `public`, lifetimes of at most a year and tags of at most 256 characters, or else `no-store`.',
    why: 'Some platforms refuse longer ones, and some store whatever does not forbid it.',
    needs: ['cdn-model'],
    async run(t) {
      const told = async (cache: { maxAge: number; swr?: number } | false): Promise<string[] | undefined> => {
        const { page } = await t.rendered(t.page({ cache }));
        const control = modelOf(t)
          .headersOf(page.path)
          ?.get(modelOf(t).controlHeaders[0] as string);
        return control?.match(/public|no-store|(?:max-age|stale-while-revalidate)=\d+/g) ?? undefined;
      };
      t.equal(await told({ maxAge: LONG }), ['public', `max-age=${LONG}`], 'the directives');
      t.equal(
        await told({ maxAge: 9 * YEAR, swr: 9 * YEAR }),
        ['public', `max-age=${YEAR}`, `stale-while-revalidate=${YEAR}`],
        'the directives for nine years',
      );
      t.equal(await told(false), ['no-store'], 'the directives for a page that opts out');

      const { page } = await t.rendered(t.page({ cache: { maxAge: LONG, tags: ['x'.repeat(257)] } }));
      const tags = modelOf(t).headersOf(page.path)?.get(modelOf(t).tagHeader) ?? '';
      t.check(!/[^, ]{257}/.test(tags), 'no tag over 256 characters', 'there was one');
    },
  },
  'tag-encoding': {
    expects:
      'A page carries its path, `pages=all` and each tag in the documented encoding, and as written where there is room.',
    why: "Purges through the vendor's API rely on the encoding, and so do the pages of the last deploy.",
    needs: ['cdn-model'],
    site: TUNED,
    async run(t) {
      const tags = SPELLINGS.map(([tag]) => tag);
      const expected = [`path=${t.path('/a')}`, 'pages=all', ...SPELLINGS.flatMap(([, ...sent]) => sent)];
      t.equal(
        tagsIn(t, await told(t, { cache: { maxAge: LONG, tags } }, '/a')).sort(),
        expected.sort(),
        'the tags',
      );
      const long = await told(t, { cache: { maxAge: LONG, tags: ['x'.repeat(257)] } });
      t.matches(tagsIn(t, long).at(-1), /^x{239}~[\da-f]{16}$/, 'a long tag');
    },
  },
});
