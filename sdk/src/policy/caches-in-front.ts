// A site may have a proxy or a CDN in front that we know nothing of, so each response says whom it is for.

import { addVary, parseCacheControl, type RequestLike } from '../http/headers.ts';
import { HEADER, namesOf, ONE_COOKIE, variesByCookieOrSegment } from './inputs.ts';
import { COMMON_CREDENTIAL_HEADERS } from './known-inputs.ts';
import type { Policy } from './policy.ts';
import type { Audience, Sharing } from './sharing.ts';
import { headersAmong } from './variants.ts';

const CDN_CONTROL = /(?:^|-)cdn-cache-control$|^(?:surrogate|edge)-control$/;

export const hasOwnControl = (headers: Headers): boolean =>
  headers.has('cache-control') || headers.has('expires');

/** Keeps a response out of every shared cache. What it tells browsers stays. */
export function markPrivate(headers: Headers): void {
  const rest = [...parseCacheControl(headers.get('cache-control'))]
    .filter(([name]) => !['private', 'public', 's-maxage'].includes(name))
    .map(([name, value]) => (/^\d+$/.test(value) ? `, ${name}=${value}` : `, ${name}`));
  headers.set('cache-control', `private${rest.join('')}`);
  for (const name of [...headers.keys()]) if (CDN_CONTROL.test(name)) headers.delete(name);
}

/** The headers that keep a request out of an audience, as far as a `Vary` can name them. */
export const secretHeadersOf = ({ anonymous, without }: Audience): string[] => [
  ...namesOf(HEADER, without),
  ...(anonymous ? COMMON_CREDENTIAL_HEADERS : []),
];

/** For a response that others may have too. `isStored` says whether this cache keeps it. */
export function markShared(
  headers: Headers,
  { audience, vary }: Sharing,
  { request, policy, isStored }: { request: RequestLike; policy: Policy; isStored: boolean },
): void {
  addVary(headers, headersAmong(policy, vary, request));
  if (request.locals || variesByCookieOrSegment(vary)) {
    headers.set('cache-control', 'no-cache');
    markPrivate(headers);
  } else if (isStored && !hasOwnControl(headers)) {
    // Browsers and proxies ask again, and so they see purges and guards.
    headers.set('cache-control', 'no-cache');
  } else {
    if (audience.anonymous || namesOf(ONE_COOKIE, audience.without).length > 0) addVary(headers, ['Cookie']);
    addVary(headers, secretHeadersOf(audience));
  }
}
