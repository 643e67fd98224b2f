import type { SetupHook } from './hook.ts';
import { unobservedMonitoring } from './patches.ts';
import { hasFetchHandler } from './site-facts.ts';
import { ourFile, pathOf, virtualModule } from './vite.ts';

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linejoin="round"><path d="M13 2 4 14h7l-1 8 9-12h-7z"/></svg>';

/** Has `astro dev` say of each render whether a build would cache it. `options` are those that the build would have. */
export function setUpDev(hook: SetupHook, options: object): void {
  const { config } = hook;
  const settings = virtualModule('virtual:routecache/dev', async (build) => ({
    options,
    routeRules: config.routeRules,
    base: (config.base ?? '').replace(/^\/?/, '/').replace(/\/$/, ''),
    root: pathOf(config.root),
    hasFetchHandler: await hasFetchHandler(build, config),
  }));
  hook.updateConfig({ vite: { plugins: [settings, unobservedMonitoring()] } });
  hook.addMiddleware({ order: 'pre', entrypoint: ourFile('./dev/middleware.js') });
  const entrypoint = ourFile('./dev/toolbar.js');
  hook.addDevToolbarApp?.({ id: 'routecache', name: 'Routecache', icon: ICON, entrypoint });
}
