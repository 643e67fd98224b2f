import type { CacheOptions } from '../contract/types.ts';
import type { RequestLike } from '../policy/headers.ts';
import type { RenderFacts } from '../policy/storage.ts';
import { ReadLog } from './reads.ts';

// A registered symbol, since a host and a provider may load separate copies of this module.
const EXCHANGE: unique symbol = Symbol.for('routecache.exchange');

export interface WatchedCache {
  options: CacheOptions;
  set(input: never): void;
}

/** Holds cookies that will become `Set-Cookie` headers only after the cache has seen the response. */
export interface PendingCookies {
  headers(): Iterator<string>;
}

/**
 * The one record of a request that is rendered: its directives, what the render read, and the cookies it set.
 * The provider or the host begins it, and the host fills in what only it can see.
 */
export class Exchange implements RenderFacts {
  readonly request: RequestLike;
  reads: ReadLog = new ReadLog();
  readonly pendingCookies: Set<PendingCookies> = new Set();
  /** Something may set a cookie after the cache has had its last word. */
  mayHideCookies = false;
  /** What `setHeaders` was given. It counts only where no host shows the request's `cache`. */
  declared: CacheOptions = {};
  /** Until the route has returned its response. The same `Request` may then be handled again, with a new record. */
  isOpen = true;
  isBare = true;
  seesCookieJar = false;
  /** The provider will judge the response by this record, so its `setHeaders` only takes note of the options. */
  willBeJudged = false;
  /** Astro's middleware is under way, and will be run again inside itself by a rewrite. */
  isInMiddleware = false;
  optedOut = false;
  #hasEverOptedOut = false;
  #hasResponded = false;
  #cache: WatchedCache | undefined;

  constructor(request: Request) {
    const { method, url, headers } = request;
    this.request = { method, url, headers: new Headers(headers) };
  }

  /** Lets an object that belongs to this request lead to its record. False if it already does. */
  follow(carrier: object): boolean {
    if (exchangeOf(carrier) === this) return false;
    return Reflect.defineProperty(carrier, EXCHANGE, { value: this, configurable: true });
  }

  /** The request's `cache`, where a host has shown it. */
  get cache(): WatchedCache | undefined {
    return this.#cache;
  }

  get options(): CacheOptions {
    return this.optedOut ? {} : (this.#cache?.options ?? this.declared);
  }

  get setsCookie(): boolean {
    for (const jar of this.pendingCookies) if (!jar.headers().next().done) return true;
    return this.mayHideCookies;
  }

  /** Whether a `cache.set()` made while the body streams would be seen, and would count. */
  get mayStillAskToBeCached(): boolean {
    return this.#cache !== undefined && !this.optedOut;
  }

  /** A cache's `options` do not show an opt-out, so its `set` is watched too. */
  watchCache(cache: WatchedCache): void {
    this.#cache = cache;
    if (!this.follow(cache)) return;
    const set = cache.set.bind(cache);
    cache.set = (input) => {
      this.optedOut = input === false || (this.optedOut && this.#hasResponded);
      this.#hasEverOptedOut ||= this.optedOut;
      set(input);
    };
  }

  /** The page has returned its response. From now on, an opt-out is final. */
  pageResponded(): void {
    this.#hasResponded = true;
  }

  /** If nobody saw the page return, a component may have undone its opt-out since. */
  middlewareResponded(): void {
    if (!this.#hasResponded) this.optedOut = this.#hasEverOptedOut;
    this.pageResponded();
  }

  /** `why` completes "the cache cannot tell what it read: …". */
  cannotTell(why: string): void {
    this.reads.unknown ??= why;
  }

  /** Runs `work` off the record, and gives back what it read. */
  aside<Result>(work: () => Result): { result: Result; reads: ReadLog } {
    const { reads } = this;
    this.reads = new ReadLog();
    try {
      return { result: work(), reads: this.reads };
    } finally {
      this.reads = reads;
    }
  }
}

export const exchangeOf = (carrier: unknown): Exchange | undefined => Object(carrier)[EXCHANGE];
