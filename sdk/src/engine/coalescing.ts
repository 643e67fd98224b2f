// Request coalescing: visitors who ask for one page at the same time share one render, which prevents a stampede.
import { BoundedMap } from '../util/bounded-map.ts';
import type { Page } from './store.ts';

/** The renders of one variant that others may wait for. There are several when one has passed its deadline. */
interface PendingRender {
  /** Resolves when the first of them has been stored, refused or overtaken by a purge. It never rejects. */
  settled: Promise<void>;
  settle(): void;
  /** Of the latest. */
  startedAt: number;
  /** The marks known so far; a render may still add tags. */
  marks(): string[];
}

/** A rendered page, with the arrival numbers that bound who may have it. */
interface Result {
  page: Page;
  renderedFor: number;
  lastArrival: number;
}

/**
 * The requests for one URL that are under way on this instance.
 *
 * A waiter may take a page straight from the render only if it arrived before the page was sent to the store.
 * The store's yes then proves that no purge came between the render's start and the waiter's. Later arrivals
 * ask the store themselves. Without that yes, as while the store is down, the page is only for those who arrived
 * before its render began. Requests are numbered as they arrive, which gives that order without a clock.
 */
export class RequestGroup {
  /** Both by variant key. */
  readonly renders: Map<string, PendingRender> = new Map();
  readonly results: Map<string, Result> = new BoundedMap(100);
  /** The `Vary` of the latest result, for when the store is slow to show it. */
  vary: string[] = [];
  lastArrival = 0;
  size = 0;

  /** Registers a render of `slot`, and returns the function that wakes its waiters. */
  beginRender(slot: string, marks: () => string[]): () => void {
    const { promise: settled, resolve } = Promise.withResolvers<void>();
    const settle = (): void => {
      if (this.renders.get(slot) === render) this.renders.delete(slot);
      resolve();
    };
    // Those who now wait for this render are just as well served by the slow one that it takes over from.
    void this.renders.get(slot)?.settled.then(settle);
    const render: PendingRender = { settled, settle, marks, startedAt: Date.now() };
    this.renders.set(slot, render);
    return settle;
  }
}

export class Coalescer {
  // Bounded, because a platform that cancels a request runs none of its clean-up.
  readonly #byKey = new BoundedMap<string, RequestGroup>(10_000);

  /** Each `enter` needs a `leave`. The group, and the pages it holds, go with its last request. */
  enter(key: string): RequestGroup {
    let group = this.#byKey.get(key);
    if (!group) {
      group = new RequestGroup();
      this.#byKey.set(key, group);
    }
    group.size++;
    return group;
  }

  leave(key: string, group: RequestGroup): void {
    if (--group.size === 0 && this.#byKey.get(key) === group) this.#byKey.delete(key);
  }

  /** Stops visitors waiting for renders that the store is now certain to refuse. */
  abandon(purged: string[]): void {
    if (this.#byKey.size === 0) return;
    const marks = new Set(purged);
    for (const group of this.#byKey.values()) {
      for (const render of group.renders.values()) {
        if (render.marks().some((mark) => marks.has(mark))) render.settle();
      }
    }
  }
}
