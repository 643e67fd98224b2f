import type { MiddlewareHandler } from 'astro';
import { type Finish, finishOf, willFinish } from '../contract/finish.ts';
import type { CacheProvider } from '../contract/types.ts';
import { withAstroCookies } from '../policy/responses.ts';
import { watchSession } from './watch-session.ts';

/** A rewrite, or a second integration, runs the middleware again inside itself. Only the outer one finishes. */
const rendering = new WeakSet<object>();

/** Runs before the site's own middleware, and lets a CDN provider see the whole response. */
export function createCdnMiddleware(createProvider: () => CacheProvider): MiddlewareHandler {
  let finish: Finish | undefined;
  return async (context, next) => {
    // Prerendering has no cache, and neither has middleware that an adapter runs at the edge.
    const cache = context.isPrerendered ? undefined : context.cache;
    if (!cache?.enabled) return next();
    const { request } = context;
    willFinish(request);
    if (rendering.has(cache)) return next();

    finish ??= finishOf(createProvider()) as Finish;
    const watch = { options: () => cache.options, usedSession: watchSession(context.session) };
    rendering.add(cache);
    try {
      const response = await next();
      return await finish({ request, watch }, withAstroCookies(response, context.cookies));
    } finally {
      rendering.delete(cache);
      // Astro must not add headers of its own to this response, or to the error page that replaces it.
      cache.set(false);
    }
  };
}
