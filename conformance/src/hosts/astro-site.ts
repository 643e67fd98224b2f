import { realpathSync } from 'node:fs';
import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Runtime } from '../backends/backend.ts';
import { resolvePeer } from '../backends/peers.ts';
import { runProcess } from '../backends/process.ts';
import { SetupError } from '../errors.ts';
import { routeRules } from '../site/rules.ts';
import type { Target } from '../target.ts';
import { resolveFrom } from './entrypoint.ts';
import type { Entrypoint } from './vite-plugin.ts';

type Adapter = NonNullable<Runtime['adapter']>;

const NODE_ADAPTER: Adapter = { package: '@astrojs/node', options: { mode: 'standalone' } };

async function linkPackage(site: string, name: string, from: string): Promise<string> {
  const link = join(site, 'node_modules', name);
  await mkdir(dirname(link), { recursive: true });
  await symlink(dirname(fileURLToPath(resolvePeer(`${name}/package.json`, from))), link, 'junction');
  return link;
}

const literal = (value: unknown): string => JSON.stringify(value);

function configSource({ integration, ...target }: Target, adapter: Adapter): string {
  const [cache, session] = [target.cache?.({}), target.session?.({})];
  const entrypoints = (
    [
      [cache, 'providerUnderTest'],
      [session, 'driverUnderTest'],
    ] as const
  ).flatMap(([config, wrapper]): Entrypoint[] => {
    if (!config) return [];
    const file = realpathSync(resolveFrom(process.cwd(), config.entrypoint));
    return [{ specifier: String(config.entrypoint), file, wrapper }];
  });
  const bare = literal({ cache: cache && { provider: cache }, session: session && { driver: session } });
  return `
import adapter from ${literal(adapter.package)};
import { kitPlugin } from ${literal(new URL('./vite-plugin.js', import.meta.url))};
${integration ? `import integration from ${literal(integration.module)};` : ''}

export default {
  output: 'server',
  adapter: adapter(${literal(adapter.options ?? {})}),
  ${integration ? `integrations: [integration(${literal(integration.options ?? {})})]` : `...${bare}`},
  routeRules: ${literal(routeRules)},
  security: { allowedDomains: [{ hostname: '*.kit.test' }] },
  vite: { plugins: [kitPlugin(${literal(entrypoints)})] },
};
`;
}

/** Writes the kit's site into the empty folder `site`, with the target's provider, and runs `astro build`. */
export async function buildAstroSite(
  site: string,
  target: Target,
  adapter: Adapter = NODE_ADAPTER,
): Promise<void> {
  if (target.factory || target.sessionFactory) {
    throw new SetupError(
      '--host astro builds the provider into a site, so its target needs helpers, not factories.',
    );
  }
  await cp(new URL('../../site', import.meta.url), site, { recursive: true });
  const files = { 'package.json': '{ "type": "module" }', 'astro.config.mjs': configSource(target, adapter) };
  for (const [name, text] of Object.entries({ ...files, ...adapter.files }))
    await writeFile(join(site, name), text);
  for (const name of [adapter.package, ...(adapter.peers ?? [])])
    await linkPackage(site, name, import.meta.url);
  const astro = await linkPackage(site, 'astro', import.meta.url);
  const { bin } = JSON.parse(await readFile(join(astro, 'package.json'), 'utf8'));
  await runProcess({
    label: 'The Astro build',
    file: process.execPath,
    args: [join(astro, bin.astro), 'build'],
    cwd: site,
    env: { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
  });
}
