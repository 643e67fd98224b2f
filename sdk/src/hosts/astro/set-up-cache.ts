import { internalsOfConfig } from '../../contract/config.ts';
import { registry } from '../../contract/registry.ts';
import type { CacheProviderConfig } from '../../contract/types.ts';
import { normalLocale } from '../../http/locales.ts';
import { needsWholeQuery } from '../../policy/keys.ts';
import type { SetupHook } from './hook.ts';
import {
  liveContentTags,
  nodeFront,
  observeFromStart,
  oneProvider,
  outermost,
  unobservedMonitoring,
} from './patches.ts';
import { setUpDev } from './set-up-dev.ts';
import { hasFetchHandler, hasMiddleware, hasOwnServer, type SiteFacts } from './site-facts.ts';
import { type Build, ourFile, virtualModule } from './vite.ts';
import { workersCache } from './workers-cache.ts';

type Cache = CacheProviderConfig<object>;

function sessionCookieOf({ session }: SetupHook['config']): string | undefined {
  const cookie = session ? session.cookie : undefined;
  return typeof cookie === 'string' ? cookie : cookie?.name;
}

/** A site can move the two routes that carry their input in the query. */
function wholeQueryPathsOf({ base = '', serverIslands, image }: SetupHook['config']): string[] {
  const routes = [serverIslands?.routePrefix, image?.endpoint?.route];
  return routes.flatMap((route) => (route && !needsWholeQuery(route) ? `${base}/${route}` : []));
}

export function setUpCache(
  hook: SetupHook,
  ours: Cache,
  { front = true, vitePlugins }: { front?: boolean; vitePlugins?(cache: Cache): object[] },
): void {
  const { config, logger } = hook;
  const cache = config.cache?.provider ?? ours;
  const internals = internalsOfConfig(cache);
  if (cache !== ours) logger.info('The site has a cache provider already, which stays.');
  if (!internals) return;
  if (cache === ours) hook.updateConfig({ cache: { provider: ours } });
  const sessionCookie = sessionCookieOf(config);
  const locales = config.i18n?.locales
    .flatMap((locale) => (typeof locale === 'string' ? locale : locale.codes))
    .map(normalLocale);
  const isDev = hook.command === 'dev';
  const ofTheSite = {
    ...(sessionCookie && { sessionCookie }),
    ...(isDev && { dev: true }),
    wholeQueryPaths: wholeQueryPathsOf(config),
    integration: { base: config.base || '/', ...(locales && { locales }) },
  };
  hook.updateConfig({ cache: { provider: { config: ofTheSite } } });
  if (isDev) {
    // Nothing is cached, so a purge has nothing to do.
    registry.astros = () => ({ async invalidate() {} });
    setUpDev(hook, { ...cache.config, ...ofTheSite });
    return;
  }

  const entrypoint = ourFile('./middleware.js');
  const isOnNode = config.adapter?.name === '@astrojs/node';
  const factsOf = async (build: Build): Promise<SiteFacts> => ({
    isCdn: Boolean(internals.finish),
    startsAtOnce: Boolean(internals.hasCdn) && isOnNode,
    locales,
    hasFetchHandler: await hasFetchHandler(build, config),
    hasMiddleware: await hasMiddleware(build),
    hasOwnServer: await hasOwnServer(build, config),
  });
  const plugins = [
    virtualModule('virtual:routecache/site', factsOf),
    outermost(entrypoint),
    unobservedMonitoring(),
    observeFromStart(),
    liveContentTags(logger),
    oneProvider({ ...cache.config, ...ofTheSite } as object),
    isOnNode && front && internals.hasFastPath && nodeFront(hook),
    // Whichever provider a site has, the Workers cache would keep each response that does not forbid it.
    config.adapter?.name === '@astrojs/cloudflare' &&
      workersCache({
        holdsPages: [cache, (cache.config as { cdn?: Cache }).cdn].some(
          (each) => each?.name === 'cloudflare',
        ),
      }),
    ...(vitePlugins?.(cache) ?? []),
  ];
  hook.updateConfig({ vite: { plugins } });
  hook.addMiddleware({ order: 'pre', entrypoint });
}
