import type { CacheProviderFactory } from '@routecache/sdk';
import { messageOf, SetupError } from '../errors.ts';
import { importDefault } from '../hosts/entrypoint.ts';
import { defineTarget, isTarget, type Target } from '../target.ts';

function checkFactory(name: string, factory: unknown): asserts factory is CacheProviderFactory {
  const refuse = (problem: string): SetupError =>
    new SetupError(
      `${name} is not a cache provider factory: ${problem}. Export (config) => ({ name, onRequest, invalidate }) as the default, or a defineTarget().`,
    );
  if (typeof factory !== 'function')
    throw refuse(factory === undefined ? 'it has no default export' : 'its default export is not a function');

  let provider: Record<string, unknown> | undefined;
  try {
    provider = factory(undefined);
  } catch (error) {
    throw new SetupError(`The factory of ${name} threw: ${messageOf(error)}`);
  }
  if (provider instanceof Promise) {
    provider.catch(() => {});
    throw refuse('it returns a promise, and Astro does not wait for one');
  }
  if (typeof provider?.invalidate !== 'function') throw refuse('what it returns has no invalidate()');
}

/** A module's targets. A module that only default-exports a factory is one target, with no backend. */
async function allTargets(name: string, module: URL): Promise<Target[]> {
  const exported = await importDefault(module, name);
  const listed = [exported].flat();
  if (listed.length > 0 && listed.every(isTarget)) return listed;
  checkFactory(name, exported);
  return [defineTarget({ provider: name, cache: (config) => ({ entrypoint: module, config }) })];
}

/** Those of a module's targets that are named in `only`, or all if it is empty. */
export async function loadTargets(name: string, module: URL, only: string[]): Promise<Target[]> {
  return (await allTargets(name, module)).filter((target) => only.length === 0 || only.includes(target.name));
}
