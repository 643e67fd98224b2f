import { type HostOffer, internalsOf } from '../../contract/internals.ts';
import {
  badOption,
  checkOptions,
  FUNCTION,
  isRecord,
  type OptionRules,
  objectWith,
  option,
} from '../../contract/options.ts';
import { register } from '../../contract/registry.ts';
import type {
  CacheProvider,
  InvalidateOptions,
  LiveDataEntry,
  Logger,
  Segments,
  SessionDriver,
  WaitUntil,
} from '../../contract/types.ts';
import { observeGlobals } from '../../exchange/globals.ts';
import { exchangeFor, observeSegments, observeUrl } from '../../exchange/observe.ts';
import { copyResponse, withMutableHeaders } from '../../exchange/response.ts';
import { inScope } from '../../exchange/scope.ts';
import { DEFAULT_SESSION_COOKIE } from '../../http/cookies.ts';
import { ADDRESS } from '../../policy/inputs.ts';
import { recordsOf } from '../../sessions/records.ts';
import { RequestSession, type Session } from '../../sessions/session.ts';
import { CookieJar } from '../before-cache/cookies.ts';
import { type BeforeCache, runBeforeCache, unobservedRequest } from '../before-cache/run.ts';
import { withValues } from '../before-cache/values.ts';
import { invalidateWith, RouteCache } from './cache.ts';
import { type RequestCookies, requestCookies } from './cookies.ts';
import { applyOptions } from './headers.ts';
import { createRuleMatcher, type RouteRules } from './route-rules.ts';
import { cookieRule, type SessionCookieOptions, sessionCookie } from './session-cookie.ts';
import { keepApart, suspectUntilItTakesRequest } from './visitors-request.ts';

export interface HostOptions {
  /** What a provider's factory returns. */
  provider: CacheProvider;
  routeRules?: RouteRules;
  /** Runs on every request, hit or miss, and hands the handler its `segments`. */
  beforeCache?: BeforeCache;
  session?: {
    /** What a session driver's factory returns, or an unstorage instance. */
    driver: SessionDriver;
    cookie?: SessionCookieOptions;
    /** Seconds that a value lasts when `set` names no `ttl`. Default: as long as the session. */
    ttl?: number;
  };
  /** Default: the console. */
  logger?: Logger;
}

export interface HostContext<SessionData = Record<string, unknown>> {
  /** The request to render. It is not always the visitor's: the cache renders what it shares from a request of its own. */
  request: Request;
  /** Its URL. The cache sees which parameters a page asks this for. */
  url: URL;
  cache: RouteCache;
  session: Session<SessionData>;
  cookies: RequestCookies;
  /** From `beforeCache`. A page is cached once for each value of the segments that it reads. */
  segments: Readonly<Segments>;
}

export type HostHandler<SessionData = Record<string, unknown>> = (
  context: HostContext<SessionData>,
) => Response | Promise<Response>;

export interface Platform {
  waitUntil?: WaitUntil;
  /** For `beforeCache`. */
  readonly clientAddress?: string;
  /** The handler cannot render another request than the visitor's. Only what came clean is then shared. */
  rendersVisitorOnly?: boolean;
}

export interface Host<SessionData = Record<string, unknown>> {
  /** Answers from the cache, or by calling `handler`. On Workers, pass the execution context as `platform`. */
  handle(request: Request, handler: HostHandler<SessionData>, platform?: Platform): Promise<Response>;
  /** Purges from outside a request. */
  invalidate(input: InvalidateOptions | LiveDataEntry): Promise<void>;
}

const hostRules: OptionRules<HostOptions> = {
  provider: objectWith("what a provider's `/runtime` factory returns", 'invalidate'),
  routeRules: { expected: 'an object of rules by pattern', accepts: isRecord },
  beforeCache: FUNCTION,
  session: option.object({
    driver: objectWith("what a provider's `/session` factory returns", 'getItem'),
    cookie: cookieRule,
    ttl: option.count,
  }),
  logger: objectWith('an object with info, warn and error', 'warn'),
};

function noSessions(): never {
  throw badOption('host', 'Sessions need a driver. Pass `session: { driver }` to createHost().');
}

const NO_DRIVER: SessionDriver = { getItem: noSessions, setItem: noSessions, removeItem: noSessions };

/** A CDN answers hits without the host. So there the code runs as part of the render, and what it reads counts. */
function asMiddleware<SessionData>(
  code: BeforeCache,
  handler: HostHandler<SessionData>,
  address: () => string,
): HostHandler<SessionData> {
  return (context) => {
    const { request, url, cookies } = context;
    function clientAddress(): string {
      exchangeFor(request).note(`${ADDRESS}clientAddress`);
      return address();
    }
    const visitor = {
      request: () => request,
      url: () => url,
      clientAddress,
      cookies: new CookieJar(cookies.get),
    };
    return runBeforeCache(code, visitor, async (segments) => handler({ ...context, segments }));
  };
}

