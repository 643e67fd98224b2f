import type { CacheProviderFactory } from '@routecache/sdk';

/**
 * The factory as a site with no integration would run it. Our integrations and our host reach a provider through
 * more than Astro's contract, and this passes on the contract alone.
 */
export function bare(factory: CacheProviderFactory): CacheProviderFactory {
  return ({ integration: _, ...options } = {}) => {
    const provider = factory(options);
    const onRequest = provider.onRequest?.bind(provider);
    return {
      name: provider.name,
      setHeaders: provider.setHeaders?.bind(provider),
      onRequest: onRequest && (({ sessionCookie: _, ...context }, next) => onRequest(context, next)),
      invalidate: (purge) => provider.invalidate(structuredClone(purge)),
    };
  };
}
