import { BoundedMap } from '../util/bounded-map.ts';

const RENDERS_BEFORE_IDLE = 8;
const WATCH_AGAIN_AFTER_MS = 1000;

/** The busy URLs whose renders ask nothing of the cache, by their keys. */
export class IdleUrls {
  readonly #urls = new BoundedMap<string, { renders: number; watchedAt: number }>(1000);

  /** A URL that has once had a use for the cache stays watched, even if most of its renders have none. */
  note(key: string, askedNothing: boolean): void {
    const renders = askedNothing ? (this.#urls.get(key)?.renders ?? 0) + 1 : -Infinity;
    this.#urls.set(key, { renders, watchedAt: Date.now() });
  }

  has(key: string): boolean {
    const { renders = 0, watchedAt = 0 } = this.#urls.get(key) ?? {};
    return renders >= RENDERS_BEFORE_IDLE && Math.abs(Date.now() - watchedAt) < WATCH_AGAIN_AFTER_MS;
  }
}
