import { kindOfCache } from '../contract/config.ts';
import type { CacheProviderConfig } from '../contract/types.ts';
import type { SetupHook } from './hook.ts';
import { outermost } from './outermost.ts';
import { importPath, virtualModule } from './virtual-module.ts';

type Cache = CacheProviderConfig<object>;

const CDN_MIDDLEWARE = 'virtual:routecache/cdn-middleware';

function sessionCookieOf({ session }: SetupHook['config']): string | undefined {
  const cookie = session ? session.cookie : undefined;
  return typeof cookie === 'string' ? cookie : cookie?.name;
}

/** Astro keeps its provider to itself, so the middleware makes one of its own. */
function cdnMiddleware({ entrypoint, config }: Cache): object {
  const source = `import factory from ${importPath(entrypoint)};
import { createCdnMiddleware } from ${importPath(new URL('./cdn-middleware.js', import.meta.url))};
export const onRequest = createCdnMiddleware(() => factory(${JSON.stringify(config)}));`;
  return virtualModule(CDN_MIDDLEWARE, source);
}

export function setUpCache(hook: SetupHook, ours: Cache, vitePlugins?: (cache: Cache) => object[]): void {
  const { config, logger } = hook;
  const cache = config.cache?.provider ?? ours;
  const kind = kindOfCache(cache);
  if (cache !== ours) logger.info('The site has a cache provider already, which stays.');
  if (!kind) return;
  if (cache === ours) hook.updateConfig({ cache: { provider: ours } });
  const sessionCookie = sessionCookieOf(config);
  if (sessionCookie) hook.updateConfig({ cache: { provider: { config: { sessionCookie } } } });
  // Astro does not cache in development.
  if (hook.command === 'dev') return;

  const entrypoint = kind === 'cdn' ? CDN_MIDDLEWARE : new URL('./middleware.js', import.meta.url);
  const plugins = [outermost(importPath(entrypoint)), ...(vitePlugins?.(cache) ?? [])];
  if (kind === 'cdn') plugins.push(cdnMiddleware(cache));
  hook.updateConfig({ vite: { plugins } });
  hook.addMiddleware({ order: 'pre', entrypoint });
}
