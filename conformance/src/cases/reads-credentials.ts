import { type Case, ownCases } from './case.ts';

const list = (...lines: string[]): string[] => lines.join(' ').split(' ');

const COMMON_CREDENTIALS = list(
  'authorization api-key x-api-key x-auth-token x-access-token x-forwarded-user remote-user',
);

export const knownInputs: Case[] = ownCases('reads', {
  'common-credentials': {
    expects:
      "The guests' copy of a page that reads all headers goes to nobody who sends a common credential.",
    why: 'A CDN takes no patterns, so it must be told each name.',
    needs: ['cookie-bypass'],
    async run(t) {
      const { page } = await t.cached(t.page({ reads: [['copy', 'cookie', 'headers']] }));
      for (const name of COMMON_CREDENTIALS) await t.rendered(page, { headers: { [name]: 'ann' } });
    },
  },
  'cookie-under-another-query': {
    expects: 'A page that reads a cookie only with some query is kept from those who have that cookie.',
    why: 'A CDN may keep the first cache key that it saw for a path.',
    async run(t) {
      await t.primed(t.page({ reads: [['cookie', 'basket']] }, '/a'));
      const { page } = await t.primed(t.page({ reads: [['cookie', 'sid']] }, '/a?tab=account'));
      await t.rendered(page, { headers: { cookie: 'sid=ann' } });
    },
  },
});
