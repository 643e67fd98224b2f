// Runs a site's code before the cache. That code is paused where it calls `next()`, and resumed with the response. So the
// Node front can begin it and Astro finish it, and the render never runs in an async context that the code has set up.

import type { Segments, WaitUntil } from '../../contract/types.ts';
import { type Handover, handovers } from '../../engine/fast-path.ts';
import { exchangeOf } from '../../exchange/exchange.ts';
import { copyResponse, withMutableHeaders } from '../../exchange/response.ts';
import { RoutecacheError } from '../../util/errors.ts';
import { quoted } from '../../util/log.ts';
import { CookieJar, type Cookies } from './cookies.ts';

export interface BeforeCacheContext {
  readonly request: Request;
  readonly url: URL;
  readonly cookies: Cookies;
  readonly clientAddress: string;
  /** All that reaches the render. Set them before calling `next()`. */
  readonly segments: Segments;
  redirect(location: string, status?: 300 | 301 | 302 | 303 | 304 | 307 | 308): Response;
}

/** Runs on every request, hit or miss. It has the shape of Astro's middleware. */
export type BeforeCache = (
  context: BeforeCacheContext,
  next: () => Promise<Response>,
  // biome-ignore lint/suspicious/noConfusingVoidType: as in Astro, the code may call `next()` and return nothing.
) => Response | void | Promise<Response | void>;

/** What a host knows of a request. Each part is worked out only if the code asks for it. */
export interface LazyRequest {
  request(): Request;
  url(): URL;
  clientAddress(): string;
  /** What is set in a `CookieJar` is added to the response. Any other jar is its host's to send. */
  cookies: Cookies;
  /** For the refresh of a value that the code gets from `cached()`. */
  waitUntil?: WaitUntil;
}

export interface Paused {
  /** Nothing, if the code has answered or thrown without calling `next()`. */
  segments: Readonly<Segments> | undefined;
  /** Resolves with the visitor's response. */
  resume(response?: Response | Promise<Response>): Promise<Response>;
}

/** What the Node front and the code before the cache tell each other. */
export interface CodeHandover extends Handover {
  /**
   * The front has begun the code, and the host takes it over if it `isFor` the host's visitor. A server that queues
   * requests by callbacks may handle one in another's async context.
   */
  paused?: Paused & { isFor(visitor: LazyRequest): boolean };
  /** The host has run the code, so the front must too. */
  ran?: { code: BeforeCache; visitor: LazyRequest };
}

const LONGEST_SEGMENT = 200;
const A_SEGMENT =
  "a string of up to 200 characters, a finite number or a boolean. Hand over what the page needs, such as a plan's name, and not a whole user";

const misuse = (problem: string): RoutecacheError =>
  new RoutecacheError('ROUTECACHE_BAD_BEFORE_CACHE', 'before-cache', problem);

function isSegment(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= LONGEST_SEGMENT;
  return typeof value === 'boolean' || Number.isFinite(value);
}

/** A copy that cannot change under the render. The error never quotes a value. */
function checkedSegments(given: Segments): Readonly<Segments> {
  const segments = { ...given };
  for (const name in segments) {
    if (segments[name] === undefined) delete segments[name];
    else if (!isSegment(segments[name])) throw misuse(`The segment ${quoted(name)} must be ${A_SEGMENT}.`);
  }
  return Object.freeze(segments);
}

const redirect = (location: string, status = 302): Response =>
  new Response(null, { status, headers: { location } });

class Context implements BeforeCacheContext {
  readonly segments: Segments = {};
  readonly redirect = redirect;
  readonly cookies: Cookies;
  readonly waitUntil: WaitUntil | undefined;
  readonly #visitor: LazyRequest;
  #request: Request | undefined;
  #url: URL | undefined;

  constructor(visitor: LazyRequest) {
    this.#visitor = visitor;
    this.cookies = visitor.cookies;
    this.waitUntil = visitor.waitUntil;
  }

