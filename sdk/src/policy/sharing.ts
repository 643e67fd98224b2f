// A page can only differ between visitors by what its render read of their requests. This turns those reads into
// the rule for who may share the page.

import { cookieNames } from '../http/cookies.ts';
import type { RequestLike } from '../http/headers.ts';
import {
  ALL_COOKIES,
  COPY,
  DEVICE,
  HEADER,
  ONE_COOKIE,
  OTHER_HEADERS,
  PARAMETER,
  partsOf,
  SESSION,
} from './inputs.ts';
import { parameterNamesOf } from './keys.ts';
import {
  isAnalyticsCookie,
  isConsentCookie,
  isCredentialHeader,
  isSetting,
  looksLikeSignIn,
} from './known-inputs.ts';
import type { Policy } from './policy.ts';
import type { Refusal } from './refusal.ts';

/** The requests that a page is for. It is stored only for one of them, and served only to them. */
export interface Audience {
  /** Those that have none of these cookies, headers and parameters, spelt as in `inputs.ts`. */
  without: string[];
  /** No cookies but those that are ignored or pick a variant, and no credential header. */
  anonymous: boolean;
}

export interface Sharing {
  audience: Audience;
  /** What picks a variant, spelt as in `inputs.ts`. */
  vary: string[];
  /** The input through which the render read the client's address. Such a page is for nobody else. */
  address?: string;
}

export const EVERYONE: Audience = { without: [], anonymous: false };
export const ANONYMOUS: Audience = { without: [], anonymous: true };

/** A copy does not show which header mattered. These are the ones by which pages commonly differ. */
const AFTER_A_COPY = ['accept-language', DEVICE, OTHER_HEADERS];

/** Whether each request in the audience `narrow` is in `wide` too. */
export const isWithin = (narrow: Audience, wide: Audience): boolean =>
  (narrow.anonymous || !wide.anonymous) && wide.without.every((input) => narrow.without.includes(input));

/** Who may share what was made of the inputs that were `read` of a request for `url`. */
export function sharingOf(policy: Policy, read: string[], url: string): Sharing {
  const inputs = new Set(read.includes(COPY) ? [...read, ...AFTER_A_COPY] : read);
  if (inputs.delete(SESSION)) inputs.add(ONE_COOKIE + policy.sessionCookie);
  const {
    variant = [],
    secret = [],
    address,
    anything,
  } = Object.groupBy(inputs, (input) => policy.roleOf(input, url));
  return {
    // Most pages are for everyone, and can keep one object between them.
    audience: anything || secret.length > 0 ? { without: secret, anonymous: Boolean(anything) } : EVERYONE,
    vary: anything && policy.hasVaryCookies ? [ALL_COOKIES, ...variant] : variant,
    address: address && partsOf(address[0] as string)[1],
  };
}

/** The same, or why nobody but the one who sent `request` may have it. */
export function sharingFor(policy: Policy, read: string[], request: RequestLike): Sharing | Refusal {
  const { audience, vary, address } = sharingOf(policy, read, request.url);
  if (address) return { refused: 'address', input: address };
  return exclusionFrom(policy, audience, request) ?? { audience, vary };
}

/** With the option that would let the request in, if following that blindly could not share an account. */
function refusalOfCookie(policy: Policy, cookie: string, isReadByName: boolean): Refusal {
  if (cookie === policy.sessionCookie) return { refused: 'session', input: cookie, option: 'publicRoutes' };
  const isConsent = isConsentCookie(cookie) && !looksLikeSignIn(cookie);
  const picksVariant = isSetting(cookie) || (isConsent && isReadByName);
  const option = picksVariant ? 'vary.cookies' : isConsent ? 'ignore.cookies' : undefined;
  return { refused: 'cookie', input: cookie, option };
}

/** What keeps this request out of a page's audience, if anything does. */
export function exclusionFrom(
  policy: Policy,
  { without, anonymous }: Audience,
  { url, headers }: RequestLike,
): Refusal | undefined {
  if (!anonymous && without.length === 0) return undefined;
  const isNamed = (kind: string, name: string): boolean =>
    without.length > 0 && without.includes(kind + name);
  const parameter = without[0] && parameterNamesOf(url).find((name) => isNamed(PARAMETER, name));
  if (parameter !== undefined) return { refused: 'query', input: parameter, option: 'query' };

  const mayIdentify = (name: string): boolean =>
    name === policy.sessionCookie ||
    !(isAnalyticsCookie(name) || policy.ignoresCookie(name) || policy.variesByCookie(name));
  const cookies = cookieNames(headers).filter(
    (name) => isNamed(ONE_COOKIE, name) || (anonymous && mayIdentify(name)),
  );
  // No option helps while the request has a sign-in cookie, so that one is named.
  const cookie =
    cookies.find((name) => name === policy.sessionCookie) ?? cookies.find(looksLikeSignIn) ?? cookies[0];
  if (cookie !== undefined) return refusalOfCookie(policy, cookie, isNamed(ONE_COOKIE, cookie));

  for (const name of headers.keys())
    if (isNamed(HEADER, name) || (anonymous && isCredentialHeader(name) && !policy.ignoresHeader(name)))
      return { refused: 'credential', input: name };
  return undefined;
}

/** Whether nothing in this request could sign someone in. */
export const isAnonymous = (policy: Policy, request: RequestLike): boolean =>
  exclusionFrom(policy, ANONYMOUS, request) === undefined;
