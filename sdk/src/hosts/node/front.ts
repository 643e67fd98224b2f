import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { badOption } from '../../contract/options.ts';
import { type FastPath, listenForFastPaths } from '../../engine/fast-path.ts';
import type { Answer } from '../../engine/replay.ts';
import { BoundedMap } from '../../util/bounded-map.ts';

/** Express keeps the whole URL here when it mounts a handler under a path. */
type NodeRequest = IncomingMessage & { originalUrl?: string };

const REMEMBERED_URLS = 20_000;
/** Longer ones go through the handler, so that what is remembered stays small. */
const LONGEST_SIGNATURE = 1024;

/** The request that is on its way through a handler, until an engine has seen it. */
const passing = new AsyncLocalStorage<{ path: string; learn?(answer: FastPath): void }>();
let isListening = false;

function listenForEngines(): void {
  if (isListening) return;
  isListening = true;
  listenForFastPaths((url, answer) => {
    const pass = passing.getStore();
    if (!pass?.learn) return;
    // If something has rewritten the URL, it may do otherwise next time.
    if (url.pathname + url.search === pass.path) pass.learn(answer);
    pass.learn = undefined;
  });
}

/** All that the adapter makes a request's URL from. */
function signatureOf({ headers, socket }: NodeRequest, path: string): string {
  const forwarded = `${headers['x-forwarded-host']}\n${headers['x-forwarded-proto']}\n${headers['x-forwarded-port']}`;
  return `${path}\n${headers.host ?? headers[':authority']}\n${forwarded}\n${'encrypted' in socket}`;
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
  listenForEngines();
  const known = new BoundedMap<string, FastPath>(REMEMBERED_URLS);

  return (request: NodeRequest, response, ...rest) => {
    const { method = '', headers } = request;
    const path = request.originalUrl ?? request.url ?? '/';
    const signature = signatureOf(request, path);
    const fastPath = known.get(signature);
    if (!fastPath) {
      const learn = (found: FastPath): unknown =>
        signature.length <= LONGEST_SIGNATURE && known.set(signature, found);
      return passing.run({ path, learn }, handler, request, response, ...rest);
    }

    const get = (name: string): string | null =>
      Object.hasOwn(headers, name) ? String(headers[name]) : null;
    function send(answer: Answer | undefined): unknown {
      if (!answer) return handler(request, response, ...rest);
      response.writeHead(answer.status, answer.headers).end(answer.body ?? undefined);
      return undefined;
    }
    const found = fastPath({ method, url: path, headers: { get, keys: () => Object.keys(headers) } });
    return found instanceof Promise ? found.then(send) : send(found);
  };
}
