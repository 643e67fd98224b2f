// The cookies and credentials that the engine tells a cache to keep apart.
import { type Case, ownCases } from '../../../conformance/dist/cases/case.js';
import { TUNED } from '../../../conformance/dist/cases/reads-options.js';

const COMMON_CREDENTIALS =
  'authorization api-key x-api-key x-auth-token x-access-token x-forwarded-user remote-user'.split(' ');

export const cookieKeys: Case[] = ownCases('reads', {
  'vary-cookie-header': {
    expects: "With `vary.cookies`, a response's `Vary: Cookie` counts as a read of the whole Cookie header.",
    why: 'Paraglide sends it with every page, which would leave its sites no hits.',
    needs: ['cookie-bypass'],
    site: TUNED,
    async run(t) {
      const page = t.page({ responseHeaders: { vary: 'Cookie' } });
      const member = { headers: { cookie: 'theme=dark; sid=ann' } };
      await t.neverStored(page, member);
      const answers = [];
      for (const headers of [{ cookie: 'theme=dark' }, { cookie: 'theme=light' }, undefined])
        answers.push(await t.primed(page, { headers }));
      for (const answer of answers) await t.kept(answer);
      await t.rendered(page, member);
    },
  },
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
});
