import { type CacheProviderConfig, cacheConfig, defineIntegration, type Integration } from '@routecache/sdk';
import factory, { type MemoryCacheOptions } from './runtime.ts';

export type { MemoryCacheOptions };

/** For `cache.provider`. It takes the options of Astro's own `memoryCache()`, and more. */
export function memoryCache(options?: MemoryCacheOptions): CacheProviderConfig<MemoryCacheOptions> {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

/** The whole set-up: `integrations: [memoryProvider()]`. */
export const memoryProvider: (options?: MemoryCacheOptions) => Integration = defineIntegration({
  name: '@routecache/provider-memory',
  cache: memoryCache,
});

export default memoryProvider;
