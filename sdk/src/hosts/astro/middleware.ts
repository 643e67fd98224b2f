import site from 'virtual:routecache/site';
import type { APIContext, MiddlewareHandler, MiddlewareNext } from 'astro';
import { internalsOf } from '../../contract/internals.ts';
import { internalsOfAstros } from '../../contract/registry.ts';
import { observeContext, stateOf } from '../../exchange/astro-internals.ts';
import { type Exchange, exchangeOf } from '../../exchange/exchange.ts';
import { exchangeFor } from '../../exchange/observe.ts';
import { withMutableHeaders } from '../../exchange/response.ts';
import { inScope } from '../../exchange/scope.ts';
import { createReporter } from '../../util/log.ts';
import { current, siteOfferOf } from './site.ts';

const NOT_FIRST =
  "this version of Astro has changed how it orders middleware, and Routecache's may not be first";
const UNSEEN_HANDLER = "the site's fetch handler was given another request than Astro's middleware";
const OWN_SERVER =
  "a server of the site's own runs around Astro. List the routes that are the same for everyone in `publicRoutes`";

const report = createReporter('cdn');

async function finishForCdn(exchange: Exchange, request: Request, response: Response): Promise<Response> {
  const cache = exchange.cache as APIContext['cache'] | undefined;
  // The site's fetch handler does not run this request through `cache()`.
  if (!cache) return response;
  const finish = (await internalsOfAstros())?.finish;
  if (finish) return finish(request, response, exchange.offer?.());
  report(
    undefined,
    'finish',
    "Nothing is cached: what wraps the provider must hand the site's options on to it.",
  );
  cache.set(false);
  return response;
}

/** For `cached()` in middleware that runs outside the cache, or on the error page of a request that never reached it. */
function visitOutsideProvider(request: Request, exchange: Exchange): Exchange['visit'] {
  const [{ offer }, visitFor] = [exchange, internalsOf(current.provider)?.visitFor];
  if (!offer || !visitFor) return undefined;
  return () =>
    visitFor({ ...offer(), request, url: new URL(request.url), segments: exchange.request.segments });
}

/** Shows the provider what Astro's contract hides. */
async function run(context: APIContext, next: MiddlewareNext, isOutermost: boolean): Promise<Response> {
  // Prerendering has no cache, and neither has middleware that an adapter runs at the edge. In a site's own fetch
  // handler `context.cache` may not exist yet.
  if (context.isPrerendered || context.cache?.enabled === false) return next();
  const { request } = context;
  const earlier = exchangeOf(request);
  // The `cache` outlasts a rewrite, also one that the record could not follow.
  const exchange = exchangeOf(context.cache) ?? exchangeFor(request);
  // An error page has a record of its own, and the `locals` that its request's first render has filled.
  const isErrorPage = earlier?.isClosed && earlier !== exchange;
  if (isErrorPage) exchange.continueFrom(earlier);
  const state = stateOf(context);
  exchange.offer ??= state && (() => ({ ...siteOfferOf(state), waitUntil: state.renderOptions?.waitUntil }));
  exchange.visit ??= visitOutsideProvider(request, exchange);
  if (site.hasFetchHandler && !exchange.isSeenFromStart) exchange.cannotTell(UNSEEN_HANDLER);
  if (site.hasOwnServer) exchange.unseenAround = OWN_SERVER;
  exchange.isUnwrapped = !site.hasFetchHandler;
  observeContext(exchange, context, site.locales);
  if (!exchange.beginRender()) return next();

  exchange.willBeJudged ||= site.isCdn;
  if (!isOutermost) {
    exchange.cannotTell(NOT_FIRST);
    // A runtime provider is outside all middleware, and sees every cookie that is set.
    if (site.isCdn)
      exchange.pendingCookies.add({ headers: () => ['a cookie that may be set later'].values() });
  }
  let response: Response | undefined;
  try {
    response = await inScope(exchange, next);
  } finally {
    exchange.endRender();
    if (!response?.body) exchange.readsBeforeErrorPage = exchange.reads.inputs();
  }
  return withMutableHeaders(site.isCdn ? await finishForCdn(exchange, request, response) : response);
}

/** The build puts `outermost` in place of this, once it has moved it before all other middleware. */
export const onRequest: MiddlewareHandler & { outermost: MiddlewareHandler } = Object.assign(
  (context: APIContext, next: MiddlewareNext) => run(context, next, false),
  { outermost: (context: APIContext, next: MiddlewareNext) => run(context, next, true) },
);
