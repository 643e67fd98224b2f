// A shared page is rendered for nobody: from a request that has nothing in it but what names the page. So a read that
// the cache misses can cost a visitor their own page, and can never give that page to someone else.

import { cookiesWhollyMatching } from '../http/cookies.ts';
import type { RequestLike } from '../http/headers.ts';
import { ALL_COOKIES, DEVICE, ONE_COOKIE } from './inputs.ts';
import { isAboutOneRequest, isPhone, SITE_HEADERS } from './known-inputs.ts';
import type { Policy } from './policy.ts';
import { isAnonymous } from './sharing.ts';
import { headersAmong } from './variants.ts';

const USER_AGENT = 'Mozilla/5.0 (X11; Linux x86_64) Routecache';
const PHONES_USER_AGENT = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile Routecache';

/** Whether a cookie, a header or a parameter keeps a visitor's request from being clean. */
export const hasSecrets = (policy: Policy, request: RequestLike): boolean =>
  !isAnonymous(policy, request) || policy.keys.leftOutOf(request.url).length > 0;

/** The request for nobody that renders the page which `visitor` asked for, in the variant that `vary` picks. */
export function cleanRequest(policy: Policy, visitor: RequestLike, vary: string[]): Request {
  const given = visitor.headers;
  const isForPhone = vary.includes(DEVICE) && isPhone(given.get('user-agent'));
  const headers = new Headers({
    accept: 'text/html,*/*;q=0.8',
    'user-agent': isForPhone ? PHONES_USER_AGENT : USER_AGENT,
  });
  const harmless = [...given.keys()].filter(
    (name) => policy.ignoresHeader(name) && !isAboutOneRequest(name) && name !== 'user-agent',
  );
  const picking = headersAmong(policy, vary, visitor).filter(
    (name) => name !== 'user-agent' || vary.includes(name),
  );
  for (const name of [...SITE_HEADERS, ...harmless, ...picking]) {
    const value = given.get(name);
    if (value === null) headers.delete(name);
    else headers.set(name, value);
  }
  const picksVariant = (name: string): boolean =>
    policy.variesByCookie(name) && (vary.includes(ALL_COOKIES) || vary.includes(ONE_COOKIE + name));
  const cookies = cookiesWhollyMatching(given, (name) => policy.ignoresCookie(name) || picksVariant(name));
  if (cookies.length > 0) headers.set('cookie', cookies.join('; '));
  return new Request(policy.keys.withoutLeftOut(visitor.url), { headers });
}
