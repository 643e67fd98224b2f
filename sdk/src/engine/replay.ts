import { CACHE_NAME, noteForwarded } from '../policy/cache-status.ts';
import { mayEncode } from '../policy/compression.ts';
import type { RequestLike } from '../policy/headers.ts';
import type { Refusal } from '../policy/refusal.ts';
import { isNotModified } from '../policy/validators.ts';
import type { Bytes } from '../util/bytes.ts';
import type { Page } from './store.ts';

/** These describe one connection or one delivery, not the page. */
const UNSTORED_HEADERS = new Set([
  'age',
  'cache-status',
  'cache-tag',
  'cdn-cache-control',
  'connection',
  'content-length',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'x-astro-cache',
]);

const BODY_HEADERS = ['content-encoding', 'content-language', 'content-length', 'content-type'];

export function headersToStore(headers: Headers): Record<string, string> {
  return Object.fromEntries([...headers].filter(([name]) => !UNSTORED_HEADERS.has(name)));
}

/** `Headers` takes control characters. Node throws at them, which in the front would end the process. */
export function canBeSent(headers: Record<string, string>): boolean {
  return !Object.values(headers).some((value) => /[^\t -~\x80-\xff]/.test(value));
}

/** Labels a response that the route rendered. `refusal` is why it will not be stored. */
export function labelForwarded(response: Response, forward: string, refusal?: Refusal): Response {
  if (response.status < 200) return response;
  noteForwarded(response.headers, forward, refusal);
  if (refusal) response.headers.delete('x-astro-cache');
  else response.headers.set('x-astro-cache', 'MISS');
  return response;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Bytes | null;
}

/** Picks the body to send, and makes `headers` say so. */
function encodedFor(request: RequestLike, { body, gzip }: Page, headers: Record<string, string>): Bytes {
  if (!gzip) return body;
  const { vary, etag } = headers;
  if (!/accept-encoding/i.test(vary ?? ''))
    headers.vary = vary ? `${vary}, Accept-Encoding` : 'Accept-Encoding';
  if (!mayEncode(headers, request.headers)) return body;
  headers['content-encoding'] = 'gzip';
  // A strong tag promises the same bytes.
  if (etag?.startsWith('"')) headers.etag = `W/${etag}`;
  return gzip;
}

/** How a stored page answers one request. */
export function answerFrom(page: Page, request: RequestLike, label: 'HIT' | 'STALE', now: number): Answer {
  const age = Math.max(0, Math.floor((now - page.storedAt) / 1000));
  const headers: Record<string, string> = {
    ...page.headers,
    age: String(age),
    'cache-status': `${CACHE_NAME}; hit; ttl=${page.maxAge - age}`,
    'x-astro-cache': label,
  };
  const body = encodedFor(request, page, headers);
  if (isNotModified(request.headers, page.status, page.headers)) {
    for (const name of BODY_HEADERS) delete headers[name];
    return { status: 304, headers, body: null };
  }
  if (page.status !== 204) headers['content-length'] = String(body.length);
  if (request.method !== 'HEAD' && body.length > 0) return { status: page.status, headers, body };
  // Astro would swap a 404 without a body for its error page.
  return { status: page.status, headers, body: page.status === 404 ? new Uint8Array() : null };
}

export function toResponse({ status, headers, body }: Answer): Response {
  // Several times cheaper than handing over the bytes, which `Response` would copy.
  const stream =
    body &&
    new ReadableStream({
      start(controller) {
        controller.enqueue(body);
        controller.close();
      },
    });
  const init: ResponseInit & { encodeBody?: 'manual' } = { status, headers };
  // workerd compresses a body to match its `Content-Encoding`, unless told that this is done.
  if (headers['content-encoding'] && body?.[0] === 0x1f && body[1] === 0x8b) init.encodeBody = 'manual';
  return new Response(stream, init);
}
