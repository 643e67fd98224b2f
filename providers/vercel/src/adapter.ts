// What the options of @astrojs/vercel ask of a site whose pages Routecache caches.
import type { Integration, Logger } from '@routecache/sdk';

const ISR_CONFIG = '.vercel/output/functions/_isr.prerender-config.json';
const ISR_WARNING =
  "The adapter's `isr` option sends pages to Vercel's ISR cache. Routecache's purges do not reach that cache, and " +
  "it may keep a member's page for everyone. Remove `isr`, and give pages a `maxAge` with a route rule.";

/** Adds the middleware for the edge, and a check of what the adapter has built. */
export function withAdapterSupport(integration: Integration): Integration {
  let root: URL | undefined;
  const hooks = {
    ...integration.hooks,
    'astro:config:setup'(hook: Parameters<Integration['hooks']['astro:config:setup']>[0]): void {
      integration.hooks['astro:config:setup'](hook);
      if (hook.command !== 'build' || hook.config.adapter?.name !== '@astrojs/vercel') return;
      root = (hook.config as { root?: URL }).root;
      hook.addMiddleware({ order: 'pre', entrypoint: new URL('./edge-middleware.js', import.meta.url) });
    },
    // An adapter does not show its options, but its hooks run first, so its output is there to read.
    'astro:build:done'({ logger }: { logger: Logger }): void {
      const { existsSync } = process.getBuiltinModule('node:fs');
      if (root && existsSync(new URL(ISR_CONFIG, root))) logger.warn(ISR_WARNING);
    },
  };
  return { ...integration, hooks };
}
