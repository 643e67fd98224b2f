import type { HostOffer } from '../contract/internals.ts';
import type { CacheOptions, InvalidateOptions } from '../contract/types.ts';
import type { RequestLike } from '../http/headers.ts';
import { mendDirectives, unknownFieldIn } from '../policy/directives.ts';
import { ALL_SEGMENTS } from '../policy/inputs.ts';
import type { RenderFacts } from '../policy/judgement.ts';
import type { Policy } from '../policy/policy.ts';
import { forbidsSharing } from '../policy/responses.ts';
import { ReadLog } from './reads.ts';
import { currentScope, hasAsyncContext, inScope, type Load } from './scope.ts';
import { freshFor, tagsOf, type UsedValue } from './values.ts';

// A registered symbol, since a host and a provider may load separate copies of this module. The number
// keeps it from an earlier release's copy, whose records have other members.
const EXCHANGE: unique symbol = Symbol.for('routecache.exchange.4');

export interface WatchedCache {
  options: CacheOptions;
  set(input: never): void;
  invalidate(input: InvalidateOptions): Promise<void>;
}

/** Holds cookies that will become `Set-Cookie` headers only after the cache has seen the response. */
export interface PendingCookies {
  headers(): Iterator<string>;
}

/** The step of a trail at which a page or an endpoint ran. Every other step is the path of a rewrite. */
export const ROUTE_RAN = '';

/**
 * The one record of a request that is rendered: its directives, what the render read, and the cookies it set.
 * The provider or the host begins it, and the host fills in what only it can see.
 */
export class Exchange implements RenderFacts {
  readonly request: RequestLike;
  readonly pendingCookies: Set<PendingCookies> = new Set();
  readonly values: UsedValue[] = [];
  /** What `cacheTag()` has added. Unlike `set()`, that undoes no opt-out. */
  readonly tags: string[] = [];
  readonly hints: string[][] = [];
  unknownField: string | undefined;
  /** Gives what the host can do for this request. */
  offer: (() => HostOffer) | undefined;
  /** Gives the engine's own object for this request, by which `cached()` finds the store. */
  visit: (() => unknown) | undefined;
  /** The request has a body, and the site may have looked into it. */
  hasReadBody: (() => boolean) | undefined;
  /** `astro dev` finds the line that made each read. */
  onRead: ((input: string) => void) | undefined;
  /** The provider has the response. Components still add to the record, but if the same `Request` is handled again it gets a new one. */
  isClosed = false;
  /** What `setHeaders` was given. It counts only where no host shows the request's `cache`. */
  declared: CacheOptions = {};
  /** False for a render whose reads nobody needs to know. */
  isWatched = true;
  hasHost = false;
  /** The route's pattern, where the host knows it. */
  route: string | undefined;
  /** The route is the webhook or the status page. */
  isOwnRoute = false;
  readonly #startedAt = performance.now();
  /** Nothing of the site's runs around the provider, so nothing but the provider has the route's response. */
  isUnwrapped = false;
  /** The provider will judge the response by this record, so its `setHeaders` only takes note of the options. */
  willBeJudged = false;
  /** The request's `cache`, where a host has shown it. */
  cache: WatchedCache | undefined;
  /** What the site's `locals` held before its middleware ran, as in `RequestLike`. */
  locals: RequestLike['locals'];
  isForNobody = false;
  hasUsedVisitor = false;
  /** The record began before the site's own fetch handler ran. */
  isSeenFromStart = false;
  /** Why the cache cannot see what ran around the host, if so. */
  unseenAround: string | undefined;
  /** The way that the request took through the site's routes. */
  readonly trail: string[] = [];
  /** In a check of the middleware: what answers in place of the route. A string is a path to rewrite to. */
  standIn: (() => Response | string) | undefined;
  /** The headers that a component can still change while the page streams, to no effect on the response. */
  lateHeaders: Headers | undefined;
  /** Astro copies the request for its error page, and that is no read of the site's. */
  readsBeforeErrorPage: string[] | undefined;
  /** A function, so that logging a carrier prints nothing of the record. */
  readonly #link = (): Exchange => this;
  #isRendering = false;
  #isInRoute = false;
  /** Only a route can take its own opt-out back, and only until it has returned its response. */
  #optOut: 'none' | 'revocable' | 'final' = 'none';
  #reads = new ReadLog();

