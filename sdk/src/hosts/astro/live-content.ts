// The build wraps `getLiveEntry` and `getLiveCollection` in this, so that what loads live content gets its tags.
import type { CacheHint } from '../../contract/types.ts';
import { currentExchange } from '../../exchange/exchange.ts';

type Load = (...parameters: unknown[]) => Promise<{ cacheHint?: CacheHint }>;

/** Astro has put a collection's own tags first in its hint, and then its entries'. */
export function passingHintsOn(load: Load): Load {
  return async (...parameters) => {
    const makings = currentExchange()?.makings() ?? [];
    const result = await load(...parameters);
    const tags = result.cacheHint?.tags;
    if (tags) for (const { hints } of makings) hints.push(tags);
    return result;
  };
}
