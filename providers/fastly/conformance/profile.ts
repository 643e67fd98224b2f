import { type CdnProfile, standardStaleWindows, tagList } from '@routecache/conformance/backends';

const STORED_STATUSES = [200, 203, 300, 301, 302, 404, 410];
const TIMES = ['s-maxage', 'max-age', 'stale-while-revalidate', 'stale-if-error'];

export const fastlyProfile: CdnProfile = {
  controlHeaders: ['surrogate-control', 'cache-control'],
  tagHeaders: ['surrogate-key'],
  hiddenHeaders: ['surrogate-control', 'surrogate-key'],
  statusHeader: (outcome) => ['x-cache', outcome.toUpperCase()],
  keyOf: ({ url }) => url.href,
  // https://www.fastly.com/documentation/guides/full-site-delivery/caching/about-cache-control-headers
  // Only `Cache-Control: private` is sure to keep a response out. Whether `no-store` does depends on the service's
  // VCL, which by default looks for it only in `Cache-Control`.
  obeys(directivesIn) {
    const [surrogate, general] = [directivesIn('surrogate-control'), directivesIn('cache-control')];
    if (general.has('private')) return general;
    const timed = surrogate.has('max-age') ? surrogate : general;
    return new Map([...timed].filter(([name]) => TIMES.includes(name)));
  },
  refuses: ({ status, headers }) => !STORED_STATUSES.includes(status) || headers.has('set-cookie'),
  // https://www.fastly.com/documentation/guides/full-site-delivery/caching/controlling-caching
  defaultTtl({ headers }) {
    const expires = headers.get('expires');
    return expires === null ? 3600 : (Date.parse(expires) - Date.now()) / 1000;
  },
  staleWindows: standardStaleWindows,
  // https://www.fastly.com/documentation/reference/http/http-headers/Surrogate-Key
  tags: {
    separator: ' ',
    caseSensitive: true,
    maxCount: Infinity,
    maxHeaderBytes: 16_384,
    accepts: (tag) => /^[!-~]{1,1024}$/.test(tag),
  },
  // https://www.fastly.com/documentation/reference/api/purging/
  purge: {
    read({ method, path, headers, token }) {
      if (headers.get('fastly-key') !== token) return { status: 401 };
      if (method !== 'POST' || path !== '/service/shop/purge') return { status: 404 };
      const tags = tagList(headers.get('surrogate-key')?.split(' '), 256);
      return tags ? { tags, soft: headers.get('fastly-soft-purge') === '1' } : { status: 400 };
    },
    accepted: { status: 200, body: {} },
  },
};
