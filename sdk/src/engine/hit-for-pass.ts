import { BoundedMap } from '../util/bounded-map.ts';
import type { Found } from './variants.ts';

const REFUSALS_BEFORE_SKIPPING = 8;
const LOOK_AGAIN_AFTER_MS = 1000;

/** A page can be private for size and cacheable for guests, so each is remembered apart. */
export function audienceKey(key: string, hasSession: boolean): string {
  return hasSession ? `member ${key}` : key;
}

/** Hit-for-pass: remembers the pages whose last render could not be stored, so that their visitors do not wait for each other. */
export class HitForPass {
  readonly #pages = new BoundedMap<string, { refusals: number; found: Found }>(1000);

  has(audience: string): boolean {
    return this.#pages.has(audience);
  }

  /** `found` is the lookup that came before the render. */
  add(audience: string, { slot, stamp, at }: Found): void {
    const refusals = (this.#pages.get(audience)?.refusals ?? 0) + 1;
    this.#pages.set(audience, { refusals, found: { slot, stamp, at } });
  }

  delete(audience: string): void {
    this.#pages.delete(audience);
  }

  /**
   * For a busy page that is never cached: a lookup from the last second, to use in place of a new one. Its stamp
   * is older than a new one would be, which can only make the store refuse more.
   */
  recentMiss(audience: string): Found | undefined {
    const page = this.#pages.get(audience);
    if (!page || page.refusals < REFUSALS_BEFORE_SKIPPING) return undefined;
    return Math.abs(Date.now() - page.found.at) < LOOK_AGAIN_AFTER_MS ? page.found : undefined;
  }
}
