import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { messageOf, SetupError } from '../errors.ts';
import { limit } from '../time.ts';

const LOAD_DEADLINE_MS = 10_000;

/** Finds a module as a site in `directory` would. */
export function resolveFrom(directory: string, specifier: string | URL): URL {
  if (specifier instanceof URL) return specifier;
  if (isAbsolute(specifier)) return pathToFileURL(specifier);
  return new URL(resolve(specifier, pathToFileURL(`${directory}/`).href));
}

export async function importDefault(module: URL, label: string = module.href): Promise<unknown> {
  try {
    const tooSlow = (): Error => new Error(`it was still loading after ${LOAD_DEADLINE_MS / 1000} s`);
    return (await limit(LOAD_DEADLINE_MS, import(module.href), tooSlow)).default;
  } catch (error) {
    throw new SetupError(`Could not load ${label}: ${messageOf(error)}`);
  }
}
