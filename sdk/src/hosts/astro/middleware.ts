import settings from 'virtual:routecache/middleware';
import type { MiddlewareHandler } from 'astro';
import { type Internals, internalsBehind } from '../../contract/internals.ts';
import { Exchange, exchangeOf } from '../../exchange/exchange.ts';
import { withAstroCookies, withMutableHeaders } from '../../policy/responses.ts';
import { createReporter } from '../../util/log.ts';
import { stateOf, watchSession } from './internals.ts';

const HIDDEN =
  "Nothing is cached: what wraps or replaces the provider must pass invalidate()'s argument on as it is.";
const report = createReporter('cdn');
let provider: Internals | undefined;

/** Runs before all other middleware, and shows the provider what Astro's contract hides. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  // Prerendering has no cache, and neither has middleware that an adapter runs at the edge.
  const cache = context.isPrerendered ? undefined : context.cache;
  if (!cache?.enabled) return next();
  const exchange = exchangeOf(cache) ?? exchangeOf(context.request) ?? new Exchange(context.request);
  // A rewrite runs the middleware again inside itself.
  if (exchange.isRendering) return next();
  exchange.follow(cache);
  exchange.cache = cache;
  exchange.usedSession ??= watchSession(context);
  exchange.isRendering = true;
  try {
    const response = withMutableHeaders(await next());
    if (!settings.isCdn) return response;
    provider ??= await internalsBehind(cache);
    if (provider.finish)
      return await provider.finish(exchange.request, withAstroCookies(response, context.cookies));
    report(undefined, 'finish', HIDDEN);
    cache.set(false);
    return response;
  } finally {
    exchange.isRendering = false;
    // Astro now calls `setHeaders`, which knows less and must not overrule this.
    const state = stateOf(context);
    if (state) exchange.follow(state.request);
    else if (settings.isCdn) cache.set(false);
  }
};
