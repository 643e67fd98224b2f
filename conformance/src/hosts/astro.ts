import { join } from 'node:path';
import type { Runtime, Server } from '../backends/backend.ts';
import { serveProcess } from '../backends/process.ts';
import type { Target } from '../target.ts';
import { buildAstroSite } from './astro-site.ts';
import type { Host } from './host.ts';
import { startServedHost } from './served.ts';

function serveWithNode(site: string, env: Record<string, string>): Promise<Server> {
  return serveProcess({
    label: 'The Astro site',
    file: process.execPath,
    args: [join(site, 'dist/server/entry.mjs')],
    env,
  });
}

/** The site as a real `astro build`, with a server for each instance. */
export function startAstroHost(target: Target, runtime: Runtime = {}): Promise<Host> {
  return startServedHost(
    (site) => buildAstroSite(site, target, runtime.adapter),
    runtime.serveBuild ?? serveWithNode,
  );
}
