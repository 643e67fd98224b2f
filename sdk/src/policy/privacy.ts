// A page can only differ between visitors by what its render read of their requests. This turns those reads into
// the rule for who may share the page.
import { globMatcher, type Matcher } from '../util/globs.ts';
import { cookieMatcher, cookieNames, cookiesMatching, DEFAULT_SESSION_COOKIE } from './cookies.ts';
import type { HeaderReader, RequestHeaders, RequestLike } from './headers.ts';
import {
  CONDITIONAL_HEADERS,
  isAddressHeader,
  isAnalyticsCookie,
  isCredentialHeader,
  isTracingHeader,
} from './known-inputs.ts';
import { MAX_URL_LENGTH } from './limits.ts';
import type { PolicyOptions } from './options.ts';
import type { Refusal } from './refusal.ts';
import { parsePattern, routedPath } from './route-patterns.ts';

/** What a render has read of its request so far. */
export interface Reads {
  /** By name. */
  cookies: Set<string>;
  /** By lower-case name. `cookie` is the whole `Cookie` header. */
  headers: Set<string>;
  /** How often all headers were read: by a loop, a copy or `clone()`. */
  copies: number;
  session: boolean;
  /** How the client's address was read, if it was: `clientAddress`, for example. */
  address?: string;
  /** Why the cache cannot tell what else was read, if so. */
  unknown?: string;
}

/** The requests that a page is for. It is stored only for one of them, and served only to them. */
export interface Audience {
  withoutCookies: string[];
  withoutHeaders: string[];
  /** No cookies but those that are ignored or pick a variant, and no credential header. */
  anonymous: boolean;
}

export interface Sharing {
  audience: Audience;
  /** What picks a variant: header names, `cookie:<name>` for one cookie, and `cookie` for all of `vary.cookies`. */
  vary: string[];
  /** The input through which the render read the client's address. Such a page is for nobody else. */
  address?: string;
}

export const ONE_COOKIE = 'cookie:';
const EVERYONE: Audience = { withoutCookies: [], withoutHeaders: [], anonymous: false };
export const ANONYMOUS: Audience = { withoutCookies: [], withoutHeaders: [], anonymous: true };

export const isForEveryone = ({ withoutCookies, withoutHeaders, anonymous }: Audience): boolean =>
  !anonymous && withoutCookies.length === 0 && withoutHeaders.length === 0;

function findHeader(headers: RequestHeaders, matches: Matcher): string | undefined {
  for (const name of headers.keys()) if (matches(name)) return name;
  return undefined;
}

/** A site's options about private pages, ready to apply. */
export class Privacy {
  readonly sessionCookie: string;
  readonly #options: PolicyOptions;
  readonly #bypassesCookie: Matcher;
  readonly #bypassesHeader: Matcher;
  readonly #ignoresCookie: Matcher;
  readonly #ignoresHeader: Matcher;
  readonly #variesByCookie: Matcher;
  readonly #publicRoutes: RegExp[];
  #forHost: Privacy | undefined;

  constructor(options: PolicyOptions) {
    const { bypass, ignore, vary, publicRoutes = [], sessionCookie = DEFAULT_SESSION_COOKIE } = options;
    this.sessionCookie = sessionCookie;
    this.#options = options;
    this.#bypassesCookie = cookieMatcher(bypass?.cookies);
    this.#bypassesHeader = globMatcher(bypass?.headers, { ignoreCase: true });

    // No list covers the session, and only its own name covers `Authorization`: a broad glob must not share accounts.
    const butSession = (matches: Matcher) => (name: string) => name !== sessionCookie && matches(name);
    this.#ignoresCookie = butSession(cookieMatcher(ignore?.cookies));
    this.#variesByCookie = butSession(cookieMatcher(vary?.cookies));
    const listed = globMatcher(ignore?.headers, { ignoreCase: true });
    const ignoresAuthorization =
      ignore?.headers?.some((name) => name.toLowerCase() === 'authorization') ?? false;
    this.#ignoresHeader = (name) =>
      name === 'authorization' ? ignoresAuthorization : name !== 'cookie' && listed(name);

    const base = options.integration?.base ?? '';
    this.#publicRoutes = publicRoutes.map((route) => parsePattern(`${base}/${route}`).matcher);
  }

