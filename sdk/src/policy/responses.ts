import { parseCacheControl, splitList, varyNames } from '../http/headers.ts';
import { isTracingHeader } from './known-inputs.ts';
import type { Reason, Refusal } from './refusal.ts';

export interface ResponseHead {
  status: number;
  headers: Headers;
  hasBody: boolean;
}

/** The answer says nothing about the page: the origin is in trouble. */
export function isFailure(status: number): boolean {
  return status >= 500 || status === 429 || status === 408;
}

/** Answers to this one request's `Range` or `If-…` headers. */
const PARTIAL_STATUSES = new Set([206, 304, 412, 416]);
const DENIED_STATUSES = new Set([401, 403, 407]);
/** These are about the page. Any other status may be about the one request that got it. */
const STORABLE_STATUSES = new Set([200, 203, 204, 205, 300, 301, 302, 303, 307, 308, 404, 410]);

const CSP_HEADERS = ['content-security-policy', 'content-security-policy-report-only'];

export function forbidsSharing(header: string | null): boolean {
  if (header === null) return false;
  const directives = parseCacheControl(header);
  return directives.has('private') || directives.has('no-store');
}

export const isEventStream = (headers: Headers): boolean =>
  headers.get('content-type')?.startsWith('text/event-stream') ?? false;

function reasonAgainst(
  { status, headers, hasBody }: ResponseHead,
  mayVaryByCookie: boolean,
): Reason | undefined {
  if (isFailure(status)) return 'error';
  if (status < 200 || PARTIAL_STATUSES.has(status)) return 'partial';
  if (DENIED_STATUSES.has(status)) return 'denied';
  if (!STORABLE_STATUSES.has(status)) return 'status';
  // Astro replaces this with the site's 404 page after the provider has run.
  if (status === 404 && !hasBody) return 'gone';
  if (headers.has('set-cookie')) return 'set-cookie';
  if (forbidsSharing(headers.get('cache-control')) || forbidsSharing(headers.get('cdn-cache-control'))) {
    return 'private';
  }
  if (CSP_HEADERS.some((name) => /'nonce-/i.test(headers.get(name) ?? ''))) return 'nonce';
  // What is not a header's name (`*` above all) cannot pick a variant.
  if (varyNames(headers).some((name) => (name === 'cookie' && !mayVaryByCookie) || !/^[\w-]+$/.test(name)))
    return 'vary';
  if (isEventStream(headers)) return 'stream';
  // `Headers` takes control characters. Node throws at them, which in the front would end the process.
  for (const value of headers.values()) if (/[^\t -~\x80-\xff]/.test(value)) return 'bad-header';
  return undefined;
}

/** Whether a response header describes one delivery of a page, and so must not be replayed. */
export const isAboutOneDelivery = (name: string): boolean =>
  isTracingHeader(name) || ['server-timing', 'x-response-time', 'x-runtime'].includes(name);

/** Why no shared cache may keep this response, whatever lifetime it asks for. */
export function refusalOf(response: ResponseHead, mayVaryByCookie = false): Refusal | undefined {
  const refused = reasonAgainst(response, mayVaryByCookie);
  return refused === undefined ? undefined : { refused };
}

/** Only a page has layouts and components, which can still set directives while it streams. */
export function mayHaveComponents({ headers }: Pick<ResponseHead, 'headers'>): boolean {
  return headers.get('content-type')?.startsWith('text/html') ?? false;
}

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

export function headersToStore(headers: Headers): Record<string, string> {
  const ofThisConnection = splitList(headers.get('connection')?.toLowerCase() ?? null);
  const isUnstored = (name: string): boolean =>
    UNSTORED_HEADERS.has(name) || ofThisConnection.includes(name) || isAboutOneDelivery(name);
  return Object.fromEntries([...headers].filter(([name]) => !isUnstored(name)));
}
