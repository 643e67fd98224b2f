import { BoundedMap } from '../support/bounded-map.ts';
import type { Page } from './store.ts';

/** A render that others may wait for. */
interface Flight {
  /** Resolves when the render has been stored, refused or overtaken by a purge. It never rejects. */
  landed: Promise<void>;
  land(): void;
  startedAt: number;
  /** The marks known so far; a render may still add tags. */
  marks(): string[];
}

/** A page that the store accepted, with the tickets that bound who may have it. */
interface Delivery {
  page: Page;
  renderedFor: number;
  lastTicket: number;
}

/**
 * The requests for one URL that are under way on this instance.
 *
 * A waiter may take a page straight from the render only if it arrived before the page was sent to the store.
 * The store's yes then proves that no purge came between the render's start and the waiter's. Later arrivals
 * ask the store themselves. Tickets give that order without a clock.
 */
export class Crowd {
  readonly flights: Map<string, Flight> = new Map();
  readonly deliveries: Map<string, Delivery> = new BoundedMap(100);
  /** The `Vary` of the latest delivery, for when the store is slow to show it. */
  vary: string[] = [];
  lastTicket = 0;
  members = 0;

  /** Registers a render of `slot`, and returns the function that wakes its waiters. */
  takeOff(slot: string, marks: () => string[]): () => void {
    const { promise: landed, resolve } = Promise.withResolvers<void>();
    const land = (): void => {
      if (this.flights.get(slot) === flight) this.flights.delete(slot);
      resolve();
    };
    const flight: Flight = { landed, land, marks, startedAt: Date.now() };
    this.flights.set(slot, flight);
    return land;
  }
}

export class Crowds {
  // Bounded, because a platform that cancels a request runs none of its clean-up.
  readonly #byKey = new BoundedMap<string, Crowd>(10_000);

  /** Each `enter` needs a `leave`. The crowd, and the pages it holds, go with its last member. */
  enter(key: string): Crowd {
    let crowd = this.#byKey.get(key);
    if (!crowd) {
      crowd = new Crowd();
      this.#byKey.set(key, crowd);
    }
    crowd.members++;
    return crowd;
  }

  leave(key: string, crowd: Crowd): void {
    if (--crowd.members === 0 && this.#byKey.get(key) === crowd) this.#byKey.delete(key);
  }

  /** Stops visitors waiting for renders that the store is now certain to refuse. */
  abandon(purged: string[]): void {
    if (this.#byKey.size === 0) return;
    const marks = new Set(purged);
    for (const crowd of this.#byKey.values()) {
      for (const flight of crowd.flights.values()) {
        if (flight.marks().some((mark) => marks.has(mark))) flight.land();
      }
    }
  }
}
