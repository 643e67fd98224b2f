const ADAPTER_CONFIG = '\0virtual:astro-netlify:config';
const SWITCHED_ON = /(?<=cacheOnDemandPages = )true/;

/**
 * The adapter's `cacheOnDemandPages` makes every response without a cache header public for a year. Ours all have
 * one, so it would reach only those that no middleware sees, such as the 500 of a page that throws.
 */
export function disableCacheOnDemandPages(): object {
  return {
    name: 'routecache:cache-on-demand-pages',
    transform(this: { warn(message: string): void }, code: string, id: string): string | undefined {
      if (id !== ADAPTER_CONFIG || !SWITCHED_ON.test(code)) return undefined;
      this.warn(
        '`cacheOnDemandPages` is ignored, as it would cache errors. Use a route rule for /[...path].',
      );
      return code.replace(SWITCHED_ON, 'false');
    },
  };
}

/**
 * Astro's server code needs a newer `@astrojs/internal-helpers` than the adapter does. Left out of the bundle, it is
 * whichever copy npm has hoisted, and with the adapter's the function fails to load.
 */
export function bundleAstrosHelpers({ updateConfig }: { updateConfig(vite: object): void }): void {
  updateConfig({ ssr: { noExternal: ['@astrojs/internal-helpers'] } });
}
