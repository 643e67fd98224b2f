import type { MiddlewareHandler } from 'astro';
import { watchRender } from '../../contract/watch.ts';
import { withMutableHeaders } from '../../policy/responses.ts';
import { watchSession } from './watch-session.ts';

/** Runs before all other middleware, and shows the provider what Astro's contract hides. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  // Prerendering has no cache, and neither has middleware that an adapter runs at the edge.
  const cache = context.isPrerendered ? undefined : context.cache;
  if (!cache?.enabled) return next();
  watchRender(context.request, { options: () => cache.options, usedSession: watchSession(context) });
  return withMutableHeaders(await next());
};
