import { isWorkerd } from './platform.ts';
import { within } from './time.ts';

/** So that a flood of stale pages holds no more requests than this. The others ask again at their next visit. */
const LONGEST_QUEUE = 2000;

/** Whether this is a Node process with a server that listens. A Worker has the function too, and it throws. */
const isListening = (): boolean =>
  !isWorkerd() &&
  globalThis.process?.getActiveResourcesInfo?.().some((kind) => kind.endsWith('ServerWrap')) === true;

/** Lets a few jobs run at once, and the others wait in order. */
export class Semaphore<Id> {
  readonly #most: number;
  readonly #longestMs: number;
  /** When each running job's turn ends at the latest, since a platform that cancels a request runs none of its clean-up. */
  readonly #running = new Set<{ until: number }>();
  readonly #waiting = new Map<Id, { start(turn?: { until: number }): void; until: number }>();

  #wasListening = false;

  constructor(most: number, longestMs: number) {
    this.#most = most;
    this.#longestMs = longestMs;
  }

  /** Takes a turn if one is free, and gives what ends it. */
  takeNow(): (() => void) | undefined {
    this.#startNext();
    const turn = this.#running.size < this.#most && this.#begin();
    return turn ? () => void this.#running.delete(turn) : undefined;
  }

  /** Runs `job` at once if a turn is free. It is dropped if one with its id waits already, or after `patienceMs`. */
  async take(id: Id, patienceMs: number, job: () => Promise<void>): Promise<void> {
    this.#startNext();
    const turn = this.#running.size >= this.#most ? await this.#wait(id, patienceMs) : this.#begin();
    if (!turn) return;
    try {
      await job();
    } finally {
      this.#running.delete(turn);
      // Once the server has closed, the queue must not keep the process alive.
      if (this.#waiting.size > 0 && this.#wasListening && !isListening()) this.#dropWaiting();
      this.#startNext();
    }
  }

  async #wait(id: Id, patienceMs: number): Promise<{ until: number } | undefined> {
    const now = performance.now();
    if ((this.#waiting.get(id)?.until ?? 0) > now || this.#waiting.size >= LONGEST_QUEUE) return undefined;
    const { promise, resolve } = Promise.withResolvers<{ until: number } | undefined>();
    if (this.#waiting.size === 0) this.#wasListening = isListening();
    this.#waiting.delete(id);
    this.#waiting.set(id, { start: resolve, until: now + patienceMs });
    return patienceMs === Infinity ? promise : within(patienceMs, promise);
  }

  #dropWaiting(): void {
    for (const { start } of this.#waiting.values()) start();
    this.#waiting.clear();
  }

  #begin(): { until: number } {
    const turn = { until: performance.now() + this.#longestMs };
    this.#running.add(turn);
    return turn;
  }

  #startNext(): void {
    const now = performance.now();
    for (const turn of this.#running) if (turn.until <= now) this.#running.delete(turn);
    for (const [id, { start, until }] of this.#waiting) {
      if (until > now && this.#running.size >= this.#most) return;
      this.#waiting.delete(id);
      if (until > now) start(this.#begin());
    }
  }
}
