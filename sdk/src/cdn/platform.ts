import { type OptionRules, option } from '../contract/options.ts';
import { type PrivacyOptions, privacyRules } from '../policy/requests.ts';

/** The options that every CDN provider takes. */
export interface CdnOptions extends PrivacyOptions {
  /** Seconds past `maxAge + swr` in which the CDN may serve the old page while renders fail. Default: 0. */
  staleIfError?: number;
  /** How long an HTML page with no lifetime is held back, in case a component gives it one. Default: 1000. */
  holdMs?: number;
}

export const cdnRules: OptionRules<CdnOptions> = {
  ...privacyRules,
  staleIfError: option.seconds,
  holdMs: option.milliseconds,
};

export interface CdnLimits {
  /** How many tags one response may carry. A page's path takes one of them. */
  tagsPerPage: number;
  /** How many tags one purge call may name. */
  tagsPerPurge: number;
  /** How long the tag header may be. Default: 16 KB. */
  tagHeaderBytes?: number;
}

/** All that a CDN provider has to supply. */
export interface CdnPlatform {
  /** The header that the CDN obeys before `Cache-Control` and `CDN-Cache-Control`. */
  controlHeader: string;
  /** The header that carries tags, with commas between them. */
  tagHeader: string;
  limits: CdnLimits;
  /** Purges one batch of encoded tags, never an empty one. It throws unless the platform took the purge. */
  purge(tags: string[]): Promise<void>;
  /** Added to the control header of a page that is cached. */
  directives?: string[];
  /** The CDN keeps responses that do not ask for it, and serves them on errors unless it is told not to. */
  storesByDefault?: boolean;
  /** The CDN cannot take `Vary: Cookie`, which is otherwise how `bypass.cookies` gets past a stored page. */
  withoutVaryCookie?: boolean;
  /** Adds what else the platform needs for its key to the headers of each response. */
  addHeaders?(headers: Headers, page: { needsWholeQuery: boolean }): void;
}
