import type { SessionDriverConfig } from '../../contract/types.ts';
import type { SetupHook } from './hook.ts';
import { ourSession } from './patches.ts';
import { ourFile } from './vite.ts';

type Driver = string | SessionDriverConfig<object>;

/** Needs no credentials and no emulator. Astro resolves it from its own dependencies. */
const DEVELOPMENT_DRIVER = { entrypoint: 'unstorage/drivers/memory' };

const slashed = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '');

/** Adapters run before integrations, so their default can only be told from a site's choice by its values. */
function isAdapterDefault(driver: Driver, { adapter, cacheDir }: SetupHook['config']): boolean {
  if (typeof driver === 'string') return false;
  const options: Record<string, unknown> = { ...driver.config };
  const is = (name: string, expected: Record<string, unknown>): boolean =>
    driver.entrypoint === `unstorage/drivers/${name}` &&
    Object.keys({ ...options, ...expected }).every((key) => options[key] === expected[key]);

  switch (adapter?.name) {
    case '@astrojs/node': {
      const folder = decodeURIComponent(new URL('sessions', cacheDir).pathname);
      return is('fs-lite', { base: options.base }) && slashed(String(options.base)) === slashed(folder);
    }
    case '@astrojs/netlify':
      return is('netlify-blobs', { name: 'astro-sessions', consistency: 'strong' });
    case '@astrojs/cloudflare':
      return is('cloudflare-kv-binding', { binding: 'SESSION' });
    default:
      return false;
  }
}

/** `yields`: ours forgets at a restart, so it is used only if the site would otherwise have no driver at all. */
export function setUpSession(hook: SetupHook, ours: SessionDriverConfig<object>, yields: boolean): void {
  const { session, adapter } = hook.config;
  if (session === false) return;
  if (hook.command === 'dev') {
    if (!session?.driver) hook.updateConfig({ session: { driver: DEVELOPMENT_DRIVER } });
    hook.updateConfig({ vite: { plugins: [ourSession(hook.logger, undefined)] } });
    return;
  }
  const given = session?.driver as SessionDriverConfig<object> | undefined;
  const isDefault = given !== undefined && isAdapterDefault(given, hook.config);
  let driver = given ?? ours;
  let former: typeof given;
  if (isDefault && !yields) {
    hook.logger.info("Replacing the adapter's default session driver.");
    driver = ours;
    // Netlify's and Cloudflare's providers keep their records just where their adapters do.
    const platform = adapter?.name.replace('@astrojs/', '');
    if (!new RegExp(`[/-]${platform}/(?:dist/)?session\\b`).test(String(ours.entrypoint))) former = given;
  } else if (isDefault && adapter?.name === '@astrojs/node') {
    driver = { entrypoint: ourFile('../../sessions/files.js'), config: given.config };
  } else if (given && !isDefault) hook.logger.info('The site has a session driver of its own, which stays.');

  if (driver !== given) {
    // Updates are merged deeply, so the old driver's options would end up in ours.
    delete session?.driver;
    hook.updateConfig({ session: { driver } });
  }
  hook.updateConfig({ vite: { plugins: [ourSession(hook.logger, former)] } });
}
