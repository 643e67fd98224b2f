import { internalsOf } from '../../contract/internals.ts';
import { badOption, checkOptions, isRecord, type OptionRules, option } from '../../contract/options.ts';
import type {
  CacheProvider,
  InvalidateOptions,
  LiveDataEntry,
  Logger,
  SessionDriver,
  WaitUntil,
} from '../../contract/types.ts';
import { exchangeFor } from '../../exchange/observe.ts';
import { copyResponse, withMutableHeaders } from '../../exchange/response.ts';
import { DEFAULT_SESSION_COOKIE } from '../../policy/cookies.ts';
import { invalidateWith, RouteCache } from './cache.ts';
import { type RequestCookies, requestCookies } from './cookies.ts';
import { applyOptions } from './headers.ts';
import { createRuleMatcher, type RouteRules } from './route-rules.ts';
import { RequestSession, type Session } from './session.ts';
import { cookieRule, type SessionCookieOptions, sessionCookie } from './session-cookie.ts';
import { isCalledBySvelteKit, isSvelteKitPage, UNSEEN_SVELTEKIT_COOKIES } from './sveltekit-by-hand.ts';

export interface HostOptions {
  /** What a provider's factory returns. */
  provider: CacheProvider;
  routeRules?: RouteRules;
  session?: {
    /** What a session driver's factory returns, or an unstorage instance. */
    driver: SessionDriver;
    cookie?: SessionCookieOptions;
    /** Seconds that a value lasts when `set` names no `ttl`. Default: for ever. */
    ttl?: number;
  };
  /** Default: the console. */
  logger?: Logger;
}

export interface HostContext<SessionData = Record<string, unknown>> {
  cache: RouteCache;
  session: Session<SessionData>;
  cookies: RequestCookies;
}

export type HostHandler<SessionData = Record<string, unknown>> = (
  context: HostContext<SessionData>,
) => Response | Promise<Response>;

export interface Host<SessionData = Record<string, unknown>> {
  /** Answers from the cache, or by calling `handler`. On Workers, pass the execution context as `platform`. */
  handle(
    request: Request,
    handler: HostHandler<SessionData>,
    platform?: { waitUntil?: WaitUntil },
  ): Promise<Response>;
  /** Purges from outside a request. */
  invalidate(input: InvalidateOptions | LiveDataEntry): Promise<void>;
}

const objectWith = (method: string) => (value: unknown) =>
  isRecord(value) && typeof value[method] === 'function';

const hostRules: OptionRules<HostOptions> = {
  provider: { expected: "what a provider's `/runtime` factory returns", accepts: objectWith('invalidate') },
  routeRules: { expected: 'an object of rules by pattern', accepts: isRecord },
  session: option.object({
    driver: { expected: "what a provider's `/session` factory returns", accepts: objectWith('getItem') },
    cookie: cookieRule,
    ttl: option.count,
  }),
  logger: { expected: 'an object with info, warn and error', accepts: objectWith('warn') },
};

function noSessions(): never {
  throw badOption('host', 'Sessions need a driver. Pass `session: { driver }` to createHost().');
}

const NO_DRIVER: SessionDriver = { getItem: noSessions, setItem: noSessions, removeItem: noSessions };

/** Gives any fetch handler what Astro gives a route: `cache`, route rules and `session`. */
export function createHost<SessionData = Record<string, unknown>>(options: HostOptions): Host<SessionData> {
  checkOptions('host', { ...options, provider: options?.provider ?? null }, hostRules);
  const { provider, logger = console } = options;
  const { driver = NO_DRIVER, cookie, ttl } = options.session ?? {};
  const cookieName = cookie?.name ?? DEFAULT_SESSION_COOKIE;
  const finish = internalsOf(provider)?.finish;
  const ruleFor = createRuleMatcher(options.routeRules);
  let isSvelteKit: boolean | undefined;

  async function render(request: Request, url: URL, handler: HostHandler<SessionData>): Promise<Response> {
    const exchange = exchangeFor(request);
    exchange.isBare = false;
    const cache = new RouteCache(provider);
    exchange.watchCache(cache);
    cache.set(ruleFor(url.pathname) ?? {});
    const cookies = requestCookies(exchange, request);
    const id = exchange.aside(() => cookies.get(cookieName)).result;
    const session = new RequestSession<SessionData>(driver, id, ttl, () =>
      exchange.reads.cookies.add(cookieName),
    );

    let response: Response;
    try {
      response = withMutableHeaders(await handler({ cache, session, cookies }));
      exchange.pageResponded();
    } catch (error) {
      await session.saveAfterFailure();
      throw error;
    } finally {
      exchange.isOpen = false;
    }
    const sessionId = await session.save();
    if (response.status < 200) return response;
    isSvelteKit ||= isSvelteKitPage(response);
    if (isSvelteKit && !exchange.seesCookieJar) exchange.cannotTell(UNSEEN_SVELTEKIT_COOKIES);
    // A handler may hand the same empty response to every visitor, and this one's cookie must not stay on it.
    if (response.body === null) response = copyResponse(response);
    if (sessionId !== undefined) response.headers.append('set-cookie', sessionCookie(sessionId, cookie));
    if (finish) return finish(request, response, { logger, sessionCookie: options.session && cookieName });
    applyOptions(provider, exchange.options, request, response);
    return response;
  }

  return {
    async handle(request, handler, platform) {
      isSvelteKit ??= isCalledBySvelteKit();
      const url = new URL(request.url);
      const next = (): Promise<Response> => render(request, url, handler);
      if (finish || !provider.onRequest) return next();
      const waitUntil = platform?.waitUntil?.bind(platform);
      const context = { request, url, waitUntil, logger, sessionCookie: options.session && cookieName };
      const response = await provider.onRequest(context, next);
      if (response.status < 200) return response;
      response.headers.delete('cdn-cache-control');
      response.headers.delete('cache-tag');
      return response;
    },
    invalidate: invalidateWith(provider),
  };
}
