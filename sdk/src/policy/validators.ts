import type { CacheOptions } from '../contract/types.ts';
import type { HeaderReader } from './headers.ts';

/** Sets `ETag` and `Last-Modified`. What a header cannot carry is percent-encoded, and a bad date left out. */
export function setValidators(headers: Headers, { etag, lastModified }: CacheOptions): void {
  if (etag) {
    const printable = String(etag).toWellFormed();
    headers.set('etag', printable.replace(/[^ -~]+/g, encodeURIComponent));
  }
  const modified = lastModified && new Date(lastModified);
  if (modified && !Number.isNaN(modified.getTime())) headers.set('last-modified', modified.toUTCString());
}

/** As Astro does: given a validator and no lifetime, browsers would guess one, and miss purges. */
export function requireRevalidation(headers: Headers): void {
  const hasValidator = headers.has('etag') || headers.has('last-modified');
  if (hasValidator && !headers.has('cache-control') && !headers.has('expires')) {
    headers.set('cache-control', 'no-cache');
  }
}

const withoutWeakness = (etag: string): string => etag.replace(/^W\//, '');

/** Whether the client's copy is current, by RFC 9110 section 13. */
export function isNotModified(request: HeaderReader, status: number, page: Record<string, string>): boolean {
  if (status >= 300) return false;
  const held = request.get('if-none-match');
  if (held !== null) {
    if (held.trim() === '*') return true;
    if (page.etag === undefined) return false;
    // A quoted tag may hold commas. Unquoted ones are not legal, but routes send them.
    const etags = held.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? [];
    return etags.map(withoutWeakness).includes(withoutWeakness(page.etag));
  }
  const since = request.get('if-modified-since');
  // `Date.parse` would also read "2030" as a date; an HTTP date starts with its weekday.
  if (since === null || !/^[A-Z][a-z]{2}/.test(since)) return false;
  return (
    Date.parse(page['last-modified'] ?? '') <= Date.parse(since.endsWith('GMT') ? since : `${since} GMT`)
  );
}
