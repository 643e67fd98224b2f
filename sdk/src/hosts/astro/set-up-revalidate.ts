import { isRecord, type OptionRule, option } from '../../contract/options.ts';
import type { SetupHook } from './hook.ts';
import { virtualModule } from './vite-plugins.ts';

export interface RevalidateRoute {
  /** Default: `/api/revalidate`. */
  path?: string;
  /** The environment variable that holds the secret. Default: `ROUTECACHE_REVALIDATE_SECRET`. */
  secretEnv?: string;
}

export const revalidateRule: OptionRule = {
  expected: 'true, false or { path, secretEnv }',
  accepts: (value) => typeof value === 'boolean' || isRecord(value),
  fields: {
    path: {
      expected: 'a path such as /api/revalidate',
      accepts: (value) => typeof value === 'string' && /^(?:\/[\w.~-]+)+\/?$/.test(value),
    },
    secretEnv: option.variable,
  },
};

export function setUpRevalidate(
  hook: SetupHook,
  { path = '/api/revalidate', secretEnv }: RevalidateRoute,
  takesMorePaths: boolean,
): void {
  const options = virtualModule('virtual:routecache/revalidate', () => ({ secretEnv, takesMorePaths }));
  hook.updateConfig({ vite: { plugins: [options] } });
  hook.injectRoute({
    // The site's `trailingSlash` decides how the URL ends.
    pattern: path.replace(/\/$/, ''),
    entrypoint: new URL('./revalidate-route.js', import.meta.url),
    prerender: false,
  });
}
