import { type OptionRules, option } from '../contract/options.ts';
import { type HeaderReader, readCookie } from './headers.ts';
import { MAX_URL_LENGTH } from './limits.ts';
import type { Refusal } from './responses.ts';

export const DEFAULT_SESSION_COOKIE = 'astro-session';

/** Which requests must not share pages with the others. */
export interface PrivacyOptions {
  /** Requests with any of these cookies or headers skip the cache both ways. */
  bypass?: { cookies?: string[]; headers?: string[] };
  /** The session cookie's name. The integration sets it from Astro's config. Default: `astro-session`. */
  sessionCookie?: string;
  /** At and under these paths, `query` leaves nothing out. The integration adds Astro's islands and images. */
  wholeQueryPaths?: string[];
}

export const privacyRules: OptionRules<PrivacyOptions> = {
  bypass: option.object({ cookies: option.tokens, headers: option.tokens }),
  sessionCookie: option.token,
  wholeQueryPaths: option.texts,
};

/** As much of a `Request` as the policy needs. */
export interface RequestLike {
  method: string;
  url: string;
  headers: HeaderReader;
}

/** Why this request is neither answered from the cache nor fills it, if so. */
export function bypassOf(
  { method, url, headers }: RequestLike,
  { bypass }: PrivacyOptions,
): Refusal | undefined {
  if (method !== 'GET' && method !== 'HEAD') return 'method';
  if (headers.get('authorization') !== null) return 'authorization';
  if (url.length > MAX_URL_LENGTH) return 'url-too-long';
  if (bypass?.headers?.some((name) => headers.get(name.toLowerCase()) !== null)) return 'bypass';
  if (bypass?.cookies?.some((name) => readCookie(headers, name) !== undefined)) return 'bypass';
  return undefined;
}

export function hasSession(headers: HeaderReader, cookieName: string = DEFAULT_SESSION_COOKIE): boolean {
  return readCookie(headers, cookieName) !== undefined;
}
