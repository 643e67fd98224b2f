// The rows of test/remedies.test.ts. Each has a route of its own, named by its key, so that many fit in one site.
//
// reason, option  What the build says of the first visitor's request.
// follows         The words of the remedy that the row follows.
// page, endpoint  The route as its owner first wrote it. `middleware`, `beforeCache` and `fetch` run for it alone.
// visitors        Their requests, and what each `sees`: the page's text, or else its status.
// after           What the remedy changes. A row without it is left alone, and has to stay out of the cache.
// ownHeader       A header that each visitor has to get a value of their own for, also on a hit.
// outsider        A visitor who still has to get a render of their own.
// notInDev        Why `astro dev` cannot give the reason.
import { page } from './site.ts';

const LIFETIME = 'Astro.cache.set({ maxAge: 60 });';

/** `text` is an expression. Its marks set it apart from what `astro dev` adds to a page. */
const showing = (text, script = '', markup = '') => page(script, `SEES({${text}})${markup}`);
const cached = (text, script = '', markup = '') => showing(text, `${LIFETIME}\n${script}`, markup);

const answering = (body, init = '{}') => `export function ALL({ cache, request }) {
  cache.set({ maxAge: 60 });
  return new Response(${body}, ${init});
}`;

const withCookie = (cookie, sees) => ({ headers: { cookie }, sees });
const bothSee = (sees, request = {}) => [
  { ...request, sees },
  { ...request, headers: { ...request.headers, cookie: 'sid=bob' }, sees },
];

const PLANS = `({ ann: 'gold', bob: 'free' })`;
const PLAN_SEGMENT = cached(`Astro.locals.segments.plan ?? 'guest'`);
const lookingUp = (member) => `({ cookies, request, segments }, next) => {
  segments.plan = ${PLANS}[${member}] ?? 'guest';
  return next();
}`;
const GUEST = { sees: 'guest' };
const members = (ann, bob) => [{ signsInAs: 'ann', sees: ann }, { signsInAs: 'bob', sees: bob }, GUEST];
const GREETING = cached('name', `const name = (await Astro.session.get('name')) ?? 'guest';`);

export const SIGN_IN = `export function GET({ params, session, cookies }) {
  session.set('name', params.name);
  cookies.set('sid', params.name, { path: '/' });
  return new Response('Welcome');
}`;

const SETS_COOKIE = {
  reason: 'set-cookie',
  page: cached(`'welcome'`, `Astro.cookies.set('visit', crypto.randomUUID());`),
  visitors: bothSee('welcome'),
};

const COUNTRIES = `({ '192.0.2.1': 'fr', '192.0.2.2': 'de' })`;

