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
  /** The export of `routecache-kit` that goes around its factory. */
  wrapper: 'providerUnderTest' | 'driverUnderTest';
}

const APP = fileURLToPath(new URL('../site/astro-app.js', import.meta.url));

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Gives the site `routecache-kit`, and puts the kit's wrapper around each entrypoint for whoever imports it. */
export function kitPlugin(entrypoints: Entrypoint[]): KitPlugin {
  return {
    name: 'routecache-kit',
    enforce: 'pre',
    resolveId(id) {
      const file =
        id === 'routecache-kit' ? APP : entrypoints.find(({ specifier }) => specifier === id)?.file;
      return file && slashed(file);
    },
    load(id) {
      const wrapper = entrypoints.find(({ file }) => slashed(file) === id)?.wrapper;
      if (!wrapper) return undefined;
      return `import factory from ${JSON.stringify(`${id}?unwrapped`)};
import { ${wrapper} } from 'routecache-kit';
export default ${wrapper}(factory);`;
    },
  };
}
