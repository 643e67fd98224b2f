import { isPartial } from './errors.ts';
import { noAnswer } from './retry.ts';
import { within } from './time.ts';

const FAILURES_BEFORE_SKIPPING = 3;
const TRY_AGAIN_AFTER_MS = 2000;
/** Requests pause this long for a probe. Their renders would otherwise keep a busy process from hearing its answer. */
const PAUSE_FOR_PROBE_MS = 300;

const nothing = (): void => {};

/** Gives each call to a store a deadline, and fails at once while the store is down, so that pages do not wait for it. */
export class CircuitBreaker {
  readonly #provider: string;
  #failures = 0;
  #successes = 0;
  #lastError: unknown;
  #nextTry = 0;
  #pause: Promise<void> | undefined;

  constructor(provider: string) {
    this.#provider = provider;
  }

  get #isOpen(): boolean {
    return this.#failures >= FAILURES_BEFORE_SKIPPING;
  }

  async run<T>(call: () => Promise<T>, deadlineMs: number): Promise<T> {
    if (!this.#isOpen) return this.#attempt(call, deadlineMs);
    if (performance.now() >= this.#nextTry) return this.#probe(call, deadlineMs);
    // With a deadline of its own, since workerd never settles a promise whose request was cancelled.
    if (this.#pause) await within(PAUSE_FOR_PROBE_MS, this.#pause);
    if (this.#isOpen) throw this.#lastError;
    return this.#attempt(call, deadlineMs);
  }

  #probe<T>(call: () => Promise<T>, deadlineMs: number): Promise<T> {
    this.#nextTry = performance.now() + TRY_AGAIN_AFTER_MS;
    const attempt = this.#attempt(call, deadlineMs);
    this.#pause = within(PAUSE_FOR_PROBE_MS, attempt.then(nothing, nothing)).then(() => {
      this.#pause = undefined;
    });
    return attempt;
  }

  async #attempt<T>(call: () => Promise<T>, deadlineMs: number): Promise<T> {
    const successesBefore = this.#successes;
    try {
      const result = await within(deadlineMs, call(), noAnswer(this.#provider, deadlineMs));
      this.#failures = 0;
      this.#successes++;
      return result;
    } catch (error) {
      if (isPartial(error)) {
        this.#failures = 0;
        throw error;
      }
      this.#lastError = error;
      // If another call has worked since this one began, the trouble is not the whole store's.
      const counts = this.#successes === successesBefore;
      if (counts && ++this.#failures === FAILURES_BEFORE_SKIPPING)
        this.#nextTry = performance.now() + TRY_AGAIN_AFTER_MS;
      throw error;
    }
  }
}