export const ROWS = {
  'lifetime-by-call': {
    reason: 'no-lifetime',
    follows: 'call cache.set({ maxAge: 60 })',
    page: showing(`'news'`),
    visitors: bothSee('news'),
    after: { page: cached(`'news'`) },
  },
  'lifetime-by-rule': {
    reason: 'no-lifetime',
    follows: 'give it a route rule',
    page: showing(`'news'`),
    visitors: bothSee('news'),
    after: { config: { routeRules: { '/lifetime-by-rule': { maxAge: 60 } } } },
  },
  'bad-lifetime': {
    reason: 'bad-lifetime',
    page: showing(`'news'`, 'Astro.cache.set({ maxAge: -1 });'),
    visitors: bothSee('news'),
  },
  'unknown-field': {
    reason: 'unknown-field',
    follows: 'The fields are `maxAge`, `swr`, `tags`, `etag` and `lastModified`',
    page: showing(`'news'`, `Astro.cache.set({ maxAge: 60, tag: 'news' });`),
    visitors: bothSee('news'),
    after: {
      page: showing(
        `'news'`,
        `Astro.cache.set({ maxAge: 60, swr: 60, tags: ['news'], etag: '"1"', lastModified: new Date(0) });`,
      ),
    },
  },
  'cookie-before-cache': {
    ...SETS_COOKIE,
    follows: 'Set the cookie in src/before-cache.ts',
    after: {
      page: cached(`'welcome'`),
      beforeCache: `({ cookies }, next) => (cookies.set('visit', crypto.randomUUID()), next())`,
      ownHeader: 'set-cookie',
    },
  },
  'cookie-from-endpoint': {
    ...SETS_COOKIE,
    follows: 'from an endpoint',
    after: {
      page: cached(`'welcome'`, '', `<script is:inline>fetch('/visit');</script>`),
      files: {
        'src/pages/visit.js': `export function GET({ cookies }) {
          cookies.set('visit', crypto.randomUUID());
          return new Response('Noted');
        }`,
      },
      ownHeader: 'set-cookie',
      ownHeaderAt: '/visit',
    },
  },
  'cookie-in-browser': {
    ...SETS_COOKIE,
    follows: 'in the browser',
    after: {
      page: cached(`'welcome'`, '', `<script>document.cookie = 'visit=' + crypto.randomUUID();</script>`),
    },
  },
  private: {
    reason: 'private',
    follows: 'find what sets that header',
    page: cached(`'news'`),
    middleware: `async (_, next) => {
      const response = await next();
      response.headers.set('cache-control', 'no-store');
      return response;
    }`,
    visitors: bothSee('news'),
    after: { middleware: undefined },
  },
  nonce: {
    reason: 'nonce',
    follows: "Use hashes on cached pages, as Astro's own CSP does",
    page: cached(
      `'news'`,
      `const nonce = crypto.randomUUID();
      Astro.response.headers.set('content-security-policy', "script-src 'nonce-" + nonce + "'");`,
      '<script is:inline nonce={nonce}>console.log(1);</script>',
    ),
    visitors: bothSee('news'),
    after: {
      page: cached(`'news'`, '', '<script>console.log(1);</script>'),
      config: { security: { csp: true } },
      hitHas: { 'content-security-policy': /script-src[^;]*'sha256-/ },
    },
  },
  'vary-cookie': {
    reason: 'vary',
    follows: 'name the cookies that pick a variant in `vary.cookies`',
    page: cached(
      'language',
      `const language = /lang=(\\w+)/.exec(Astro.request.headers.get('cookie'))?.[1] ?? 'en';
      Astro.response.headers.set('vary', 'Cookie');`,
    ),
    visitors: [withCookie('lang=fr', 'fr'), withCookie('lang=de', 'de'), { sees: 'en' }],
    after: { options: { vary: { cookies: ['lang'] } } },
  },
  'vary-star': {
    reason: 'vary',
    page: cached(`'news'`, `Astro.response.headers.set('vary', '*');`),
    visitors: bothSee('news'),
  },
  'address-logged': {
    reason: 'address',
    follows: 'Move a log or a rate limit to src/before-cache.ts',
    page: cached(`'news'`),
    middleware: `({ clientAddress }, next) => (console.log('Visit from', clientAddress), next())`,
    visitors: bothSee('news'),
    after: {
      middleware: undefined,
      beforeCache: `async ({ clientAddress }, next) => {
        const response = await next();
        const entry = crypto.randomUUID();
        console.log('Visit from', clientAddress, entry);
        response.headers.set('x-log-entry', entry);
        return response;
      }`,
      ownHeader: 'x-log-entry',
    },
  },
  'address-for-country': {
    reason: 'address',
    follows: 'hand the page a country as a segment',
    page: cached('country', `const country = ${COUNTRIES}[Astro.request.headers.get('x-real-ip')];`),
    visitors: [
      { headers: { 'x-real-ip': '192.0.2.1' }, sees: 'fr' },
      { headers: { 'x-real-ip': '192.0.2.2' }, sees: 'de' },
    ],
    after: {
      page: cached('Astro.locals.segments.country'),
      beforeCache: `({ request, segments }, next) => {
        segments.country = ${COUNTRIES}[request.headers.get('x-real-ip')];
        return next();
      }`,
    },
  },
  denied: { reason: 'denied', endpoint: answering(`'No'`, '{ status: 403 }'), visitors: bothSee(403) },
  status: { reason: 'status', endpoint: answering(`'Bad'`, '{ status: 400 }'), visitors: bothSee(400) },
  gone: { reason: 'gone', endpoint: answering('null', '{ status: 404 }'), visitors: bothSee(404) },
  stream: {
    reason: 'stream',
    endpoint: answering(`'data: SEES(event)'`, `{ headers: { 'content-type': 'text/event-stream' } }`),
    visitors: bothSee('event'),
  },
  'too-large': {
    reason: 'too-large',
    endpoint: answering(`'SEES(film)'.padEnd(11e6)`, `{ headers: { 'content-length': '11000000' } }`),
    visitors: bothSee('film'),
  },
  'too-many-tags': {
    reason: 'too-many-tags',
    page: cached(`'news'`, `Astro.cache.set({ tags: Array.from({ length: 1001 }, (_, n) => 't' + n) });`),
    visitors: bothSee('news'),
  },

  'session-personal': {
    reason: 'session',
    option: 'publicRoutes',
    follows: 'Do nothing, if the page is personal',
    page: GREETING,
    visitors: members('ann', 'bob').slice(0, 2),
  },
  'session-public': {
    reason: 'session',
    option: 'publicRoutes',
    follows: 'If members are to see just what guests see, list the route in `publicRoutes`',
    page: cached(`'news'`),
    middleware: `async ({ locals, session }, next) => ((locals.name = await session.get('name')), next())`,
    visitors: members('news', 'news').slice(0, 2),
    // Only a guest's render is stored.
    after: {
      options: { publicRoutes: ['/session-public'] },
      visitors: [{ sees: 'news' }, ...members('news', 'news').slice(0, 2)],
    },
  },
  'cookie-signs-in': {
    reason: 'cookie',
    follows: 'look the member up in src/before-cache.ts, and hand the page a segment',
    page: cached('plan', `const plan = ${PLANS}[Astro.cookies.get('sid')?.value] ?? 'guest';`),
    visitors: [withCookie('sid=ann', 'gold'), withCookie('sid=bob', 'free'), GUEST],
    after: { page: PLAN_SEGMENT, beforeCache: lookingUp(`cookies.get('sid')?.value`) },
  },
  'cookie-setting': {
    reason: 'cookie',
    option: 'vary.cookies',
    follows: 'put it in `vary.cookies`',
    page: cached('theme', `const theme = Astro.cookies.get('theme')?.value ?? 'plain';`),
    visitors: [withCookie('theme=dark', 'dark'), withCookie('theme=light', 'light'), { sees: 'plain' }],
    after: { options: { vary: { cookies: ['theme'] } } },
  },
  'cookie-consent': {
    reason: 'cookie',
    option: 'ignore.cookies',
    follows: 'If only scripts in the browser use that cookie, put it in `ignore.cookies`',
    page: cached(
      'name',
      `const name = /sid=(\\w+)/.exec(Astro.request.headers.get('cookie'))?.[1] ?? 'guest';`,
    ),
    visitors: [withCookie('consent=all', 'guest'), withCookie('consent=none', 'guest')],
    after: {
      options: { ignore: { cookies: ['consent'] } },
      outsider: withCookie('consent=all; sid=ann', 'ann'),
    },
  },
  credential: {
    reason: 'credential',
    follows: 'look the member up in src/before-cache.ts, and hand the page a segment',
    page: cached('plan', `const plan = ${PLANS}[Astro.request.headers.get('x-api-key')] ?? 'guest';`),
    visitors: [
      { headers: { 'x-api-key': 'ann' }, sees: 'gold' },
      { headers: { 'x-api-key': 'bob' }, sees: 'free' },
      GUEST,
    ],
    after: { page: PLAN_SEGMENT, beforeCache: lookingUp(`request.headers.get('x-api-key')`) },
  },
  'authorization-personal': {
    reason: 'authorization',
    follows: 'That is right wherever it tells visitors apart',
    page: cached('name', `const name = Astro.request.headers.get('authorization')?.slice(7);`),
    visitors: ['ann', 'bob'].map((sees) => ({ headers: { authorization: `Bearer ${sees}` }, sees })),
  },
  bypass: {
    reason: 'bypass',
    options: { bypass: { cookies: ['editor'] } },
    page: cached('draft', `const draft = Astro.cookies.get('editor')?.value;`),
    visitors: [withCookie('editor=ann', 'ann'), withCookie('editor=bob', 'bob')],
  },
  unclean: {
    reason: 'unclean',
    follows:
      "Look for the cause in the site's log. The cache's own requests have Routecache in their User-Agent",
    // As a backend with a bot filter would, to which the page passes its headers on.
    page: cached(
      `'news'`,
      `const agent = new Headers(Astro.request.headers).get('user-agent');
      if (agent?.includes('Routecache')) throw new Error('The backend turned away ' + agent);`,
    ),
    visitors: [{ sees: 'news' }, withCookie('_ga=2', 'news')],
    logs: /The backend turned away .*Routecache/,
    notInDev: 'It makes no second render, so it cannot know that one would fail.',
    after: { page: cached(`'news'`, 'new Headers(Astro.request.headers);') },
  },
  'variant-too-long': {
    reason: 'variant-too-long',
    page: cached('filter[0]', `const filter = Astro.request.headers.get('x-filter');`),
    visitors: ['a', 'b'].map((sees) => ({ headers: { 'x-filter': sees.repeat(1100) }, sees })),
  },

  query: {
    reason: 'query',
    option: 'query',
    follows: 'make it count with the option `query`',
    page: cached('source', `const source = Astro.url.searchParams.get('utm_source') ?? 'direct';`),
    visitors: [
      { query: '?utm_source=mail', sees: 'mail' },
      { query: '?utm_source=ad', sees: 'ad' },
      { sees: 'direct' },
    ],
    after: { options: { query: { exclude: ['fbclid', 'gclid'] } } },
  },
  'redirect-loop': {
    reason: 'redirect-loop',
    endpoint: answering('null', `{ status: 302, headers: { location: '/redirect-loop' } }`),
    visitors: bothSee(302, { query: '?fbclid=1' }),
  },
  'url-too-long': {
    reason: 'url-too-long',
    page: cached(`Astro.url.searchParams.get('q')[0]`),
    visitors: ['a', 'b'].map((sees) => ({ query: `?q=${sees.repeat(8200)}`, sees })),
  },

  'error-status': {
    reason: 'error',
    follows: 'find what answers with a 5xx, 408 or 429',
    endpoint: answering(`'Later'`, '{ status: 503 }'),
    visitors: bothSee(503),
    after: { endpoint: answering(`'SEES(news)'`), visitors: bothSee('news') },
  },
  'error-thrown': {
    reason: 'error',
    follows: "If it threw, look for the error in the site's log",
    page: cached(`'news'`, `if (!globalThis.database) throw new Error('There is no database');`),
    visitors: bothSee(500),
    // Astro makes the error page outside the cache.
    hasNoCacheStatus: true,
    logs: /There is no database/,
    after: { page: cached(`'news'`), visitors: bothSee('news') },
  },
  partial: {
    reason: 'partial',
    endpoint: answering(`'SEES(' + request.headers.get('range') + ')'`, '{ status: 206 }'),
    visitors: ['bytes=0-9', 'bytes=10-19'].map((sees) => ({ headers: { range: sees }, sees })),
  },
  method: {
    reason: 'method',
    endpoint: answering(`'SEES(saved)'`),
    visitors: bothSee('saved', { method: 'PUT', headers: { 'content-type': 'application/json' } }),
    notInDev: 'It judges only a GET.',
  },
  head: {
    reason: 'head',
    page: cached(`'news'`),
    visitors: bothSee(200, { method: 'HEAD' }),
    notInDev: 'It judges only a GET.',
  },
};

const IN_A_CLASS = `new (class Shop { country = request.headers.get('referer'); })()`;
const FILLS_LOCALS = {
  reason: 'locals',
  page: cached('Astro.locals.shop.country'),
  // Everyone sends a `Referer`, so only the `locals` tell these visitors apart.
  visitors: ['fr', 'de'].map((sees) => ({ headers: { referer: sees }, sees })),
  fetch: `({ request, locals }) => { locals.shop = ${IN_A_CLASS}; }`,
};

/** These would change other rows: by their options, or by a fetch handler, which alters how each request is watched. */
export const ROWS_APART = {
  'locals-in-middleware': {
    ...FILLS_LOCALS,
    follows: 'Fill them in middleware',
    after: {
      fetch: undefined,
      middleware: `({ request, locals }, next) => ((locals.shop = ${IN_A_CLASS}), next())`,
    },
  },
  'locals-as-data': {
    ...FILLS_LOCALS,
    follows: 'or with plain data',
    after: {
      fetch: `({ request, locals }) => { locals.shop = { country: request.headers.get('referer') }; }`,
    },
  },
  // The manual has a proxy check the password, so the site gets only requests that have it.
  'authorization-staging': {
    reason: 'authorization',
    follows: 'See "Private pages" in the manual for a staging site with one password',
    manual: ['docs/private-pages.md', "write `ignore: { headers: ['authorization'] }`"],
    page: cached('name', `const name = Astro.cookies.get('sid')?.value ?? 'guest';`),
    visitors: ['_ga=1', '_ga=2'].map((cookie) => ({
      headers: { authorization: 'Basic b25l', cookie },
      sees: 'guest',
    })),
    after: {
      options: { ignore: { headers: ['authorization'] } },
      outsider: { headers: { authorization: 'Basic b25l', cookie: 'sid=ann' }, sees: 'ann' },
    },
  },
  'secret-parameter': {
    reason: 'secret-parameter',
    follows: 'list it in `query.include`, with the other parameters that count',
    page: cached(`['token', 'page'].map((name) => Astro.url.searchParams.get(name)).join()`),
    visitors: [
      { query: '?token=gold&page=1', sees: 'gold,1' },
      { query: '?token=gold&page=2', sees: 'gold,2' },
      { query: '?token=silver&page=1', sees: 'silver,1' },
    ],
    after: { options: { query: { include: ['token', 'page'] } } },
  },
};

const IN_PASSING = 'test/remedies-in-passing.test.ts';

/** The reasons that need more than a route, and the file with the test that is named after each. */
export const WITHOUT_ROW = {
  unseen: 'test/remedies.test.ts',
  overtaken: 'test/remedies.test.ts',
  brotli: 'providers/cloudflare/test/bindings.test.ts',
  'bad-header': IN_PASSING,
  broken: IN_PASSING,
  'purged-value': IN_PASSING,
  'too-busy': IN_PASSING,
  guard: IN_PASSING,
  dev: IN_PASSING,
  'store-unavailable': IN_PASSING,
};
