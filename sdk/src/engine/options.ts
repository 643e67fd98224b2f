import { internalsOfConfig } from '../contract/config.ts';
import { either, isRecord, type OptionRules, option, switchOr } from '../contract/options.ts';
import type { CacheProvider, CacheProviderConfig } from '../contract/types.ts';
import type { QueryOptions } from '../policy/keys.ts';
import { type PolicyOptions, policyRules } from '../policy/options.ts';

/** The options that every runtime provider takes. */
export interface RuntimeOptions extends PolicyOptions {
  /** A CDN in front of the site, as in `fastlyCache({ serviceId })`. It gets lifetimes, tags and purges. */
  cdn?: CacheProviderConfig<object> | CacheProvider;
  query?: QueryOptions;
  /** Seconds past `maxAge + swr` in which the old page stands in for a render that fails. Default: 0. */
  staleIfError?: number;
  /** Whether a route's own `Cache-Control: s-maxage` also caches it. Default: only with a `cdn`. */
  sharedCacheControl?: boolean;
  /** Whether hits on text go out gzipped to clients that accept that. Default: false. */
  compress?: boolean;
  /** Whether each response gets a `Server-Timing` entry, with what the cache did and how long it took. Default: false. */
  serverTiming?: boolean;
  /** The deadline of one call to the store. Default: 1000. */
  storeTimeoutMs?: number;
  /** How long a visitor waits for another's render, and the pause between a page's refreshes. Default: 5000. */
  renderTimeoutMs?: number;
  /** For how long a page is served before the site's middleware is asked about it again, or `false` for never. Default: 1000. */
  recheckMs?: number | false;
  /** How many stale pages an instance refreshes at once. The others are served as they are, and wait their turn. Default: 8. */
  maxRefreshes?: number;
  /** For a shared store: whether each instance also keeps busy pages in memory, and how many bytes. Default: 32 MB. */
  localTier?: boolean | { maxBytes?: number };
}

export const runtimeRules: OptionRules<RuntimeOptions> = {
  ...policyRules,
  cdn: {
    expected: "a CDN provider's config, such as fastlyCache({ serviceId })",
    accepts: (value) =>
      isRecord(value) &&
      ('entrypoint' in value || 'invalidate' in value) &&
      !internalsOfConfig(value as never)?.visitFor,
  },
  query: option.query,
  staleIfError: option.seconds,
  sharedCacheControl: option.boolean,
  compress: option.boolean,
  serverTiming: option.boolean,
  storeTimeoutMs: option.milliseconds,
  renderTimeoutMs: option.milliseconds,
  recheckMs: either(option.milliseconds, false),
  maxRefreshes: option.count,
  localTier: switchOr({ maxBytes: option.bytes }),
};

const DEFAULTS = { staleIfError: 0, storeTimeoutMs: 1000, renderTimeoutMs: 5000, maxRefreshes: 8 };

export type Settings = RuntimeOptions & typeof DEFAULTS;

export function withDefaults(options: RuntimeOptions): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
