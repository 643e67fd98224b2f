import type {
  CacheProviderConfig,
  Integration,
  IntegrationOptions,
  SessionDriverConfig,
} from '@routecache/sdk';
import { cacheConfig, defineIntegration, sessionConfig } from '@routecache/sdk';
import deployFactory, { type DenoDeployCacheOptions } from './deploy.ts';
import factory, { type DenoCacheOptions } from './runtime.ts';
import driver, { type DenoSessionOptions } from './session.ts';

export type { DenoCacheOptions, DenoDeployCacheOptions, DenoSessionOptions };

/** An open database cannot be written into a build. */
type ForBuild<Options> = Omit<Options, 'kv'>;

export type DenoProviderOptions =
  | (ForBuild<DenoCacheOptions> & IntegrationOptions<ForBuild<DenoSessionOptions>, 'kv'>)
  | (DenoDeployCacheOptions & IntegrationOptions<ForBuild<DenoSessionOptions>, 'cdn'> & { cache: 'cdn' });

/** For `cache.provider`: pages in Deno KV. */
export function denoCache(options?: ForBuild<DenoCacheOptions>): CacheProviderConfig<DenoCacheOptions> {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

/** For `cache.provider`: Deno Deploy's CDN. Use it with the integration, which shows it each response. */
export function denoDeployCache(
  options?: DenoDeployCacheOptions,
): CacheProviderConfig<DenoDeployCacheOptions> {
  return cacheConfig(
    { entrypoint: new URL('./deploy.js', import.meta.url), factory: deployFactory },
    options,
  );
}

/** For `session.driver`: sessions in Deno KV. */
export function denoSession(options?: ForBuild<DenoSessionOptions>): SessionDriverConfig<DenoSessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [denoProvider()]`. */
export const denoProvider: (options?: DenoProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-deno',
  cache: { kv: denoCache, cdn: denoDeployCache },
  session: denoSession,
  shared: ['prefix', 'path'],
});

export default denoProvider;
