import type { MiddlewareHandler } from 'astro';
import { type Finish, finishBehind, willFinish } from '../../contract/finish.ts';
import type { RenderWatch } from '../../contract/watch.ts';
import { withAstroCookies } from '../../policy/responses.ts';
import { createReporter } from '../../util/log.ts';
import { stateOf } from './fetch-state.ts';
import { watchSession } from './watch-session.ts';

/**
 * By the request's `cache`. A rewrite runs the middleware again inside itself, and a locale's fallback runs it
 * again afterwards. Both keep the visitor's own request, whose path is the one to purge by.
 */
const visits = new WeakMap<object, { request: Request; watch: RenderWatch; isRendering: boolean }>();

const report = createReporter('cdn');
let finish: Finish | null | undefined;

/** Runs before all other middleware, and lets a CDN provider see the whole response. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  // Prerendering has no cache, and neither has middleware that an adapter runs at the edge.
  const cache = context.isPrerendered ? undefined : context.cache;
  if (!cache?.enabled) return next();
  if (finish === undefined) finish = await finishBehind(cache);
  if (!finish) {
    // Without it a private page could be marked public.
    report(
      undefined,
      'finish',
      "Nothing is cached: what wraps or replaces the provider must pass invalidate()'s argument on as it is.",
    );
    const response = await next();
    cache.set(false);
    return response;
  }
  const visit = visits.get(cache) ?? {
    request: context.request,
    watch: { options: () => cache.options, usedSession: watchSession(context) },
    isRendering: false,
  };
  if (visit.isRendering) return next();

  visits.set(cache, visit);
  visit.isRendering = true;
  try {
    const response = await next();
    return await finish(visit, withAstroCookies(response, context.cookies));
  } finally {
    visit.isRendering = false;
    // Astro now calls `setHeaders`, which knows less and must not overrule this.
    const state = stateOf(context);
    if (state) willFinish(state.request);
    else cache.set(false);
  }
};
