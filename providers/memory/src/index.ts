import type {
  CacheProviderConfig,
  Integration,
  IntegrationOptions,
  SessionDriverConfig,
} from '@routecache/sdk';
import { cacheConfig, defineIntegration, sessionConfig } from '@routecache/sdk';
import factory, { type MemoryCacheOptions } from './runtime.ts';
import driver, { type MemorySessionOptions } from './session.ts';

export type { MemoryCacheOptions, MemorySessionOptions };

export type MemoryProviderOptions = MemoryCacheOptions & IntegrationOptions<MemorySessionOptions>;

/** For `cache.provider`. It takes the options of Astro's own `memoryCache()`, and more. */
export function memoryCache(options?: MemoryCacheOptions): CacheProviderConfig<MemoryCacheOptions> {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

/** For `session.driver`. A restart signs everyone out. */
export function memorySession(options?: MemorySessionOptions): SessionDriverConfig<MemorySessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [memoryProvider()]`. */
export const memoryProvider: (options?: MemoryProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-memory',
  cache: memoryCache,
  session: memorySession,
  volatileSessions: true,
});

export default memoryProvider;
