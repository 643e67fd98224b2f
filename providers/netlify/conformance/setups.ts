// Which deploy a purge reaches, and what Netlify is told to key a page on.
import assert from 'node:assert/strict';
import type { Options, Sandbox, Setup } from '@routecache/conformance';
import { serveHttp, serveReply, startCdnModel } from '@routecache/conformance/backends';
import { netlifyProfile } from './profile.ts';

type Env = Record<string, string>;

/** What Netlify tells a function. `null` is what it has outside a request. */
const runningAs = (context: object | null): Setup => ({
  globals: { Netlify: { context: context && { site: { id: 'site' }, ...context } } },
});

const PREVIEW = { context: 'deploy-preview' };
const BRANCH = { context: 'branch-deploy' };
const STAMPED = { deployAlias: 'stamped' };
const limitedTo = (alias: string): object => ({ site_id: 'site', deploy_alias: alias });
const EVERY_DEPLOY = { site_id: 'site' };

/** The build of the branch `feature/New_Nav`. */
const branchAt = (url: string, more?: Env): Setup => ({
  ...runningAs({ deploy: BRANCH }),
  env: {
    CONTEXT: 'branch-deploy',
    BRANCH: 'feature/New_Nav',
    URL: 'https://shop.test',
    DEPLOY_PRIME_URL: url,
    ...more,
  },
});

