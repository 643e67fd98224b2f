import type {
  CacheProviderConfig,
  CacheProviderFactory,
  SessionDriver,
  SessionDriverConfig,
} from '@routecache/sdk';
import type { Backend, Options } from './backends/backend.ts';
import type { HostName } from './hosts/name.ts';

/** What a result rests on. It is shown wherever the result is. */
export type Evidence = 'real' | 'redis-behind-bridge' | 'vendor-emulator' | 'model' | 'live';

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
  /** Requests are told apart by their cookies, so one with a `bypass` or sign-in cookie gets past a stored page. */
  | 'cookie-bypass'
  /** Visitors with a session share a page that read nothing of them with everyone else. */
  | 'session-sharing'
  /** A 204 is stored. */
  | 'no-content'
  /** Instances that share a store refresh a stale page once between them. */
  | 'atomic-claim'
  /** Purges and renders are put in order without comparing the instances' clocks. */
  | 'ordered-purges'
  /** A write from one instance does not bring back a session that another has removed. */
  | 'conditional-write';

/** What some cases need. A target has these only if it lists them, in `has`. */
export type Offered =
  /** Instances with the same options share pages and purges. */
  | 'shared-store'
  /** Instances with the same options share sessions. */
  | 'shared-sessions'
  /** The options `max` and `maxBytes`. */
  | 'size-options'
  /** Each instance keeps busy pages in memory, and one call to the backend renews them all. */
  | 'local-tier'
  /** That call says what was purged, so the other pages stay in memory. */
  | 'purge-log'
  /** `invalidate({ soft: true })` makes the store's pages stale, and does not remove them. */
  | 'soft-purge'
  /** The store lists its pages for the status route. */
  | 'listing'
  /** The provider can make its CDN key on the parameters in `query.include` alone. */
  | 'cdn-query'
  /** `invalidate({ soft: true })` makes the CDN's pages stale. */
  | 'cdn-soft-purge';

/** What the kit finds out for itself, from the provider, the target and its backend's connections. */
export type Observed =
  | 'runtime'
  | 'cdn'
  | 'storeless'
  | 'local-site'
  | 'before-cache'
  | 'bare-site'
  | 'islands'
  | 'rate-limit'
  | 'sessions'
  | 'link'
  | 'backend-link'
  | 'store-part'
  | 'key-value-part'
  | 'session-part'
  | 'optional-method'
  | 'short-lag'
  | 'exact-clock'
  | 'corruption'
  | 'mark-corruption'
  | 'sweep'
  | 'eviction'
  | 'former-driver'
  | 'expiry'
  | 'small-backend'
  | 'credentials'
  | 'setups'
  | 'scenarios'
  | 'cdn-model'
  | 'purge-api';

export type Capability = Promised | Offered | Observed;

export interface TargetDefinition {
  provider: string;
  /** Tells a provider's targets apart. Default: the provider's name. */
  name?: string;
  /** Default: `real`. */
  evidence?: Evidence;
  /** The provider's `myCache()` helper. A target with no cache runs the session cases alone. */
  cache?(options: Options): CacheProviderConfig<object>;
  /** In place of the helper's entrypoint, for a provider with no module of its own. In process only. */
  factory?: CacheProviderFactory<never>;
  /** The provider's `mySession()` helper. */
  session?(options: Options): SessionDriverConfig<object>;
  /** As `factory`, for the session driver. */
  sessionFactory?(options: never): SessionDriver;
  /** What the `cache` helper and the integration always get, such as the options that they require. */
  options?: Options;
  /** For `--host astro`: the module that exports the integration, by default as its default. Without it the helpers run bare. */
  integration?: { module: URL; export?: string; options?: Options };
  has?: Offered[];
  /** The reason for each capability that the backend cannot give. Reports show it beside `n/a`. */
  lacks?: Partial<Record<Capability, string>>;
  /** How long a write or a purge may take to reach every instance. */
  lagMs?: number;
  /** Where the cache counts time in steps, as nginx does in whole seconds: how long a step is. */
  clockMs?: number;
  /** How many of the kit's sites may run at once beside its plain one. Default: 4 if a store or a driver has `close`. */
  maxSites?: number;
  /** How much longer than 5 s a purge may go on trying while the platform answers 429. */
  throttleWindowMs?: number;
  /** The ids and groups of the only cases that it runs, for a target that adds little to another. */
  only?: string[];
  // `setups/setup.ts` has the types of these two, since their sandbox is built on this file.
  setups?: unknown;
  scenarios?: unknown;
  /** Starts the backend on loopback. If it throws, the run fails. */
  start?(run: { host: HostName }): Promise<Backend>;
}

export interface Target extends TargetDefinition {
  kind: 'routecache-target';
  name: string;
  evidence: Evidence;
}

export const hasCache = (target: TargetDefinition): boolean => Boolean(target.cache ?? target.factory);

export const hasSessions = (target: TargetDefinition): boolean =>
  Boolean(target.session ?? target.sessionFactory);

export function defineTarget(
  given: Omit<TargetDefinition, 'cache'> & { cache?(options: never): CacheProviderConfig<object> },
): Target {
  // A helper may require options, which it gets from `options` or from its backend.
  const definition = given as TargetDefinition;
  if (!definition.provider) throw new TypeError('A target needs the name of its `provider`.');
  if (!hasCache(definition) && !hasSessions(definition)) {
    throw new TypeError(`The target "${definition.provider}" needs a \`cache\` or a \`session\` helper.`);
  }
  const { provider, name = provider, evidence = 'real', cache, integration, options } = definition;
  const withOptions = options && {
    cache: cache && ((more: Options) => cache({ ...options, ...more })),
    integration: integration && { ...integration, options: { ...options, ...integration.options } },
  };
  return { ...definition, ...withOptions, kind: 'routecache-target', name, evidence };
}

export function isTarget(value: unknown): value is Target {
  return (value as Partial<Target> | null | undefined)?.kind === 'routecache-target';
}

/** A helper that runs in a site's folder adds `beforeCache`, about that site's file. The kit's site is another. */
export function configOf(helper: NonNullable<Target['session']>, options: Options): Options | undefined {
  const config = helper(options).config as Options | undefined;
  if (!config?.beforeCache) return config;
  const { beforeCache: _, ...rest } = config;
  return rest;
}
