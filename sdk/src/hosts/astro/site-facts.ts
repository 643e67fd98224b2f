// What only the build can tell about a site.

import type { SetupHook } from './hook.ts';
import { type Build, ourFile, pathOf } from './vite.ts';

/** The default export of `virtual:routecache/site`. */
export interface SiteFacts {
  isCdn: boolean;
  /** After a deploy the CDN has to be purged, and until then it may pass no request on. */
  startsAtOnce: boolean;
  locales?: string[];
  hasFetchHandler: boolean;
  /** The site has middleware that may guard a page: its own, or an integration's. */
  hasMiddleware: boolean;
  hasOwnServer: boolean;
}

/** The files of monitoring integrations, whose middleware only reports on a page. */
export const MONITORING: RegExp = /@sentry[/+]astro/;

async function sourceOf(build: Build, name: string): Promise<string> {
  const resolved = await build.resolve(name);
  return (resolved && (await build.load(resolved)).code) ?? '';
}

/** Whether the site has a `src/fetch.ts`, or the file that it names in place of that. */
export const hasFetchHandler = async (
  build: Build,
  { srcDir, fetchFile }: SetupHook['config'],
): Promise<boolean> =>
  fetchFile !== null && (await build.resolve(pathOf(srcDir) + (fetchFile ?? 'fetch'))) !== null;

/** Whether the Wrangler config names a Worker of the site's own. */
export const hasOwnMain = async (build: Build): Promise<boolean> =>
  !(await build.resolve('virtual:cloudflare/user-entry'))?.id.endsWith('/dist/entrypoints/server.js');

/** Whether a server of the site's own hands requests to Astro. */
export async function hasOwnServer(build: Build, { adapter }: SetupHook['config']): Promise<boolean> {
  if (adapter?.name === '@astrojs/cloudflare') return hasOwnMain(build);
  return (
    adapter?.name === '@astrojs/node' &&
    !/\bmode = "standalone"/.test(await sourceOf(build, 'virtual:astro-node:config'))
  );
}

/** If Astro's list of middleware is not as expected, the site is taken to have some. */
export async function hasMiddleware(build: Build): Promise<boolean> {
  const source = await sourceOf(build, 'virtual:astro:middleware');
  const files = Array.from(source.matchAll(/\bonRequest as \w+ \} from "(.+?)"/g), ([, file = '']) => file);
  return (
    files.length === 0 ||
    files.some((file) => !file.startsWith(pathOf(ourFile('.'))) && !MONITORING.test(file))
  );
}
