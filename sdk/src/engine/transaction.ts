import type { RequestContext, WaitUntil } from '../contract/types.ts';
import { describeFailure, isSetupError } from '../util/errors.ts';
import { platformWaitUntil } from '../util/platform.ts';
import type { RequestGroup } from './coalescing.ts';
import type { Engine } from './engine.ts';
import { audienceKey } from './hit-for-pass.ts';
import { Render } from './render.ts';

/** One request that the cache could not answer at once. */
export class Transaction {
  readonly engine: Engine;
  readonly request: Request;
  readonly url: URL;
  readonly key: string;
  readonly group: RequestGroup;
  /** This transaction's place in the group's order of arrival. */
  readonly arrival: number;
  readonly sessionCookie: string;
  readonly hasSession: boolean;
  readonly waitUntil: WaitUntil | undefined;
  readonly #context: RequestContext;
  readonly #next: () => Promise<Response>;

  constructor(
    engine: Engine,
    context: RequestContext,
    { key, sessionCookie, hasSession }: Pick<Transaction, 'key' | 'sessionCookie' | 'hasSession'>,
    next: () => Promise<Response>,
  ) {
    this.engine = engine;
    this.request = context.request;
    this.url = context.url;
    this.key = key;
    this.group = engine.coalescer.enter(key);
    this.arrival = ++this.group.lastArrival;
    this.sessionCookie = sessionCookie;
    this.hasSession = hasSession;
    this.waitUntil = context.waitUntil ?? platformWaitUntil();
    this.#context = context;
    this.#next = next;
  }

  get audienceKey(): string {
    return audienceKey(this.key, this.hasSession);
  }

  render(): Promise<Render> {
    return Render.run(this.request, this.#next, this.engine.settings.sharedCacheControl);
  }

  /** Keeps the group together, and the instance alive, until `work` is done. `work` must not reject. */
  inBackground(work: Promise<void>): void {
    this.group.size++;
    const done = work.then(() => this.leave());
    this.waitUntil?.(done);
  }

  leave(): void {
    this.engine.coalescer.leave(this.key, this.group);
  }

  /** The query stays out of the log, as it may hold a token. */
  warn(topic: string, message: string): void {
    this.engine.report(this.#context.logger, topic, `${this.url.pathname.slice(0, 200)} ${message}`);
  }

  warnOfStore(error: unknown): void {
    const code = isSetupError(error) ? error.code : 'ROUTECACHE_BACKEND_FAILED';
    this.warn(
      'store',
      `is served without the cache, as its store failed: ${describeFailure(error)} (${code})`,
    );
  }
}
