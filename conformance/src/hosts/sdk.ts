import { withSiteEnv } from '../backends/site-env.ts';
import { messageOf, SetupError } from '../errors.ts';
import { createFetchApp, type FetchApp, mapDriver, type Subject } from '../site/fetch-app.ts';
import type { Target } from '../target.ts';
import { importModule, resolveFrom } from './entrypoint.ts';
import type { Host, Instance, InstanceSettings, SiteRequest, SiteResponse } from './host.ts';

async function loadFactory<Factory>(helper: Target['session']): Promise<Factory | undefined> {
  if (!helper) return undefined;
  const { default: found } = await importModule(resolveFrom(process.cwd(), helper({}).entrypoint));
  if (typeof found !== 'function') throw new SetupError("The entrypoint's default export is not a function.");
  return found as Factory;
}

async function send(app: FetchApp, { path, ...init }: SiteRequest): Promise<SiteResponse> {
  const { status, headers, body } = await app(
    new Request(`http://${init.headers.host ?? 'localhost'}${path}`, init),
  );
  // When the client leaves, a server cancels the body that it was sending.
  return { status, headers, body: body?.pipeThrough(new TransformStream(), { signal: init.signal }) ?? [] };
}

/** The site in this process, on the SDK's own host. */
export async function startSdkHost(target: Target): Promise<Host> {
  const sharedDriver = mapDriver();
  const subject = {
    factory: target.factory ?? (await loadFactory(target.cache)),
    driverFactory: target.sessionFactory ?? (await loadFactory(target.session)) ?? (() => sharedDriver),
  } as Subject;

  async function launch({ env, liveOptions, ...settings }: InstanceSettings): Promise<Instance> {
    Object.assign(process.env, env);
    if (liveOptions) {
      settings.config = { ...settings.config, ...liveOptions };
      settings.sessionConfig = { ...settings.sessionConfig, ...liveOptions };
    }
    const lines: string[] = [];
    const log = (line: string): void => void lines.push(line);
    try {
      const app = createFetchApp(subject, settings, { info: log, warn: log, error: log });
      return {
        send: (request) => withSiteEnv(env, () => send(app, request)),
        logs: () => lines.join('\n'),
        stop: async () => {},
      };
    } catch (error) {
      throw new SetupError(`The provider's factory failed: ${messageOf(error)}`);
    }
  }

  return { launch, stop: async () => {} };
}
