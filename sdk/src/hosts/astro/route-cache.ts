import { type Internals, internalsBehind, withInternals } from '../../contract/internals.ts';
import type { InvalidateOptions } from '../../contract/types.ts';
import type { Purger } from '../../webhook/handler.ts';

let internals: Internals | undefined;

/** A request's `cache`, with what the provider behind it can do beyond Astro's contract. */
export async function withProvider(cache: Purger, isOurs: boolean): Promise<Purger> {
  // Another's provider is not sent an empty purge, which some platforms take for a purge of everything.
  internals ??= isOurs ? await internalsBehind(cache) : {};
  const invalidate = withInternals((purge: InvalidateOptions) => cache.invalidate(purge), internals);
  return { invalidate, enabled: cache.enabled };
}
