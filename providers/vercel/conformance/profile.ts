// [cache] https://vercel.com/docs/caching/cdn-cache
// [purge] https://vercel.com/docs/caching/cdn-cache/purge
// [headers] https://vercel.com/docs/caching/cache-control-headers
// [status] https://vercel.com/docs/caching/cache-status
import { type CdnProfile, standardStaleWindows, tagList } from '@routecache/conformance/backends';

const ROUTES: Record<string, { soft: boolean }> = {
  '/v1/edge-cache/invalidate-by-tags': { soft: true },
  '/v1/edge-cache/dangerously-delete-by-tags': { soft: false },
};

export const vercelProfile: CdnProfile = {
  // [headers] Precedence; the first is removed. Silent on the tag header, so clients see it.
  controlHeaders: ['vercel-cdn-cache-control', 'cdn-cache-control', 'cache-control'],
  tagHeaders: ['vercel-cache-tag'],
  hiddenHeaders: ['vercel-cdn-cache-control'],
  // [status]
  statusHeader: (outcome) => ['x-vercel-cache', outcome.toUpperCase()],
  // [cache] [purge] The key.
  keyOf: ({ url, headers }) =>
    JSON.stringify([url.href, headers.get('accept'), headers.get('accept-encoding')]),
  // [cache] What is cacheable.
  skips: ({ headers }) => headers.has('authorization') || headers.has('range'),
  refuses: ({ status, headers }) =>
    ![200, 301, 302, 307, 308, 404, 410].includes(status) ||
    headers.has('set-cookie') ||
    /\bcookie\b/i.test(headers.get('vary') ?? '') ||
    // [cache] and [headers] disagree on whether `Cache-Control` counts beside Vercel's header. So here its
    // `no-cache` stops a page that should be stored, and its `private` does not stop one that should not.
    /no-cache/i.test(headers.get('cache-control') ?? ''),
  // Silent on a bare `public`, so that is kept.
  defaultTtl: ({ headers }, directives) =>
    directives.has('public') && headers.has('vercel-cdn-cache-control') ? 3600 : undefined,
  // [headers] Both stale windows work.
  staleWindows: standardStaleWindows,
  // [purge] Case counts; 128 tags of 256 bytes.
  tags: {
    caseSensitive: true,
    maxCount: 128,
    accepts: (tag) => Buffer.byteLength(JSON.stringify(tag)) <= 258,
  },
  purge: {
    read({ method, path, authorized, body }) {
      if (method !== 'POST') return { status: 400 };
      const route = ROUTES[path];
      if (!route || !authorized) return { status: route ? 403 : 404 };
      // [purge] 16 tags a call. `*` is the whole project in the dashboard, so here too.
      const tags = tagList(body.tags, 16);
      return tags ? { ...route, tags: tags.includes('*') ? 'everything' : tags } : { status: 400 };
    },
    accepted: { status: 200 },
    // [purge] 50 calls a second over 30 s, on the smallest plan.
    rate: { calls: 1500, windowMs: 30_000, per: 'site', exceeded: { status: 429 } },
  },
};
