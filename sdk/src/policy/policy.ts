// A site's options, ready to apply: which requests skip the cache, and what it means when a render reads an input.

import { cookieMatcher, cookieNames, DEFAULT_SESSION_COOKIE } from '../http/cookies.ts';
import type { RequestLike } from '../http/headers.ts';
import { globMatcher, isValidGlob, type Matcher } from '../util/globs.ts';
import {
  ADDRESS,
  ALL_COOKIES,
  COPY,
  DEVICE,
  HEADER,
  LOCALE,
  LOCATION,
  ONE_COOKIE,
  PARAMETER,
  partsOf,
  SESSION,
} from './inputs.ts';
import { type KeyOptions, type PageKeys, parameterNamesOf } from './keys.ts';
import {
  ACTION_PARAMETER,
  isAboutOneRequest,
  isAddressHeader,
  isCredentialHeader,
  isSecretParameter,
} from './known-inputs.ts';
import { MAX_BODY_BYTES, MAX_URL_LENGTH, MAX_VARIANT_LENGTH } from './limits.ts';
import type { PolicyOptions } from './options.ts';
import type { Refusal } from './refusal.ts';
import { parsePattern, routedPath } from './route-patterns.ts';

/** What the read of an input means for the page or the value that is made from it. */
export type Role =
  | 'harmless'
  /** Each value of the input has a page of its own. */
  | 'variant'
  /** It may sign someone in, so the page is only for requests without it. */
  | 'secret'
  /** It differs for everyone, so the page is for nobody else. */
  | 'address'
  /** All cookies or all headers at once. */
  | 'anything';

export class Policy {
  readonly options: PolicyOptions & KeyOptions;
  readonly keys: PageKeys;
  readonly maxBodyBytes: number;
  readonly sessionCookie: string;
  readonly hasVaryCookies: boolean;
  readonly ignoresAddress: boolean;
  readonly ignoresHeader: Matcher;
  readonly ignoresCookie: Matcher;
  readonly variesByCookie: Matcher;
  readonly #ignoresParameter: Matcher;
  readonly #excludesParameter: Matcher;
  readonly #bypasses: Record<'cookie' | 'header' | 'parameter', Matcher>;
  readonly #publicRoutes: RegExp[];
  #forHost: Policy | undefined;

  constructor(options: PolicyOptions & KeyOptions, keys: PageKeys, maxBodyBytes: number = MAX_BODY_BYTES) {
    const {
      bypass,
      ignore,
      vary,
      query,
      publicRoutes = [],
      sessionCookie = DEFAULT_SESSION_COOKIE,
    } = options;
    this.options = options;
    this.keys = keys;
    this.maxBodyBytes = Math.min(maxBodyBytes, MAX_BODY_BYTES);
    this.sessionCookie = sessionCookie;
    this.hasVaryCookies = Boolean(vary?.cookies?.length);
    this.ignoresAddress = ignore?.clientAddress === true;
    this.#bypasses = {
      cookie: cookieMatcher(bypass?.cookies),
      header: globMatcher(bypass?.headers, { ignoreCase: true }),
      parameter: globMatcher(bypass?.query),
    };

    // No list covers the session, and only its own name covers `Authorization`: a broad glob must not share accounts.
    const butSession = (matches: Matcher) => (name: string) => name !== sessionCookie && matches(name);
    this.ignoresCookie = butSession(cookieMatcher(ignore?.cookies));
    this.variesByCookie = butSession(cookieMatcher(vary?.cookies));
    const isListed = globMatcher(ignore?.headers, { ignoreCase: true });
    const ignoresAuthorization = Boolean(ignore?.headers?.some((name) => /^authorization$/i.test(name)));
    this.ignoresHeader = (name) => {
      if (name === 'authorization') return ignoresAuthorization;
      return name !== ALL_COOKIES && (isListed(name) || (this.ignoresAddress && isAddressHeader(name)));
    };

