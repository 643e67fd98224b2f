import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { messageOf, SetupError } from '../errors.ts';
import { limit } from '../time.ts';

const LOAD_DEADLINE_MS = 10_000;

let allowsTypeScript = false;

/** Finds a module as a site in `directory` would. */
export function resolveFrom(directory: string, specifier: string | URL): URL {
  if (specifier instanceof URL) return specifier;
  if (isAbsolute(specifier)) return pathToFileURL(specifier);
  return new URL(resolve(specifier, pathToFileURL(`${directory}/`).href));
}

/** Node alone runs only the TypeScript whose imports name their files in full. */
async function allowTypeScript(): Promise<void> {
  if (allowsTypeScript) return;
  allowsTypeScript = true;
  (await import('tsx/esm/api')).register();
}

export async function importModule(
  module: URL,
  label: string = module.href,
): Promise<Record<string, unknown>> {
  try {
    if (/\.m?tsx?$/.test(module.pathname)) await allowTypeScript();
    const tooSlow = (): Error => new Error(`it was still loading after ${LOAD_DEADLINE_MS / 1000} s`);
    return await limit(LOAD_DEADLINE_MS, import(module.href), tooSlow);
  } catch (error) {
    const hint = messageOf(error).includes('cloudflare:') ? ' Run it with --runtime workerd.' : '';
    throw new SetupError(`Could not load ${label}: ${messageOf(error)}${hint}`);
  }
}
