// What the Astro site's own files import, as `routecache-kit`.
import type { CacheProviderFactory } from '@routecache/sdk';
import { unpack } from './protocol.ts';
import { Stage } from './stage.ts';

export { NOT_FOUND_TEXT } from './protocol.ts';
export { route } from './route.ts';

export const stage: Stage = new Stage(() => process.env.ROUTECACHE_KIT_SECRET);

/** One build serves every set of options that the cases need: each process is told its own. */
export function underTest(factory: CacheProviderFactory): CacheProviderFactory {
  return (built) => {
    const given = process.env.ROUTECACHE_KIT_CONFIG;
    return stage.createProvider(factory, given ? { ...built, ...unpack<object>(given) } : built);
  };
}