    this.#ignoresParameter = globMatcher(ignore?.query, { ignoreCase: true });
    this.#excludesParameter = globMatcher(query?.exclude?.filter(isValidGlob), { ignoreCase: true });
    const base = options.integration?.base ?? '';
    this.#publicRoutes = publicRoutes.map((route) => parsePattern(`${base}/${route}`).matcher);
  }

  /** A host that has sessions of its own names their cookie with each request. */
  withSessionCookie(sessionCookie: string = this.sessionCookie): Policy {
    if (sessionCookie === this.sessionCookie) return this;
    if (this.#forHost?.sessionCookie !== sessionCookie)
      this.#forHost = new Policy({ ...this.options, sessionCookie }, this.keys, this.maxBodyBytes);
    return this.#forHost;
  }

  /** Why this request is neither answered from the cache nor fills it, if so. */
  bypassOf(request: RequestLike): Refusal | undefined {
    const { method, url, headers } = request;
    if (this.options.dev) return { refused: 'dev' };
    if (method !== 'GET' && method !== 'HEAD') return { refused: 'method' };
    if (headers.get('authorization') !== null && !this.ignoresHeader('authorization'))
      return { refused: 'authorization', input: 'authorization' };
    if (url.length > MAX_URL_LENGTH) return { refused: 'url-too-long' };
    if (request.locals === null) return { refused: 'locals' };
    if ((request.locals?.length ?? 0) > MAX_VARIANT_LENGTH) return { refused: 'variant-too-long' };
    return this.previewOf(request);
  }

  /** Why this request may be shown drafts, if so: the option `bypass` names one of its inputs, or its URL has a secret. */
  previewOf({ url, headers }: RequestLike): Refusal | undefined {
    const { bypass, query } = this.options;
    const parameters = parameterNamesOf(url);
    const named =
      (bypass?.headers && [...headers.keys()].find(this.#bypasses.header)) ??
      (bypass?.cookies && cookieNames(headers).find(this.#bypasses.cookie)) ??
      parameters.find(this.#bypasses.parameter);
    if (named !== undefined) return { refused: 'bypass', input: named };
    const isNamed = (name: string): boolean =>
      query?.include?.includes(name) || this.#ignoresParameter(name) || this.#excludesParameter(name);
    const secret = parameters.find((name) => isSecretParameter(name) && !isNamed(name));
    return secret === undefined ? undefined : { refused: 'secret-parameter', input: secret };
  }

  /** `input` is spelt as in `inputs.ts`, and was read of a request for `url`. */
  roleOf(input: string, url: string): Role {
    const unless = (isHarmless: boolean, role: Role): Role => (isHarmless ? 'harmless' : role);
    const [kind, name] = partsOf(input);
    if (input === ALL_COOKIES || input === COPY) return 'anything';
    switch (kind) {
      case HEADER: {
        const role = isAddressHeader(name) ? 'address' : isCredentialHeader(name) ? 'secret' : 'variant';
        return unless(this.ignoresHeader(name) || isAboutOneRequest(name), role);
      }
      case ONE_COOKIE:
        return this.variesByCookie(name) ? 'variant' : unless(this.ignoresCookie(name), 'secret');
      case SESSION:
        return 'secret';
      case PARAMETER: {
        // One that is part of the page's key has told the requests apart already.
        const counts = name !== ACTION_PARAMETER && this.keys.leavesOut(name, url);
        return unless(!counts || this.#ignoresParameter(name), 'secret');
      }
      case ADDRESS:
        return unless(this.ignoresAddress, 'address');
      case LOCATION:
        return 'address';
      case LOCALE:
        return unless(this.ignoresHeader('accept-language'), 'variant');
      case DEVICE:
        return unless(this.ignoresHeader('user-agent'), 'variant');
      default:
        return 'variant';
    }
  }

  /** Whether those outside a page's audience are served it all the same. */
  isPublic(pathname: string): boolean {
    return this.#publicRoutes.some((route) => route.test(routedPath(pathname)));
  }
}
