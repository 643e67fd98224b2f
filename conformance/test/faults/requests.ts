// Faults in keys, and in who may be given which page.
import { withHeaders, without, withUrl } from './fault.ts';

const changesUrl = (change) => ({ request: withUrl(change) });
const changesQuery = (change) => ({ config: (config) => ({ ...config, query: change }) });

export default {
  'leaves the host out of the key': {
    ...changesUrl((url) => Object.assign(url, { host: 'any.test' })),
    fails: ['keys/host'],
  },
  'lower-cases paths': {
    ...changesUrl((url) => Object.assign(url, { pathname: url.pathname.toLowerCase() })),
    fails: ['keys/path-case'],
  },
  'leaves the query out of the key': {
    ...changesUrl((url) => Object.assign(url, { search: '' })),
    fails: ['keys/query', 'limits/url'],
  },
  'keeps one value of a repeated parameter': {
    ...changesUrl((url) =>
      Object.assign(url, { search: new URLSearchParams(Object.fromEntries(url.searchParams)) }),
    ),
    fails: ['keys/repeated-parameters'],
  },
  'does not sort the query': { ...changesQuery({ sort: false }), fails: ['keys/sorted'] },
  'counts tracking parameters': { ...changesQuery({ exclude: [] }), fails: ['keys/tracking'] },
  'ignores Vary': {
    incoming: without('vary'),
    fails: [
      'keys/vary',
      'keys/vary-several',
      'privacy/vary-star',
      'privacy/vary-cookie',
      'crowds/own-variant',
    ],
  },
  'keys on the browser': {
    incoming: withHeaders((headers) => headers.append('vary', 'user-agent')),
    fails: ['keys/other-headers'],
  },
  'has no limit on variants': {
    store: (store) => ({
      write(key, entry, terms) {
        if (entry.kind === 'variants') entry.expiries = {};
        return store.write(key, entry, terms);
      },
    }),
    fails: ['limits/variants'],
  },
  'takes every method for GET': {
    request: ({ url, headers }) =>
      url.endsWith('/kit-control') ? new Request(url, { method: 'POST' }) : new Request(url, { headers }),
    fails: ['freshness/only-get-fills', 'freshness/post-reaches-route'],
  },
  'stores the answer to a HEAD': {
    request: ({ url, method, headers }) =>
      new Request(url, { headers, method: method === 'HEAD' ? 'GET' : method }),
    incoming: (response, { method }) => (method === 'HEAD' ? new Response(null, response) : response),
    fails: ['answers/head', 'http/head'],
  },
  'ignores Authorization': { request: without('authorization'), fails: ['privacy/authorization'] },
  'ignores Cache-Control': {
    incoming: without('cache-control'),
    fails: ['privacy/private', 'privacy/no-store'],
  },
  'strips Set-Cookie and stores the page': {
    incoming: without('set-cookie'),
    fails: ['cookies/header', 'cookies/new-session'],
  },
  'loses the cookies of Astro.cookies': {
    incoming: (response) => new Response(response.body, response),
    fails: ['cookies/astro-cookies', 'cookies/from-a-refresh'],
  },
  'ignores conditional requests': {
    request: without('if-none-match', 'if-modified-since'),
    fails: ['http/if-none-match', 'http/if-modified-since'],
  },
  'prefers the date to the etag': {
    request: withHeaders((headers) => headers.has('if-modified-since') && headers.delete('if-none-match')),
    fails: ['http/etag-decides'],
  },
};
