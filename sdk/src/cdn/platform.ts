import {
  badOption,
  either,
  FUNCTION,
  type OptionRule,
  type OptionRules,
  option,
} from '../contract/options.ts';
import { type PolicyOptions, policyRules } from '../policy/options.ts';

/** The options that every CDN provider takes. */
export interface CdnOptions extends PolicyOptions {
  /** Seconds past `maxAge + swr` in which the CDN may serve the old page while renders fail. Default: 0. */
  staleIfError?: number;
  /** How long an HTML page with no lifetime is held back, in case a component gives it one. Default: 1000. */
  holdMs?: number;
  /** Seconds after which each purge is sent again, for the pages that were rendering during it. Default: 10. */
  repeatAfter?: number;
  /** The site has no two tags that differ only in case, so each may also go out as it was written. Default: false. */
  ignoreTagCase?: boolean;
  /** Set by a `myCache()` helper, so that the provider can look after itself where there is no integration. */
  inAstro?: boolean;
}

export const cdnRules: OptionRules<CdnOptions> = {
  ...policyRules,
  staleIfError: option.seconds,
  holdMs: option.milliseconds,
  repeatAfter: option.count,
  ignoreTagCase: option.boolean,
  inAstro: { ...option.boolean, isInternal: true },
};

export interface CdnLimits {
  /** How many tags one response may carry. Two are the SDK's: the page's path, and one that every page has. */
  tagsPerPage: number;
  /** How many tags one purge call may name. */
  tagsPerPurge: number;
  /** How long the tag header may be. Default: 16 KB. */
  tagHeaderBytes?: number;
  /** Where the rate limit on purges resets within seconds: how long. A purge that is answered 429 waits that out. */
  throttleWindowMs?: number;
}

/** All that a CDN provider has to supply. */
export interface CdnPlatform {
  /** The header that the CDN obeys before `Cache-Control` and `CDN-Cache-Control`. */
  controlHeader: string;
  /** The header that carries tags. */
  tagHeader: string;
  /** What stands between the tags in that header. Default: a comma. */
  tagSeparator?: ',' | ' ';
  limits: CdnLimits;
  /** Purges one batch of encoded tags, never an empty one. It throws unless the platform took the purge, naming any status. */
  purge(tags: string[]): Promise<void>;
  /** The same, where the platform can mark pages stale. Without it, a soft purge is a hard one. */
  softPurge?(tags: string[]): Promise<void>;
  /** The CDN tells `Hat` from `hat`, so a tag with capitals can also go out as it was written. */
  hasCaseSensitiveTags?: boolean;
  /** Where the CDN's key leaves parameters out: those that it keeps. */
  keyedParameters?: string[];
  /** Added to the control header of a page that is cached. */
  directives?: string[];
  /** The CDN keeps responses that do not ask for it, and serves them on errors unless it is told not to. */
  storesByDefault?: boolean;
  /** The CDN cannot take `Vary: Cookie`. A page that depends on a cookie is then not stored, unless `keysOn` takes it. */
  withoutVaryCookie?: boolean;
  /** The CDN ignores `Vary`, so a page that depends on any header or cookie is not stored. */
  withoutVary?: boolean;
  /** A deploy empties the platform's cache. Otherwise, as the `cdn` of a runtime provider, it is purged after one. */
  emptiesAtDeploy?: boolean;
  /** Whether the CDN's own key header can name these cookies. If so they go to `addHeaders`, and not into `Vary`. */
  keysOn?(cookies: string[]): boolean;
  /**
   * Adds what else the platform needs for its key to the headers of each response. `sessionCookie` is for a CDN whose
   * key cannot change later, when the page may begin to read the session. A route in `publicRoutes` has none.
   */
  addHeaders?(
    headers: Headers,
    page: { needsWholeQuery: boolean; cookies?: string[]; sessionCookie?: string },
  ): void;
  /** For a CDN that does not take `no-store` from its control header: marks a response that must not be stored. */
  markRefused?(headers: Headers): void;
}

const limit = either(option.count, Infinity);

/** A platform with a gap would send no purge, or pages without their tags, and nobody would notice. */
export function checkPlatform(provider: string, platform: CdnPlatform): void {
  const { tagHeader, tagSeparator = ',', limits, purge } = platform;
  const { tagsPerPage, tagsPerPurge, tagHeaderBytes = 1, throttleWindowMs = 0 } = { ...limits };
  const fields: Record<string, [unknown, OptionRule]> = {
    tagHeader: [tagHeader, { ...option.text, expected: "a header's name" }],
    tagSeparator: [tagSeparator, option.oneOf(',', ' ')],
    'limits.tagsPerPage': [tagsPerPage, limit],
    'limits.tagsPerPurge': [tagsPerPurge, limit],
    'limits.tagHeaderBytes': [tagHeaderBytes, limit],
    'limits.throttleWindowMs': [
      throttleWindowMs,
      { expected: 'a number of milliseconds', accepts: Number.isFinite },
    ],
    purge: [purge, FUNCTION],
  };
  for (const [name, [value, { expected, accepts }]] of Object.entries(fields))
    if (!accepts(value)) throw badOption(provider, `The platform's \`${name}\` must be ${expected}.`);
}
