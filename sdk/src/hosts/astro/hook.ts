import type { CacheOptions, CacheProviderConfig, Logger, SessionDriverConfig } from '../../contract/types.ts';

/** The part of Astro's `astro:config:setup` hook that we use, so that the SDK's types need no Astro. */
export interface SetupHook {
  command: string;
  config: {
    adapter?: { name: string };
    cache?: { provider?: CacheProviderConfig<object> };
    routeRules?: Record<string, CacheOptions>;
    session?: false | { cookie?: string | { name?: string }; driver?: string | SessionDriverConfig<object> };
    cacheDir: URL;
    srcDir: URL;
    fetchFile?: string | null;
    base?: string;
    serverIslands?: { routePrefix?: string };
    image?: { endpoint?: { route?: string } };
  };
  logger: Logger;
  updateConfig(update: object): unknown;
  injectRoute(route: { pattern: string; entrypoint: URL; prerender: boolean }): void;
  addMiddleware(middleware: { order: 'pre'; entrypoint: string | URL }): void;
}
