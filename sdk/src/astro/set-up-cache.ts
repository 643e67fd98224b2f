import { isOurCache } from '../contract/config.ts';
import type { CacheProviderConfig } from '../contract/types.ts';
import type { SetupHook } from './hook.ts';

function sessionCookieOf({ session }: SetupHook['config']): string | undefined {
  const cookie = session ? session.cookie : undefined;
  return typeof cookie === 'string' ? cookie : cookie?.name;
}

export function setUpCache(hook: SetupHook, ours: CacheProviderConfig<object>): void {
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