/** Gives any fetch handler what Astro gives a route: `cache`, route rules and `session`. */
export function createHost<SessionData = Record<string, unknown>>(options: HostOptions): Host<SessionData> {
  checkOptions('host', { ...options, provider: options?.provider ?? null }, hostRules);
  const { provider, logger = console } = options;
  const { driver = NO_DRIVER, cookie, ttl } = options.session ?? {};
  const records = recordsOf(driver, { cookieMaxAge: cookie?.maxAge });
  const cookieName = cookie?.name ?? DEFAULT_SESSION_COOKIE;
  const common: HostOffer = { logger, sessionCookie: options.session && cookieName };
  const beforeCache = options.beforeCache && withValues(options.beforeCache, provider, common);
  const finish = internalsOf(provider)?.finish;
  const ruleFor = createRuleMatcher(options.routeRules);
  observeGlobals();
  register(provider);

  async function render(
    request: Request,
    handler: HostHandler<SessionData>,
    offer: HostOffer,
  ): Promise<Response> {
    const exchange = exchangeFor(request);
    exchange.hasHost = true;
    exchange.offer = () => offer;
    exchange.routeBegan();
    const url = new URL(request.url);
    observeUrl(exchange, url);
    const cache = new RouteCache(provider);
    exchange.watchCache(cache);
    cache.set(ruleFor(url.pathname) ?? {});
    const cookies = requestCookies(exchange, request);
    const settings = {
      records,
      ttl,
      cookie: () => cookies.get(cookieName),
      renewsCookie: cookie?.maxAge !== undefined,
    };
    const session = new RequestSession<SessionData>(settings);
    exchange.pendingCookies.add(session);

    const given = offer.segments;
    const segments = given ? observeSegments(given, (input) => exchange.readSegment(given, input)) : {};
    let response: Response;
    try {
      response = withMutableHeaders(
        await inScope(exchange, () => handler({ request, url, cache, session, cookies, segments })),
      );
      exchange.routeResponded();
    } catch (error) {
      await session.save({ hasFailed: true });
      throw error;
    } finally {
      exchange.isClosed = true;
    }
    const sessionId = await session.save();
    if (response.status < 200) return response;
    // A handler may hand the same empty response to every visitor, and this one's cookie must not stay on it.
    if (response.body === null) response = copyResponse(response);
    if (sessionId !== undefined) response.headers.append('set-cookie', sessionCookie(sessionId, cookie));
    if (finish) return finish(request, response, offer);
    applyOptions(provider, exchange.options, request, response);
    return response;
  }

  async function throughCache(
    request: Request,
    handler: HostHandler<SessionData>,
    platform?: Platform,
    segments?: Readonly<Segments>,
  ): Promise<Response> {
    const dispatch: HostOffer['dispatch'] = (clean, { keepsAddress, visitorHasSecrets, isAsVisitor }) => {
      const own = {
        waitUntil: offer.waitUntil,
        clientAddress: keepsAddress ? platform?.clientAddress : undefined,
      };
      const cleanHandler = visitorHasSecrets ? suspectUntilItTakesRequest(handler) : handler;
      keepApart(request, clean);
      return isAsVisitor
        ? handle(clean, cleanHandler, own)
        : throughCache(clean, cleanHandler, own, segments);
    };
    const offer: HostOffer = {
      waitUntil: platform?.waitUntil?.bind(platform),
      ...common,
      clientAddress: () => platform?.clientAddress,
      segments,
      dispatch: platform?.rendersVisitorOnly ? undefined : dispatch,
    };
    const route =
      finish && beforeCache
        ? asMiddleware(beforeCache, handler, () => platform?.clientAddress ?? '')
        : handler;
    const next = (): Promise<Response> => render(request, route, offer);
    if (finish || !provider.onRequest) return next();
    const response = await provider.onRequest({ ...offer, request, url: new URL(request.url) }, next);
    if (response.status < 200) return response;
    response.headers.delete('cdn-cache-control');
    response.headers.delete('cache-tag');
    return response;
  }

  async function handle(
    request: Request,
    handler: HostHandler<SessionData>,
    platform?: Platform,
  ): Promise<Response> {
    if (!beforeCache || finish) return throughCache(request, handler, platform);
    const visitor = unobservedRequest(request, request.url, () => platform?.clientAddress ?? '');
    visitor.waitUntil = platform?.waitUntil?.bind(platform);
    return runBeforeCache(beforeCache, visitor, (segments) =>
      throughCache(request, handler, platform, segments),
    );
  }

  return { handle, invalidate: invalidateWith(provider) };
}
