import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Server } from '../backends/backend.ts';
import { settingsToEnv } from '../site/settings.ts';
import type { Host } from './host.ts';
import { sendOverHttp } from './http.ts';

/** A host whose site is written into a scratch folder once, and served from there for each instance. */
export async function startServedHost(
  prepare: (folder: string) => Promise<void>,
  serve: (folder: string, env: Record<string, string>) => Promise<Server>,
): Promise<Host> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'routecache-site-')));
  const stop = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    await prepare(folder);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    async launch(settings) {
      const server = await serve(folder, { ...settings.env, ...settingsToEnv(settings) });
      return {
        send: (request) => sendOverHttp(server.origin, request),
        logs: () => server.output(),
        stop: () => server.stop(),
      };
    },
    stop,
  };
}