  /** A host that has sessions of its own names their cookie with each request. */
  withSessionCookie(sessionCookie: string = this.sessionCookie): Privacy {
    if (sessionCookie === this.sessionCookie) return this;
    if (this.#forHost?.sessionCookie !== sessionCookie)
      this.#forHost = new Privacy({ ...this.#options, sessionCookie });
    return this.#forHost;
  }

  /** Why this request is neither answered from the cache nor fills it, if so. */
  bypassOf({ method, url, headers }: RequestLike): Refusal | undefined {
    const { bypass, dev } = this.#options;
    if (dev) return { refused: 'dev' };
    if (method !== 'GET' && method !== 'HEAD') return { refused: 'method' };
    if (headers.get('authorization') !== null && !this.#ignoresHeader('authorization')) {
      return { refused: 'authorization', input: 'authorization', option: 'ignore.headers' };
    }
    if (url.length > MAX_URL_LENGTH) return { refused: 'url-too-long' };
    const input =
      (bypass?.headers && findHeader(headers, this.#bypassesHeader)) ??
      (bypass?.cookies && cookieNames(headers).find(this.#bypassesCookie));
    return input === undefined ? undefined : { refused: 'bypass', input };
  }

  sharingOf(reads: Reads): Sharing {
    const anonymous = reads.copies > 0 || reads.unknown !== undefined || reads.headers.has('cookie');
    const audience: Audience = { withoutCookies: [], withoutHeaders: [], anonymous };
    const sharing: Sharing = { audience, vary: [], address: reads.address };

    if (anonymous && this.#options.vary?.cookies?.length) sharing.vary.push('cookie');
    for (const name of reads.session ? new Set([this.sessionCookie, ...reads.cookies]) : reads.cookies) {
      if (this.#variesByCookie(name)) sharing.vary.push(ONE_COOKIE + name);
      else if (!this.#ignoresCookie(name)) audience.withoutCookies.push(name);
    }
    for (const name of reads.headers) {
      if (name === 'cookie' || this.#ignoresHeader(name)) continue;
      if (isTracingHeader(name) || CONDITIONAL_HEADERS.includes(name)) continue;
      if (isAddressHeader(name)) sharing.address ??= name;
      else if (isCredentialHeader(name)) audience.withoutHeaders.push(name);
      else sharing.vary.push(name);
    }
    // Most pages have this audience, and can keep one object between them.
    return isForEveryone(audience) ? { ...sharing, audience: EVERYONE } : sharing;
  }

  /** What keeps this request out of a page's audience, if anything does. */
  exclusionFrom(audience: Audience, headers: RequestHeaders): Refusal | undefined {
    if (isForEveryone(audience)) return undefined;
    const { withoutCookies, withoutHeaders, anonymous } = audience;
    const cookies = cookieNames(headers).filter(
      (name) => withoutCookies.includes(name) || (anonymous && this.#mayIdentify(name)),
    );
    const [cookie] = cookies;
    if (cookies.includes(this.sessionCookie)) return this.sessionRefusal;
    if (cookie !== undefined) {
      return {
        refused: 'cookie',
        input: cookie,
        option: withoutCookies.includes(cookie) ? 'vary.cookies' : 'ignore.cookies',
      };
    }
    const header = findHeader(
      headers,
      (name) =>
        withoutHeaders.includes(name) ||
        (anonymous && isCredentialHeader(name) && !this.#ignoresHeader(name)),
    );
    return header === undefined
      ? undefined
      : { refused: 'credential', input: header, option: 'ignore.headers' };
  }

  get sessionRefusal(): Refusal {
    return { refused: 'session', input: this.sessionCookie, option: 'publicRoutes' };
  }

  hasSession(headers: HeaderReader): boolean {
    return cookieNames(headers).includes(this.sessionCookie);
  }

  /** Whether those outside a page's audience are served it all the same. */
  isPublic(pathname: string): boolean {
    return this.#publicRoutes.some((route) => route.test(routedPath(pathname)));
  }

  /** Names one variant of a page. No URL holds a space, so it cannot be another page's key. */
  variantKey(pageKey: string, vary: string[], headers: HeaderReader): string {
    if (vary.length === 0) return pageKey;
    return `${pageKey} ${JSON.stringify(vary.map((name) => [name, this.#variantValue(name, headers)]))}`;
  }

  #variantValue(name: string, headers: HeaderReader): string | string[] | null {
    if (name === 'cookie') return cookiesMatching(headers, this.#variesByCookie);
    if (!name.startsWith(ONE_COOKIE)) return headers.get(name);
    return cookiesMatching(headers, (cookie) => ONE_COOKIE + cookie === name);
  }

  #mayIdentify(cookie: string): boolean {
    if (cookie === this.sessionCookie) return true;
    return !(isAnalyticsCookie(cookie) || this.#ignoresCookie(cookie) || this.#variesByCookie(cookie));
  }
}

/** The request headers among `vary`, as a `Vary` header can name them. */
export const headersAmong = (vary: string[]): string[] =>
  vary.filter((name) => name !== 'cookie' && !name.startsWith(ONE_COOKIE));
