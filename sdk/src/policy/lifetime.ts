import type { CacheOptions } from '../contract/types.ts';
import { type HeaderReader, parseCacheControl } from './headers.ts';
import type { Refusal } from './refusal.ts';

/** Whole seconds, of which at least one is above 0. */
export interface Lifetime {
  maxAge: number;
  swr: number;
}

/** The largest age that RFC 9111 asks caches to represent. */
const LONGEST_SECONDS = 2 ** 31 - 1;

export function asksForLifetime({ maxAge, swr }: CacheOptions): boolean {
  return maxAge !== undefined || swr !== undefined;
}

export function lifetimeOf({ maxAge = 0, swr = 0 }: CacheOptions): Lifetime | Refusal {
  if (![maxAge, swr].every((seconds) => Number.isFinite(seconds) && seconds >= 0))
    return { refused: 'bad-lifetime' };
  const whole = (seconds: number): number => Math.min(Math.floor(seconds), LONGEST_SECONDS);
  return maxAge < 1 && swr < 1 ? { refused: 'no-lifetime' } : { maxAge: whole(maxAge), swr: whole(swr) };
}

function fromDirectives(directives: Map<string, string>): CacheOptions {
  const seconds = (value: string | undefined): number | undefined => (value ? Number(value) : undefined);
  return {
    maxAge: seconds(directives.get('s-maxage') ?? directives.get('max-age')),
    swr: seconds(directives.get('stale-while-revalidate')),
  };
}

/** The lifetime that a route wrote into its own headers. `Cache-Control` counts only by its `s-maxage`. */
export function lifetimeInHeaders(headers: HeaderReader, sharedCacheControl: boolean): CacheOptions {
  const forCdns = headers.get('cdn-cache-control');
  if (forCdns !== null) return fromDirectives(parseCacheControl(forCdns));
  if (!sharedCacheControl) return {};
  const general = parseCacheControl(headers.get('cache-control'));
  return general.has('s-maxage') && !general.has('no-cache') ? fromDirectives(general) : {};
}

/** `expired` pages are kept only to stand in for a render that fails. */
export type Freshness = 'fresh' | 'stale' | 'expired';

export function freshnessOf(
  { maxAge, swr, storedAt }: Lifetime & { storedAt: number },
  now: number,
): Freshness {
  // Another instance's clock may be ahead of ours.
  const age = Math.max(0, now - storedAt) / 1000;
  if (age < maxAge) return 'fresh';
  return age < maxAge + swr ? 'stale' : 'expired';
}
