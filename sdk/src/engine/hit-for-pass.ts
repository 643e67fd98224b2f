import { type Refusal, subjectOf } from '../policy/refusal.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { isGuest, type PageRequest } from './page-request.ts';
import type { Location } from './store/variants.ts';

const REFUSALS_BEFORE_SKIPPING = 8;
const LOOK_AGAIN_AFTER_MS = 1000;

export interface Pass {
  refusal: Refusal;
  /** One error, for example. It must happen twice. */
  mayBeFluke: boolean;
}

type Refused = Pass & { count: number; miss?: Location };

/** A page can be private for members and cacheable for guests, or for one segment alone, so each is remembered apart. */
const entryKey = (asked: PageRequest): string => (isGuest(asked) ? '' : 'member ') + guestKey(asked);

const guestKey = ({ key, request: { segments } }: PageRequest): string =>
  segments ? key + JSON.stringify(segments) : key;

/** Hit-for-pass: remembers the pages whose last render could not be stored, so that their visitors do not queue. */
export class HitForPass {
  readonly #pages = new BoundedMap<string, Refused>(1000);

  /** Why this request's render is not expected to be stored, if so. */
  refusalFor(asked: PageRequest): Refusal | undefined {
    const page = this.#find(asked);
    return page && page.count > Number(page.mayBeFluke) ? page.refusal : undefined;
  }

  /** `found` is the lookup that came before the render. */
  add(asked: PageRequest, pass: Pass, found: Location | object): void {
    const miss = 'stamp' in found ? { variantKey: asked.key, stamp: found.stamp, at: found.at } : undefined;
    const key = entryKey(asked);
    this.#pages.set(key, { ...pass, count: (this.#pages.get(key)?.count ?? 0) + 1, miss });
  }

  /** Once a page is stored, everyone looks it up again: its audience says who may have it. */
  delete(asked: PageRequest): void {
    for (const who of ['', 'member ']) this.#pages.delete(who + guestKey(asked));
  }

  /**
   * For a busy page that is never cached: a lookup from the last second, to use in place of a new one. Its stamp
   * is older than a new one would be, which can only make the store refuse more.
   */
  recentMiss(asked: PageRequest): Location | undefined {
    const page = this.#find(asked);
    if (!page?.miss || page.count < REFUSALS_BEFORE_SKIPPING || subjectOf(page.refusal) === 'url')
      return undefined;
    return Math.abs(Date.now() - page.miss.at) < LOOK_AGAIN_AFTER_MS ? page.miss : undefined;
  }

  #find(asked: PageRequest): Refused | undefined {
    return this.#pages.size > 0 ? this.#pages.get(entryKey(asked)) : undefined;
  }
}
