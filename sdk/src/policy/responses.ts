import { parseCacheControl, varyNames } from './headers.ts';

// Cookies from `Astro.cookies` and the session hang here until the adapter turns them into headers.
const ASTRO_COOKIES: unique symbol = Symbol.for('astro.cookies');

type AstroResponse = Response & { [ASTRO_COOKIES]?: { headers(): Iterator<string> } };

/** A copy with headers of its own and, if given, another body. Astro's pending cookies come along. */
export function copyResponse(response: AstroResponse, body: BodyInit | null = response.body): Response {
  const copy: AstroResponse = new Response(body, response);
  if (response[ASTRO_COOKIES]) copy[ASTRO_COOKIES] = response[ASTRO_COOKIES];
  return copy;
}

/** Astro does this only after the last middleware has returned. */
export function withAstroCookies(
  response: AstroResponse,
  cookies: AstroResponse[typeof ASTRO_COOKIES],
): Response {
  response[ASTRO_COOKIES] = cookies;
  return response;
}

/** The results of `fetch()` and `Response.redirect()` throw when a header is changed, so those are copied. */
export function withMutableHeaders(response: Response): Response {
  // A WebSocket upgrade cannot be copied.
  if (response.status < 200) return response;
  try {
    response.headers.delete('x-routecache-probe');
    return response;
  } catch {
    return copyResponse(response);
  }
}

/** The answer says nothing about the page: the origin is in trouble. */
export function isFailure(status: number): boolean {
  return status >= 500 || status === 429 || status === 408;
}

/** Answers to this one request's `Range` or `If-…` headers. */
const PARTIAL_STATUSES = new Set([206, 304, 412, 416]);
const DENIED_STATUSES = new Set([401, 403, 407]);

/** Why a response is not stored, as `Cache-Status` says it. */
export type Refusal = string;

export function forbidsSharing(header: string | null): boolean {
  if (header === null) return false;
  const directives = parseCacheControl(header);
  return directives.has('private') || directives.has('no-store');
}

/** Why no shared cache may keep this response, whatever lifetime it asks for. */
export function refusalOf(response: AstroResponse): Refusal | undefined {
  const { status, headers } = response;
  if (isFailure(status)) return 'error';
  if (status < 200 || PARTIAL_STATUSES.has(status)) return 'partial';
  if (DENIED_STATUSES.has(status)) return 'denied';
  // Astro replaces this with the site's 404 page after the provider has run.
  if (status === 404 && response.body === null) return 'gone';
  if (headers.has('set-cookie') || response[ASTRO_COOKIES]?.headers().next().done === false)
    return 'set-cookie';
  if (forbidsSharing(headers.get('cache-control')) || forbidsSharing(headers.get('cdn-cache-control'))) {
    return 'private';
  }
  // What is not a header's name (`*` above all) cannot pick a variant.
  if (varyNames(headers).some((name) => name === 'cookie' || !/^[\w-]+$/.test(name))) return 'vary';
  if (headers.get('content-type')?.startsWith('text/event-stream')) return 'stream';
  return undefined;
}

/** Only a page has layouts and components, which can still set directives while it streams. */
export function mayHaveComponents({ headers }: Response): boolean {
  return headers.get('content-type')?.startsWith('text/html') ?? false;
}
