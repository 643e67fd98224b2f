// The build hands this module the site's fetch handler: Astro's own, or the one in src/fetch.ts. It is not imported from
// here, which would bring the whole server into middleware for the edge.

import site from 'virtual:routecache/site';
import { internalsOf } from '../../contract/internals.ts';
import { registry } from '../../contract/registry.ts';
import { observeGlobals } from '../../exchange/globals.ts';
import { exchangeFor } from '../../exchange/observe.ts';
import { current } from './site.ts';

interface FetchHandler {
  fetch(request: Request, ...rest: unknown[]): Promise<Response>;
}

// Before the site's own modules load, which may keep a reference to a global.
observeGlobals();
const siteProvider = async () => (await import('virtual:astro:cache-provider')).siteProvider?.();
registry.astros = siteProvider;
if (site.startsAtOnce) void siteProvider().then((provider) => internalsOf(provider)?.start?.());

/** Makes this the handler that the cache's own requests go to. */
export function registered(handler: FetchHandler): FetchHandler {
  current.fetch = (request) => handler.fetch(request);
  return handler;
}

/** A site's own fetch handler may guard a page, or hand it a visitor in an async context, so what it reads counts too. */
export function observed(handler: FetchHandler): FetchHandler {
  return registered({
    fetch(request, ...rest) {
      exchangeFor(request).isSeenFromStart = true;
      return handler.fetch(request, ...rest);
    },
  });
}
