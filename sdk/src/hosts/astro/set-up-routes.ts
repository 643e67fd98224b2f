import { isRecord, type OptionRule, option, switchOr } from '../../contract/options.ts';
import { repeatAfterRule } from '../../webhook/handler.ts';
import type { SetupHook } from './hook.ts';
import { ourFile, virtualModule } from './vite.ts';

export interface StatusRoute {
  /** Default: `/api/cache-status`. */
  path?: string;
  /** The environment variable that holds the secret. Default: the webhook's. */
  secretEnv?: string;
}

export interface RevalidateRoute {
  /** Default: `/api/revalidate`. */
  path?: string;
  /** The environment variable that holds the secret. Default: `ROUTECACHE_REVALIDATE_SECRET`. */
  secretEnv?: string;
  /** Seconds after which each purge is sent again, softly, since a CMS's own API may lag. Default: 10. */
  repeatAfter?: number | false;
}

export interface Routes {
  /** Adds a POST route through which a CMS's webhook can purge. */
  revalidate?: boolean | RevalidateRoute;
  /** Adds a page that shows the hit rate and what is cached, and can purge, to whoever has the secret. */
  status?: boolean | StatusRoute;
}

function routeRule(more: Record<string, OptionRule> = {}): OptionRule {
  const path: OptionRule = {
    expected: 'a path such as /api/revalidate',
    accepts: (value) => typeof value === 'string' && /^(?:\/[\w.~-]+)+\/?$/.test(value),
  };
  return switchOr({ path, secretEnv: option.variable, ...more });
}

export const routesRules = (): Record<keyof Routes, OptionRule> => ({
  revalidate: routeRule({ repeatAfter: repeatAfterRule }),
  status: routeRule(),
});

export function setUpRoutes(hook: SetupHook, { revalidate, status }: Routes): void {
  function inject(
    name: keyof Routes,
    defaultPath: string,
    { path = defaultPath, ...options }: RevalidateRoute & { base?: string; purgeSecretEnv?: string },
  ): void {
    hook.updateConfig({ vite: { plugins: [virtualModule(`virtual:routecache/${name}`, () => options)] } });
    // The site's `trailingSlash` decides how the URL ends.
    const pattern = path.replace(/\/$/, '');
    hook.injectRoute({ pattern, entrypoint: ourFile(`./${name}-route.js`), prerender: false });
  }
  const webhook = isRecord(revalidate) ? (revalidate as RevalidateRoute) : {};
  if (revalidate) inject('revalidate', '/api/revalidate', { ...webhook, base: hook.config.base || '/' });
  if (status)
    inject('status', '/api/cache-status', {
      secretEnv: webhook.secretEnv,
      purgeSecretEnv: webhook.secretEnv,
      ...(status !== true && status),
    });
}
