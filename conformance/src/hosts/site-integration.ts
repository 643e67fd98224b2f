import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { routeRules } from '../site/rules.ts';
import { resolveFrom } from './entrypoint.ts';

interface Configured {
  entrypoint: string | URL;
}

interface SetupHook {
  config: {
    root: URL;
    cache?: { provider?: Configured };
    session?: false | { driver?: string | Configured };
  };
  updateConfig(update: object): unknown;
}

interface Wrapped {
  /** As the site's config spells it. */
  specifier: string;
  file: string;
  /** The export of `routecache-kit` that goes around its factory. */
  wrapper: string;
}

const slashed = (path: string): string => path.replaceAll('\\', '/');

const APP = slashed(fileURLToPath(new URL('../site/astro-app.js', import.meta.url)));

/** Gives the site `routecache-kit`, and puts the kit's wrapper around each entrypoint for whoever imports it. */
function kitPlugin(entrypoints: Wrapped[]): object {
  return {
    name: 'routecache-kit',
    enforce: 'pre',
    resolveId: (id: string) =>
      id === 'routecache-kit' ? APP : entrypoints.find(({ specifier }) => specifier === id)?.file,
    load(id: string) {
      const wrapper = entrypoints.find(({ file }) => file === id)?.wrapper;
      if (!wrapper) return undefined;
      return `import factory from ${JSON.stringify(`${id}?unwrapped`)};
import { ${wrapper} } from 'routecache-kit';
export default ${wrapper}(factory);`;
    },
  };
}

function setUp({ config, updateConfig }: SetupHook): void {
  function wrap(configured: Configured | string | undefined, wrapper: string): Wrapped[] {
    const specifier = typeof configured === 'object' ? String(configured.entrypoint) : undefined;
    // An adapter's default driver is not under test.
    if (!specifier || specifier.startsWith('unstorage/')) return [];
    return [
      { specifier, wrapper, file: slashed(realpathSync(resolveFrom(fileURLToPath(config.root), specifier))) },
    ];
  }
  const entrypoints = [
    ...wrap(config.cache?.provider, 'providerUnderTest'),
    ...wrap(config.session ? config.session.driver : undefined, 'driverUnderTest'),
  ];
  updateConfig({ routeRules, vite: { plugins: [kitPlugin(entrypoints)] } });
}

/** Turns a copy of the kit's pages into the kit's site. It must come after the provider's own integration. */
export default function kit(): { name: string; hooks: { 'astro:config:setup'(hook: SetupHook): void } } {
  return { name: '@routecache/conformance', hooks: { 'astro:config:setup': setUp } };
}
