// A zone with the cache rule that makes pages eligible. Its headers, tags and limits are the Workers cache's.
// [keys] https://developers.cloudflare.com/cache/how-to/cache-keys/
// [purge] https://developers.cloudflare.com/api/cache/methods/purge/
// [soft] https://developers.cloudflare.com/cache/guides/invalidate-cache/
// [limits] https://developers.cloudflare.com/cache/how-to/purge-cache/
import { type CdnProfile, tagList } from '@routecache/conformance/backends';
import { cloudflareProfile } from './profile.ts';

export const ZONE_ID = 'shop';

const ROUTES: Record<string, { soft: boolean }> = {
  [`/client/v4/zones/${ZONE_ID}/purge_cache`]: { soft: false },
  [`/client/v4/zones/${ZONE_ID}/invalidate_cache`]: { soft: true },
};

const refusal = (status: number) => ({ status, body: { success: false, errors: [{ code: status }] } });

export const cloudflareZoneProfile: CdnProfile = {
  ...cloudflareProfile,
  // [keys] The host counts here.
  keyOf: ({ url }) => url.href,
  purge: {
    // [purge] [soft] Both take the same body. [limits] 100 tags a call.
    read({ method, path, headers, authorized, body }) {
      if (!authorized) return refusal(403);
      const route = ROUTES[path];
      if (method !== 'POST' || !route) return refusal(404);
      const tags = body.purge_everything ? 'everything' : tagList(body.tags, 100);
      return tags && headers.get('content-type') === 'application/json' ? { ...route, tags } : refusal(400);
    },
    accepted: { status: 200, body: { success: true, errors: [] } },
    // [limits] On the free plan a burst of 25, which refills at 5 a minute. [soft] Both kinds count.
    rate: { calls: 25, windowMs: 300_000, per: 'site', exceeded: refusal(429) },
  },
};
