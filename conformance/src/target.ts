import type { CacheProviderConfig, CacheProviderFactory } from '@routecache/sdk';

/** What a result rests on. It is shown wherever the result is. */
export type Evidence = 'real' | 'vendor-emulator' | 'model' | 'live';

/** What some cases need. A target has each of these unless it says why not, in `lacks`. */
export type Promised =
  /** Visitors who wait for one cold or stale page cause one render. */
  | 'crowds'
  /** A purge also removes the renders that are under way. */
  | 'purge-during-render'
  /** The provider decides what comes of a background refresh that fails or is uncacheable. */
  | 'refresh-control'
  /** The option `staleIfError`. */
  | 'stale-if-error'
  /** A 204 is stored. */
  | 'no-content';

/** What some cases need. A target has these only if it lists them, in `has`. */
export type Offered =
  /** Instances with the same options share pages and purges. */
  | 'shared-store'
  /** The options `max` and `maxBytes`. */
  | 'size-options';

/** What the kit finds out for itself: whether the provider has `onRequest`. */
export type Observed = 'runtime';

export type Capability = Promised | Offered | Observed;

export type Options = Record<string, unknown>;

/** One site's way into a backend. */
export interface Connection {
  /** Added to the provider's options. */
  options?: Options;
  /** Set for the site while it runs. */
  env?: Record<string, string>;
  close?(): Promise<void>;
}

export interface Backend {
  /** Called for each of the run's sites. All that the site stores must stay under `prefix`. */
  connect(prefix: string): Connection | Promise<Connection>;
  stop(): Promise<void>;
}

export interface TargetDefinition {
  provider: string;
  /** Tells a provider's targets apart. Default: the provider's name. */
  name?: string;
  /** Default: `real`. */
  evidence?: Evidence;
  /** The provider's `myCache()` helper. */
  cache?(options: Options): CacheProviderConfig<object>;
  /** In place of `cache`, for a provider with no module of its own. It cannot run under `--host astro`. */
  factory?: CacheProviderFactory<never>;
  /** For `--host astro`: a module whose default export is the integration. Without it the cache runs bare. */
  integration?: { module: URL; options?: Options };
  has?: Offered[];
  /** The reason for each capability that the backend cannot give. Reports show it beside `n/a`. */
  lacks?: Partial<Record<Capability, string>>;
  /** How long a write or a purge may take to reach every instance. */
  lagMs?: number;
  /** Starts the backend on loopback. If it throws, the run fails. */
  start?(): Promise<Backend>;
}

export interface Target extends TargetDefinition {
  kind: 'routecache-target';
  name: string;
  evidence: Evidence;
}

/** Tells the kit how to run a provider. A package's `./conformance` default-exports one, or a list. */
export function defineTarget(definition: TargetDefinition): Target {
  if (!definition.provider) throw new TypeError('A target needs the name of its `provider`.');
  if (!definition.cache && !definition.factory) {
    throw new TypeError(`The target "${definition.provider}" needs a \`cache\` helper or a \`factory\`.`);
  }
  const { provider, name = provider, evidence = 'real' } = definition;
  return { ...definition, kind: 'routecache-target', name, evidence };
}

export function isTarget(value: unknown): value is Target {
  return (value as Partial<Target> | null | undefined)?.kind === 'routecache-target';
}
