// Tags and purges for code that has no `cache` at hand.

import { badOption } from '../contract/options.ts';
import { registeredProviders } from '../contract/registry.ts';
import type { InvalidateOptions, LiveDataEntry } from '../contract/types.ts';
import { currentExchange } from '../exchange/exchange.ts';
import { isTag, purgeMeantBy } from '../policy/directives.ts';
import { RoutecacheError } from '../util/errors.ts';

/** Tags the value whose `load` this runs in, or else the page that is being rendered. Elsewhere it does nothing. */
export function cacheTag(...tags: (string | number)[]): void {
  if (!tags.every(isTag))
    throw badOption('cacheTag', "Each tag must be a string, as in cacheTag('posts', 'post:7').");
  for (const making of currentExchange()?.makings() ?? []) making.tags.push(...tags.map(String));
}

/** Purges from anywhere in the site's process, such as a timer or a queue's worker. */
export async function invalidate(input: InvalidateOptions | LiveDataEntry): Promise<void> {
  const purge = purgeMeantBy(input);
  const cache = currentExchange()?.cache;
  const providers = cache ? [cache] : await registeredProviders();
  if (providers.length === 0)
    throw new RoutecacheError(
      'ROUTECACHE_PURGE_FAILED',
      'invalidate',
      "Nothing was purged, as this process serves no site. From another process, use `routecache purge` or the provider's `/runtime`.",
    );
  await Promise.all(providers.map((provider) => provider.invalidate(purge)));
}
