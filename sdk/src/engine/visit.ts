import type { RequestContext } from '../contract/types.ts';
import { inspectJar } from '../exchange/astro-internals.ts';
import { type Exchange, openExchangeOf } from '../exchange/exchange.ts';
import { exchangeFor } from '../exchange/observe.ts';
import { type RequestLike, snapshotOf } from '../http/headers.ts';
import type { Policy } from '../policy/policy.ts';
import { marksOf, pathsOfPage } from '../policy/purge.ts';
import { variantOf } from '../policy/variants.ts';
import { keepAlive } from '../util/platform.ts';
import type { Engine } from './engine.ts';
import { Render } from './http/render.ts';
import { type Answerable, type Lookup, lookup } from './lookup.ts';
import { isGuest, type PageRequest } from './page-request.ts';
import type { Reader } from './read-through.ts';
import type { Page } from './store/contract.ts';

/** One request to a runtime provider. */
export class Visit implements PageRequest, Reader<Page> {
  readonly engine: Engine;
  readonly context: RequestContext;
  readonly key: string;
  readonly pathname: string;
  readonly policy: Policy;
  /** As it came. The cache reads this one, so that its own reads are not taken for the render's. */
  request: RequestLike;
  /** Whether the platform's `waitUntil` has taken this request's background work. */
  isKeptAlive = false;
  /** Its visitor has been answered, so nobody waits for its render. */
  isRefresh = false;
  hasWaited = false;
  isGuest: boolean | undefined;
  #exchange: Exchange | undefined;
  /** There is none for a visit that only serves `cached()`. */
  readonly #next: (() => Promise<Response>) | undefined;

  constructor(engine: Engine, context: RequestContext, next?: () => Promise<Response>) {
    this.engine = engine;
    this.context = context;
    const { method, url, headers } = openExchangeOf(context.request)?.request ?? context.request;
    this.request = { method, url, headers, segments: context.segments, locals: context.locals };
    this.key = engine.policy.keys.keyOf(context.url, this.request);
    this.pathname = context.url.pathname;
    this.policy = engine.policy.withSessionCookie(context.sessionCookie);
    this.#next = next;
  }

  /** The record of this request's render. There is none until that has begun. */
  get exchange(): Exchange {
    return this.#exchange as Exchange;
  }

  /** Begins the record, for the render that is to follow. */
  observe(): Exchange {
    this.#exchange ??= exchangeFor(this.context.request);
    const { segments, locals } = this.context;
    this.request = Object.assign(this.#exchange.request, { segments, locals });
    return this.#exchange;
  }

  /** For work that goes on behind the response, since Deno lets nothing read a request once it has been answered. */
  keepRequest(): RequestLike {
    this.request = { ...this.request, ...snapshotOf(this.request) };
    return this.request;
  }

  async render(): Promise<Render> {
    const exchange = this.observe();
    exchange.willBeJudged = true;
    exchange.visit = () => this;
    try {
      const response = (await this.#next?.()) as Response;
      inspectJar(exchange, this.context.request, response);
      exchange.countUnseenAround(this.policy);
      return new Render(exchange, response, this.policy);
    } finally {
      exchange.isClosed = true;
    }
  }

  lookup(): Answerable<Page> | Promise<Lookup<Page>> {
    return lookup(this.engine, this);
  }

  variantKey(vary: string[]): string {
    return this.key + variantOf(this.policy, vary, this.request);
  }

  mayWaitFor(): boolean {
    return !this.engine.hitForPass.refusalFor(this);
  }

  isPatient(): boolean {
    return isGuest(this);
  }

  marks(tags: string[] = this.#exchange?.options.tags ?? []): string[] {
    return marksOf({ tags, paths: pathsOfPage(this.pathname, this.#exchange?.trail ?? []), all: true });
  }

  inBackground(work: Promise<void>): boolean {
    this.isKeptAlive = keepAlive(work, this.context.waitUntil);
    return this.isKeptAlive;
  }

  refreshIsSlow(): void {
    const problem =
      'takes longer than `renderTimeoutMs` to refresh. The old page stays, and other refreshes go ahead.';
    this.engine.monitor.log.warn(this.context, 'slow', problem);
  }

  storeFailed(error: unknown): void {
    this.engine.monitor.storeFailed(error, this.context);
  }
}
