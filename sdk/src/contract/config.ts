import type { CacheProviderConfig, CacheProviderFactory } from './types.ts';

export interface CacheDefinition<Options extends object> {
  /** The module whose default export is `factory`: `new URL('./runtime.js', import.meta.url)`. */
  entrypoint: string | URL;
  factory: CacheProviderFactory<Options>;
}

// Astro drops unknown fields from a provider's config, so the integration looks ours up by entrypoint.
const ourEntrypoints = new Set<string>();

export function isOurCache({ entrypoint }: CacheProviderConfig<object>): boolean {
  return ourEntrypoints.has(String(entrypoint));
}

/** The body of a `myCache()` helper: checks the options now, while the site's config loads. */
export function cacheConfig<Options extends object>(
  { entrypoint, factory }: CacheDefinition<Options>,
  options: Options | undefined,
): CacheProviderConfig<Options> {
  const { name } = factory(options);
  ourEntrypoints.add(String(entrypoint));
  return { name, entrypoint, config: { ...options } as Options };
}
