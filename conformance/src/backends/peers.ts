import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SetupError } from '../errors.ts';
import { resolveFrom } from '../hosts/entrypoint.ts';

/** Finds a module of an optional package: the project's copy, else the one that `from` (an `import.meta.url`) sees. */
export function resolvePeer(specifier: string, from: string): URL {
  for (const directory of [process.cwd(), dirname(fileURLToPath(from))]) {
    try {
      return resolveFrom(directory, specifier);
    } catch {
      // Try the next place.
    }
  }
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  throw new SetupError(`This run needs the package ${name}. Install it: npm install --save-dev ${name}`);
}

export async function importPeer<Module>(specifier: string, from: string): Promise<Module> {
  return import(resolvePeer(specifier, from).href);
}
