import { internalsOfConfig } from '../../contract/config.ts';
import { badOption } from '../../contract/options.ts';
import type { CacheProviderConfig } from '../../contract/types.ts';

import type { SetupHook } from './hook.ts';
import { aroundCache, honoSendsOurs } from './patches.ts';
import { importPath, ourFile, virtualModule } from './vite.ts';

const FILES = ['ts', 'js', 'mts', 'mjs'].flatMap((type) => [
  `before-cache.${type}`,
  `before-cache/index.${type}`,
]);

const ON_A_CDN =
  "The CDN answers hits without the site, so src/before-cache runs on misses only, and what it reads counts as middleware's does.";

export const SEGMENT_TYPES = `declare namespace App {
  interface Locals {
    /** From src/before-cache. A page is cached once for each value of the segments that it reads. */
    segments: Readonly<import('@routecache/sdk').Segments>;
  }
}
`;

/** It is loaded at the first request, so that a build never runs it. */
const loaderOf = (file: URL | undefined): string =>
  file
    ? `let code;
export const loadBeforeCache = () => (code ??= import(${importPath(file)}).then(({ onRequest }) => {
  if (typeof onRequest !== 'function') throw new Error('src/before-cache must export a function named onRequest.');
  return onRequest;
}));`
    : 'export const loadBeforeCache = undefined;';

/** Returns whether the site has the file. `cache` is the provider that the site ends up with. */
export function setUpBeforeCache(
  name: string,
  hook: SetupHook,
  cache: CacheProviderConfig<object> | undefined,
): boolean {
  const candidates = FILES.map((file) => new URL(file, hook.config.srcDir));
  const file = candidates.find((each) => process.getBuiltinModule('node:fs').existsSync(each));
  // `astro dev` starts anew when the file appears.
  if (!file) for (const each of candidates) hook.addWatchFile?.(each);
  const internals = internalsOfConfig(cache);
  if (file && cache && !internals)
    throw badOption(
      name,
      "src/before-cache needs a cache provider of Routecache's. Remove the site's `cache.provider`.",
    );

  const readsAreExempt = internals !== undefined && !internals.finish;
  const isDev = hook.command === 'dev';
  const source = `export const readsAreExempt = ${readsAreExempt}, isDev = ${isDev};\n${loaderOf(file)}`;
  const plugins = [virtualModule('virtual:routecache/before-cache', () => source)];
  if (readsAreExempt && !isDev) plugins.push(aroundCache(name, hook.logger, file !== undefined));
  if (file || internals?.finish || internals?.hasCdn) plugins.push(honoSendsOurs(name));
  if (file || internals) hook.updateConfig({ vite: { plugins } });
  if (!file) return false;
  hook.addMiddleware({ order: 'pre', entrypoint: ourFile('./before-cache.js') });
  hook.addMiddleware({ order: 'post', entrypoint: ourFile('./after-rewrites.js') });
  if (internals?.finish && hook.command === 'build') hook.logger.warn(ON_A_CDN);
  return true;
}
