import {
  addVary,
  backendFailed,
  type CdnFactory,
  type CdnOptions,
  defineCdnProvider,
  missingCredential,
} from '@routecache/sdk';
import { workersModule } from './workers.ts';

export type CloudflareCacheOptions = CdnOptions;

/** By this name the adapter knows to turn the Workers cache on, and to mark other routes `no-store`. */
const NAME = 'cloudflare';

async function purge(tags: string[]): Promise<void> {
  const cache = (await workersModule())?.cache;
  if (!cache?.purge) {
    const remedy = 'It exists only in a deployed Worker whose Wrangler config has cache.enabled.';
    throw missingCredential(NAME, `Nothing was purged: there is no Workers cache here. ${remedy}`);
  }
  // A purge that is throttled resolves too.
  const { success, errors = [] } = await cache.purge({ tags });
  if (!success)
    throw backendFailed(NAME, `Cloudflare refused it (code ${errors.map(({ code }) => Number(code))})`);
}

const factory: CdnFactory<CloudflareCacheOptions> = defineCdnProvider({
  name: NAME,
  options: {},
  platform: () => ({
    controlHeader: 'Cloudflare-CDN-Cache-Control',
    tagHeader: 'Cache-Tag',
    limits: { tagsPerPage: 1000, tagsPerPurge: 100 },
    storesByDefault: true,
    // The host is no part of this cache's key, so one domain would be served another's pages.
    addHeaders: (headers) => addVary(headers, ['Host']),
    purge,
  }),
});

export default factory;
