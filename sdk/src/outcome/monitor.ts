import { receipts } from '../contract/internals.ts';
import type { InvalidateOptions } from '../contract/types.ts';
import { currentWaitUntil } from '../exchange/exchange.ts';
import type { PolicyOptions } from '../policy/options.ts';
import { isEmpty, type PurgeScope, purgeScope } from '../policy/purge.ts';
import { describeFailure, isSetupError } from '../util/errors.ts';
import { createReporter } from '../util/log.ts';
import { keepAlive } from '../util/platform.ts';
import { Counters } from './counters.ts';
import { type LogContext, PageLog } from './log.ts';
import type { Outcome } from './outcome.ts';
import { Tracing } from './tracing.ts';

const warnOfPurge = /* @__PURE__ */ createReporter('invalidate');

/** Hands each of a provider's outcomes to those who read them. */
export class Monitor {
  readonly counters: Counters;
  readonly log: PageLog;
  readonly tracing: Tracing;
  readonly #provider: string;
  readonly #base: string | undefined;

  constructor(provider: string, { integration }: PolicyOptions) {
    this.#provider = provider;
    this.#base = integration?.base;
    this.counters = new Counters(provider);
    this.log = new PageLog(provider);
    this.tracing = new Tracing(provider);
  }

  report(outcome: Outcome, page: LogContext): void {
    const { pathname } = page.url;
    this.counters.count(outcome, pathname);
    this.log.report(outcome, page);
    this.tracing.report(outcome, pathname);
  }

  /** Reads the argument of `invalidate()`, and carries that purge out, unless it names nothing. */
  async purge(
    input: InvalidateOptions,
    morePaths: string[],
    carryOut: (scope: PurgeScope) => Promise<number | undefined>,
  ): Promise<void> {
    const { leftOut, ...scope } = purgeScope(this.#provider, input, morePaths, this.#base);
    if (leftOut) warnOfPurge(undefined, 'field', `Only the rest was purged, as ${leftOut}.`);
    if (isEmpty(scope)) return;
    const startedAt = performance.now();
    const purging = carryOut(scope);
    const ending = purging.then(
      (reached) => ({ reached, failure: undefined }),
      (error) => ({ failure: describeFailure(error) }),
    );
    // A platform may cancel a request whose client has hung up, as a CMS soon does.
    keepAlive(ending, currentWaitUntil());
    const result = await ending;
    this.counters.purged(scope, result);
    this.tracing.purged(scope, startedAt, result.failure);
    receipts.set(input, { reached: await purging });
  }

  /** One request may meet several failures of the store, or meet one after its outcome. */
  storeFailed(error: unknown, page: LogContext): void {
    this.counters.storeErrors++;
    const code = isSetupError(error) ? error.code : 'ROUTECACHE_BACKEND_FAILED';
    this.log.warn(
      page,
      'store',
      `is served without the cache, as its store failed: ${describeFailure(error)} (${code})`,
    );
  }
}
