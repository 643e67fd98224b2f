import type { RequestLike } from '../../http/headers.ts';
import { cacheStatusOf } from '../../outcome/cache-status.ts';
import type { Rendered, Served } from '../../outcome/outcome.ts';
import { type Answer, answerTo } from '../../policy/answer.ts';
import { ETAG_PENDING } from '../../policy/validators.ts';
import { BoundedMap } from '../../util/bounded-map.ts';
import { type Bytes, digest } from '../../util/bytes.ts';
import { isWorkerd } from '../../util/platform.ts';
import type { Page } from '../store/contract.ts';

/** Labels a response that the route rendered. */
export function labelled(response: Response, outcome: Rendered): Response {
  if (response.status < 200) return response;
  response.headers.append('cache-status', cacheStatusOf(outcome));
  if (outcome.refusal) response.headers.delete('x-astro-cache');
  else response.headers.set('x-astro-cache', 'MISS');
  return response;
}

export function servedAs(kind: Served['kind'], { maxAge, storedAt }: Page, failure?: string): Served {
  return { kind, ttl: Math.floor(maxAge) - Math.max(0, Math.floor((Date.now() - storedAt) / 1000)), failure };
}

/** `labels` are the headers that describe this delivery. */
export function deliver(page: Page, request: RequestLike, labels: Record<string, string>): Answer {
  if (page.etag === ETAG_PENDING) page.etag = `"${digest(page.body)}"`;
  return answerTo(request, page, labels);
}

export function answerFrom(page: Page, request: RequestLike, outcome: Served): Answer {
  return deliver(page, request, {
    age: String(Math.floor(page.maxAge) - outcome.ttl),
    'cache-status': cacheStatusOf(outcome),
    'x-astro-cache': outcome.kind === 'hit' ? 'HIT' : 'STALE',
  });
}

/** Node's adapter queues all that it is given, so slow readers of a larger body share one copy. */
const LARGEST_OWN_COPY = 256 * 1024;
const sharedCopies = new BoundedMap<string, WeakRef<Bytes>>(1000);

/** A copy, since a reader may change a chunk or detach its buffer. `name` tells these bytes from all others. */
function copyToSend(body: Bytes, name: string | undefined): Bytes {
  if (name === undefined || body.length <= LARGEST_OWN_COPY) return new Uint8Array(body);
  const shared = sharedCopies.get(name)?.deref();
  if (shared?.length === body.length) return shared;
  const copy = new Uint8Array(body);
  sharedCopies.set(name, new WeakRef(copy));
  return copy;
}

function bodyInit(body: Bytes, name: string | undefined): BodyInit {
  // workerd would send a stream without its `Content-Length`. Elsewhere a stream is the cheaper of the two.
  if (isWorkerd()) return new Uint8Array(body);
  const copy = copyToSend(body, name);
  return new ReadableStream({
    start(controller) {
      controller.enqueue(copy);
      controller.close();
    },
  });
}

/** `page` is the stored page that this answers with. */
export function toResponse({ status, headers, body }: Answer, page?: Page): Response {
  const name =
    page && `${page.id} ${page.storedAt} ${headers['content-encoding']} ${headers['content-range']}`;
  const init: ResponseInit & { encodeBody?: 'manual' } = { status, headers };
  // workerd compresses a body to match its `Content-Encoding`, unless told that this is done.
  if (headers['content-encoding'] && (status === 206 || (body?.[0] === 0x1f && body[1] === 0x8b)))
    init.encodeBody = 'manual';
  return new Response(body && bodyInit(body, name), init);
}
