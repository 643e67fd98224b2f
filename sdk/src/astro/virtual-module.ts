/** A Vite plugin that serves `source` under the name `id`. */
export function virtualModule(id: string, source: string): object {
  return {
    name: id,
    resolveId: (asked: string) => (asked === id ? `\0${id}` : undefined),
    load: (asked: string) => (asked === `\0${id}` ? source : undefined),
  };
}

/** A module's name as a string literal that Vite can import. This file also loads where `node:url` does not. */
export function importPath(module: string | URL): string {
  if (!String(module).startsWith('file:')) return JSON.stringify(module);
  return JSON.stringify(decodeURIComponent(new URL(module).pathname).replace(/^\/(?=[a-z]:\/)/i, ''));
}
