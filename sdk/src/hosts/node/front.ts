import type { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { badOption } from '../../contract/options.ts';
import { type FastPath, handovers } from '../../engine/fast-path.ts';
import type { RequestLike } from '../../http/headers.ts';
import { BoundedMap } from '../../util/bounded-map.ts';
import { begin, type CodeHandover, type LazyRequest, type Paused } from '../before-cache/run.ts';
import { type CodeInFront, isSameRequest, learnCode } from './code-in-front.ts';
import { HitResponse } from './hit-response.ts';

/** Express keeps the whole URL here when it mounts a handler under a path. */
type NodeRequest = IncomingMessage & { originalUrl?: string };

const REMEMBERED_URLS = 20_000;
/** Longer ones go through the handler, so that what is remembered stays small. */
const LONGEST_SIGNATURE = 1024;

const HOST_HEADERS = ['host', 'x-forwarded-host'];

interface KnownUrl {
  fastPath: FastPath;
  beforeCache: CodeInFront | undefined;
}

const passing = handovers as AsyncLocalStorage<CodeHandover>;

function lookalikeOf({ method = '', headers }: NodeRequest, url: string): RequestLike {
  const get = (name: string): string | null => (Object.hasOwn(headers, name) ? String(headers[name]) : null);
  return { method, url, headers: { get, keys: () => Object.keys(headers) } };
}

/** Sends the hit, or resolves with the run for the handler to finish. So the site's own error page shows if it throws. */
async function hitThrough(
  { segments, resume }: Paused,
  fastPath: FastPath,
  request: RequestLike,
  response: ServerResponse,
): Promise<Paused | undefined> {
  const answer = segments && (await fastPath({ ...request, segments }));
  if (!answer) return { segments, resume };
  const hit = new HitResponse(answer);
  const result = resume(hit);
  const isHit = (await result.catch(() => {})) === hit;
  const untouched = isHit && hit.untouched;
  if (!untouched) return { segments: undefined, resume: async () => (isHit ? hit.toWhole() : result) };
  response.writeHead(untouched.status, untouched.headers).end(untouched.body ?? undefined);
  return undefined;
}

/** All that the adapter makes a request's URL from, or picks its client's address by. */
function signatureOf({ headers, socket }: NodeRequest, path: string): string {
  const forwarded = `${headers['x-forwarded-host']}\n${headers['x-forwarded-proto']}\n${headers['x-forwarded-port']}`;
  return `${path}\n${headers.host ?? headers[':authority']}\n${forwarded}\n${'encrypted' in socket}\n${'x-forwarded-for' in headers}`;
}

/**
 * Wraps a Node request listener, and answers fresh hits before it runs.
 *
 * It has no rules of its own. When a URL goes through the listener and reaches the cache, the engine says which
 * page it is. From then on the front asks that engine for that page, and lets through whatever is not a fresh hit.
 */
export function withCacheFront<Rest extends unknown[]>(
  handler: (request: IncomingMessage, response: ServerResponse, ...rest: Rest) => unknown,
): (request: IncomingMessage, response: ServerResponse, ...rest: Rest) => unknown {
  if (typeof handler !== 'function') {
    throw badOption(
      'front',
      "withCacheFront() takes the `handler` that the site's dist/server/entry.mjs exports.",
    );
  }
  const known = new BoundedMap<string, KnownUrl>(REMEMBERED_URLS);

  function learning(request: NodeRequest, path: string, signature: string): CodeHandover {
    const handover: CodeHandover = {
      learn(url, fastPath, headers) {
        handover.learn = undefined;
        const { pathname, search } = new URL(url);
        // If something has rewritten the URL, it may do otherwise next time.
        if (pathname + search !== path || signature.length > LONGEST_SIGNATURE) return;
        // Or this may be another request, which the server has handled in this one's async context.
        if (HOST_HEADERS.some((name) => ![null, request.headers[name]].includes(headers?.get(name) ?? null)))
          return;
        const beforeCache = handover.ran && learnCode(handover.ran, request, url);
        if (beforeCache || !handover.ran) known.set(signature, { fastPath: fastPath(), beforeCache });
      },
    };
    return handover;
  }

  return (request: NodeRequest, response, ...rest) => {
    // After Express's `next`, Astro's handler takes `locals`, which pick the page.
    const hasLocals = rest.length > 1 && Object.values(rest[1] ?? {}).some((value) => value !== undefined);
    if (hasLocals || (request.method !== 'GET' && request.method !== 'HEAD'))
      return handler(request, response, ...rest);
    const path = request.originalUrl ?? request.url ?? '/';
    const signature = signatureOf(request, path);
    const { fastPath, beforeCache } = known.get(signature) ?? {};
    if (!fastPath)
      return passing.run(learning(request, path, signature), handler, request, response, ...rest);

    function send(answer: Awaited<ReturnType<FastPath>>): unknown {
      if (!answer) return handler(request, response, ...rest);
      response.writeHead(answer.status, answer.headers).end(answer.body ?? undefined);
      return undefined;
    }
    function finishInHandler(paused: Paused | undefined, visitor: LazyRequest): unknown {
      if (!paused) return undefined;
      const handover: CodeHandover = {
        paused: { ...paused, isFor: (other) => isSameRequest(visitor, other) },
      };
      // If the handler answers without reaching the cache, the code must still go on.
      response.once('close', () =>
        handover.paused?.resume(new Response(null, { status: response.statusCode })),
      );
      return passing.run(handover, handler, request, response, ...rest);
    }
    if (beforeCache) {
      const visitor = beforeCache.lazyRequestOf(request);
      return (
        begin(beforeCache.code, visitor)
          .then((paused) => hitThrough(paused, fastPath, lookalikeOf(request, path), response))
          // Node refuses some headers that `Headers` takes.
          .then(
            (paused) => finishInHandler(paused, visitor),
            (error) => response.destroy(error),
          )
      );
    }
    const found = fastPath(lookalikeOf(request, path));
    return found instanceof Promise ? found.then(send) : send(found);
  };
}
