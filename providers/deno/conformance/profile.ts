// Every rule is from https://docs.deno.com/deploy/reference/caching/, under the heading in brackets.
import { type CdnProfile, standardStaleWindows, tagList } from '@routecache/conformance/backends';

const STATUSES = { hit: 'hit', stale: 'fwd=stale', miss: 'fwd=uri-miss', bypass: 'fwd=method' };

export const denoProfile: CdnProfile = {
  // [Deno Deploy-Specific Headers] Silent on stripping, so clients see them all.
  controlHeaders: ['deno-cdn-cache-control', 'cdn-cache-control', 'cache-control'],
  tagHeaders: ['deno-cache-tag', 'cache-tag'],
  hiddenHeaders: [],
  // [Cache Status Header] It also lists a lifetime of zero as not stored.
  statusHeader: (outcome) => ['cache-status', `deno; ${STATUSES[outcome]}`],
  // [How Caching Works] As RFC 9111.
  keyOf: ({ url }) => url.href,
  // [Cacheable Responses] Silent on `Authorization`, so that is stored. Silent on a `no-cache` in an outranked
  // header, so that is not.
  refuses: ({ status, headers }) =>
    ![200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 501].includes(status) ||
    headers.has('set-cookie') ||
    /no-cache/i.test(headers.get('cache-control') ?? ''),
  // Silent on a bare `public`, so that is kept.
  defaultTtl: (_response, directives) => (directives.has('public') ? 3600 : undefined),
  // [Response Directives]
  staleWindows: standardStaleWindows,
  // [Tag format] Case is ignored; 500 tags of 1,024 characters.
  tags: { caseSensitive: false, maxCount: 500, accepts: (tag) => tag.length <= 1024 },
  purge: {
    // [Cache Invalidation] No token; 500 tags a call; `*` is everything.
    read({ method, path, body }) {
      if (method !== 'POST') return { status: 400 };
      const tags = tagList(body.tags, 500);
      if (path !== '/invalidate/http' || !tags) return { status: tags ? 404 : 400 };
      return { tags: tags.includes('*') ? 'everything' : tags };
    },
    accepted: { status: 200 },
    // [Cross-Region Invalidation] Within seconds, which the model shortens.
    delayMs: 60,
  },
};
