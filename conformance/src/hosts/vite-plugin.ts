import { fileURLToPath } from 'node:url';

export interface KitPlugin {
  name: string;
  enforce: 'pre';
  resolveId(id: string): string | undefined;
  load(id: string): string | undefined;
}

export interface Entrypoint {
  /** As the site's config spells it. */
  specifier: string;
  file: string;
}

const APP = fileURLToPath(new URL('../site/astro-app.js', import.meta.url));

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Gives the site `routecache-kit`, and puts the kit's wrapper around the provider for whoever imports it. */
export function kitPlugin(provider: Entrypoint): KitPlugin {
  const file = slashed(provider.file);
  return {
    name: 'routecache-kit',
    enforce: 'pre',
    resolveId(id) {
      if (id === 'routecache-kit') return slashed(APP);
      return id === provider.specifier ? file : undefined;
    },
    load(id) {
      if (id !== file) return undefined;
      return `import factory from ${JSON.stringify(`${file}?unwrapped`)};
import { underTest } from 'routecache-kit';
export default underTest(factory);`;
    },
  };
}
