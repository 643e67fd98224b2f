// Cloudflare's ordinary CDN, in front of a server of your own. Nothing here needs a Worker.
import {
  backendAnswered,
  type CdnFactory,
  type CdnOptions,
  defineCdnProvider,
  option,
  requireEnv,
} from '@routecache/sdk';
import { failureOf } from './purge-result.ts';
import type { PurgeResult } from './workers.ts';

export interface CloudflareZoneCacheOptions extends CdnOptions {
  /** The id of the zone that the site's domain is in. */
  zoneId: string;
  /** The origin that purges go to. Default: `https://api.cloudflare.com`. */
  api?: string;
}

/** Not `cloudflare`, for which Astro's adapter would turn the Workers cache on. */
const NAME = 'cloudflare-zone';
const PURGE_DEADLINE_MS = 5000;

async function purge(
  tags: string[],
  { zoneId, api = 'https://api.cloudflare.com' }: CloudflareZoneCacheOptions,
  endpoint: 'purge_cache' | 'invalidate_cache',
): Promise<void> {
  const token = await requireEnv(NAME, 'CLOUDFLARE_API_TOKEN', 'a token with the permission Cache Purge');
  const response = await fetch(new URL(`/client/v4/zones/${encodeURIComponent(zoneId)}/${endpoint}`, api), {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ tags }),
    signal: AbortSignal.timeout(PURGE_DEADLINE_MS),
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw backendAnswered(NAME, 'Cloudflare', response.status);
  }
  // A 200 is a purge only if its body says so.
  const result: PurgeResult = Object(await response.json().catch(() => {}));
  if (!result.success) throw failureOf(NAME, result);
}

const factory: CdnFactory<CloudflareZoneCacheOptions> = defineCdnProvider<CloudflareZoneCacheOptions>({
  name: NAME,
  options: { zoneId: option.required(option.token), api: option.url },
  platform: (options) => ({
    controlHeader: 'Cloudflare-CDN-Cache-Control',
    tagHeader: 'Cache-Tag',
    limits: { tagsPerPage: 1000, tagsPerPurge: 100 },
    storesByDefault: true,
    // A zone heeds `Vary` only where a cache rule says so, which the site cannot see.
    withoutVary: true,
    purge: (tags) => purge(tags, options, 'purge_cache'),
    softPurge: (tags) => purge(tags, options, 'invalidate_cache'),
  }),
});

export default factory;
