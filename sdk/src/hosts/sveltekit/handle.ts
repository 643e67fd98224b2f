import { AsyncLocalStorage } from 'node:async_hooks';
import type { WaitUntil } from '../../contract/types.ts';
import { type Exchange, exchangeOf } from '../../exchange/exchange.ts';
import { observeJar, observeRequest } from '../../exchange/observe.ts';
import type { Host, HostContext } from '../fetch/host.ts';

/** The part of SvelteKit's `RequestEvent` that we use, so that the SDK's types need no SvelteKit. */
interface RequestEvent {
  request: Request;
  url: URL;
  cookies: object;
  locals: object;
  isSubRequest: boolean;
  platform?: unknown;
  fetch: typeof fetch;
  getClientAddress(): string;
}

type Handle = <Event extends RequestEvent>(input: {
  event: Event;
  resolve(event: Event): Response | Promise<Response>;
}) => Promise<Response>;

/** SvelteKit has parsed the cookies before any hook runs, so its own ways to them are observed too. */
function observeEvent(exchange: Exchange, event: RequestEvent): void {
  observeRequest(exchange, event.request);
  observeJar(exchange, event.cookies);
  const { fetch, getClientAddress, url } = event;
  Object.assign(event, {
    getClientAddress() {
      exchange.reads.noteAddress('getClientAddress');
      return getClientAddress();
    },
    fetch(input: RequestInfo | URL, init?: RequestInit) {
      const { origin, hostname } = new URL(input instanceof Request ? input.url : input, url);
      // The site's own routes come back through this hook. Its subdomains are sent the cookies too, out of sight.
      if (origin !== url.origin && `.${hostname}`.endsWith(`.${url.hostname}`))
        exchange.reads.headers.add('cookie');
      return fetch(input, init);
    },
  });
}

/**
 * Makes SvelteKit's `handle` hook from a host. It puts `cache` and `session` on `event.locals`. A sub-request, as from
 * `fetch('/me')` in a `load`, shares them with the page that made it, and what it reads counts for that page.
 */
export function createHandle<SessionData>(host: Host<SessionData>): Handle {
  const rendering = new AsyncLocalStorage<{ context: HostContext<SessionData>; exchange: Exchange }>();

  return async ({ event, resolve }) => {
    const hasLocals = Object.keys(event.locals).length > 0;
    function render(context: HostContext<SessionData>, exchange: Exchange): Response | Promise<Response> {
      if (hasLocals)
        exchange.cannotTell('an earlier hook filled `locals`. Put createHandle() first in sequence()');
      observeEvent(exchange, event);
      Object.assign(event.locals, { cache: context.cache, session: context.session });
      return rendering.run({ context, exchange }, resolve, event);
    }

    const outer = event.isSubRequest ? rendering.getStore() : undefined;
    if (outer) return render(outer.context, outer.exchange);
    // Where SvelteKit's Cloudflare adapter keeps the execution context.
    const platform: { waitUntil?: WaitUntil } | undefined = Object(event.platform).ctx;
    return host.handle(
      event.request,
      (context) => render(context, exchangeOf(event.request) as Exchange),
      platform,
    );
  };
}
