// Faults in what a cache makes of a render's reads.
import { changesPages, withHeaders, without, withUrl } from './fault.ts';

const changesReads = (reads) => ({ trustsVisitor: true, reads });
const missesReads = (pattern) => changesReads((inputs) => inputs.filter((input) => !pattern.test(input)));
const withoutOption = (name) => ({ config: ({ [name]: _dropped, ...config }) => config });

export default {
  'does not notice a cookie or the session': {
    ...missesReads(/^cookie:/),
    fails: [
      ...['privacy/member-to-others', 'privacy/guest-to-member', 'privacy/session-in-component'],
      ...['reads/cookie', 'reads/in-component', 'reads/waiters'],
    ],
  },
  'notices no cookie once the session is read': {
    ...changesReads((inputs) =>
      inputs.includes('cookie:astro-session') ? ['cookie:astro-session'] : inputs,
    ),
    fails: ['reads/cookie-beside-the-session'],
  },
  'takes every page to have read everything': {
    ...changesReads((inputs) => [...inputs, 'copy:']),
    fails: ['privacy/shared-pages', 'reads/nothing', 'reads/other-cookies'],
  },
  'stores no page that read anything': {
    ...changesReads((inputs) =>
      inputs.map((input) => input.replace(/^(?:cookie|copy):.*/, 'address:anything')),
    ),
    fails: ['reads/guests-share'],
  },
  'does not notice the Cookie header': {
    ...missesReads(/^cookie$/),
    fails: ['reads/whole-cookie-header'],
  },
  'does not notice a copy of the headers': {
    ...missesReads(/^copy:/),
    fails: ['reads/all-headers', 'reads/all-headers-and-credentials'],
  },
  'does not notice other headers': {
    ...missesReads(/^(?!cookie$)[^:]*$/),
    fails: ['reads/credential-header', 'reads/other-header', 'reads/address'],
  },
  'forgets the parameters that its key leaves out': {
    request: withUrl(({ searchParams }) => {
      for (const name of ['gclid', 'branch', 'mc_eid']) searchParams.delete(name);
    }),
    fails: [
      ...['reads/left-out-parameter', 'reads/parameter-not-included', 'reads/parameter-in-any-spelling'],
      ...['reads/parameter-found-otherwise', 'reads/parameter-and-waiters'],
      'answers/repeated-parameter',
    ],
  },
  'takes any tracking parameter for the one that was read': {
    request: withUrl(({ searchParams }) => searchParams.has('utm_source') && searchParams.set('gclid', '')),
    fails: ['reads/other-parameters'],
  },
  'stores what a member rendered': { request: without('cookie'), fails: ['reads/unseen'] },
  'tells caches in front nothing': { outgoing: without('cache-control'), fails: ['privacy/caches-in-front'] },

  'keys on request ids': {
    incoming: withHeaders((headers) => headers.append('vary', 'x-request-id')),
    fails: ['reads/tracing-headers'],
  },

  'serves a page outside its audience': {
    ...changesPages(() => ({ audience: { without: [], anonymous: false } })),
    fails: ['reads/cookie', 'reads/whole-cookie-header', 'reads/credential-header'],
  },

  'has no `ignore`': {
    ...withoutOption('ignore'),
    fails: ['reads/ignored-parameter'],
  },
  'has no `vary`': { ...withoutOption('vary'), fails: ['reads/vary-cookie', 'reads/vary-cookie-header'] },
  'drops `Vary: Cookie`': { incoming: without('vary'), fails: ['reads/vary-cookie-header'] },
  'has no `publicRoutes`': { ...withoutOption('publicRoutes'), fails: ['reads/public-routes*'] },
  'matches `bypass` by exact names': {
    config: (config) => ({ ...config, bypass: { cookies: ['draft'] } }),
    fails: ['reads/bypass-spellings'],
  },
  'lets anything undo an opt-out': { optedOut: () => false, fails: ['directives/opt-out-*'] },
};
