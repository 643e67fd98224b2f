import type {
  CacheProviderConfig,
  Integration,
  IntegrationOptions,
  SessionDriverConfig,
} from '@routecache/sdk';
import { cacheConfig, defineIntegration, sessionConfig } from '@routecache/sdk';
import factory, { type UpstashCacheOptions } from './runtime.ts';
import driver, { type UpstashSessionOptions } from './session.ts';

export type { UpstashCacheOptions, UpstashSessionOptions };

export type UpstashProviderOptions = UpstashCacheOptions & IntegrationOptions<UpstashSessionOptions>;

/** For `cache.provider`. The credentials are read from the environment when the site runs. */
export function upstashCache(options?: UpstashCacheOptions): CacheProviderConfig<UpstashCacheOptions> {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

/** For `session.driver`. */
export function upstashSession(options?: UpstashSessionOptions): SessionDriverConfig<UpstashSessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [upstashProvider()]`. */
export const upstashProvider: (options?: UpstashProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-upstash',
  cache: upstashCache,
  session: upstashSession,
  shared: ['prefix', 'urlEnv', 'tokenEnv'],
});

export default upstashProvider;
