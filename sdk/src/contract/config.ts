import { takesMorePaths } from '../policy/purge.ts';
import { finishOf } from './finish.ts';
import { badOption, isRecord } from './options.ts';
import type { CacheProviderConfig, CacheProviderFactory, SessionDriverConfig } from './types.ts';

export interface CacheDefinition<Options extends object> {
  /** The module whose default export is `factory`: `new URL('./runtime.js', import.meta.url)`. */
  entrypoint: string | URL;
  factory: CacheProviderFactory<Options>;
}

export interface SessionConfigDefinition<Options extends object> {
  /** The module whose default export is `factory`: `new URL('./session.js', import.meta.url)`. */
  entrypoint: string | URL;
  factory(options?: Options): { name: string };
}

// Astro drops unknown fields from a provider's config, so the integration looks ours up by entrypoint.
const ourEntrypoints = new Map<string, 'runtime' | 'cdn'>();
const entrypointsTakingMorePaths = new Set<string>();
const providersPerBuild = new WeakSet<object>();

/** Nothing, for a provider that was not built on the SDK. */
export function kindOfCache({ entrypoint }: CacheProviderConfig<object>): 'runtime' | 'cdn' | undefined {
  return ourEntrypoints.get(String(entrypoint));
}

/** False for an entrypoint that wraps or joins providers, even ours. */
export function cacheTakesMorePaths(cache: CacheProviderConfig<object> | undefined): boolean {
  return entrypointsTakingMorePaths.has(String(cache?.entrypoint));
}

/** Marks a provider whose pages outlive a deploy, so that its helper gives each build a `build` of its own. */
export function perBuild<Provider extends object>(provider: Provider): Provider {
  providersPerBuild.add(provider);
  return provider;
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (!isRecord(value)) return typeof value !== 'function';
  return (
    [Object.prototype, null].includes(Object.getPrototypeOf(value)) && Object.values(value).every(isJson)
  );
}

/** A factory may take a client or a binding, which would not survive being written into a build. */
function forBuild<Options extends object>(provider: string, options: Options | undefined): Options {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (isJson(value)) continue;
    throw badOption(provider, `The option \`${name}\` is written into the build, so it must be plain JSON.`);
  }
  return { ...options } as Options;
}

/** The body of a `myCache()` helper: checks the options now, while the site's config loads. */
export function cacheConfig<Options extends object>(
  { entrypoint, factory }: CacheDefinition<Options>,
  options: Options | undefined,
): CacheProviderConfig<Options> {
  const provider = factory(options);
  const { name } = provider;
  const config: Options & { build?: string } = forBuild(name, options);
  if (providersPerBuild.has(provider)) config.build ??= crypto.randomUUID();
  ourEntrypoints.set(String(entrypoint), finishOf(provider) ? 'cdn' : 'runtime');
  if (takesMorePaths(provider.invalidate)) entrypointsTakingMorePaths.add(String(entrypoint));
  return { name, entrypoint, config };
}

/** The body of a `mySession()` helper. It checks the options too. */
export function sessionConfig<Options extends object>(
  { entrypoint, factory }: SessionConfigDefinition<Options>,
  options: Options | undefined,
): SessionDriverConfig<Options> {
  return { entrypoint, config: forBuild(factory(options).name, options) };
}
