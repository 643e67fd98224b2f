import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Options, Runtime } from '../backends/backend.ts';
import { SetupError } from '../errors.ts';
import type { Target } from '../target.ts';
import { resolveFrom } from './entrypoint.ts';

export type Adapter = NonNullable<Runtime['adapter']>;

export const NODE_ADAPTER: Adapter = { package: '@astrojs/node', options: { mode: 'standalone' } };

export interface SitePlan {
  adapter: Adapter;
  /** For the target's integration. */
  options?: Options;
  /** How the site's config spells a module. */
  spell(module: URL): string;
}

const literal = (value: unknown): string => JSON.stringify(value);

function configSource(
  { integration, cache, session }: Target,
  { adapter, options, spell }: SitePlan,
): string {
  function bare(helper: Target['session']): object | undefined {
    const given = helper?.({});
    return given && { ...given, entrypoint: spell(resolveFrom(process.cwd(), given.entrypoint)) };
  }
  const lines = [
    `import adapter from ${literal(adapter.package)};`,
    `import kit from ${literal(spell(new URL('./site-integration.js', import.meta.url)))};`,
    integration &&
      `import { ${integration.export ?? 'default'} as provider } from ${literal(spell(integration.module))};`,
    '\nexport default {',
    "  output: 'server',",
    `  adapter: adapter(${literal(adapter.options ?? {})}),`,
    `  integrations: [${integration ? `provider(${literal(options ?? {})}), ` : ''}kit()],`,
    !integration && cache && `  cache: { provider: ${literal(bare(cache))} },`,
    !integration && session && `  session: { driver: ${literal(bare(session))} },`,
    "  security: { allowedDomains: [{ hostname: '*.kit.test' }] },",
    '};\n',
  ];
  return lines.filter(Boolean).join('\n');
}

/** Writes the kit's pages, and a config with the target's provider, into `site`. */
export async function writeSiteFiles(site: string, target: Target, plan: SitePlan): Promise<void> {
  if (target.factory || target.sessionFactory) {
    throw new SetupError(
      'A real Astro site is built from entrypoints, so its target needs helpers, not factories.',
    );
  }
  await cp(new URL('../../site', import.meta.url), site, { recursive: true });
  const files = { 'astro.config.mjs': configSource(target, plan), ...plan.adapter.files };
  for (const [name, text] of Object.entries(files)) await writeFile(join(site, name), text);
}