/** A deploy, and what its purge is limited to. With nothing, no purge may be sent. */
const DEPLOYS: [Setup, scope?: object][] = [
  [{ ...runningAs({ deploy: { context: 'production' } }), options: STAMPED }, EVERY_DEPLOY],
  [{ ...runningAs({ deploy: { ...PREVIEW, published: true } }), options: STAMPED }, EVERY_DEPLOY],
  [
    {
      ...runningAs({ deploy: { ...PREVIEW, published: true } }),
      options: { ...STAMPED, domain: 'next.shop.test' },
    },
    EVERY_DEPLOY,
  ],
  [{ ...runningAs({ deploy: PREVIEW }), options: STAMPED }, limitedTo('stamped')],
  [{ ...runningAs(null), options: STAMPED }, limitedTo('stamped')],
  [runningAs({ deploy: BRANCH, url: new URL('https://next--shop--eu.netlify.app') }), limitedTo('next')],
  [{ ...runningAs({ site: { id: 'site' } }), env: { SITE_ID: '' } }, EVERY_DEPLOY],
  [{ env: { CONTEXT: 'deploy-preview', REVIEW_ID: '7' } }, limitedTo('deploy-preview-7')],
  [{ env: { CONTEXT: 'production', REVIEW_ID: '7', BRANCH: 'main' } }, EVERY_DEPLOY],
  [branchAt('https://feature-new-nav--shop.netlify.app'), limitedTo('feature-new-nav')],
  [branchAt('https://cut-short--shop--eu.netlify.app'), limitedTo('cut-short')],
  [branchAt('https://feature-new-nav.shop.test'), limitedTo('feature-new-nav')],
  [
    branchAt('https://feature-new-nav.next.shop.test'),
    { domain: 'next.shop.test', deploy_alias: 'feature-new-nav' },
  ],
  [branchAt(''), limitedTo('feature-new-nav')],
  [branchAt('', { BRANCH: '_fix/#12_' }), limitedTo('fix-12')],
  [
    {
      ...runningAs({ deploy: BRANCH, url: new URL('https://staging.shop.test') }),
      error: 'would reach production',
    },
  ],
  [
    {
      ...runningAs({ deploy: BRANCH, url: new URL('https://www.a--b.test') }),
      error: 'would reach production',
    },
  ],
  [{ ...runningAs({ deploy: BRANCH }), env: { CONTEXT: 'branch-deploy' }, error: 'would reach production' }],
  // Under `netlify dev` the client would skip the purge, and resolve.
  [
    {
      env: { NETLIFY_LOCAL: 'true', NETLIFY_PURGE_API_TOKEN: '' },
      error: /NETLIFY_PURGE_API_TOKEN is not set.*access token/,
    },
  ],
  [{ env: { SITE_ID: '' }, error: /SITE_ID is not set.*site's id/ }],
];

const PREVIEW_COOKIES = '__Host-preview|__Host-preview.0|__Secure-preview|__Secure-preview.0';

/** The options, a route's own `Netlify-Vary`, and the one that goes out. */
const KEYS: [Options, own: string | undefined, sent: string | null, path?: string][] = [
  [{}, undefined, 'query,cookie=astro-session'],
  [{ sessionCookie: 'sid' }, undefined, 'query,cookie=sid'],
  [{ sessionCookie: 'a|b' }, undefined, 'query'],
  [{ publicRoutes: ['/'] }, undefined, 'query'],
  [{ query: { sort: false } }, undefined, null],
  [
    { query: { include: ['page', 'filter[size]'] } },
    undefined,
    'query=page|filter[size],cookie=astro-session',
  ],
  [{ query: { include: ['page'] } }, undefined, 'query,cookie=astro-session', '/_image'],
  [{ query: { include: ['page'] } }, 'query', 'query,cookie=astro-session'],
  [{ query: { include: [] } }, undefined, 'query=routecache-none,cookie=astro-session'],
  [{}, 'header=x-a, query=a, header=x-b, query=b', 'query=b|a,cookie=astro-session,header=x-b|x-a'],
  [{}, 'query, query=a', 'query,cookie=astro-session'],
  [{}, 'query=a, query', 'query,cookie=astro-session'],
  [{ bypass: { cookies: ['a|b'] } }, undefined, 'query,cookie=astro-session'],
  [
    { bypass: { cookies: ['preview'] } },
    'cookie=theme, country=fr|de',
    `query,cookie=theme|${PREVIEW_COOKIES}|astro-session|preview|preview.0,country=fr|de`,
  ],
];

const refusing = (query: object, error: RegExp): Setup => ({ options: { query }, error });

export async function cdnSetups(t: Sandbox): Promise<Setup[]> {
  const env = { NETLIFY_PURGE_API_TOKEN: 'secret', SITE_ID: 'site' };
  async function onOwnModel([setup, scope]: (typeof DEPLOYS)[number]): Promise<Setup> {
    const model = await startCdnModel(netlifyProfile, 'secret');
    t.defer(model.close);
    const sent = (): unknown[] => model.calls.map(({ body }) => body);
    return {
      ...setup,
      options: { apiURL: `${model.api}//`, ...setup.options },
      env: { ...env, ...setup.env },
      check: () => assert.deepEqual(sent(), scope ? [{ cache_tags: ['a'], ...scope }] : []),
    };
  }
  const [{ origin: apiURL }, forbidding] = [await t.own(serveReply(202)), await t.own(serveReply(403))];
  const cutting = await t.own(serveHttp(() => Promise.reject()));
  const working = (options: Options, more: Setup): Setup => ({
    options: { apiURL, ...options },
    env,
    ...more,
  });
  return [
    ...(await Promise.all(DEPLOYS.map(onOwnModel))),
    ...KEYS.map(([options, own, sent, path]) =>
      working(options, {
        page: { path, headers: own ? { 'netlify-vary': own } : {} },
        headers: { 'netlify-vary': sent },
      }),
    ),
    working(
      {},
      { headers: { 'netlify-cdn-cache-control': /^public, durable, max-age/, vary: /x-astro-locals/ } },
    ),
    working({ durable: false }, { headers: { 'netlify-cdn-cache-control': /^public, max-age/ } }),
    working({ apiURL: forbidding.origin }, { error: 'Netlify answered 403' }),
    working({ apiURL: cutting.origin }, { error: 'UND_ERR_SOCKET' }),
    refusing({ exclude: ['utm_*'] }, /query\.exclude.*BAD_OPTION/),
    refusing({ include: ['a'], sort: false }, /query\.sort.*BAD_OPTION/),
    ...['a|b', 'a b'].map((name) =>
      refusing({ include: ['page', name] }, /query\.include.*ASCII.*BAD_OPTION/),
    ),
  ];
}
