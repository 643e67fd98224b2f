import type { CacheOptions } from '../contract/types.ts';
import type { HeaderReader } from '../http/headers.ts';
import { type Bytes, digest } from '../util/bytes.ts';
import { hasOwnControl } from './caches-in-front.ts';
import { variesByCookieOrSegment } from './inputs.ts';
import type { ResponseHead } from './responses.ts';

/** Sets `ETag` and `Last-Modified`. What a header cannot carry is percent-encoded, and a bad date left out. */
export function setValidators(headers: Headers, { etag, lastModified }: CacheOptions): void {
  if (etag) {
    const printable = String(etag)
      .toWellFormed()
      .replace(/[^ -~]+/g, encodeURIComponent);
    // Proxies such as nginx drop a tag without quotes when they compress a page.
    headers.set(
      'etag',
      /^(?:W\/)?".*"$/.test(printable) ? printable : `"${printable.replaceAll('"', '%22')}"`,
    );
  }
  const modified = lastModified && new Date(lastModified);
  if (modified && !Number.isNaN(modified.getTime())) headers.set('last-modified', modified.toUTCString());
}

export const hasValidator = (headers: Headers): boolean =>
  headers.has('etag') || headers.has('last-modified');

/** As Astro does: given a validator and no lifetime, browsers would guess one, and miss purges. */
export function requireRevalidation(headers: Headers): void {
  if (hasValidator(headers) && !hasOwnControl(headers)) headers.set('cache-control', 'no-cache');
}

const opaquePartOf = (etag: string): string => etag.replace(/^(?:W\/)?"?|"$/g, '');

/** Stands for a tag that the page's first hit works out. Hashing is a twentieth of a miss, and many pages get no hit. */
export const ETAG_PENDING = '';

/**
 * The tag that a page gets from its body, or nothing if the route's own is to be used. That is taken at its word, unless
 * a cookie or a segment picks the page's variant: a browser would be told to keep the theme that its visitor has just left.
 */
export function etagFromBody(
  { status, headers }: Pick<ResponseHead, 'status' | 'headers'>,
  vary: string[],
  body: Bytes,
  { mayDefer }: { mayDefer?: boolean } = {},
): string | undefined {
  const isOwnTagEnough = headers.has('etag') && !variesByCookieOrSegment(vary);
  if (isOwnTagEnough || status > 203) return undefined;
  return mayDefer ? ETAG_PENDING : `"${digest(body)}"`;
}

/** Whether the client holds this very body. A date cannot say so: a purge or a deploy changes a page, and not its date. */
export function isNotModified(request: HeaderReader, status: number, etag: string | undefined): boolean {
  const held = status < 300 ? request.get('if-none-match') : null;
  if (held === null) return false;
  if (held.trim() === '*') return true;
  // A quoted tag may hold commas. Unquoted ones are not legal, but routes send them.
  const etags = held.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? [];
  return etag !== undefined && etags.map(opaquePartOf).includes(opaquePartOf(etag));
}
