import type { CacheOptions, CacheProvider } from '../../contract/types.ts';
import { asksForLifetime } from '../../policy/lifetime.ts';
import { requireRevalidation, setValidators } from '../../policy/validators.ts';

/** What Astro sends for a provider that has no `setHeaders`. */
function standardHeaders(options: CacheOptions): Headers {
  const { maxAge, swr, tags } = options;
  const headers = new Headers();
  if (maxAge !== undefined) headers.append('cdn-cache-control', `max-age=${maxAge}`);
  if (swr !== undefined) headers.append('cdn-cache-control', `stale-while-revalidate=${swr}`);
  if (tags?.length) headers.set('cache-tag', tags.join(', '));
  setValidators(headers, options);
  return headers;
}

/** Puts a route's options on its response in the provider's spelling, as Astro does. */
export function applyOptions(
  provider: CacheProvider,
  options: CacheOptions,
  request: Request,
  { headers }: Response,
): void {
  if (!asksForLifetime(options) && !options.tags?.length) return;
  for (const [name, value] of provider.setHeaders?.(options, request) ?? standardHeaders(options)) {
    headers.set(name, value);
  }
  requireRevalidation(headers);
}
