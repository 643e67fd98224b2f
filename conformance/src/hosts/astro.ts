import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, LOOPBACK, startProcess } from '../backends/process.ts';
import { pack } from '../site/protocol.ts';
import type { Target } from '../target.ts';
import { buildAstroSite } from './astro-site.ts';
import type { Host, Instance, InstanceSettings } from './host.ts';
import { sendOverHttp } from './http.ts';

async function launch(site: string, { config, env, secret }: InstanceSettings): Promise<Instance> {
  const port = await freePort();
  const server = await startProcess(
    {
      label: 'The Astro site',
      file: process.execPath,
      args: [join(site, 'dist/server/entry.mjs')],
      env: {
        ...env,
        HOST: LOOPBACK,
        PORT: String(port),
        ROUTECACHE_KIT_SECRET: secret,
        ROUTECACHE_KIT_CONFIG: pack(config ?? {}),
      },
    },
    port,
  );
  return {
    send: (request) => sendOverHttp(`http://${LOOPBACK}:${port}`, request),
    logs: server.output,
    stop: server.stop,
  };
}

/** The site as a real `astro build`, with a process for each instance. */
export async function startAstroHost(target: Target): Promise<Host> {
  const site = await realpath(await mkdtemp(join(tmpdir(), 'routecache-site-')));
  const stop = (): Promise<void> => rm(site, { recursive: true, force: true });
  try {
    await buildAstroSite(site, target);
  } catch (error) {
    await stop();
    throw error;
  }
  return { launch: (settings) => launch(site, settings), stop };
}