  /** The loads of `cached()` that are under way. */
  readonly #loads = new Set<Load>();
  #isUnrecorded = false;

  /** `request` must not change with the real one, nor be observed. */
  constructor(request: RequestLike) {
    this.request = request;
  }

  /** Lets an object that belongs to this request lead to its record. False if it already does. */
  follow(carrier: object): boolean {
    if (exchangeOf(carrier) === this) return false;
    return Reflect.set(carrier, EXCHANGE, this.#link);
  }

  get reads(): ReadLog {
    return this.#reads;
  }

  /** For a second render of the same request, which may use all that the first has read. */
  continueFrom(earlier: Exchange): void {
    for (const input of earlier.readsBeforeErrorPage ?? earlier.reads.inputs()) this.#reads.note(input);
    for (const jar of earlier.pendingCookies) this.pendingCookies.add(jar);
    this.request.segments = earlier.request.segments;
    this.visit = earlier.visit;
    this.isSeenFromStart = earlier.isSeenFromStart;
    // Segments that were handed to the first render still tell only its record of their use.
    if (Object.keys(earlier.request.segments ?? {}).length > 0) this.#reads.note(ALL_SEGMENTS);
  }

  /** Every read of the request comes here. `input` is spelt as in `policy/inputs.ts`. */
  note(input: string): void {
    this.#reads.note(input);
    if (this.#isUnrecorded) return;
    this.onRead?.(input);
    for (const load of this.loadsAround()) load.reads.note(input);
  }

  /** The loads that the running code is inside, the outermost first. Without async context, that may be any. */
  loadsAround(): Load[] {
    if (this.#loads.size === 0) return [];
    if (!hasAsyncContext) return [...this.#loads];
    return currentScope()?.loads.filter((load) => this.#loads.has(load)) ?? [];
  }

  /** The records of what the running code is making: the values that it is loading, or else the page. */
  makings(): { tags: string[]; hints: string[][] }[] {
    const loads = this.loadsAround();
    return loads.length > 0 ? loads : [this];
  }

  /** Runs a `load` of `cached()`, inside the loads `around`. */
  async runLoad(record: Load, around: Load[], load: () => unknown): Promise<unknown> {
    this.#loads.add(record);
    try {
      return await inScope(this, load, [...around, record]);
    } finally {
      this.#loads.delete(record);
    }
  }

  get hasUncleanValue(): boolean {
    return this.values.some(({ isUnclean }) => isUnclean);
  }

  get optedOut(): boolean {
    return this.#optOut !== 'none' || this.values.some(({ optedOut }) => optedOut);
  }

  get isPrivateLate(): boolean {
    return forbidsSharing(this.lateHeaders?.get('cache-control') ?? null);
  }

  get options(): CacheOptions {
    if (this.optedOut) return {};
    const options = this.cache?.options ?? this.declared;
    if (this.values.length + this.tags.length === 0) return options;
    // The values' tags are added again, since `set(false)` may have cleared them.
    // A CDN takes whole seconds, and a stored page is cut exactly.
    const maxAge =
      options.maxAge &&
      Math.min(options.maxAge, Math.max(1, Math.ceil(freshFor(options.maxAge, this.values, Date.now()))));
    return { ...options, maxAge, tags: [...(options.tags ?? []), ...this.tags, ...tagsOf(this.values)] };
  }

  /** In epoch milliseconds. */
  get beganAt(): number {
    return Date.now() - (performance.now() - this.#startedAt);
  }

  /** What an outcome says of its render. */
  get facts(): { route?: string; isOwnRoute: boolean; startedAt: number; unknownReads?: string } {
    const { route, isOwnRoute, reads } = this;
    return { route, isOwnRoute, startedAt: this.#startedAt, unknownReads: reads.unknown };
  }

  get setsCookie(): boolean {
    for (const jar of this.pendingCookies) if (!jar.headers().next().done) return true;
    return false;
  }

  get mayStillAskToBeCached(): boolean {
    return this.cache !== undefined && !this.optedOut;
  }

  /** A cache's `options` do not show an opt-out, so its `set` is watched too. */
  watchCache(cache: WatchedCache): void {
    this.cache = cache;
    if (!this.follow(cache)) return;
    const set = cache.set.bind(cache);
    cache.set = (input) => {
      const loads = this.loadsAround();
      const directives = mendDirectives(input) as CacheOptions | false;
      this.unknownField ??= unknownFieldIn(directives);
      for (const load of loads) load.set(directives);
      // Inside a `load` it speaks for the value, which passes it on to the page on a hit as on a miss.
      if (loads.length > 0 && hasAsyncContext) return;
      if (this.#optOut !== 'final')
        this.#optOut = input !== false ? 'none' : this.#isInRoute ? 'revocable' : 'final';
      set(directives as never);
    };
  }

  /** False if the host is at work already: a rewrite runs Astro's middleware again inside itself. */
  beginRender(): boolean {
    const isFirst = !this.#isRendering;
    this.#isRendering = true;
    return isFirst;
  }

  endRender(): void {
    this.routeResponded();
    this.#isRendering = false;
  }

  routeBegan(): void {
    this.#isInRoute = true;
    this.trail.push(ROUTE_RAN);
  }

  routeResponded(): void {
    this.#isInRoute = false;
    if (this.#optOut === 'revocable') this.optOutForGood();
  }

  /** Middleware runs again for the target. A host may tell of one rewrite twice. */
  rewrittenTo(path: string): void {
    this.#isInRoute = false;
    if (this.trail.at(-1) !== path) this.trail.push(path);
  }

  optOutForGood(): void {
    this.#optOut = 'final';
  }

  /** If the provider was not given these `segments`, nothing may be stored. */
  readSegment(segments: object, input: string): void {
    if (this.request.segments === segments) this.note(input);
    else this.optOutForGood();
  }

  /** `why` completes "the cache cannot tell what it read: …". */
  cannotTell(why: string): void {
    this.reads.unknown ??= why;
  }

  /** What ran unseen may have read anything. The owner vouches for a route that is in `publicRoutes`. */
  countUnseenAround(policy: Policy): void {
    if (this.unseenAround !== undefined && !policy.isPublic(new URL(this.request.url).pathname))
      this.cannotTell(this.unseenAround);
  }

  /** Runs `work` off the record, and gives back what it read. */
  unrecorded<Result>(work: () => Result): { result: Result; reads: ReadLog } {
    const [reads, wasUnrecorded] = [this.#reads, this.#isUnrecorded];
    [this.#reads, this.#isUnrecorded] = [new ReadLog(), true];
    try {
      return { result: work(), reads: this.#reads };
    } finally {
      [this.#reads, this.#isUnrecorded] = [reads, wasUnrecorded];
    }
  }
}

/** The record of the request whose async context this is. */
export const currentExchange = (): Exchange | undefined => currentScope()?.exchange as Exchange | undefined;

export const currentWaitUntil = (): HostOffer['waitUntil'] => currentExchange()?.offer?.().waitUntil;

export const exchangeOf = (carrier: unknown): Exchange | undefined => Object(carrier)[EXCHANGE]?.();

/** The record of a request that is still being handled. */
export function openExchangeOf(request: Request): Exchange | undefined {
  const exchange = exchangeOf(request);
  return exchange?.isClosed ? undefined : exchange;
}

/** Keeps a request to one of Routecache's own routes out of the counts. */
export function markOwnRoute(request: Request): void {
  const exchange = exchangeOf(request);
  if (exchange) exchange.isOwnRoute = true;
}
