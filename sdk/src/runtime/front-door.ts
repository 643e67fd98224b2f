import type { RequestLike } from '../policy/requests.ts';
import type { Answer } from './replay.ts';

/** A fresh hit on one page, if this request may have it. */
export type QuickAnswer = (request: RequestLike) => Answer | undefined;

/** Told of each request that reaches an engine whose store is in this process. */
export type Doorbell = (url: URL, answer: QuickAnswer) => void;

// Global, since a site's bundle has a copy of the engine that no server can import.
const DOORBELL: unique symbol = Symbol.for('routecache.doorbell');

const globals = globalThis as { [DOORBELL]?: Doorbell };

export function doorbell(): Doorbell | undefined {
  return globals[DOORBELL];
}

export function addDoorbell(added: Doorbell): void {
  const earlier = globals[DOORBELL];
  globals[DOORBELL] = (url, answer) => {
    earlier?.(url, answer);
    added(url, answer);
  };
}
