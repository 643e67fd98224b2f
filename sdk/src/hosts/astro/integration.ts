import { internalsOfConfig } from '../../contract/config.ts';
import {
  badOption,
  checkOptions,
  isRecord,
  type OptionRule,
  option,
  type UnknownOption,
  unknownOption,
} from '../../contract/options.ts';
import type { CacheProviderConfig, SessionDriverConfig } from '../../contract/types.ts';
import type { DoneHook, SetupHook } from './hook.ts';
import { checkAstroVersion, loadEnvFiles } from './project.ts';
import { mendRouteRules, type RoutesHook, warnOfUnusedRules } from './route-rules.ts';
import { SEGMENT_TYPES, setUpBeforeCache } from './set-up-before-cache.ts';
import { setUpCache } from './set-up-cache.ts';
import { type Routes, routesRules, setUpRoutes } from './set-up-routes.ts';
import { setUpSession } from './set-up-session.ts';

export interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(hook: SetupHook): void;
    'astro:config:done'?(hook: DoneHook): void | Promise<void>;
    'astro:routes:resolved'?(hook: RoutesHook): void | Promise<void>;
  };
}

/** What every integration takes, beside its cache's options. */
export interface IntegrationOptions<SessionOptions = never, CacheName extends string = never> extends Routes {
  /** Which of the provider's caches to use, or `false` for none. */
  cache?: CacheName | false;
  /** The session driver's options, or `false` to leave the site's sessions as they are. */
  session?: SessionOptions | false;
  /** With `@astrojs/node`: whether the server answers fresh hits before Astro runs. Default: true. */
  front?: boolean;
}

/** Lets a route call `cache.invalidate()` with `all` and `soft`, with no type error. */
const INVALIDATE_TYPES = `import 'astro';

declare module 'astro' {
  interface InvalidateOptions {
    /** Purges every page. Sessions stay. */
    all?: boolean;
    /** Makes the pages stale, so that they are served while they refresh. */
    soft?: boolean;
  }
}
`;

type CacheHelper = (options: never) => CacheProviderConfig<object>;

export interface IntegrationDefinition {
  /** The package's name. */
  name: string;
  /** The provider's `myCache()` helper, or several by name. The first is the default. */
  cache?: CacheHelper | Record<string, CacheHelper>;
  /** The provider's `mySession()` helper. */
  session?(options: never): SessionDriverConfig<object>;
  /** Options of the cache that the session driver gets too, such as `prefix`. */
  shared?: string[];
  /** The driver forgets at a restart, so an adapter's default stays unless `session` options are given. */
  volatileSessions?: boolean;
  /** What else the platform needs of a build that uses `cache`, which is one of this SDK's. */
  vitePlugins?(cache: CacheProviderConfig<object>): object[];
  /** More of Astro's hooks, but not `astro:config:setup`, such as one that checks what the adapter has built. */
  hooks?: object;
}

type Options = IntegrationOptions<object, string> & Record<string, unknown>;

function ownRules({ cache = {}, session }: IntegrationDefinition): Record<string, OptionRule> {
  const names = typeof cache === 'function' ? [] : Object.keys(cache);
  return {
    ...routesRules(),
    front: option.boolean,
    cache: {
      expected: [...names.map((name) => `'${name}'`), 'false', 'left out'].join(' or '),
      accepts: (value) => value === false || names.includes(value as string),
    },
    session: {
      expected: session ? "the session driver's options, or false" : 'left out',
      accepts: (value) => value === false || (session !== undefined && isRecord(value)),
    },
  };
}

function configure(definition: IntegrationDefinition, options: Options) {
  const { name, cache: caches = {}, shared = [] } = definition;
  if (!isRecord(options)) throw badOption(name, 'The options must be an object, or left out.');
  const { cache: choice, session, revalidate, status, front, ...cacheOptions } = options;
  checkOptions(name, { cache: choice, session, revalidate, status, front }, ownRules(definition));

  const helper = typeof caches === 'function' ? caches : choice ? caches[choice] : Object.values(caches)[0];
  let cache: CacheProviderConfig<object> | undefined;
  try {
    // Also when the cache is off, so that a mistyped option is never ignored.
    cache = helper?.(cacheOptions as never);
  } catch (error) {
    const { provider, option, choices } = error as UnknownOption;
    if (!choices || option.includes('.')) throw error;
    throw unknownOption(provider, option, [...choices, ...Object.keys(ownRules(definition))]);
  }
  const inherited = Object.entries(cacheOptions).filter(([key]) => shared.includes(key));
  return {
    cache: choice === false ? undefined : cache,
    session:
      session === false
        ? undefined
        : definition.session?.({ ...Object.fromEntries(inherited), ...session } as never),
  };
}

/** Makes a provider's one-line Astro integration. */
export function defineIntegration<Given extends object>(
  definition: IntegrationDefinition,
): (options?: Given) => Integration {
  return (given = {} as Given) => {
    const options = given as Options;
    const { cache, session } = configure(definition, options);
    const also: Omit<Integration['hooks'], 'astro:config:setup'> = definition.hooks ?? {};
    let site: SetupHook['config'] | undefined;
    let [isOurs, hasBeforeCache] = [false, false];
    return {
      name: definition.name,
      hooks: {
        ...definition.hooks,
        'astro:config:done'(hook: DoneHook) {
          if (isOurs) hook.injectTypes({ filename: 'invalidate.d.ts', content: INVALIDATE_TYPES });
          if (hasBeforeCache) hook.injectTypes({ filename: 'segments.d.ts', content: SEGMENT_TYPES });
          return also['astro:config:done']?.(hook);
        },
        'astro:routes:resolved'(hook) {
          if (site) warnOfUnusedRules(site, hook);
          return also['astro:routes:resolved']?.(hook);
        },
        'astro:config:setup'(hook) {
          const provider = hook.config.cache?.provider ?? cache;
          // The integration runs src/before-cache, so the build need not fail over that.
          Reflect.deleteProperty(provider?.config ?? {}, 'beforeCache');
          isOurs = Boolean(internalsOfConfig(provider)?.purge);
          if (hook.command === 'dev') loadEnvFiles(hook);
          // Middleware runs in the order in which it is added, and in dev ours stands for a cache inside the site.
          const isOutsideCache = hook.command === 'dev' && !internalsOfConfig(provider)?.finish;
          if (isOutsideCache) hasBeforeCache = setUpBeforeCache(definition.name, hook, provider);
          if (cache) {
            checkAstroVersion(definition.name, hook);
            site = hook.config;
            mendRouteRules(hook.config.routeRules, hook.logger);
            setUpCache(hook, cache, { front: options.front, vitePlugins: definition.vitePlugins });
          }
          if (!isOutsideCache) hasBeforeCache = setUpBeforeCache(definition.name, hook, provider);
          setUpRoutes(hook, options);
          if (session) setUpSession(hook, session, Boolean(definition.volatileSessions && !options.session));
        },
      },
    };
  };
}
