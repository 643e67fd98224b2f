import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SetupError } from '../errors.ts';
import { resolveFrom } from '../hosts/entrypoint.ts';
import { userDirectory } from './arguments.ts';

const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));

export function workspaceProviders(): string[] {
  if (!existsSync('providers')) return [];
  return readdirSync('providers').filter((name) => isPackage(join('providers', name)));
}

function inPackage(
  directory: string,
  name: string,
  subpaths = ['/conformance', '/runtime', ''],
): URL | undefined {
  for (const specifier of subpaths.map((subpath) => name + subpath)) {
    try {
      const url = resolveFrom(directory, specifier);
      if (url.protocol === 'file:' && statSync(url).isFile()) return url;
    } catch {
      // Try the next spelling.
    }
  }
  return undefined;
}

function inFolder(folder: string): URL | undefined {
  if (!isPackage(folder)) return undefined;
  const { name, main = 'index.js' } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // A package with `exports` can be imported by its own name from inside.
  return inPackage(folder, name) ?? pathToFileURL(join(folder, main));
}

/** The module that `--provider` names: the package's `./conformance`, or else its `./runtime`, if it has one. An export's name is its hash. */
export function locateProvider(name: string): URL {
  const directory = userDirectory();
  const path = resolve(directory, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(path);
  const [, module, exported] = /^(.+)#([\w$]+)$/.exec(name) ?? [];
  if (module && !existsSync(path))
    return new URL(`#${exported}`, inPackage(directory, module, ['']) ?? locateProvider(module));
  const found =
    inFolder(resolve('providers', name)) ??
    inFolder(path) ??
    inPackage(directory, `@routecache/provider-${name}`) ??
    inPackage(directory, name);
  if (found) return found;
  const known = workspaceProviders();
  const hint = known.length > 0 ? ` The providers here are: ${known.join(', ')}.` : '';
  throw new SetupError(
    `There is no provider ${JSON.stringify(name)}: no such folder, file or installed package.${hint}`,
  );
}
