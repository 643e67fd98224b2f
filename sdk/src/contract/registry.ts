// The providers that serve this process's sites, for code that has no request to find them by.

import { processWide } from '../util/process-wide.ts';
import { type Internals, internalsOf } from './internals.ts';
import type { CacheProvider } from './types.ts';

export type Purgeable = Pick<CacheProvider, 'invalidate'>;

interface Registry {
  /** Weakly, since tests make hosts by the thousand. */
  providers: Set<WeakRef<Purgeable>>;
  known: WeakSet<Purgeable>;
  /** Astro keeps its provider to itself, and makes it only at the first request. */
  astros?(): Purgeable | undefined | Promise<Purgeable | undefined>;
  /** Of the provider that was given the integration's options. A site's entrypoint may have wrapped it. */
  integrated?: Internals;
  /** One of the providers keeps its pages in this process. */
  hasPagesInMemory?: true;
}

export const registry: Registry = processWide('providers', () => ({
  providers: new Set(),
  known: new WeakSet(),
}));

export function register(provider: Purgeable): void {
  const { providers, known } = registry;
  if (known.has(provider)) return;
  known.add(provider);
  for (const each of providers) if (!each.deref()) providers.delete(each);
  // Workers lack `WeakRef` before the compatibility date 2025-05-05.
  providers.add(globalThis.WeakRef ? new WeakRef(provider) : ({ deref: () => provider } as never));
}

export const internalsOfAstros = async (): Promise<Internals | undefined> =>
  internalsOf(await registry.astros?.()) ?? registry.integrated;

export async function registeredProviders(): Promise<Purgeable[]> {
  const found = [await registry.astros?.(), ...Array.from(registry.providers, (each) => each.deref())];
  return [...new Set(found)].filter((each) => each !== undefined);
}
