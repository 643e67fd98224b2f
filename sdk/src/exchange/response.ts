import type { ResponseHead } from '../policy/responses.ts';
import { jarKeyOf } from './astro-internals.ts';

/** As it is now. Whoever gets the response may go on to add headers that are meant for this visitor alone. */
export function headOf({ status, headers, body }: Response): ResponseHead {
  return { status, headers: new Headers(headers), hasBody: body !== null };
}

/** A copy with headers of its own and, if given, another body. Astro's pending cookies come along. */
export function copyResponse(response: Response, body: BodyInit | null = response.body): Response {
  const copy = new Response(body, response);
  const key = jarKeyOf(response);
  if (key) Reflect.set(copy, key, Reflect.get(response, key));
  return copy;
}

/** The results of `fetch()` and `Response.redirect()` throw when a header is changed, so those are copied. */
export function withMutableHeaders(response: Response): Response {
  try {
    // A WebSocket upgrade cannot be copied.
    if (response.status >= 200) response.headers.delete('x-routecache-probe');
    return response;
  } catch {
    return copyResponse(response);
  }
}

/** For a response that nobody will read. */
export function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

/** When a clone is collected, Node 22 cancels the body of the response that it was made from. */
const clones = new WeakMap<ReadableStream, Response>();

/**
 * A second stream of a body, which leaves the response's own readable. Hono sends the route's original response, whatever the cache
 * returns. The response must have a body.
 */
export function forkBody(response: Response): ReadableStream<Uint8Array> {
  const clone = response.clone();
  clones.set(response.body as ReadableStream, clone);
  return clone.body as ReadableStream<Uint8Array>;
}

/** After `onRequest`, Astro deletes `CDN-Cache-Control` and `Cache-Tag`, which here are meant for the CDN. */
export function keepCdnHeaders(headers: Headers): void {
  const remove = headers.delete.bind(headers);
  const toSpare = new Set(['cdn-cache-control', 'cache-tag']);
  headers.delete = (name) => {
    if (!toSpare.delete(name.toLowerCase())) remove(name);
  };
}
