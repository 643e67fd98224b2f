import type {
  CacheProviderConfig,
  Integration,
  IntegrationOptions,
  SessionDriverConfig,
} from '@routecache/sdk';
import { cacheConfig, defineIntegration, sessionConfig } from '@routecache/sdk';
import factory, { type NetlifyCacheOptions } from './runtime.ts';
import driver, { type NetlifySessionOptions } from './session.ts';
import { disableCacheOnDemandPages } from './vite-plugin.ts';

export { sweepSessions } from './session.ts';
export type { NetlifyCacheOptions, NetlifySessionOptions };

export type NetlifyProviderOptions = NetlifyCacheOptions & IntegrationOptions<NetlifySessionOptions>;

/** Netlify tells a build which deploy it is for, and does not tell a function. */
function aliasOfBuild(): string | undefined {
  const { CONTEXT, DEPLOY_PRIME_URL = '', REVIEW_ID, BRANCH } = globalThis.process?.env ?? {};
  if (CONTEXT !== 'deploy-preview' && CONTEXT !== 'branch-deploy') return undefined;
  return (
    /\/\/([^.]+?)--/.exec(DEPLOY_PRIME_URL)?.[1] ??
    ((REVIEW_ID ? `deploy-preview-${REVIEW_ID}` : BRANCH) || undefined)
  );
}

/** For `cache.provider`. Use it with the integration, which shows it each response. */
export function netlifyCache(options?: NetlifyCacheOptions): CacheProviderConfig<NetlifyCacheOptions> {
  const provider = cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
  const deployAlias = options?.deployAlias ?? aliasOfBuild();
  return deployAlias ? { ...provider, config: { ...provider.config, deployAlias } } : provider;
}

/** For `session.driver`. Sessions are kept in Netlify Blobs. */
export function netlifySession(options?: NetlifySessionOptions): SessionDriverConfig<NetlifySessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [netlifyProvider()]`. */
export const netlifyProvider: (options?: NetlifyProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-netlify',
  cache: netlifyCache,
  session: netlifySession,
  vitePlugins: ({ name }) => (name === 'netlify' ? [disableCacheOnDemandPages()] : []),
});

export default netlifyProvider;
