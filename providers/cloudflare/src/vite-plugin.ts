import { RoutecacheError } from '@routecache/sdk';

const ADAPTER_CONFIG = '\0virtual:astro-cloudflare:config';
const GUARD = /(?<=cacheProviderEnabled = )(?:true|false)/;

/**
 * For a provider named `cloudflare`, the adapter turns the Workers cache on and marks all other responses
 * `no-store`. But it looks before any integration has run, so this does both in its place.
 */
export function enableWorkersCache(): object {
  let guarded = false;
  return {
    name: 'routecache:workers-cache',
    enforce: 'post',
    transform(code: string, id: string): string | undefined {
      if (id !== ADAPTER_CONFIG || !GUARD.test(code)) return undefined;
      guarded = true;
      return code.replace(GUARD, 'true');
    },
    generateBundle(_options: unknown, bundle: Record<string, { source?: unknown }>): void {
      const file = bundle['wrangler.json'];
      if (!file) return;
      // Without the guard, every response that names no lifetime would be cached for two hours.
      if (!guarded) {
        const problem =
          "This @astrojs/cloudflare cannot be told to guard uncached routes. Use version 14.4, or `cache: 'kv'`.";
        throw new RoutecacheError('ROUTECACHE_BAD_OPTION', 'cloudflare', problem);
      }
      const config = JSON.parse(String(file.source));
      file.source = JSON.stringify({ ...config, cache: { enabled: true, ...config.cache } });
    },
  };
}
