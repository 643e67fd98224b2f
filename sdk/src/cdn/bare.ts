// Without the integration's middleware, Astro shows a CDN provider the request only after the render, and never the
// response. So a bare `myCache()` wraps the render itself, as a runtime provider does.
import type { CacheProvider } from '../contract/types.ts';
import { isPrerendering } from '../exchange/astro-internals.ts';
import { exchangeFor } from '../exchange/observe.ts';
import type { Finisher } from './finish.ts';

/** After `onRequest`, Astro deletes `CDN-Cache-Control` and `Cache-Tag`, which here are meant for the CDN. */
function keepCdnHeaders(headers: Headers): void {
  const remove = headers.delete.bind(headers);
  const toSpare = new Set(['cdn-cache-control', 'cache-tag']);
  headers.delete = (name) => {
    if (!toSpare.delete(name.toLowerCase())) remove(name);
  };
}

export function bareOnRequest(finisher: Finisher): NonNullable<CacheProvider['onRequest']> {
  return async (context, next) => {
    const { request } = context;
    if (isPrerendering(request)) return next();
    exchangeFor(request).willBeJudged = true;
    const response = await finisher.finish(request, await next(), context);
    keepCdnHeaders(response.headers);
    return response;
  };
}
