// What the code before the cache reads does not count against the page. It does count for the values that the code gets
// from `cached()`, so each run has a record of its own.

import { type HostOffer, internalsOf } from '../../contract/internals.ts';
import type { Visit } from '../../engine/visit.ts';
import { Exchange } from '../../exchange/exchange.ts';
import { observeRequest, observeUrl } from '../../exchange/observe.ts';
import { keepCdnHeaders, withMutableHeaders } from '../../exchange/response.ts';
import { inScope } from '../../exchange/scope.ts';
import { type RequestLike, snapshotOf } from '../../http/headers.ts';
import { ADDRESS, COPY, ONE_COOKIE } from '../../policy/inputs.ts';
import { exclusionFrom, sharingOf } from '../../policy/sharing.ts';
import type { Cookies } from './cookies.ts';
import type { BeforeCache, BeforeCacheContext } from './run.ts';

/** Most runs never call `cached()`, and need no copy of their request. */
function lazySnapshotOf(context: BeforeCacheContext, unrecorded: Exchange['unrecorded']): RequestLike {
  let snapshot: RequestLike | undefined;
  const taken = (): RequestLike => (snapshot ??= unrecorded(() => snapshotOf(context.request)).result);
  return {
    get method() {
      return context.request.method;
    },
    get url() {
      return taken().url;
    },
    get headers() {
      return taken().headers;
    },
  };
}

class RecordedContext implements BeforeCacheContext {
  readonly segments: BeforeCacheContext['segments'];
  readonly redirect: BeforeCacheContext['redirect'];
  readonly exchange: Exchange;
  readonly #context: BeforeCacheContext;

  constructor(context: BeforeCacheContext) {
    this.#context = context;
    this.segments = context.segments;
    this.redirect = context.redirect;
    this.exchange = new Exchange(lazySnapshotOf(context, (work) => this.exchange.unrecorded(work)));
    this.exchange.follow(this);
  }

  get request(): Request {
    const { request } = this.#context;
    if (request.method === 'GET' || request.method === 'HEAD') observeRequest(this.exchange, request);
    else {
      // Any other request is the visitor's own and no copy, so the page's record is the one that observes it.
      this.exchange.note(COPY);
      this.exchange.hasReadBody = () => request.body !== null;
    }
    return request;
  }

  get url(): URL {
    observeUrl(this.exchange, this.#context.url);
    return this.#context.url;
  }

  get clientAddress(): string {
    this.exchange.note(`${ADDRESS}clientAddress`);
    return this.#context.clientAddress;
  }

  get cookies(): Cookies {
    const { cookies } = this.#context;
    const read = (name: string): Cookies => {
      this.exchange.note(ONE_COOKIE + name);
      return cookies;
    };
    return {
      get: (name) => read(name).get(name),
      has: (name) => read(name).has(name),
      set: (name, value, options) => {
        this.exchange.pendingCookies.add({ headers: () => [name].values() });
        cookies.set(name, value, options);
      },
      delete: (name, options) => cookies.delete(name, options),
    };
  }
}

/** The site's code, with a context through which `cached()` reaches the store of `provider`. */
export function withValues(code: BeforeCache, provider: object, offer: HostOffer = {}): BeforeCache {
  const { visitFor, hasCdn } = internalsOf(provider) ?? {};
  if (!visitFor) return code;
  return (context, next) => {
    const recorded = new RecordedContext(context);
    const { exchange } = recorded;
    const clientAddress = (): string => context.clientAddress;
    const { waitUntil } = context as { waitUntil?: HostOffer['waitUntil'] };
    exchange.visit = () => {
      const request = exchange.request as Request;
      return visitFor({ ...offer, request, url: new URL(request.url), clientAddress, waitUntil });
    };
    const answer = inScope(exchange, () => code(recorded, next));
    return hasCdn ? Promise.resolve(answer).then((response) => narrowedForCdn(response, exchange)) : answer;
  };
}

/** What the code has read of its visitor counts against the CDN's copy, and against no other. */
function narrowedForCdn<Answer>(response: Answer, exchange: Exchange): Answer {
  if (!(response instanceof Response)) return response;
  const { engine, policy, request } = (exchange.visit as () => Visit)();
  const mutable = withMutableHeaders(response);
  const sharing = sharingOf(policy, exchange.reads.inputs(), request.url);
  const isOwnAnswer = !mutable.headers.has('x-astro-cache');
  const isPersonal =
    sharing.address !== undefined ||
    exclusionFrom(policy, sharing.audience, request) !== undefined ||
    isOwnAnswer ||
    exchange.setsCookie ||
    mutable.headers.has('set-cookie');
  // The provider has shielded the CDN's headers from Astro, and they may have to go now.
  Reflect.deleteProperty(mutable.headers, 'delete');
  engine.cdn?.narrow(mutable.headers, { request, policy }, sharing, isPersonal);
  keepCdnHeaders(mutable.headers);
  return mutable as Answer;
}
