import type { CacheProviderFactory, SessionDriver } from '@routecache/sdk';
import { messageOf, SetupError } from '../errors.ts';
import { createFetchApp, type FetchApp } from '../site/fetch-app.ts';
import type { Target } from '../target.ts';
import { importDefault, resolveFrom } from './entrypoint.ts';
import type { Host, Instance, InstanceSettings, SiteRequest, SiteResponse } from './host.ts';

async function factoryOf({ factory, cache }: Target): Promise<CacheProviderFactory> {
  const found = cache ? await importDefault(resolveFrom(process.cwd(), cache({}).entrypoint)) : factory;
  if (typeof found !== 'function') throw new SetupError("The entrypoint's default export is not a function.");
  return found as CacheProviderFactory;
}

function mapDriver(): SessionDriver {
  const records = new Map<string, string>();
  return {
    getItem: async (key) => records.get(key),
    setItem: async (key, value) => void records.set(key, value),
    removeItem: async (key) => void records.delete(key),
  };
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
  const factory = await factoryOf(target);
  const driver = mapDriver();

  async function launch({ config, env, secret }: InstanceSettings): Promise<Instance> {
    Object.assign(process.env, env);
    const lines: string[] = [];
    const log = (line: string): void => void lines.push(line);
    try {
      const app = createFetchApp({
        factory,
        config,
        secret,
        driver,
        logger: { info: log, warn: log, error: log },
      });
      return { send: (request) => send(app, request), logs: () => lines.join('\n'), stop: async () => {} };
    } catch (error) {
      throw new SetupError(`The provider's factory failed: ${messageOf(error)}`);
    }
  }

  return { launch, stop: async () => {} };
}
