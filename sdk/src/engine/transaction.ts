import type { RequestContext, WaitUntil } from '../contract/types.ts';
import { type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { exchangeFor } from '../exchange/observe.ts';
import type { RequestLike } from '../policy/headers.ts';
import { asksForLifetime } from '../policy/lifetime.ts';
import { ANONYMOUS } from '../policy/privacy.ts';
import type { Refusal } from '../policy/refusal.ts';
import { describeFailure, isSetupError } from '../util/errors.ts';
import { platformWaitUntil } from '../util/platform.ts';
import type { RequestGroup } from './coalescing.ts';
import type { Engine, Lookup } from './engine.ts';
import { Render } from './render.ts';
import { labelForwarded } from './replay.ts';

/** The request as it came. The cache reads this one, so that its own reads are not taken for the render's. */
export function asItCame(request: Request): RequestLike {
  const exchange = exchangeOf(request);
  return exchange?.isOpen ? exchange.request : request;
}

/** One request that the cache could not answer at once. */
export class Transaction {
  readonly engine: Engine;
  readonly context: RequestContext;
  readonly lookup: Lookup;
  readonly waitUntil: WaitUntil | undefined;
  request: RequestLike;
  /** Once a render has begun. */
  exchange: Exchange | undefined;
  /** This request's place in its group's order of arrival. */
  arrival = 0;
  /** A request counts once, so the refresh behind a stale hit is no miss. */
  isCounted = false;
  #group: RequestGroup | undefined;
  #isAnonymous: boolean | undefined;
  readonly #next: () => Promise<Response>;

  constructor(engine: Engine, context: RequestContext, lookup: Lookup, next: () => Promise<Response>) {
    this.engine = engine;
    this.context = context;
    this.lookup = lookup;
    this.request = asItCame(context.request);
    this.waitUntil = context.waitUntil ?? platformWaitUntil();
    this.#next = next;
  }

  get key(): string {
    return this.lookup.key;
  }

  get isAnonymous(): boolean {
    this.#isAnonymous ??= !this.lookup.privacy.exclusionFrom(ANONYMOUS, this.request.headers);
    return this.#isAnonymous;
  }

  /** The other requests for this page. The first use joins them, and needs a `leave`. */
  get group(): RequestGroup {
    if (!this.#group) {
      this.#group = this.engine.coalescer.enter(this.key);
      this.arrival = ++this.#group.lastArrival;
    }
    return this.#group;
  }

  leave(): void {
    if (this.#group) this.engine.coalescer.leave(this.key, this.#group);
  }

  /** Keeps the group together, and the instance alive, until `work` is done. `work` must not reject. */
  inBackground(work: Promise<void>): void {
    this.group.size++;
    const done = work.then(() => this.leave());
    this.waitUntil?.(done);
  }

  variantKey(vary: string[]): string {
    return this.engine.variants.keyOf(this.key, vary, this.request.headers);
  }

  /** `prepare` may change the request that the route gets. The record keeps it as it came. */
  render(prepare?: (request: Request) => void): Promise<Render> {
    const { request } = this.context;
    const exchange = exchangeFor(request);
    this.exchange = exchange;
    this.request = exchange.request;
    exchange.aside(() => prepare?.(request));
    const { keys, maxBodyBytes, settings } = this.engine;
    const rules = {
      keys,
      maxBodyBytes,
      privacy: this.lookup.privacy,
      sharedCacheControl: settings.sharedCacheControl,
    };
    return Render.run(request, this.#next, rules, exchange);
  }

  /** Counts a request that was rendered: as a miss, or by why its page is not stored. */
  countRender(refusal?: Refusal): void {
    if (this.isCounted) return;
    this.isCounted = true;
    if (refusal) this.engine.counters.refused(refusal);
    else this.engine.counters.misses++;
  }

  /** Renders for this visitor alone. */
  async pass(forward: string, refusal: Refusal): Promise<Response> {
    this.countRender(refusal);
    const render = await this.render();
    // An API that takes a token and never asks to be cached is not worth a line.
    if (asksForLifetime(render.exchange.options)) this.engine.log.refused(this.context, refusal);
    return labelForwarded(render.response, forward, refusal);
  }

  warn(topic: string, message: string): void {
    this.engine.log.warn(this.context, topic, message);
  }

  warnOfStore(error: unknown): void {
    this.engine.counters.storeErrors++;
    const code = isSetupError(error) ? error.code : 'ROUTECACHE_BACKEND_FAILED';
    this.warn(
      'store',
      `is served without the cache, as its store failed: ${describeFailure(error)} (${code})`,
    );
  }
}