  get request(): Request {
    this.#request ??= this.#visitor.request();
    return this.#request;
  }

  get url(): URL {
    this.#url ??= this.#visitor.url();
    return this.#url;
  }

  get clientAddress(): string {
    return this.#visitor.clientAddress();
  }
}

/** A response without a body may be the same object for every visitor. */
export const ownCopyOf = (response: Response): Response =>
  response.status >= 200 && response.body === null ? copyResponse(response) : withMutableHeaders(response);

export function begin(code: BeforeCache, visitor: LazyRequest): Promise<Paused> {
  const context = new Context(visitor);
  const { promise: paused, resolve: pause } = Promise.withResolvers<Paused>();
  let inner: PromiseWithResolvers<Response> | undefined;
  let given: Response | undefined;

  function resume(response?: Response | Promise<Response>): Promise<Response> {
    if (response) inner?.resolve(response);
    return outer;
  }

  function next(rewrite?: unknown): Promise<Response> {
    if (rewrite !== undefined)
      throw misuse('next() takes no argument before the cache. Redirect here, or rewrite in middleware.');
    if (inner) return inner.promise;
    const segments = checkedSegments(Object.freeze(context.segments));
    inner = Promise.withResolvers();
    // The code may have its own answer, and never look at this one or its failure.
    inner.promise.then(
      (response) => {
        given = response;
      },
      () => {},
    );
    pause({ segments, resume });
    return inner.promise;
  }

  async function run(): Promise<Response> {
    const returned = (await code(context, next)) ?? (await inner?.promise);
    if (!(returned instanceof Response))
      throw misuse('The code before the cache must return a Response, such as that of next().');
    const cookies = visitor.cookies instanceof CookieJar ? visitor.cookies.headers() : [];
    // A hit states its length, which a new body under the same headers does not have.
    const hasOldLength = given && returned !== given && returned.headers.has('content-length');
    if (cookies.length === 0 && !hasOldLength) return returned;
    const response = returned === given ? returned : ownCopyOf(returned);
    if (hasOldLength) response.headers.delete('content-length');
    for (const cookie of cookies) response.headers.append('set-cookie', cookie);
    return response;
  }

  const outer = run();
  const answered = (): void => pause({ segments: undefined, resume });
  outer.then(answered, answered);
  return paused;
}

/** Runs `code` around `render`, or finishes the run that the Node front has begun for this request. */
export async function runBeforeCache(
  code: BeforeCache,
  visitor: LazyRequest,
  render: (segments: Readonly<Segments>) => Promise<Response>,
): Promise<Response> {
  const handover: CodeHandover = handovers?.getStore() ?? {};
  const begun = handover.paused?.isFor(visitor) ? handover.paused : undefined;
  if (begun) handover.paused = undefined;
  handover.ran = { code, visitor };
  const { segments, resume } = begun ?? (await begin(code, visitor));
  return resume(segments && render(segments).then(ownCopyOf));
}

/**
 * A visitor whose request is a copy, so that the cache sees nothing that is read of it, or changed in it. If `url`
 * `isTarget` of a rewrite, the copy has that URL, and no body.
 */
export function unobservedRequest(
  request: Request,
  url: URL | string,
  clientAddress: () => string,
  isTarget = false,
): LazyRequest {
  const offRecord = <Result>(work: () => Result): Result =>
    (exchangeOf(request)?.unrecorded(work) ?? { result: work() }).result;
  // Only the answer to these is ever shared, and a copy would take another request's body away.
  const isShareable = request.method === 'GET' || request.method === 'HEAD';
  function copy(): Request {
    if (isTarget) return new Request(url, { method: request.method, headers: request.headers });
    return isShareable ? new Request(request) : request;
  }
  return {
    request: () => offRecord(copy),
    url: () => offRecord(() => new URL(url)),
    clientAddress: () => offRecord(clientAddress),
    cookies: CookieJar.from(() => offRecord(() => request.headers.get('cookie'))),
  };
}
