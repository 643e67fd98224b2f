// What a module exports is told by calling it, as a site would, and looking at what comes back.
import type { CacheProviderConfig } from '@routecache/sdk';
import type { Options } from '../backends/backend.ts';
import { messageOf, SetupError } from '../errors.ts';

/** What a config helper returns, for a cache or for sessions. */
export type Configured = CacheProviderConfig<Options>;

export interface AstroIntegration {
  hooks: { 'astro:config:setup'?(hook: object): unknown };
}

export type Identified =
  | { kind: 'provider'; storesResponses: boolean }
  | { kind: 'driver' }
  | { kind: 'helper' }
  | { kind: 'integration'; integration: AstroIntegration };

export function notAProvider(name: string, problem: string): SetupError {
  return new SetupError(
    `${name} is not a cache provider factory: ${problem}. Export (config) => ({ name, onRequest, invalidate }) as the default, or a config helper, an Astro integration, a session driver or a defineTarget().`,
  );
}

export function identify(name: string, exported: unknown, config: Options | undefined): Identified {
  if (typeof exported !== 'function') {
    throw notAProvider(
      name,
      exported === undefined ? 'it has no default export' : 'its default export is not a function',
    );
  }
  let made: Record<string, unknown> | undefined;
  try {
    made = exported(config);
  } catch (error) {
    throw new SetupError(
      `The factory of ${name} threw: ${messageOf(error)}${config ? '' : ' If it needs options, give them with --config.'}`,
    );
  }
  if (made instanceof Promise) {
    made.catch(() => {});
    throw notAProvider(name, 'it returns a promise, and Astro does not wait for one');
  }
  if (typeof made?.invalidate === 'function')
    return { kind: 'provider', storesResponses: made.onRequest !== undefined };
  if (typeof made?.getItem === 'function') return { kind: 'driver' };
  if (made?.entrypoint) return { kind: 'helper' };
  if (made?.hooks) return { kind: 'integration', integration: made as unknown as AstroIntegration };
  throw notAProvider(name, 'what it returns has no invalidate()');
}

/** The cache and the session driver that an integration gives a site in `root`. All else that it asks for is ignored. */
export async function configuredBy(
  name: string,
  { hooks }: AstroIntegration,
  root: URL,
): Promise<{ cache?: Configured; session?: Configured }> {
  const found: { cache?: Configured; session?: Configured } = {};
  const ignore = (): void => {};
  const logger = { info: ignore, warn: ignore, error: ignore, debug: ignore, fork: () => logger };
  const config = {
    ...{ root, srcDir: new URL('src/', root), base: '/', output: 'server', integrations: [], vite: {} },
    ...{ image: { endpoint: { route: '/_image' } }, security: {}, experimental: {} },
  };
  function updateConfig(update: {
    cache?: { provider?: Configured };
    session?: { driver?: Configured };
  }): object {
    found.cache = update.cache?.provider ?? found.cache;
    found.session = update.session?.driver?.entrypoint ? update.session.driver : found.session;
    return Object.assign(config, update);
  }
  const hook = new Proxy(
    { command: 'build', isRestart: false, config, logger, updateConfig },
    {
      get: (known, field) => Reflect.get(known, field) ?? ignore,
    },
  );
  try {
    await hooks['astro:config:setup']?.(hook);
  } catch (error) {
    throw new SetupError(`The integration ${name} threw in astro:config:setup: ${messageOf(error)}`);
  }
  if (!found.cache && !found.session)
    throw notAProvider(name, 'the integration sets neither cache.provider nor session.driver');
  return found;
}
