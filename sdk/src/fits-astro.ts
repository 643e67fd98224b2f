// Nothing imports this file. It stops the type checker when our contract and Astro's drift apart.
import type * as Astro from 'astro';
import type { Driver } from 'unstorage';
import type * as Ours from './contract/types.ts';
import type { SetupHook } from './hosts/astro/hook.ts';
import type { Integration } from './hosts/astro/integration.ts';
import type { SessionStorage } from './sessions/driver.ts';
import type { StorageDriver } from './stores/unstorage.ts';

type Fits<Narrow extends Wide, Wide> = Narrow;

// Methods are compared loosely in their parameters, so those are checked one by one.
type Arguments<Method> = NonNullable<Method> extends (...parameters: infer List) => unknown ? List : never;
type Example = { max?: number };

export type AstroAcceptsOurs = [
  Fits<Ours.CacheProvider, Astro.CacheProvider>,
  Fits<Ours.CacheProviderFactory<Example>, Astro.CacheProviderFactory<Example>>,
  Fits<Ours.CacheProviderConfig<Example>, Astro.CacheProviderConfig<Example>>,
  Fits<Ours.CacheOptions, Astro.CacheOptions>,
  Fits<Ours.InvalidateOptions, Astro.InvalidateOptions>,
  Fits<Ours.SessionDriver, Astro.SessionDriver>,
  Fits<Ours.SessionDriverConfig, Astro.SessionDriverConfig>,
  Fits<SessionStorage, Driver>,
  Fits<Driver, StorageDriver>,
  Fits<Integration, Astro.AstroIntegration>,
];

export type WeAcceptAstros = [
  Fits<Astro.CacheProviderFactory<Example>, Ours.CacheProviderFactory<Example>>,
  Fits<Arguments<Astro.CacheProvider['onRequest']>, Arguments<Ours.CacheProvider['onRequest']>>,
  Fits<Arguments<Astro.CacheProvider['setHeaders']>, Arguments<Ours.CacheProvider['setHeaders']>>,
  Fits<Arguments<Astro.CacheProvider['invalidate']>, Arguments<Ours.CacheProvider['invalidate']>>,
  Fits<Astro.HookParameters<'astro:config:setup'>, SetupHook>,
  Fits<keyof Astro.CacheProvider, keyof Ours.CacheProvider>,
  Fits<keyof Astro.CacheOptions, keyof Ours.CacheOptions>,
  Fits<keyof Astro.InvalidateOptions, keyof Ours.InvalidateOptions>,
];
