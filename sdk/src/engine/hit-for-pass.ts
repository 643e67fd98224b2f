import { BoundedMap } from '../util/bounded-map.ts';
import type { Found } from './variants.ts';

const REFUSALS_BEFORE_SKIPPING = 8;
const LOOK_AGAIN_AFTER_MS = 1000;

interface Visit {
  key: string;
  isAnonymous: boolean;
}

/** A page can be private for members and cacheable for guests, so each is remembered apart. */
const entryKey = ({ key, isAnonymous }: Visit): string => (isAnonymous ? key : `member ${key}`);

/** Hit-for-pass: remembers the pages whose last render could not be stored, so that their visitors do not queue. */
export class HitForPass {
  readonly #pages = new BoundedMap<string, { refusals: number; isCertain: boolean; found: Found }>(1000);

  has(visit: Visit): boolean {
    return this.#pages.get(entryKey(visit))?.isCertain ?? false;
  }

  /** `found` is the lookup that came before the render. What `mayBeFluke`, such as one error, must happen twice. */
  add(visit: Visit, { slot, stamp, at }: Found, mayBeFluke = false): void {
    const refusals = (this.#pages.get(entryKey(visit))?.refusals ?? 0) + 1;
    this.#pages.set(entryKey(visit), {
      refusals,
      isCertain: !mayBeFluke || refusals > 1,
      found: { slot, stamp, at },
    });
  }

  /** Once a page is stored, everyone looks it up again: its audience says who may have it. */
  delete(key: string): void {
    for (const isAnonymous of [true, false]) this.#pages.delete(entryKey({ key, isAnonymous }));
  }

  /**
   * For a busy page that is never cached: a lookup from the last second, to use in place of a new one. Its stamp
   * is older than a new one would be, which can only make the store refuse more.
   */
  recentMiss(visit: Visit): Found | undefined {
    const page = this.#pages.size > 0 ? this.#pages.get(entryKey(visit)) : undefined;
    if (!page || page.refusals < REFUSALS_BEFORE_SKIPPING) return undefined;
    return Math.abs(Date.now() - page.found.at) < LOOK_AGAIN_AFTER_MS ? page.found : undefined;
  }
}
