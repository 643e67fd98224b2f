// The two kinds of Vite plugin that the integration adds: a module of our own, and a change to one of Astro's.

/** The part of a Vite plugin's `this` that we use. */
export interface Build {
  resolve(id: string, importer?: string): Promise<{ id: string } | null>;
  load(module: { id: string }): Promise<{ code: string | null }>;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): void;
  warn(message: string): void;
}

/** This module also loads where `node:url` does not. */
export const pathOf = ({ pathname }: URL): string =>
  decodeURIComponent(pathname).replace(/^\/(?=[a-z]:\/)/i, '');

/** A file of ours, by its path from this folder. */
export const ourFile = (path: string): URL => new URL(path, import.meta.url);

/** A file as the string literal that it is imported by. */
export const importPath = (file: URL): string => JSON.stringify(pathOf(file));

/** Prerendering and each auxiliary Worker are environments too. */
export const isServer = ({ name }: { name: string }): boolean => name === 'ssr';

/** Serves a module named `id`. An object becomes its default export. */
export function virtualModule(id: string, content: (build: Build) => unknown): object {
  async function sourceFor(build: Build): Promise<string> {
    const given = await content(build);
    return typeof given === 'string' ? given : `export default ${JSON.stringify(given)};`;
  }
  return {
    name: id,
    resolveId: (asked: string) => (asked === id ? `\0${id}` : undefined),
    load(this: Build, asked: string) {
      return asked === `\0${id}` ? sourceFor(this) : undefined;
    },
  };
}

export interface Patch {
  /** Matches the module's id. */
  module: RegExp;
  /** What its source must have. Otherwise it is left as it is. */
  expects: RegExp[];
  /** The names that the new source imports, and our file that has them. */
  imports?: [names: string, file: string];
  edit(code: string, build: Build, id: string): string | Promise<string>;
  /** Is called if the module is not as expected. Without it, the middleware notices at run time. */
  ifChanged?(): void;
  /** Every build has the module, so it has changed too if it is not there. */
  isAlwaysThere?: boolean;
}

/** Changes one of the server's modules. */
export function patch(
  name: string,
  { module, expects, imports, edit, ifChanged, isAlwaysThere }: Patch,
): object {
  const head = imports ? `import { ${imports[0]} } from ${importPath(ourFile(imports[1]))};` : '';
  let hasChanged = isAlwaysThere;
  return {
    name: `routecache:${name}`,
    applyToEnvironment: isServer,
    async transform(this: Build, code: string, id: string): Promise<string | undefined> {
      if (!module.test(id)) return undefined;
      hasChanged = expects.some((pattern) => code.search(pattern) < 0);
      return hasChanged ? undefined : head + (await edit(code, this, id));
    },
    generateBundle: () => (hasChanged ? ifChanged?.() : undefined),
  };
}
