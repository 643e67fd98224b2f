import { withSiteEnv } from '../backends/site-env.ts';
import { messageOf, SetupError } from '../errors.ts';
import { openParts, type Parts } from '../parts/parts.ts';
import { type Supplied, watched } from '../parts/seam.ts';
import { createFetchApp, type FetchApp, mapDriver, type Subject } from '../site/fetch-app.ts';
import type { Settings } from '../site/settings.ts';
import type { Target } from '../target.ts';
import { importModule, resolveFrom } from './entrypoint.ts';
import type { Host, Instance, InstanceSettings, SiteRequest, SiteResponse } from './host.ts';
import { launchInOtherProcess, type Modules } from './other-process.ts';

async function loadFactory<Factory>(module: string | undefined): Promise<Factory | undefined> {
  if (!module) return undefined;
  const { default: found } = await importModule(new URL(module));
  if (typeof found !== 'function') throw new SetupError("The entrypoint's default export is not a function.");
  return found as Factory;
}

export async function loadSubject({ cache, session }: Modules): Promise<Subject> {
  return { factory: await loadFactory(cache), driverFactory: await loadFactory(session) };
}

async function send(app: FetchApp, { path, ...init }: SiteRequest): Promise<SiteResponse> {
  const { status, headers, body } = await app(
    new Request(`http://${init.headers.host ?? 'localhost'}${path}`, init),
  );
  // When the client leaves, a server cancels the body that it was sending.
  return { status, headers, body: body?.pipeThrough(new TransformStream(), { signal: init.signal }) ?? [] };
}

function withSettings<Made>(
  { env, liveOptions, seamLink: _link, onThrown: _onThrown, ...settings }: InstanceSettings,
  make: (settings: Settings) => Made,
): Made {
  Object.assign(process.env, env);
  if (liveOptions) {
    settings.config = { ...settings.config, ...liveOptions };
    settings.sessionConfig = { ...settings.sessionConfig, ...liveOptions };
  }
  try {
    return make(settings);
  } catch (error) {
    throw new SetupError(`The provider's factory failed: ${messageOf(error)}`);
  }
}

export function hostFor(given: Subject): Host & Required<Pick<Host, 'open'>> {
  const sharedDriver = mapDriver();
  const { factory, driverFactory = () => sharedDriver } = given;

  async function launch(settings: InstanceSettings): Promise<Instance> {
    const { env, seamLink: link, onThrown } = settings;
    const parts: Supplied[] = [];
    const watch = { link, onThrown, onPart: (part: Supplied) => void parts.push(part) };
    const subject: Subject = {
      factory: factory && watched(watch, factory),
      driverFactory: watched(watch, driverFactory),
    };
    const lines: string[] = [];
    const log = (line: string): void => void lines.push(line);
    const app = withSettings(settings, (all) =>
      createFetchApp(subject, all, { info: log, warn: log, error: log }),
    );
    return {
      send: (request) => withSiteEnv(env, () => send(app, request)),
      logs: () => lines.join('\n'),
      stop: async () => void (await Promise.allSettled(parts.map(async (part) => Object(part).close?.()))),
    };
  }

  const open = (settings: InstanceSettings): Parts =>
    withSettings(settings, (all) => openParts(given, all, settings.env));
  return { launch, open, stop: async () => {} };
}

function modulesOf(target: Target): Modules {
  const moduleOf = (helper: Target['session']): string | undefined =>
    helper && resolveFrom(process.cwd(), helper({}).entrypoint).href;
  return {
    cache: target.factory ? undefined : moduleOf(target.cache),
    session: target.sessionFactory ? undefined : moduleOf(target.session),
  };
}

export async function subjectOf(target: Target, modules: Modules = modulesOf(target)): Promise<Subject> {
  const loaded = await loadSubject(modules);
  return {
    factory: target.factory ?? loaded.factory,
    driverFactory: target.sessionFactory ?? loaded.driverFactory,
  } as Subject;
}

/** The site in this process, on the SDK's own host. */
export async function startSdkHost(target: Target): Promise<Host> {
  const modules = modulesOf(target);
  return {
    ...hostFor(await subjectOf(target, modules)),
    launchApart: async (settings) =>
      (target.factory ?? target.sessionFactory) ? undefined : launchInOtherProcess(modules, settings),
  };
}
