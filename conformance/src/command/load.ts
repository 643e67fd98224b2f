import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Options } from '../backends/backend.ts';
import { BEHIND_STANDARD_CDN } from '../backends/cdn/standard.ts';
import { importModule, resolveFrom } from '../hosts/entrypoint.ts';
import { defineTarget, isTarget, type Target, type TargetDefinition } from '../target.ts';
import { type Arguments, userDirectory } from './arguments.ts';
import { type Configured, configuredBy, identify, notAProvider } from './identify.ts';
import { inWorkerd } from './in-workerd.ts';

type Settings = Pick<Arguments, 'targets' | 'config' | 'runtime' | 'kv'>;

/** A target's helper that adds each case's options to what was configured. */
function helperFor(
  { entrypoint, config, ...rest }: Configured,
  module: URL,
): (options: Options) => Configured {
  let found: URL;
  try {
    found = resolveFrom(userDirectory(), entrypoint);
  } catch {
    // A package that is not installed in the user's folder can still find itself.
    found = resolveFrom(fileURLToPath(new URL('.', module)), entrypoint);
  }
  return (options) => ({ ...rest, entrypoint: found, config: { ...config, ...options } });
}

/** The export that the module's hash names, else its default, else its only function. */
function exportName(module: URL, exports: Record<string, unknown>): string {
  if (module.hash) return module.hash.slice(1);
  const [only, ...others] = Object.keys(exports).filter((name) => typeof exports[name] === 'function');
  return 'default' in exports || !only || others.length > 0 ? 'default' : only;
}

/** A target for a factory's module: a cache that stores, a cache that only sets headers, or a session driver. */
async function targetOfEntrypoint(
  name: string,
  helper: (options: Options) => Configured,
  settings: Settings,
): Promise<TargetDefinition> {
  if (settings.runtime === 'workerd') return inWorkerd({ provider: name, cache: helper }, settings.kv);
  const { entrypoint, config = {} } = helper({});
  const { default: factory } = await importModule(entrypoint as URL, name);
  const found = identify(name, factory, Object.keys(config).length > 0 ? config : undefined);
  if (found.kind === 'driver') return { provider: name, session: helper };
  if (found.kind !== 'provider')
    throw notAProvider(name, 'its entrypoint makes neither a provider nor a session driver');
  return { provider: name, cache: helper, ...(!found.storesResponses && BEHIND_STANDARD_CDN) };
}

async function allTargets(name: string, located: URL, settings: Settings): Promise<Target[]> {
  const { config } = settings;
  const module = new URL(located.href.replace(/#.*/, ''));
  const asEntrypoint = async (configured: Configured): Promise<Target> =>
    defineTarget(await targetOfEntrypoint(name, helperFor(configured, module), settings));

  const exports = await importModule(module, name).catch((error) => {
    // Node cannot load a factory that imports workerd's own modules.
    if (settings.runtime !== 'workerd') throw error;
  });
  if (!exports) return [await asEntrypoint({ entrypoint: module, config })];

  const picked = exportName(located, exports);
  const exported = exports[picked];
  if (exported === undefined && picked !== 'default')
    throw notAProvider(name, `it has no export named ${picked}`);
  const listed = [exported].flat();
  if (listed.length > 0 && listed.every(isTarget))
    return listed.map((target) => defineTarget({ ...target, options: config }));

  const found = identify(name, exported, config);
  if (found.kind === 'helper')
    return [await asEntrypoint((exported as (options?: Options) => Configured)(config))];
  if (found.kind === 'integration') {
    const { cache, session } = await configuredBy(
      name,
      found.integration,
      pathToFileURL(`${userDirectory()}/`),
    );
    const target = await asEntrypoint((cache ?? session) as Configured);
    const integration = { module, export: picked, options: config };
    return [{ ...target, session: session && helperFor(session, module), integration }];
  }
  if (picked !== 'default')
    throw notAProvider(name, "Astro takes a factory only as its module's default export");
  return [await asEntrypoint({ entrypoint: module, config })];
}

/** A module's targets, or one that is made for what it exports. `--target` picks among them. */
export async function loadTargets(name: string, module: URL, settings: Settings): Promise<Target[]> {
  const { targets: only } = settings;
  return (await allTargets(name, module, settings)).filter(
    (target) => only.length === 0 || only.includes(target.name),
  );
}
