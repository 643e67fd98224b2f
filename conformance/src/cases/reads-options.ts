// The options that say more about a site's inputs than its reads can show.

import type { SiteSpec } from '../run/site-spec.ts';
import type { Read } from '../site/protocol.ts';
import { type Case, cases } from './case.ts';
import { keepsApart } from './visitors.ts';

export const TUNED: SiteSpec = {
  options: {
    ignore: { cookies: ['consent-*'], headers: ['X-Device*', 'authorization'], query: ['campaign*'] },
    vary: { cookies: ['theme'] },
    publicRoutes: ['/[scene]/open/[...rest]'],
  },
};

export const BROAD: SiteSpec = {
  options: { ignore: { cookies: ['*'], headers: ['*'] }, bypass: { cookies: ['sb-*', 'draft'] } },
};

export const WHOLE: Read[] = [['header', 'cookie']];

export const readOptions: Case[] = cases('reads', 'strict', {
  'vary-cookie': {
    expects:
      'A cookie in `vary.cookies` picks a variant, whether it is read by name or with the whole header.',
    why: 'Visitors with a theme or a language cookie would get no hits.',
    needs: ['cookie-bypass'],
    site: TUNED,
    async run(t) {
      const scripts: Read[][] = [[['cookie', 'theme']], WHOLE];
      await Promise.all(
        scripts.map(async (reads) => {
          const page = t.page({ reads });
          const answers = [];
          for (const headers of [{ cookie: 'theme=dark' }, { cookie: 'theme=light' }, undefined]) {
            answers.push(await t.primed(page, { headers }));
          }
          for (const answer of answers) await t.kept(answer);
        }),
      );
    },
  },
  'public-routes': {
    expects: "On `publicRoutes` members get the guests' page, and their own renders are never stored.",
    why: 'Middleware that signs members in on every page would leave them no hits at all.',
    site: TUNED,
    async run(t) {
      const reads: Read[] = [['cookie', 'sid']];
      const member = { headers: { cookie: 'sid=ann' } };
      const { page } = await t.neverStored(t.page({ reads }, '/open/news'), member);
      await t.kept(await t.cached(page), member);
      await keepsApart(t, t.page({ reads }, '/opener'), (user) => [user, { cookie: `sid=${user}` }]);
    },
  },

  'bypass-spellings': {
    expects:
      '`bypass.cookies` takes globs, and a name also matches after __Secure- or __Host- and before .0.',
    why: 'Libraries rename their cookies on HTTPS and split long ones, and the option would silently miss them.',
    needs: ['cookie-bypass'],
    site: BROAD,
    async run(t) {
      const names = ['sb-project-auth-token', '__Secure-draft', '__Host-draft', 'draft.0', '__Secure-sb-a.1'];
      await Promise.all(
        names.map((name) => t.neverStored(t.page(), { headers: { cookie: `a=1; ${name}=1` } })),
      );
      await t.cached(t.page(), { headers: { cookie: 'drafts=1; xsb-a=1; dra.0ft=1' } });
    },
  },
});
