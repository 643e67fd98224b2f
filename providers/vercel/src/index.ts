import type {
  CacheProviderConfig,
  Integration,
  IntegrationOptions,
  SessionDriverConfig,
} from '@routecache/sdk';
import { cacheConfig, defineIntegration, sessionConfig } from '@routecache/sdk';
import { withAdapterSupport } from './adapter.ts';
import factory, { type VercelCacheOptions } from './runtime.ts';
import driver, { type VercelSessionOptions } from './session.ts';

export type { VercelCacheOptions, VercelSessionOptions };

export type VercelProviderOptions = VercelCacheOptions & IntegrationOptions<VercelSessionOptions>;

/** For `cache.provider`. Use it with the integration, which shows it each response. */
export function vercelCache(options?: VercelCacheOptions): CacheProviderConfig<VercelCacheOptions> {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

/** For `session.driver`. It reads `KV_REST_API_URL` and `KV_REST_API_TOKEN` when the site runs. */
export function vercelSession(options?: VercelSessionOptions): SessionDriverConfig<VercelSessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

const createIntegration = defineIntegration<VercelProviderOptions>({
  name: '@routecache/provider-vercel',
  cache: vercelCache,
  session: vercelSession,
});

/** The whole set-up: `integrations: [vercelProvider()]`. */
export function vercelProvider(options?: VercelProviderOptions): Integration {
  const integration = createIntegration(options);
  return options?.cache === false ? integration : withAdapterSupport(integration);
}

export default vercelProvider;
