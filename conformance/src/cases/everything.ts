import type { Answer } from '../run/answer.ts';
import type { SiteSpec } from '../run/site-spec.ts';
import { type Case, type CaseDefinition, cases, LONG } from './case.ts';
import { holds, recordOf, stored } from './records.ts';

/** Each case has a site to itself, since it empties that site's cache. Astro's contract has no `all`. */
const alone = (apart: string, more?: SiteSpec): Pick<CaseDefinition, 'site' | 'own' | 'needs'> => ({
  site: { apart, ...more },
  own: true,
  needs: ['local-site'],
});

export const everything: Case[] = cases('everything', 'strict', {
  'every-page': {
    ...alone('every-page'),
    expects:
      '{ all: true } purges every page, with or without tags, queries and variants, and they are cached again.',
    why: 'After a change to a shared layout or a bad import, no list of tags is complete.',
    async run(t) {
      const varied = t.page({ responseHeaders: { vary: 'X-Language' } });
      const answers = await Promise.all(
        [t.page(), t.taggedPage(), t.page({ cache: { maxAge: LONG, swr: LONG } }, '/a?page=2')].map((page) =>
          t.cached(page),
        ),
      );
      for (const language of ['en', 'fr'])
        answers.push(await t.primed(varied, { headers: { 'x-language': language } }));
      await t.purge({ all: true });
      await t.gone(...answers);
      const again = await t.cached(t.page());
      await t.purge({ all: true });
      await t.gone(again);
    },
  },
  'during-render': {
    ...alone('all-during-render'),
    expects: 'It also removes the renders that are under way.',
    why: 'They read the old data.',
    needs: ['local-site', 'purge-during-render'],
    async run(t) {
      const slow = await t.held(t.page());
      await t.purge({ all: true });
      await t.release();
      const answer = await slow.answer;
      await t.settle();
      await t.gone(answer);
    },
  },
  'only-this-site': {
    ...alone('only-this-site', { instances: ['second', 'next-build', 'other-site'] }),
    expects: "It reaches every instance and build, and leaves sessions and another prefix's pages alone.",
    why: 'Emptying the cache must sign nobody out, and must not empty the cache of a neighbour.',
    needs: ['shared-store'],
    async run(t) {
      const instances = ['second', 'next-build', 'other-site'] as const;
      const [second, nextBuild, theirs] = await Promise.all(
        instances.map((on) => t.cached(t.page(), { on })),
      );
      const session = await stored(t, recordOf('ann'));
      await t.purge({ all: true });
      await t.gone(second as Answer, nextBuild as Answer);
      await t.kept(theirs as Answer);
      await holds(t, session, recordOf('ann'));
    },
  },
});
