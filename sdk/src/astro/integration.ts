import { isOurCache } from '../contract/config.ts';
import type { CacheOptions, CacheProviderConfig, Logger } from '../contract/types.ts';
import { mendRouteRules } from './route-rules.ts';

/** The part of Astro's `astro:config:setup` hook that we use, so that the SDK's types need no Astro. */
export interface SetupHook {
  command: string;
  config: {
    cache?: { provider?: CacheProviderConfig<object> };
    routeRules?: Record<string, CacheOptions>;
    session?: false | { cookie?: string | { name?: string } };
  };
  logger: Logger;
  updateConfig(update: object): unknown;
  addMiddleware(middleware: { order: 'pre'; entrypoint: URL }): void;
}

export interface Integration {
  name: string;
  hooks: { 'astro:config:setup'(hook: SetupHook): void };
}

export interface IntegrationDefinition<Options> {
  /** The package's name. */
  name: string;
  /** The provider's `myCache()` helper. */
  cache(options?: Options): CacheProviderConfig<object>;
}

function sessionCookieOf({ session }: SetupHook['config']): string | undefined {
  const cookie = session ? session.cookie : undefined;
  return typeof cookie === 'string' ? cookie : cookie?.name;
}

function setUpCache(hook: SetupHook, ours: CacheProviderConfig<object>): void {
  const { config, logger } = hook;
  const chosen = config.cache?.provider;
  if (chosen && !isOurCache(chosen)) {
    logger.info('The site has a cache provider of its own, which stays.');
    return;
  }
  if (!chosen) hook.updateConfig({ cache: { provider: ours } });
  const sessionCookie = sessionCookieOf(config);
  if (sessionCookie) hook.updateConfig({ cache: { provider: { config: { sessionCookie } } } });
  // Astro does not cache in development.
  if (hook.command !== 'dev') {
    hook.addMiddleware({ order: 'pre', entrypoint: new URL('./middleware.js', import.meta.url) });
  }
}

/** Makes a provider's one-line Astro integration. */
export function defineIntegration<Options extends object>(
  definition: IntegrationDefinition<Options>,
): (options?: Options) => Integration {
  return (options) => {
    const cache = definition.cache(options);
    return {
      name: definition.name,
      hooks: {
        'astro:config:setup'(hook) {
          mendRouteRules(hook.config.routeRules, hook.logger);
          setUpCache(hook, cache);
        },
      },
    };
  };
}
