import { realpathSync } from 'node:fs';
import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CacheProviderConfig } from '@routecache/sdk';
import { runProcess } from '../backends/process.ts';
import { SetupError } from '../errors.ts';
import { routeRules } from '../site/rules.ts';
import type { Target } from '../target.ts';
import { resolveFrom } from './entrypoint.ts';

const KIT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Prefers the copy that the user's project has. */
function packageFolder(name: string): string {
  for (const directory of [process.cwd(), KIT_ROOT]) {
    try {
      return dirname(fileURLToPath(resolveFrom(directory, `${name}/package.json`)));
    } catch {
      // Try the next place.
    }
  }
  throw new SetupError(`--host astro needs the package ${name}. Install it: npm install --save-dev ${name}`);
}

async function linkPackage(site: string, name: string): Promise<string> {
  const link = join(site, 'node_modules', name);
  await mkdir(dirname(link), { recursive: true });
  await symlink(packageFolder(name), link, 'junction');
  return link;
}

const literal = (value: unknown): string => JSON.stringify(value);

function configSource({ integration }: Target, cache: CacheProviderConfig<object>): string {
  const file = realpathSync(resolveFrom(process.cwd(), cache.entrypoint));
  return `
import adapter from '@astrojs/node';
import { kitPlugin } from ${literal(new URL('./vite-plugin.js', import.meta.url))};
${integration ? `import integration from ${literal(integration.module)};` : ''}

export default {
  output: 'server',
  adapter: adapter({ mode: 'standalone' }),
  ${integration ? `integrations: [integration(${literal(integration.options ?? {})})]` : `cache: { provider: ${literal(cache)} }`},
  routeRules: ${literal(routeRules)},
  security: { allowedDomains: [{ hostname: '*.kit.test' }] },
  vite: { plugins: [kitPlugin(${literal({ specifier: String(cache.entrypoint), file })})] },
};
`;
}

/** Writes the kit's site into the empty folder `site`, with the target's provider, and runs `astro build`. */
export async function buildAstroSite(site: string, target: Target): Promise<void> {
  if (!target.cache) {
    throw new SetupError(
      '--host astro builds the provider into a site, so its target needs a `cache` helper.',
    );
  }
  await cp(join(KIT_ROOT, 'site'), site, { recursive: true });
  await writeFile(join(site, 'package.json'), '{ "type": "module" }');
  await writeFile(join(site, 'astro.config.mjs'), configSource(target, target.cache({})));
  await linkPackage(site, '@astrojs/node');
  const astro = await linkPackage(site, 'astro');
  const { bin } = JSON.parse(await readFile(join(astro, 'package.json'), 'utf8'));
  await runProcess({
    label: 'The Astro build',
    file: process.execPath,
    args: [join(astro, bin.astro), 'build'],
    cwd: site,
    env: { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
  });
}
