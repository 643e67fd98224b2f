import { explain, explainSplit, isFault, type Refusal } from '../policy/refusal.ts';
import { createReporter, type Logger, quoted, type Report } from '../util/log.ts';
import type { Outcome, Rendered } from './outcome.ts';

const HOUR_MS = 60 * 60 * 1000;

/** Which page a line is about, and where it goes. The query stays out of the log, as it may hold a token. */
export interface LogContext {
  url: { pathname: string };
  logger?: Logger | undefined;
}

function sentenceOf(refusal: Refusal): string {
  const { why, remedy } = explain(refusal);
  return remedy ? `${why}. ${remedy}` : `${why}.`;
}

const about = ({ url }: LogContext, message: string): string => `${url.pathname.slice(0, 200)} ${message}`;

/** Tells a site's owner of the outcomes that they can mend. */
export class PageLog {
  readonly #often: Report;
  /** Private pages are normal, so each cause is worth a line and not a stream of them. */
  readonly #rarely: Report;
  readonly #once: Report;

  constructor(provider: string) {
    this.#often = createReporter(provider);
    this.#rarely = createReporter(provider, HOUR_MS);
    this.#once = createReporter(provider, Infinity);
  }

  warn(page: LogContext, topic: string, message: string): void {
    this.#often(page.logger, topic, about(page, message));
  }

  report(outcome: Outcome, page: LogContext): void {
    const { kind, failure } = outcome;
    if (failure && kind === 'stale')
      this.warn(page, 'refresh', `failed to render (${failure}). The old page stands in.`);
    if (failure && kind === 'refresh')
      this.warn(page, 'refresh', `failed to refresh (${failure}). The old page stays.`);
    // An API that takes a token and never asks to be cached is not worth a line.
    if ('forward' in outcome && outcome.asksToBeCached) this.#reportRender(outcome, page);
  }

  #reportRender({ refusal, unknownReads, splitBy }: Rendered, page: LogContext): void {
    if (splitBy !== undefined) {
      const { why, remedy } = explainSplit(splitBy);
      this.#once(page.logger, splitBy, about(page, `gets few hits, as ${why}. ${remedy}`));
    }
    if (refusal && isFault(refusal)) {
      this.warn(page, refusal.refused, `is not cached: ${sentenceOf(refusal)}`);
    } else if (refusal?.input !== undefined && explain(refusal).remedy) {
      const topic = `${refusal.refused} ${quoted(refusal.input)}`;
      this.#rarely(page.logger, topic, about(page, `is not shared: ${sentenceOf(refusal)}`));
    }
    if (unknownReads === undefined) return;
    const message = `is shared only among visitors without cookies, as the cache cannot tell what it read: ${unknownReads}.`;
    this.#rarely(page.logger, unknownReads, about(page, message));
  }
}
