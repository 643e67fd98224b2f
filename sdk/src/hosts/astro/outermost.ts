const ASTRO_MIDDLEWARE = '\0virtual:astro:middleware';

/** A file as the string literal that Astro imports it by. This module also loads where `node:url` does not. */
function importPath({ pathname }: URL): string {
  return JSON.stringify(decodeURIComponent(pathname).replace(/^\/(?=[a-z]:\/)/i, ''));
}

/**
 * A Vite plugin that makes the middleware in `file` the outermost. Astro runs middleware in the order of the
 * site's integrations, and one that came before ours could read the session, or set a cookie, unseen. If
 * Astro's module has changed, this does nothing, and the middleware notices.
 */
export function outermost(file: URL): object {
  const path = importPath(file);
  return {
    name: 'routecache:outermost-middleware',
    transform(code: string, id: string): string | undefined {
      if (id !== ASTRO_MIDDLEWARE) return undefined;
      const ours = code.split('\n').find((line) => line.includes(path));
      const name = /onRequest as (\w+)/.exec(ours ?? '')?.[1];
      const list = new RegExp(`(= sequence\\(\\s*)((?:\\w+,)*?)${name},`);
      return name && list.test(code) ? code.replace(list, `$1${name}.outermost,$2`) : undefined;
    },
  };
}
