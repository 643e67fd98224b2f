import { hasOwnMain } from './site-facts.ts';
import { type Build, isServer } from './vite.ts';
import { guardedEntry } from './workers-guard.ts';

const GUARDED_MAIN = 'routecache-entry.mjs';

const OWN_MAIN =
  "The Workers cache answers hits without running the `main` of your Wrangler config. Check who is signed in from Astro's " +
  'middleware, where Routecache sees it. If `main` exports other entrypoints with a fetch(), have them send `Cache-Control`.';
const TWO_CACHES =
  "Your Wrangler config turns the Workers cache on, but Routecache keeps this site's pages elsewhere, and its purges do " +
  'not reach that cache. Responses without `Cloudflare-CDN-Cache-Control` are marked `no-store`. Remove `cache.enabled`.';

interface CacheSetting {
  cache?: { enabled?: boolean };
}

interface WranglerConfig extends CacheSetting {
  main: string;
  exports?: { default?: CacheSetting };
  previews?: CacheSetting;
}

/**
 * Guards the site's Worker whenever the Workers cache is on, and turns it on if the provider keeps pages there. The
 * adapter does both for a provider named `cloudflare`, but it looks before any integration has run, and guards only
 * what Astro renders.
 */
export function workersCache({ holdsPages }: { holdsPages: boolean }): object {
  let isOwnMain = false;
  return {
    name: 'routecache:workers-cache',
    enforce: 'post',
    applyToEnvironment: isServer,
    async buildStart(this: Build): Promise<void> {
      isOwnMain = await hasOwnMain(this);
    },
    generateBundle(this: Build, _options: unknown, bundle: Record<string, { source?: unknown }>): void {
      const file = bundle['wrangler.json'];
      if (!file) return;
      const config: WranglerConfig = JSON.parse(String(file.source));
      if (holdsPages) config.cache = { enabled: true, ...config.cache };
      if (![config, config.exports?.default, config.previews].some((part) => part?.cache?.enabled)) return;

      this.emitFile({ type: 'asset', fileName: GUARDED_MAIN, source: guardedEntry(config.main) });
      file.source = JSON.stringify({ ...config, main: GUARDED_MAIN });
      if (!holdsPages) this.warn(TWO_CACHES);
      else if (isOwnMain) this.warn(OWN_MAIN);
    },
  };
}
