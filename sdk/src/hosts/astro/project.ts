// What the integration reads from the site's folder. Node's modules are not imported, as the SDK also loads in Workers.
import { badOption } from '../../contract/options.ts';
import type { SetupHook } from './hook.ts';

/** In Vite's order, the most specific first. */
const ENV_FILES = ['.env.development.local', '.env.development', '.env.local', '.env'];

function astroVersionIn(root: URL): string | undefined {
  try {
    return process.getBuiltinModule('node:module').createRequire(new URL('package.json', root))(
      'astro/package.json',
    ).version;
  } catch {
    return undefined;
  }
}

/** Before Astro 7, the config that the integration writes is ignored, and the site would silently cache nothing. */
export function checkAstroVersion(name: string, { config, logger }: SetupHook): void {
  const version = astroVersionIn(config.root);
  const [major = Infinity, minor = 0] = version?.split('.').map(Number) ?? [];
  const problem = `The cache needs Astro 7.5 or later, and this site has ${version}. Run npx @astrojs/upgrade.`;
  if (major < 7) throw badOption(name, problem);
  if (major === 7 && minor < 5) logger.warn(problem);
}

/** Credentials are read from `process.env`, into which `astro dev` puts nothing from `.env`. What is set stays. */
export function loadEnvFiles({ config }: SetupHook): void {
  for (const name of ENV_FILES) {
    const file = new URL(name, config.root);
    if (process.getBuiltinModule('node:fs').existsSync(file)) process.loadEnvFile(file);
  }
}
