import { defineTarget } from '@routecache/conformance';
import { CDN_GAPS, cdnBackend, standardStaleWindows, tagList } from '@routecache/conformance/backends';
import { fastlyCache } from './index.js';

/** @type {import('@routecache/conformance/backends').CdnProfile} */
export const fastlyProfile = {
  controlHeaders: ['surrogate-control', 'cache-control'],
  tagHeaders: ['surrogate-key'],
  hiddenHeaders: ['surrogate-control', 'surrogate-key'],
  statusHeader: (outcome) => ['x-cache', outcome.toUpperCase()],
  keyOf: ({ url }) => url.href,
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
      return tags ? { tags } : { status: 400 };
    },
    accepted: { status: 200, body: {} },
  },
};

export default defineTarget({
  provider: 'fastly',
  evidence: 'model',
  cache: fastlyCache,
  options: { serviceId: 'shop' },
  integration: { module: new URL('./index.js', import.meta.url) },
  lacks: CDN_GAPS,
  start: cdnBackend(fastlyProfile, {
    connect: ({ api, token }) => ({ options: { api }, env: { FASTLY_API_TOKEN: token } }),
  }),
});
