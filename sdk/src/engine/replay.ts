import { CACHE_NAME, noteForwarded } from '../policy/cache-status.ts';
import { mayEncode } from '../policy/compression.ts';
import { type RequestLike, splitList } from '../policy/headers.ts';
import { parseRange, rangeAskedOf } from '../policy/range.ts';
import type { Refusal } from '../policy/refusal.ts';
import { isAboutOneDelivery } from '../policy/responses.ts';
import { isNotModified } from '../policy/validators.ts';
import { type Bytes, copyOf } from '../util/bytes.ts';
import { isWorkerd } from '../util/platform.ts';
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
  const ofThisConnection = splitList(headers.get('connection')?.toLowerCase() ?? null);
  const isUnstored = (name: string): boolean =>
    UNSTORED_HEADERS.has(name) || ofThisConnection.includes(name) || isAboutOneDelivery(name);
  return Object.fromEntries([...headers].filter(([name]) => !isUnstored(name)));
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

/** The part of a whole answer that `range` asks for. */
function partOf(whole: Answer & { body: Bytes }, range: string): Answer {
  const { headers, body } = whole;
  const part = parseRange(range, body.length);
  if (!part) return whole;
  if (part === 'unsatisfiable') {
    for (const name of BODY_HEADERS) delete headers[name];
    Object.assign(headers, { 'content-range': `bytes */${body.length}`, 'content-length': '0' });
    return { status: 416, headers, body: null };
  }
  headers['content-range'] = `bytes ${part.first}-${part.last}/${body.length}`;
  headers['content-length'] = String(part.last - part.first + 1);
  return { status: 206, headers, body: body.subarray(part.first, part.last + 1) };
}

/** How a stored page answers one request. */
export function answerFrom(page: Page, request: RequestLike, label: 'HIT' | 'STALE', now: number): Answer {
  const { status, etag = page.headers.etag } = page;
  const age = Math.max(0, Math.floor((now - page.storedAt) / 1000));
  const headers: Record<string, string> = {
    ...page.headers,
    age: String(age),
    'cache-status': `${CACHE_NAME}; hit; ttl=${page.maxAge - age}`,
    'x-astro-cache': label,
  };
  if (etag !== undefined) headers.etag = etag;
  const body = encodedFor(request, page, headers);
  if (isNotModified(request.headers, status, etag)) {
    for (const name of BODY_HEADERS) delete headers[name];
    return { status: 304, headers, body: null };
  }
  if (status !== 204) headers['content-length'] = String(body.length);
  // Astro would swap a 404 without a body for its error page.
  if (request.method === 'HEAD' || body.length === 0)
    return { status, headers, body: status === 404 ? new Uint8Array() : null };
  const range = status === 200 ? rangeAskedOf(etag, request.headers) : undefined;
  return range === undefined ? { status, headers, body } : partOf({ status, headers, body }, range);
}

/** A copy, since a reader may change a chunk or detach its buffer. */
function bodyInit(body: Bytes): BodyInit {
  // workerd would send a stream without its `Content-Length`. Elsewhere a stream is the cheaper of the two.
  if (isWorkerd()) return copyOf(body);
  return new ReadableStream({
    start(controller) {
      controller.enqueue(copyOf(body));
      controller.close();
    },
  });
}

export function toResponse({ status, headers, body }: Answer): Response {
  const init: ResponseInit & { encodeBody?: 'manual' } = { status, headers };
  // workerd compresses a body to match its `Content-Encoding`, unless told that this is done.
  if (headers['content-encoding'] && (status === 206 || (body?.[0] === 0x1f && body[1] === 0x8b)))
    init.encodeBody = 'manual';
  return new Response(body && bodyInit(body), init);
}
