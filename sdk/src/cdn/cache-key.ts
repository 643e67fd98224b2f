// A CDN answers hits without us, so who may have a page must be spelt in the page's cache key.

import { cookieSpellings } from '../http/cookies.ts';
import { addVary, type RequestLike, varyNames } from '../http/headers.ts';
import { secretHeadersOf } from '../policy/caches-in-front.ts';
import { ALL_COOKIES, namesOf, ONE_COOKIE, PARAMETER } from '../policy/inputs.ts';
import { needsWholeQuery } from '../policy/keys.ts';
import type { PolicyOptions } from '../policy/options.ts';
import type { Policy } from '../policy/policy.ts';
import type { Refusal } from '../policy/refusal.ts';
import { EVERYONE, type Sharing } from '../policy/sharing.ts';
import { headersAmong } from '../policy/variants.ts';
import { isGlob } from '../util/globs.ts';
import type { CdnPlatform } from './platform.ts';

/** Stands for the whole `Cookie` header, which no list of names can replace. */
const ANY_COOKIE = '*';

/** The adapters' edge middleware passes its `locals` on in this header. No others can be kept apart on a CDN. */
export const EDGE_LOCALS = 'x-astro-locals';

/** A request that `bypass` names must differ from the others in the CDN's key. This says why it would not, if so. */
export function unkeptBypass(platform: CdnPlatform, { bypass }: PolicyOptions): string | undefined {
  const { keyedParameters, withoutVary, withoutVaryCookie } = platform;
  if (withoutVary && (bypass?.headers?.length || bypass?.cookies?.length))
    return 'The CDN tells requests apart by their URLs alone. Use `bypass.query`.';
  const parameter = keyedParameters && bypass?.query?.find((each) => !keyedParameters.includes(each));
  if (parameter)
    return `The CDN would answer \`bypass.query\` with the stored page. Name "${parameter}" in \`query.include\` too.`;
  const isKeyed = (cookie: string): boolean =>
    !isGlob(cookie) && Boolean(platform.keysOn?.(cookieSpellings(cookie)));
  const cookie = withoutVaryCookie ? bypass?.cookies?.find((each) => !isKeyed(each)) : undefined;
  return (
    cookie &&
    `The CDN cannot tell requests apart by "${cookie}" in \`bypass.cookies\`, and would answer them with the stored page. Use \`bypass.headers\` or \`bypass.query\`.`
  );
}

/** What the CDN must tell requests apart by, for one page. */
export class CacheKey {
  readonly #platform: CdnPlatform;
  readonly #policy: Policy;
  readonly #url: URL;
  readonly #isPublic: boolean;
  readonly #headers: string[];
  readonly #cookies: string[];
  /** Those of the cookies that pick a variant. */
  readonly #picking: string[];
  /** One that the render asked for, and that this CDN's key leaves out. */
  readonly #parameter: string | undefined;

  constructor(platform: CdnPlatform, policy: Policy, request: RequestLike, sharing: Sharing) {
    this.#platform = platform;
    this.#policy = policy;
    // The Node front knows a request by its path.
    this.#url = new URL(request.url, 'http://localhost');
    this.#isPublic = policy.isPublic(this.#url.pathname);
    const [{ vary }, audience] = [sharing, this.#isPublic ? EVERYONE : sharing.audience];
    const listed = vary.includes(ALL_COOKIES) ? (policy.options.vary?.cookies ?? []) : [];
    this.#picking = [...listed.flatMap(cookieSpellings), ...namesOf(ONE_COOKIE, vary)];
    this.#cookies = [
      ...this.#picking,
      ...namesOf(ONE_COOKIE, audience.without),
      ...(audience.anonymous ? [ANY_COOKIE] : []),
    ];
    this.#headers = [
      ...headersAmong(policy, vary, request),
      ...(request.locals ? [EDGE_LOCALS] : []),
      ...secretHeadersOf(audience),
    ];
    [this.#parameter] = namesOf(PARAMETER, audience.without);
  }

  /** Why the page cannot be stored, if this CDN would hand it to visitors whom it is not for. */
  refusalOf(response: Headers): Refusal | undefined {
    if (this.#parameter !== undefined) return { refused: 'query', input: this.#parameter, option: 'query' };
    const [cookies, { sessionCookie }] = [this.#cookies, this.#policy];
    const { withoutVary, withoutVaryCookie = withoutVary } = this.#platform;
    const header = this.#headers[0] ?? varyNames(response).find((name) => name !== 'accept-encoding');
    if (withoutVary && cookies.length === 0 && header !== undefined)
      return { refused: 'vary', input: header };
    if (cookies.length === 0 || !withoutVaryCookie || this.#isKeyedByName(cookies)) return undefined;
    if (cookies.includes(sessionCookie))
      return { refused: 'session', input: sessionCookie, option: 'publicRoutes' };
    // No option helps with a cookie that picks a variant.
    return {
      refused: 'cookie',
      input: cookies[0],
      option: this.#picking.length > 0 ? undefined : 'publicRoutes',
    };
  }

  /** For every response, stored or not: some caches file their note that a URL is uncacheable under its variant. */
  applyTo(headers: Headers): void {
    const { bypass, wholeQueryPaths } = this.#policy.options;
    // The requests that `bypass` names must miss the stored page too.
    addVary(headers, [...(bypass?.headers?.filter((name) => !isGlob(name)) ?? []), ...this.#headers]);
    const lists = [this.#cookies, ...(bypass?.cookies ?? []).map(cookieSpellings)].filter(
      (list) => list.length > 0,
    );
    const byName = lists.filter((list) => this.#isKeyedByName(list));
    // A CDN may keep the first key header that it sees for a path, and with another query a render may read other cookies.
    const needsVary = byName.length < lists.length || (this.#cookies.length > 0 && this.#url.search !== '');
    if (needsVary && !this.#platform.withoutVaryCookie) addVary(headers, ['Cookie']);
    this.#platform.addHeaders?.(headers, {
      needsWholeQuery: needsWholeQuery(this.#url.pathname, wholeQueryPaths),
      cookies: [...new Set(byName.flat())].sort(),
      sessionCookie: this.#isPublic ? undefined : this.#policy.sessionCookie,
    });
  }

  #isKeyedByName(cookies: string[]): boolean {
    return !cookies.some(isGlob) && (this.#platform.keysOn?.(cookies) ?? false);
  }
}
