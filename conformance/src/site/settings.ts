import { pack, unpack } from './protocol.ts';

type Options = Record<string, unknown>;

/** What one instance of the site is told. One build so serves every set of options that the cases need. */
export interface Settings {
  secret?: string;
  /** For the provider's factory. */
  config?: Options;
  /** For the session driver's factory. */
  sessionConfig?: Options;
  /** Keeps all but Astro's contract from the provider. */
  bare?: true;
  /** The site has code before the cache. */
  beforeCache?: true;
}

export function settingsToEnv(settings: Settings): Record<string, string> {
  const { secret = '', config, sessionConfig, bare, beforeCache } = settings;
  return {
    ROUTECACHE_KIT_SECRET: secret,
    ROUTECACHE_KIT_CONFIG: pack({ config, sessionConfig, bare, beforeCache }),
  };
}

/** A deployed site has only the secret, and runs with the options of its build. */
export function settingsFromEnv(env: Record<string, string | undefined>): Settings {
  const packed = env.ROUTECACHE_KIT_CONFIG;
  return { ...(packed && unpack<Settings>(packed)), secret: env.ROUTECACHE_KIT_SECRET };
}
